package stir.linear.direct;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;

/** LU factorization of a small matrix, by Commons Math. */
public final class DenseLu implements SquareSolver {
  private final SparseMatrix matrix;
  private final double[][] entries;
  private DecompositionSolver factor;

  public DenseLu(SparseMatrix matrix) {
    this.matrix = matrix;
    entries = new double[matrix.rowCount()][matrix.rowCount()];
  }

  @Override
  public boolean factor() {
    for (int i = 0; i < entries.length; i++) {
      Arrays.fill(entries[i], 0);
      matrix.addRow(i, 1, entries[i]);
    }
    factor =
        new LUDecomposition(new Array2DRowRealMatrix(entries, false), Double.MIN_NORMAL)
            .getSolver();
    return factor.isNonSingular();
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    Vectors.copy(factor.solve(new ArrayRealVector(rhs, false)).toArray(), x);
    return true;
  }
}
