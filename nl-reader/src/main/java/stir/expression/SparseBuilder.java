package stir.expression;

import java.util.Arrays;

/** Collects a sparse matrix. Entries that come in order, as nearly all do, are never moved. */
final class SparseBuilder {
  private final int expectedEntries;
  private final SparseRows.Entries strays = new SparseRows.Entries();
  private int[] start;
  private int[] columns = new int[0];
  private double[] values = new double[0];
  private int size;
  private int lastRow = -1;

  SparseBuilder(int expectedRows, int expectedEntries) {
    this.expectedEntries = expectedEntries;
    start = new int[expectedRows + 1];
  }

  /** Adds an entry, which is likely to follow the last one. */
  void append(int row, int column, double value) {
    if (row > lastRow) {
      startRowsThrough(row);
    } else if (row < lastRow || column <= columns[size - 1]) {
      strays.add(row, column, value);
      return;
    }
    if (size == columns.length) {
      grow();
    }
    columns[size] = column;
    values[size++] = value;
  }

  /** Adds an entry without disturbing the order of those to be appended later. */
  void insert(int row, int column, double value) {
    strays.add(row, column, value);
  }

  SparseRows build(int rowCount) {
    startRowsThrough(rowCount);
    return new SparseRows(
            start.length == rowCount + 1 ? start : Arrays.copyOf(start, rowCount + 1),
            size == columns.length ? columns : Arrays.copyOf(columns, size),
            size == values.length ? values : Arrays.copyOf(values, size))
        .plus(strays);
  }

  private void startRowsThrough(int row) {
    if (row >= start.length) {
      start = Arrays.copyOf(start, IntList.grown(row));
    }
    while (lastRow < row) {
      start[++lastRow] = size;
    }
  }

  private void grow() {
    int capacity = size < expectedEntries ? expectedEntries : IntList.grown(size);
    columns = Arrays.copyOf(columns, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
