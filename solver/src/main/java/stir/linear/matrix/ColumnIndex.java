package stir.linear.matrix;

/** The entries of a sparse matrix listed by columns, rows ascending. */
public final class ColumnIndex {
  public final int[] start;
  public final int[] rows;

  /** Where each entry is in the matrix's values. */
  public final int[] positions;

  /** Lists the rows that have at most {@code longest} entries. */
  public ColumnIndex(SparseMatrix matrix, int longest) {
    start = new int[matrix.columnCount() + 1];
    for (int i = 0; i < matrix.rowCount(); i++) {
      if (matrix.rowLength(i) <= longest) {
        for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
          start[matrix.columns[k]]++;
        }
      }
    }
    for (int j = 1; j < start.length; j++) {
      start[j] += start[j - 1];
    }
    rows = new int[start[start.length - 1]];
    positions = new int[rows.length];
    for (int i = matrix.rowCount() - 1; i >= 0; i--) {
      if (matrix.rowLength(i) <= longest) {
        for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
          int slot = --start[matrix.columns[k]];
          rows[slot] = i;
          positions[slot] = k;
        }
      }
    }
  }
}
