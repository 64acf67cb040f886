package stir.input;

import java.util.Arrays;
import stir.api.Sparsity;
import stir.linear.matrix.SparseMatrix;

/** Takes values in the order of a caller's {@link Sparsity} into a sparse matrix. */
final class Triplets {
  /** For the caller to fill. */
  final double[] values;

  private final SparseMatrix pattern;
  private final int[] positions;

  /** With {@code triangle}, the matrix is a lower triangle and gets its whole diagonal. */
  Triplets(Sparsity entries, int columnCount, boolean triangle) {
    int count = entries.size();
    if (triangle && entries.rowCount() != columnCount) {
      throw new IllegalArgumentException(
          "the Hessian has " + entries.rowCount() + " rows for " + columnCount + " variables");
    }
    long[] keys = new long[count + (triangle ? columnCount : 0)];
    for (int k = 0; k < keys.length; k++) {
      long i = k < count ? entries.row(k) : k - count;
      long j = k < count ? entries.column(k) : i;
      if (j >= columnCount || (triangle && j > i)) {
        throw new IllegalArgumentException(
            "entry "
                + k
                + " is at ("
                + i
                + ", "
                + j
                + "), "
                + (j >= columnCount ? "beyond the last variable" : "above the diagonal"));
      }
      keys[k] = i << 32 | j;
    }
    keys = Arrays.stream(keys).sorted().distinct().toArray();
    int[] rowStart = new int[entries.rowCount() + 1];
    int[] columns = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      rowStart[(int) (keys[k] >> 32) + 1]++;
      columns[k] = (int) keys[k];
    }
    Arrays.parallelPrefix(rowStart, Integer::sum);
    pattern = new SparseMatrix(columnCount, rowStart, columns);
    values = new double[count];
    positions = new int[count];
    for (int k = 0; k < count; k++) {
      positions[k] = pattern.find(entries.row(k), entries.column(k));
    }
  }

  SparseMatrix newMatrix() {
    return pattern.blank();
  }

  /** Sets a matrix from {@link #newMatrix} to a multiple of the values. */
  void fill(double factor, SparseMatrix matrix) {
    Arrays.fill(matrix.values, 0);
    for (int k = 0; k < positions.length; k++) {
      matrix.values[positions[k]] += factor * values[k];
    }
  }
}
