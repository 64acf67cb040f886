package stir.linear.matrix;

import java.util.Arrays;

/**
 * The block triangular form of a square matrix with a perfect matching, by Tarjan's algorithm. The
 * rows of a block determine its columns once the blocks of lower levels are known.
 */
public final class BlockOrder {
  /** The block of each column, and of its row. */
  public final int[] blocks;

  /** The level of each column: one above the highest that its block's rows use. */
  public final int[] levels;

  private final SparseMatrix matrix;
  private final int[] rowOf;

  /** The order of each column's first visit, from 1, and the earliest open one that it reaches. */
  private final int[] visits;

  private final int[] reaches;

  /** The columns that have been visited and have no block yet. */
  private final int[] open;

  private int openCount;
  private int visitCount;
  private int blockCount;

  /** Takes the row that is matched to each column. */
  public BlockOrder(SparseMatrix matrix, int[] rowOf) {
    this.matrix = matrix;
    this.rowOf = rowOf;
    int n = rowOf.length;
    blocks = new int[n];
    levels = new int[n];
    visits = new int[n];
    reaches = new int[n];
    open = new int[n];
    Arrays.fill(blocks, -1);
    int[] path = new int[n];
    int[] next = new int[n];
    for (int root = 0; root < n; root++) {
      if (visits[root] == 0) {
        search(root, path, next);
      }
    }
  }

  public int blockCount() {
    return blockCount;
  }

  /** Depth first, without recursion: a chain of blocks may be as long as the matrix. */
  private void search(int root, int[] path, int[] next) {
    path[0] = enter(root, next);
    for (int depth = 0; depth >= 0; ) {
      int j = path[depth];
      if (next[j] == matrix.rowStart[rowOf[j] + 1]) {
        leave(j);
        depth--;
        continue;
      }
      int used = matrix.columns[next[j]];
      if (visits[used] == 0) {
        path[++depth] = enter(used, next);
        continue;
      }
      next[j]++;
      if (blocks[used] < 0) {
        reaches[j] = Math.min(reaches[j], reaches[used]);
      } else {
        levels[j] = Math.max(levels[j], levels[used] + 1);
      }
    }
  }

  private int enter(int j, int[] next) {
    visits[j] = reaches[j] = ++visitCount;
    open[openCount++] = j;
    next[j] = matrix.rowStart[rowOf[j]];
    return j;
  }

  private void leave(int j) {
    if (reaches[j] < visits[j]) {
      return;
    }
    int end = openCount;
    int level = 0;
    do {
      level = Math.max(level, levels[open[--openCount]]);
    } while (open[openCount] != j);
    for (int k = openCount; k < end; k++) {
      blocks[open[k]] = blockCount;
      levels[open[k]] = level;
    }
    blockCount++;
  }
}
