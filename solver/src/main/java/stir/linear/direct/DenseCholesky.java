package stir.linear.direct;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/** Cholesky factorization of a small matrix, by Commons Math. */
public final class DenseCholesky implements SymmetricSolver {
  private final SymmetricOperator operator;
  private final Assembly assembly;
  private final double[][] entries;
  private DecompositionSolver factor;

  public DenseCholesky(SymmetricOperator operator) {
    this.operator = operator;
    assembly =
        operator instanceof SymmetricMatrix matrix
            ? new Assembly(matrix, Integer.MAX_VALUE, false)
            : null;
    entries = new double[operator.size()][operator.size()];
  }

  @Override
  public boolean factor(double[] diagonal) {
    if (assembly != null) {
      assembly.fill(diagonal);
    }
    double[] unit = new double[entries.length];
    for (int i = 0; i < entries.length; i++) {
      if (assembly != null) {
        Arrays.fill(entries[i], 0);
        assembly.matrix.addRow(i, 1, entries[i]);
      } else {
        unit[i] = 1;
        operator.multiply(unit, entries[i]);
        unit[i] = 0;
        entries[i][i] += diagonal[i];
      }
      for (int j = 0; j < i; j++) {
        entries[j][i] = entries[i][j];
      }
    }
    try {
      factor =
          new CholeskyDecomposition(new Array2DRowRealMatrix(entries, false), 1, 0).getSolver();
      return true;
    } catch (NonPositiveDefiniteMatrixException e) {
      return false;
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    Vectors.copy(factor.solve(new ArrayRealVector(rhs, false)).toArray(), x);
    return true;
  }

  @Override
  public boolean isDirect() {
    return true;
  }
}
