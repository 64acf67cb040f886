package stir.linear.matrix;

import java.util.Arrays;

/** Lists of indices. */
public final class Indices {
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
}
