package stir.box;

import java.util.Arrays;
import stir.linear.matrix.Vectors;

/** Lower and upper bounds, infinite where absent. The arrays are shared and never changed. */
public final class Box {
  public final double[] lower;
  public final double[] upper;

  public Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns a box without bounds, for the caller to change before sharing it. */
  public static Box free(int size) {
    return new Box(
        Vectors.filled(size, Double.NEGATIVE_INFINITY),
        Vectors.filled(size, Double.POSITIVE_INFINITY));
  }

  public int size() {
    return lower.length;
  }

  /** Returns the nearest value to {@code value} that entry j may take. */
  public double clamp(int j, double value) {
    return value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
  }

  /** Returns how far {@code value} lies outside the bounds of entry j, negative below them. */
  public double excess(int j, double value) {
    return value - clamp(j, value);
  }

  /** Returns the nearest point of the box to x. */
  public double[] clamp(double[] x) {
    double[] nearest = new double[size()];
    for (int j = 0; j < nearest.length; j++) {
      nearest[j] = clamp(j, x[j]);
    }
    return nearest;
  }

  /**
   * Returns a point of the box near x. Each entry moves by about a share of its size, in a fixed
   * direction or its opposite.
   *
   * @param leastSize the size of an entry at zero
   */
  public double[] displaced(double[] x, double share, double leastSize, double direction) {
    double[] point = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double noise = direction * Vectors.noise(j);
      double move = share * (Math.abs(x[j]) + leastSize) * (Math.copySign(0.5, noise) + noise / 2);
      double ahead = distanceDownhill(j, x[j], -move);
      boolean fits = Math.abs(move) < ahead || distanceDownhill(j, x[j], move) < ahead;
      point[j] = clamp(j, fits ? x[j] + move : x[j] - move);
    }
    return point;
  }

  /** Returns the distance to the bound that descent along a slope of this sign runs into. */
  public double distanceDownhill(int j, double value, double slope) {
    return slope >= 0 ? value - lower[j] : upper[j] - value;
  }

  /** Returns the distance to the nearer bound; negative outside. */
  public double distance(int j, double value) {
    return Math.min(value - lower[j], upper[j] - value);
  }

  /** Returns the nearer bound, and the upper one in a tie. */
  public double nearerBound(int j, double value) {
    return value - lower[j] < upper[j] - value ? lower[j] : upper[j];
  }

  /** Returns whether the two bounds of entry j are the same. */
  public boolean isEquality(int j) {
    return lower[j] == upper[j];
  }

  /** Returns whether entry j has no finite bound. */
  public boolean isFree(int j) {
    return lower[j] == Double.NEGATIVE_INFINITY && upper[j] == Double.POSITIVE_INFINITY;
  }

  /** Returns the box of the listed entries. */
  public Box select(int[] entries) {
    return new Box(Vectors.gather(lower, entries), Vectors.gather(upper, entries));
  }

  /** Returns a box with arrays of its own, for the caller to change before sharing it. */
  public Box copy() {
    return new Box(lower.clone(), upper.clone());
  }

  /** Returns a box with further entries, which have one lower bound and no upper one. */
  public Box extended(int count, double least) {
    Box box = new Box(Arrays.copyOf(lower, size() + count), Arrays.copyOf(upper, size() + count));
    Arrays.fill(box.lower, size(), box.size(), least);
    Arrays.fill(box.upper, size(), box.size(), Double.POSITIVE_INFINITY);
    return box;
  }

  /**
   * Returns the box without the bounds that stand for none: lower ones from {@code least} down, and
   * upper ones from {@code most} up. An equality stays.
   */
  public Box withoutBeyond(double least, double most) {
    Box box = this;
    for (int j = 0; j < lower.length; j++) {
      boolean below = lower[j] <= least && lower[j] > Double.NEGATIVE_INFINITY;
      boolean above = upper[j] >= most && upper[j] < Double.POSITIVE_INFINITY;
      if ((below || above) && lower[j] < upper[j]) {
        box = box == this ? copy() : box;
        box.lower[j] = below ? Double.NEGATIVE_INFINITY : lower[j];
        box.upper[j] = above ? Double.POSITIVE_INFINITY : upper[j];
      }
    }
    return box;
  }
}
