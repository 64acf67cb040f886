package stir.expression;

import java.util.Arrays;

/** A growable list of doubles. */
public final class DoubleList {
  private double[] items = new double[4];
  private int size;

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, IntList.grown(size));
    }
    items[size++] = item;
  }

  public double get(int index) {
    return items[index];
  }

  public double removeLast() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
