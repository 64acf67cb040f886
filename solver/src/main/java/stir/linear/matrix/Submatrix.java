package stir.linear.matrix;

import java.util.Arrays;

/** Some rows and columns of a sparse matrix, in a matrix of their own. */
public final class Submatrix {
  private final SparseMatrix source;
  private final int[] rowStart;
  private final int[] columns;
  private final int[] positions;
  private final int columnCount;

  /** Selects rows in any order, and columns in ascending order. */
  public Submatrix(SparseMatrix source, int[] rows, int[] keptColumns) {
    this.source = source;
    columnCount = keptColumns.length;
    int[] renumbered = new int[source.columnCount()];
    Arrays.fill(renumbered, -1);
    for (int j = 0; j < columnCount; j++) {
      renumbered[keptColumns[j]] = j;
    }
    rowStart = new int[rows.length + 1];
    for (int r = 0; r < rows.length; r++) {
      rowStart[r + 1] = rowStart[r];
      for (int k = source.rowStart[rows[r]]; k < source.rowStart[rows[r] + 1]; k++) {
        rowStart[r + 1] += renumbered[source.columns[k]] >= 0 ? 1 : 0;
      }
    }
    columns = new int[rowStart[rows.length]];
    positions = new int[columns.length];
    int count = 0;
    for (int row : rows) {
      for (int k = source.rowStart[row]; k < source.rowStart[row + 1]; k++) {
        if (renumbered[source.columns[k]] >= 0) {
          columns[count] = renumbered[source.columns[k]];
          positions[count++] = k;
        }
      }
    }
  }

  public SparseMatrix source() {
    return source;
  }

  /** Returns a matrix with the selected pattern. */
  public SparseMatrix newMatrix() {
    return pattern().blank();
  }

  public SparseMatrix pattern() {
    return SparseMatrix.pattern(columnCount, rowStart, columns);
  }

  /** Copies the source's present values into a matrix from {@link #newMatrix}. */
  public void fill(SparseMatrix target) {
    Vectors.gather(source.values, positions, target.values);
  }
}
