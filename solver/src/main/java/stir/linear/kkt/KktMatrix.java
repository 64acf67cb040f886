package stir.linear.kkt;

import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/**
 * The matrix of a Newton step with rows, for vectors that hold the variables and then the rows:
 *
 * <pre>
 *   [ H + diag(d)     J'     ]
 *   [      J       -diag(e)  ]      with e >= 0.
 * </pre>
 *
 * Its inertia is correct, with one negative eigenvalue for each row, exactly when H + diag(d) +
 * J'diag(1 / e)J is positive definite; where e is zero, that is in the limit.
 */
public final class KktMatrix {
  public final SymmetricMatrix hessian;
  public final SparseMatrix jacobian;

  /** d, for the owner to fill. */
  public final double[] diagonal;

  /** e, for the owner to fill. */
  public final double[] rowDiagonal;

  public KktMatrix(SymmetricMatrix hessian, SparseMatrix jacobian) {
    this.hessian = hessian;
    this.jacobian = jacobian;
    diagonal = new double[hessian.size()];
    rowDiagonal = new double[jacobian.rowCount()];
  }

  public int size() {
    return diagonal.length + rowDiagonal.length;
  }

  /** Returns how many numbers a product reads. */
  public long entries() {
    return hessian.entries() + jacobian.values.length;
  }

  /** Multiplies, as {@link KktFactor#multiply} does. */
  void multiply(double[] v, double[] product, double[] sizes) {
    if (sizes == null) {
      multiply(v, product);
    } else {
      multiplyAndMeasure(v, product, sizes);
    }
  }

  /** Sets the product with a vector. */
  public void multiply(double[] v, double[] product) {
    int n = diagonal.length;
    hessian.multiply(v, product);
    for (int j = 0; j < n; j++) {
      product[j] += diagonal[j] * v[j];
    }
    int[] rowStart = jacobian.rowStart;
    int[] columns = jacobian.columns;
    double[] values = jacobian.values;
    for (int i = 0, k = 0; i < rowDiagonal.length; i++) {
      double own = v[n + i];
      double sum = -rowDiagonal[i] * own;
      for (int end = rowStart[i + 1]; k < end; k++) {
        int j = columns[k];
        sum += values[k] * v[j];
        product[j] += values[k] * own;
      }
      product[n + i] = sum;
    }
  }

  private void multiplyAndMeasure(double[] v, double[] product, double[] sizes) {
    int n = diagonal.length;
    hessian.multiply(v, product);
    hessian.termSizes(v, sizes);
    for (int j = 0; j < n; j++) {
      product[j] += diagonal[j] * v[j];
      sizes[j] += Math.abs(diagonal[j] * v[j]);
    }
    int[] rowStart = jacobian.rowStart;
    int[] columns = jacobian.columns;
    double[] values = jacobian.values;
    for (int i = 0, k = 0; i < rowDiagonal.length; i++) {
      double own = v[n + i];
      double sum = -rowDiagonal[i] * own;
      double size = Math.abs(sum);
      for (int end = rowStart[i + 1]; k < end; k++) {
        int j = columns[k];
        double inRow = values[k] * v[j];
        double inColumn = values[k] * own;
        sum += inRow;
        size += Math.abs(inRow);
        product[j] += inColumn;
        sizes[j] += Math.abs(inColumn);
      }
      product[n + i] = sum;
      sizes[n + i] = size;
    }
  }
}
