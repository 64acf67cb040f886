package stir.expression;

import java.util.Arrays;

/** Hands out the columns of blocks, and the same array again for a column seen recently. */
public final class ColumnPool {
  private static final int BUCKET_BITS = 9;

  private final int[][] recentInts = new int[1 << BUCKET_BITS][];
  private final double[][] recentDoubles = new double[1 << BUCKET_BITS][];
  private final int[] ints = new int[Block.CAPACITY];
  private final double[] doubles = new double[Block.CAPACITY];

  /** Returns the array in which to assemble a column for {@link #share}. */
  public int[] draft() {
    return ints;
  }

  /** Returns an array, not to be changed, with the first entries of the draft. */
  public int[] share(int size) {
    int bucket = bucket(hash(ints, size));
    int[] column = recentInts[bucket];
    if (column == null || !Arrays.equals(column, 0, column.length, ints, 0, size)) {
      column = Arrays.copyOf(ints, size);
      recentInts[bucket] = column;
    }
    return column;
  }

  /** Returns a column of a table stored by rows, less its first entry. */
  int[] offsets(int[] table, int column, int width, int size) {
    int base = table[column];
    for (int i = 0; i < size; i++) {
      ints[i] = table[column + i * width] - base;
    }
    return share(size);
  }

  /** Returns a column of a table stored by rows. */
  double[] numbers(double[] table, int column, int width, int size) {
    for (int i = 0; i < size; i++) {
      doubles[i] = table[column + i * width];
    }
    int bucket = bucket(31 * Double.hashCode(doubles[0]) + Double.hashCode(doubles[size - 1]));
    double[] shared = recentDoubles[bucket];
    if (shared == null || !Arrays.equals(shared, 0, shared.length, doubles, 0, size)) {
      shared = Arrays.copyOf(doubles, size);
      recentDoubles[bucket] = shared;
    }
    return shared;
  }

  /** Samples the column: a wrong guess costs only a comparison and a copy. */
  private static int hash(int[] column, int size) {
    int hash = size;
    for (int i = size - 1; i >= 0; i -= 1 + size / 8) {
      hash = 31 * hash + column[i];
    }
    return hash;
  }

  private static int bucket(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - BUCKET_BITS);
  }
}
