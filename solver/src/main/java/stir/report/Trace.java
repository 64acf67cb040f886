package stir.report;

import java.util.ArrayList;
import java.util.List;

/** A series of points that stays short: when it is full, every second one is dropped. */
final class Trace {
  private static final int MOST_POINTS = 400;

  private final List<double[]> points = new ArrayList<>();
  private double[] last;
  private long offered;
  private long stride = 1;

  /** Takes a point: its place along the horizontal axis, and then a value for each line. */
  void add(double... point) {
    last = point;
    if (offered++ % stride != 0) {
      return;
    }
    points.add(point);
    if (points.size() == MOST_POINTS) {
      for (int k = 0; k < MOST_POINTS / 2; k++) {
        points.set(k, points.get(2 * k));
      }
      points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
      stride *= 2;
    }
  }

  /** Returns one entry of every point that is kept, and of the last. */
  double[] column(int entry) {
    double[] column = new double[points.size() + (last == null ? 0 : 1)];
    for (int k = 0; k < column.length; k++) {
      column[k] = (k < points.size() ? points.get(k) : last)[entry];
    }
    return column;
  }

  boolean hasLine() {
    return offered > 1;
  }
}
