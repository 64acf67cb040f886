package stir.expression;

import java.util.Arrays;

/** A growable list of ints. */
public final class IntList {
  private int[] items = new int[4];
  private int size;

  /** Returns the capacity to which a full array of this length grows. */
  static int grown(int length) {
    int limit = Integer.MAX_VALUE - 8;
    if (length >= limit) {
      throw new OutOfMemoryError("the model needs an array of more than 2^31 entries");
    }
    return (int) Math.min(limit, Math.max(4, 2L * length));
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, grown(size));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Sorts the items from this index on. */
  public void sortFrom(int index) {
    Arrays.sort(items, index, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
