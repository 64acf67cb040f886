package stir.box;

/**
 * Geometry of the strict interior of a box. Every step that is made here leads to a point in it.
 */
public final class Interior {
  /** No point comes closer to a bound, so that the square of 1 / distance stays finite. */
  public static final double CLOSEST = 1e-100;

  private Interior() {}

  /** Returns whether there is a number strictly between the bounds. */
  public static boolean exists(double lower, double upper) {
    return above(lower) <= below(upper);
  }

  private static double above(double bound) {
    return bound + CLOSEST > bound ? bound + 2 * CLOSEST : Math.nextUp(bound);
  }

  private static double below(double bound) {
    return -above(-bound);
  }

  /** Returns the value, or if it is not strictly inside, the nearest that is. */
  public static double inside(Box box, int j, double value) {
    if (value - box.lower[j] < CLOSEST) {
      return above(box.lower[j]);
    }
    return box.upper[j] - value < CLOSEST ? below(box.upper[j]) : value;
  }

  /** Returns a copy of a point with every entry strictly inside. */
  public static double[] inside(Box box, double[] x) {
    double[] point = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      point[j] = inside(box, j, x[j]);
    }
    return point;
  }

  /**
   * Returns the value, moved to at least a margin from the bounds, relative to their size and gap.
   */
  public static double pushed(Box box, int j, double value, double margin) {
    double lower = box.lower[j];
    double upper = box.upper[j];
    double width = upper - lower;
    double result = value;
    if (lower > Double.NEGATIVE_INFINITY) {
      result = Math.max(result, lower + margin * Math.min(width, Math.max(1, Math.abs(lower))));
    }
    if (upper < Double.POSITIVE_INFINITY) {
      result = Math.min(result, upper - margin * Math.min(width, Math.max(1, Math.abs(upper))));
    }
    return inside(box, j, result);
  }

  /** Returns the multiple of the direction that reaches the boundary; infinite along a ray. */
  public static double stepToBoundary(Box box, double[] x, double[] direction) {
    double length = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      double distance = direction[j] < 0 ? x[j] - box.lower[j] : box.upper[j] - x[j];
      if (distance < length * Math.abs(direction[j])) {
        length = distance / Math.abs(direction[j]);
      }
    }
    return length;
  }

  /**
   * Sets the step to {@code length direction}, with each entry held to the share theta of its way
   * to the bound, and returns how many entries were held.
   */
  public static int project(
      Box box, double[] x, double length, double[] direction, double theta, double[] step) {
    double[] lower = box.lower;
    double[] upper = box.upper;
    int held = 0;
    for (int j = 0; j < x.length; j++) {
      double move = length * direction[j];
      double limit = theta * ((move < 0 ? lower[j] : upper[j]) - x[j]);
      if (move < 0 ? move < limit : move > limit) {
        held++;
        move = limit;
      }
      double point = x[j] + move;

      step[j] =
          point - lower[j] < CLOSEST || upper[j] - point < CLOSEST
              ? inside(box, j, point) - x[j]
              : point - x[j];
    }
    return held;
  }

  /** Sets the step that follows the direction for a length, bouncing off every bound on the way. */
  public static void reflect(
      Box box, double[] x, double length, double[] direction, double theta, double[] step) {
    for (int j = 0; j < x.length; j++) {
      step[j] = folded(box.lower[j] - x[j], box.upper[j] - x[j], length * direction[j]);
    }
    project(box, x, 1, step, theta, step);
  }

  /** Sets the step along the reflected or the projected path. */
  public static void follow(
      Box box,
      double[] x,
      double length,
      double[] direction,
      double theta,
      boolean reflected,
      double[] step) {
    if (reflected) {
      reflect(box, x, length, direction, theta, step);
    } else {
      project(box, x, length, direction, theta, step);
    }
  }

  /**
   * Returns +1 or -1: whether the reflected path of entry j runs with its direction after a move.
   */
  public static double heading(Box box, int j, double x, double move) {
    double ahead = move < 0 ? x - box.lower[j] : box.upper[j] - x;
    double beyond = Math.abs(move) - ahead;
    double width = box.upper[j] - box.lower[j];
    return beyond <= 0 || beyond % (2 * width) > width ? 1 : -1;
  }

  /** The reflective transformation of Coleman and Li, for an interval around zero. */
  private static double folded(double down, double up, double move) {
    if (move >= down && move <= up) {
      return move;
    }
    double width = up - down;
    double beyond = move < down ? down - move : move - up;
    if (beyond > width) {
      beyond %= 2 * width;
      beyond = Math.min(beyond, 2 * width - beyond);
    }
    return move < down ? down + beyond : up - beyond;
  }

  /** Sets {@code point = x + step}, mending what rounding puts on a bound. */
  public static void move(Box box, double[] x, double[] step, double[] point) {
    double[] lower = box.lower;
    double[] upper = box.upper;
    for (int j = 0; j < x.length; j++) {
      double sum = x[j] + step[j];
      point[j] = sum - lower[j] < CLOSEST || upper[j] - sum < CLOSEST ? inside(box, j, sum) : sum;
    }
  }
}
