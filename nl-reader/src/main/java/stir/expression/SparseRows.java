package stir.expression;

import java.util.Arrays;

/** A sparse matrix by rows, with sorted and distinct columns and arrays of exact length. */
public final class SparseRows {
  /** Up to this length a scan beats a binary search. */
  private static final int SHORT_ROW = 8;

  public final int[] start;
  public final int[] columns;
  public final double[] values;

  public SparseRows(int[] start, int[] columns, double[] values) {
    this.start = start;
    this.columns = columns;
    this.values = values;
  }

  public int rowCount() {
    return start.length - 1;
  }

  /** Returns the position of an entry, or a negative number if there is none. */
  public int find(int row, int column) {
    return find(columns, start[row], start[row + 1], column);
  }

  /** Returns the position of a column in a sorted range, or a negative number. */
  public static int find(int[] columns, int from, int to, int column) {
    if (to - from > SHORT_ROW) {
      return Arrays.binarySearch(columns, from, to, column);
    }
    for (int k = from; k < to; k++) {
      if (columns[k] == column) {
        return k;
      }
    }
    return -1;
  }

  /** Returns this matrix with the entries added, repeats summed. */
  public SparseRows plus(Entries entries) {
    if (entries.size() == 0) {
      return this;
    }
    int[] wideStart = new int[start.length];
    for (int e = 0; e < entries.size(); e++) {
      wideStart[entries.rows.get(e) + 1]++;
    }
    for (int i = 0; i < rowCount(); i++) {
      wideStart[i + 1] += wideStart[i] + start[i + 1] - start[i];
    }
    int[] wide = new int[Math.addExact(columns.length, entries.size())];
    int[] next = new int[rowCount()];
    for (int i = 0; i < rowCount(); i++) {
      System.arraycopy(columns, start[i], wide, wideStart[i], start[i + 1] - start[i]);
      next[i] = wideStart[i] + start[i + 1] - start[i];
    }
    for (int e = 0; e < entries.size(); e++) {
      wide[next[entries.rows.get(e)]++] = entries.columns.get(e);
    }
    int[] distinct = sortAndCompact(wideStart, wide);
    SparseRows sum = new SparseRows(wideStart, distinct, new double[distinct.length]);
    for (int i = 0; i < rowCount(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        sum.values[sum.find(i, columns[k])] = values[k];
      }
    }
    for (int e = 0; e < entries.size(); e++) {
      sum.values[sum.find(entries.rows.get(e), entries.columns.get(e))] += entries.values.get(e);
    }
    return sum;
  }

  /** Sorts each row and drops repeats. Updates the starts and returns the remaining columns. */
  public static int[] sortAndCompact(int[] start, int[] columns) {
    int kept = 0;
    int from = 0;
    for (int i = 1; i < start.length; i++) {
      int to = start[i];
      kept = compactRow(columns, from, to, kept);
      start[i] = kept;
      from = to;
    }
    return kept == columns.length ? columns : Arrays.copyOf(columns, kept);
  }

  private static int compactRow(int[] columns, int from, int to, int firstFree) {
    if (to - from > SHORT_ROW) {
      Arrays.sort(columns, from, to);
    } else {
      insertionSort(columns, from, to);
    }
    int kept = firstFree;
    for (int k = from; k < to; k++) {
      if (kept == firstFree || columns[k] != columns[kept - 1]) {
        columns[kept++] = columns[k];
      }
    }
    return kept;
  }

  private static void insertionSort(int[] columns, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      int column = columns[k];
      int at = k;
      for (; at > from && columns[at - 1] > column; at--) {
        columns[at] = columns[at - 1];
      }
      columns[at] = column;
    }
  }

  /** Entries in any order. */
  public static final class Entries {
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final DoubleList values = new DoubleList();

    public void add(int row, int column, double value) {
      rows.add(row);
      columns.add(column);
      values.add(value);
    }

    int size() {
      return rows.size();
    }
  }
}
