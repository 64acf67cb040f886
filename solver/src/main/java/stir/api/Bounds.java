package stir.api;

import java.util.Arrays;

/** Immutable lower and upper bounds on the variables, infinite where there is none. */
public final class Bounds {
  private final double[] lower;
  private final double[] upper;

  private Bounds(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Returns bounds with copies of these arrays. Equal bounds fix a variable.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public static Bounds of(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new IllegalArgumentException(
          lower.length + " lower bounds but " + upper.length + " upper bounds");
    }
    return new Bounds(lower.clone(), upper.clone());
  }

  /** Returns the same interval for each of a number of variables. */
  public static Bounds each(int size, double lower, double upper) {
    if (size < 0) {
      throw new IllegalArgumentException("there cannot be " + size + " variables");
    }
    Bounds bounds = new Bounds(new double[size], new double[size]);
    Arrays.fill(bounds.lower, lower);
    Arrays.fill(bounds.upper, upper);
    return bounds;
  }

  /** Returns infinite bounds for a number of variables. */
  public static Bounds none(int size) {
    return each(size, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns a copy of the lower bounds. */
  public double[] lower() {
    return lower.clone();
  }

  /** Returns a copy of the upper bounds. */
  public double[] upper() {
    return upper.clone();
  }
}
