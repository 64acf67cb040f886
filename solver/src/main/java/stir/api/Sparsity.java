package stir.api;

/** The immutable list of a matrix's entries that can be nonzero. Entries listed twice are added. */
public final class Sparsity {
  private final int rowCount;
  private final int[] rows;
  private final int[] columns;

  private Sparsity(int rowCount, int[] rows, int[] columns) {
    this.rowCount = rowCount;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Lists entry k at {@code (rows[k], columns[k])}, counting from 0, in any order.
   *
   * @throws IllegalArgumentException if the arrays differ in length or an index is out of range
   */
  public static Sparsity of(int rowCount, int[] rows, int[] columns) {
    if (rowCount < 0 || rows.length != columns.length) {
      throw new IllegalArgumentException(
          rows.length
              + " row indices and "
              + columns.length
              + " column indices for "
              + rowCount
              + " rows");
    }
    Sparsity pattern = new Sparsity(rowCount, rows.clone(), columns.clone());
    for (int k = 0; k < rows.length; k++) {
      if (pattern.row(k) < 0 || pattern.row(k) >= rowCount || pattern.column(k) < 0) {
        throw new IllegalArgumentException(
            "entry " + k + " is at (" + rows[k] + ", " + columns[k] + "), outside the matrix");
      }
    }
    return pattern;
  }

  /** Lists every entry of a matrix, row by row. */
  public static Sparsity dense(int rowCount, int columnCount) {
    if (rowCount < 0 || columnCount < 0 || (long) rowCount * columnCount > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "no dense matrix has the size " + rowCount + " by " + columnCount);
    }
    int[] rows = new int[rowCount * columnCount];
    int[] columns = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = k / columnCount;
      columns[k] = k % columnCount;
    }
    return new Sparsity(rowCount, rows, columns);
  }

  /** Returns the number of rows of the matrix. */
  public int rowCount() {
    return rowCount;
  }

  /** Returns the number of entries listed. */
  public int size() {
    return rows.length;
  }

  /** Returns the row of entry k. */
  public int row(int k) {
    return rows[k];
  }

  /** Returns the column of entry k. */
  public int column(int k) {
    return columns[k];
  }
}
