package stir.linear.matrix;

import java.util.Arrays;

/**
 * A maximum matching of rows to columns that prefers large entries, and what it shows of structure.
 */
public final class Matching {
  /** Each round reads the matrix once. Ordinary matrices need a few dozen; contrived ones, n. */
  private static final int MOST_ROUNDS = 1000;

  private final SparseMatrix matrix;
  private final int[] rowOf;
  private final int[] columnOf;
  private final boolean maximum;

  public Matching(SparseMatrix matrix, Observer observer) {
    this.matrix = matrix;
    rowOf = new int[matrix.columnCount()];
    columnOf = new int[matrix.rowCount()];
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
    boolean growing = matchGreedily() < Math.min(rowOf.length, columnOf.length);
    int[] cameFrom = new int[growing ? rowOf.length : 0];
    int[] queue = new int[growing ? columnOf.length : 0];
    for (int round = 0; growing && round < MOST_ROUNDS; round++) {
      observer.checkStop();
      growing = augment(cameFrom, queue);
    }
    maximum = !growing;
  }

  /** Returns false if the search was given up, so that the matching shows nothing. */
  public boolean isMaximum() {
    return maximum;
  }

  /** Returns whether every row and every column has a partner. */
  public boolean isPerfect() {
    for (int row : rowOf) {
      if (row < 0) {
        return false;
      }
    }
    return rowOf.length == columnOf.length;
  }

  /** Returns the partner of each column, or -1. */
  public int[] rowsByColumn() {
    return rowOf;
  }

  /** Returns the rows of the overdetermined part of the Dulmage-Mendelsohn decomposition. */
  public int[] overdeterminedRows() {
    return reachable(columnOf, matrix.rowStart, matrix.columns, rowOf);
  }

  /** Returns the columns of the underdetermined part of the Dulmage-Mendelsohn decomposition. */
  public int[] underdeterminedColumns() {
    ColumnIndex index = new ColumnIndex(matrix, Integer.MAX_VALUE);
    return reachable(rowOf, index.start, index.rows, columnOf);
  }

  /** Lists the nodes of one side that alternating paths reach from its unmatched nodes. */
  private static int[] reachable(int[] partner, int[] start, int[] neighbours, int[] partnerBack) {
    boolean[] missed = new boolean[partner.length];
    int[] queue = new int[partner.length];
    int count = 0;
    for (int node = 0; node < partner.length; node++) {
      missed[node] = partner[node] >= 0;
      if (!missed[node]) {
        queue[count++] = node;
      }
    }
    for (int head = 0; head < count; head++) {
      for (int k = start[queue[head]]; k < start[queue[head] + 1]; k++) {
        int next = partnerBack[neighbours[k]];
        if (missed[next]) {
          missed[next] = false;
          queue[count++] = next;
        }
      }
    }
    return Indices.except(missed);
  }

  private int matchGreedily() {
    int matched = 0;
    for (int i = 0; i < columnOf.length; i++) {
      double largest = -1;
      for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
        if (rowOf[matrix.columns[k]] < 0 && Math.abs(matrix.values[k]) > largest) {
          largest = Math.abs(matrix.values[k]);
          columnOf[i] = matrix.columns[k];
        }
      }
      if (columnOf[i] >= 0) {
        rowOf[columnOf[i]] = i;
        matched++;
      }
    }
    return matched;
  }

  /** Searches breadth first from each unmatched row, visiting no column twice in all. */
  private boolean augment(int[] cameFrom, int[] queue) {
    Arrays.fill(cameFrom, -1);
    boolean grew = false;
    for (int root = 0; root < columnOf.length; root++) {
      int column = columnOf[root] < 0 ? findFreeColumn(root, cameFrom, queue) : -1;
      grew |= column >= 0;
      while (column >= 0) {
        int row = cameFrom[column];
        int released = columnOf[row];
        columnOf[row] = column;
        rowOf[column] = row;
        column = released;
      }
    }
    return grew;
  }

  private int findFreeColumn(int root, int[] cameFrom, int[] queue) {
    queue[0] = root;
    for (int head = 0, count = 1; head < count; head++) {
      int row = queue[head];
      for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
        int column = matrix.columns[k];
        if (cameFrom[column] < 0) {
          cameFrom[column] = row;
          if (rowOf[column] < 0) {
            return column;
          }
          queue[count++] = rowOf[column];
        }
      }
    }
    return -1;
  }
}
