package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;

/** LU factorization of a small matrix, in place and with partial pivoting. */
public final class DenseLu implements SquareSolver {
  private final SparseMatrix matrix;
  private final double[][] entries;

  /** The row that changed places with each pivot's. */
  private final int[] exchanges;

  public DenseLu(SparseMatrix matrix) {
    this.matrix = matrix;
    entries = new double[matrix.rowCount()][matrix.rowCount()];
    exchanges = new int[entries.length];
  }

  @Override
  public boolean factor() {
    for (int i = 0; i < entries.length; i++) {
      Arrays.fill(entries[i], 0);
      matrix.addRow(i, 1, entries[i]);
    }
    for (int k = 0; k < entries.length; k++) {
      int best = k;
      for (int i = k + 1; i < entries.length; i++) {
        best = Math.abs(entries[i][k]) > Math.abs(entries[best][k]) ? i : best;
      }
      double[] pivots = entries[best];
      if (!(Math.abs(pivots[k]) >= Double.MIN_NORMAL)) {
        return false;
      }
      exchanges[k] = best;
      entries[best] = entries[k];
      entries[k] = pivots;
      for (int i = k + 1; i < entries.length; i++) {
        eliminate(entries[i], pivots, k);
      }
    }
    return true;
  }

  private static void eliminate(double[] row, double[] pivots, int k) {
    if (row[k] != 0) {
      row[k] /= pivots[k];
      for (int j = k + 1; j < row.length; j++) {
        row[j] -= row[k] * pivots[j];
      }
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    int size = entries.length;
    System.arraycopy(rhs, 0, x, 0, size);
    for (int i = 0; i < size; i++) {
      double own = x[exchanges[i]];
      x[exchanges[i]] = x[i];
      x[i] = Vectors.remainder(own, entries[i], x, 0, i);
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] = Vectors.remainder(x[i], entries[i], x, i + 1, size) / entries[i][i];
    }
    return true;
  }
}
