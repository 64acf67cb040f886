package stir.linear.matrix;

import java.util.Arrays;

/** Lists of indices. */
public final class Indices {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Indices() {}

  /** Returns 0, 1, ..., count - 1. */
  public static int[] all(int count) {
    int[] indices = new int[count];
    for (int i = 0; i < count; i++) {
      indices[i] = i;
    }
    return indices;
  }

  /** Returns the indices that are not marked, ascending. */
  public static int[] except(boolean[] dropped) {
    int[] kept = new int[dropped.length];
    int count = 0;
    for (int i = 0; i < dropped.length; i++) {
      if (!dropped[i]) {
        kept[count++] = i;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Returns a length as an int, or fails as an allocation of that size would. */
  public static int lengthOf(long length) {
    if (length > LONGEST_ARRAY) {
      throw new OutOfMemoryError("an array of more than 2^31 entries is needed");
    }
    return (int) length;
  }

  /** Returns the length for a growing array that must hold this many entries. */
  public static int capacityFor(long needed) {
    return (int) Math.min(LONGEST_ARRAY, lengthOf(needed) + needed / 2);
  }
}
