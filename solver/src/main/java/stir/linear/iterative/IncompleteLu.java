package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.Indices;
import stir.linear.matrix.LinearMap;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;

/**
 * Saad's threshold factorization ILUT, without pivoting: the caller puts large entries on the
 * diagonal.
 */
final class IncompleteLu implements LinearMap {
  /** Replaces a smaller pivot, relative to its row. */
  private static final double SMALLEST_PIVOT = 1e-10;

  private final SparseMatrix matrix;
  private final Observer observer;
  private final int[] rowStart;

  /** Where each row's inverse pivot is: L lies before it, and U after. */
  private final int[] pivots;

  private final double[] work;
  private final boolean[] present;
  private final int[] pending;
  private final int[] upper;
  private int[] columns;
  private double[] values;
  private int pendingCount;
  private int upperCount;
  private int end;

  IncompleteLu(SparseMatrix matrix, Observer observer) {
    this.observer = observer;
    this.matrix = matrix;
    int n = matrix.rowCount();
    rowStart = new int[n + 1];
    pivots = new int[n];
    work = new double[n];
    present = new boolean[n];
    pending = new int[n];
    upper = new int[n];
    columns = new int[matrix.values.length];
    values = new double[matrix.values.length];
  }

  /**
   * Factors the present values.
   *
   * @param drop the share of a row's largest entry below which fill is dropped
   * @param fill how many more entries than it has a row may keep in each of L and U
   */
  void factor(double drop, int fill) {
    end = 0;
    for (int i = 0; i < pivots.length; i++) {
      if (i % 1024 == 0) {
        observer.checkStop();
      }
      factorRow(i, drop, matrix.rowLength(i) + fill);
      rowStart[i + 1] = end;
    }
  }

  private void factorRow(int i, double drop, int keep) {
    double size = matrix.largestEntry(i);
    double threshold = drop * size;
    pendingCount = 0;
    upperCount = 0;
    for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
      add(i, matrix.columns[k], matrix.values[k]);
    }
    while (pendingCount > 0) {
      int j = popSmallest();
      double entry = take(j);
      if (Math.abs(entry) > threshold) {
        double multiplier = entry * values[pivots[j]];
        append(j, multiplier);
        for (int k = pivots[j] + 1; k < rowStart[j + 1]; k++) {
          add(i, columns[k], -multiplier * values[k]);
        }
      }
    }
    keepLargest(rowStart[i], keep);
    double pivot = take(i);
    double least = size > 0 ? SMALLEST_PIVOT * size : 1;
    pivots[i] = end;
    append(i, 1 / (Math.abs(pivot) > least ? pivot : Math.copySign(least, pivot)));
    threshold = Math.min(threshold, drop * Math.abs(pivot));
    for (int k = 0; k < upperCount; k++) {
      double entry = take(upper[k]);
      if (Math.abs(entry) > threshold) {
        append(upper[k], entry);
      }
    }
    keepLargest(pivots[i] + 1, keep);
  }

  private void add(int i, int j, double entry) {
    work[j] += entry;
    if (present[j]) {
      return;
    }
    present[j] = true;
    if (j > i) {
      upper[upperCount++] = j;
    } else if (j < i) {
      int slot = pendingCount++;
      for (; slot > 0 && pending[(slot - 1) / 2] > j; slot = (slot - 1) / 2) {
        pending[slot] = pending[(slot - 1) / 2];
      }
      pending[slot] = j;
    }
  }

  /** Takes the leftmost column off the binary heap of those still to be eliminated. */
  private int popSmallest() {
    int smallest = pending[0];
    int moved = pending[--pendingCount];
    int slot = 0;
    for (int child = 1; child < pendingCount; child = 2 * slot + 1) {
      child += child + 1 < pendingCount && pending[child + 1] < pending[child] ? 1 : 0;
      if (pending[child] >= moved) {
        break;
      }
      pending[slot] = pending[child];
      slot = child;
    }
    pending[slot] = moved;
    return smallest;
  }

  private double take(int j) {
    double entry = work[j];
    work[j] = 0;
    present[j] = false;
    return entry;
  }

  private void append(int j, double entry) {
    if (end == columns.length) {
      columns = Arrays.copyOf(columns, Indices.capacityFor(end + 1L));
      values = Arrays.copyOf(values, columns.length);
    }
    columns[end] = j;
    values[end++] = entry;
  }

  private void keepLargest(int from, int keep) {
    if (end - from <= keep) {
      return;
    }
    double[] sizes = new double[end - from];
    for (int k = from; k < end; k++) {
      sizes[k - from] = Math.abs(values[k]);
    }
    Arrays.sort(sizes);
    double least = sizes[sizes.length - keep];
    int kept = from;
    for (int k = from; k < end && kept < from + keep; k++) {
      if (Math.abs(values[k]) >= least) {
        columns[kept] = columns[k];
        values[kept++] = values[k];
      }
    }
    end = kept;
  }

  /** Multiplies by the inverse of L U. */
  @Override
  public void apply(double[] rhs, double[] x) {
    for (int i = 0; i < pivots.length; i++) {
      x[i] = rhs[i] - dot(rowStart[i], pivots[i], x);
    }
    for (int i = pivots.length - 1; i >= 0; i--) {
      x[i] = (x[i] - dot(pivots[i] + 1, rowStart[i + 1], x)) * values[pivots[i]];
    }
  }

  private double dot(int from, int to, double[] x) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += values[k] * x[columns[k]];
    }
    return sum;
  }
}
