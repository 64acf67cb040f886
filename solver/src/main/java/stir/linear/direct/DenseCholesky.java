package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/** Cholesky factorization of a small matrix, in place and row by row. */
public final class DenseCholesky implements SymmetricSolver {
  private final SymmetricOperator operator;
  private final Assembly assembly;
  private final double[][] entries;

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
      if (!factorRow(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean factorRow(int i) {
    double[] row = entries[i];
    for (int j = 0; j < i; j++) {
      row[j] = Vectors.remainder(row[j], row, entries[j], 0, j) / entries[j][j];
    }
    row[i] = Math.sqrt(Vectors.remainder(row[i], row, row, 0, i));
    return row[i] > 0;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    for (int i = 0; i < entries.length; i++) {
      x[i] = Vectors.remainder(rhs[i], entries[i], x, 0, i) / entries[i][i];
    }
    for (int i = entries.length - 1; i >= 0; i--) {
      double[] row = entries[i];
      x[i] /= row[i];
      for (int j = 0; j < i; j++) {
        x[j] -= x[i] * row[j];
      }
    }
    return true;
  }

  @Override
  public boolean isDirect() {
    return true;
  }
}
