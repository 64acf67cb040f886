package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/**
 * L D L' on the pattern of the matrix itself. It is exact for a full band. Long outer products are
 * left out, at the price of one more iteration each, and the diagonal is raised until no pivot
 * fails.
 */
public final class IncompleteCholesky implements Preconditioner {
  private static final int LONGEST_OUTER_PRODUCT = 30;
  private static final double FIRST_BOOST = 1e-3;
  private static final double LAST_BOOST = 10;

  /** A pivot below this share of its diagonal entry is mostly rounding error. */
  private static final double SMALLEST_PIVOT = 1e-14;

  /** A row that is this many times longer is searched, not read: it may be needed by all others. */
  private static final int SEARCH_COST = 16;

  private final Assembly assembly;

  /** L below the diagonal, and the inverse of D on it. */
  private final SparseMatrix factor;

  private final double[] work;
  private double boost;

  public IncompleteCholesky(SymmetricMatrix matrix) {
    assembly = new Assembly(matrix, LONGEST_OUTER_PRODUCT, false);
    factor = assembly.matrix;
    work = new double[matrix.size()];
  }

  @Override
  public void update(double[] diagonal) {
    boost = boost > FIRST_BOOST ? boost / 16 : 0;
    while (true) {
      assembly.fill(diagonal);
      int row = 0;
      while (row < work.length && eliminate(row)) {
        row++;
      }
      if (row == work.length) {
        return;
      }
      boost = Math.max(FIRST_BOOST, 4 * boost);
    }
  }

  private boolean eliminate(int i) {
    int[] rowStart = factor.rowStart;
    int[] columns = factor.columns;
    double[] values = factor.values;
    int last = rowStart[i + 1] - 1;
    double own = values[last] == 0 ? 1 : Math.abs(values[last]);
    double pivot = own * (1 + boost);
    for (int k = rowStart[i]; k < last; k++) {
      int j = columns[k];
      int end = rowStart[j + 1] - 1;
      double sum = values[k];
      if (end - rowStart[j] <= SEARCH_COST * (k - rowStart[i] + 1)) {
        for (int p = rowStart[j]; p < end; p++) {
          sum -= values[p] * work[columns[p]];
        }
      } else {
        for (int p = rowStart[i]; p < k; p++) {
          sum -= factor.entry(j, columns[p]) * work[columns[p]];
        }
      }
      work[j] = sum;
      values[k] = sum * values[end];
      pivot -= sum * values[k];
    }
    for (int k = rowStart[i]; k < last; k++) {
      work[columns[k]] = 0;
    }
    if (!(pivot > SMALLEST_PIVOT * own)) {
      if (boost < LAST_BOOST) {
        return false;
      }
      // Far from definite: this row falls back to the diagonal preconditioner.
      Arrays.fill(values, rowStart[i], last, 0);
      pivot = own * (1 + boost);
    }
    values[last] = 1 / pivot;
    return true;
  }

  @Override
  public void apply(double[] residual, double[] result) {
    forward(residual, result);
    backward(result);
  }

  private void forward(double[] residual, double[] result) {
    int[] rowStart = factor.rowStart;
    int[] columns = factor.columns;
    double[] values = factor.values;
    for (int i = 0; i < result.length; i++) {
      int last = rowStart[i + 1] - 1;
      double sum = residual[i];
      for (int k = rowStart[i]; k < last; k++) {
        sum -= values[k] * result[columns[k]];
      }
      result[i] = sum;
    }
    for (int i = 0; i < result.length; i++) {
      result[i] *= values[rowStart[i + 1] - 1];
    }
  }

  private void backward(double[] result) {
    int[] rowStart = factor.rowStart;
    int[] columns = factor.columns;
    double[] values = factor.values;
    for (int i = result.length - 1; i >= 0; i--) {
      double own = result[i];
      for (int k = rowStart[i]; k < rowStart[i + 1] - 1; k++) {
        result[columns[k]] -= values[k] * own;
      }
    }
  }
}
