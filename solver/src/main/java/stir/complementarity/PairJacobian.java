package stir.complementarity;

import java.util.Arrays;
import stir.linear.matrix.SparseMatrix;

/** The rows' Jacobian, with each pair's own variable added to its row. */
final class PairJacobian {
  final SparseMatrix matrix;

  private final SparseMatrix plain;
  private final int[] variables;

  PairJacobian(SparseMatrix plain, Pairs pairs) {
    this.plain = plain;
    variables = pairs.variables;
    int[] rowStart = new int[variables.length + 1];
    int[] columns = new int[plain.values.length + variables.length];
    for (int i = 0; i < variables.length; i++) {
      int end = rowStart[i] + plain.rowLength(i);
      System.arraycopy(plain.columns, plain.rowStart[i], columns, rowStart[i], plain.rowLength(i));
      if (variables[i] >= 0 && plain.find(i, variables[i]) < 0) {
        columns[end++] = variables[i];
        Arrays.sort(columns, rowStart[i], end);
      }
      rowStart[i + 1] = end;
    }
    matrix =
        new SparseMatrix(
            plain.columnCount(), rowStart, Arrays.copyOf(columns, rowStart[variables.length]));
  }

  /** Sets row i to a multiple of the plain row, plus an entry for its own variable. */
  void setRow(int i, double factor, double own) {
    int from = plain.rowStart[i];
    for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
      boolean shared = from < plain.rowStart[i + 1] && plain.columns[from] == matrix.columns[k];
      matrix.values[k] =
          (shared ? factor * plain.values[from++] : 0)
              + (matrix.columns[k] == variables[i] ? own : 0);
    }
  }
}
