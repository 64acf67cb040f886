package stir.verify;

import stir.box.Box;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Optimality;
import stir.problem.Program;

/**
 * Whether the objective falls without limit on the way from a feasible point to a far one, or into
 * a pole on a bound. Towards an asymptote it falls too, but by less with every factor of distance.
 */
final class RayCheck {
  /** The factor of distance over which two successive decreases are compared. */
  private static final double STRIDE = 1e3;

  /** A logarithm gains the same in each stride, and anything bounded gains less. */
  private static final double UNDIMINISHED = 0.99;

  /** A point this close to a bound, or a rounding error from it, may be at a pole. */
  private static final double POLE = 1e-25;

  /** Beside a move this many times larger, another has too few digits to count. */
  private static final double FAR = 1e10;

  private static final double EXTENSION = 1.25;

  private RayCheck() {}

  static boolean isFar(double[] point, double[] from) {
    return Vectors.largest(point) >= FAR * Math.max(1, Vectors.largest(from));
  }

  /**
   * Returns a far point without the moves that are only the rounding errors of the largest. If
   * rounding has stopped a method short of infinity or of a bound, the point is carried on.
   */
  static double[] straightened(Box box, double[] feasible, double[] far) {
    double[] point = new double[far.length];
    double largest = Vectors.largest(far);
    boolean stopped = isFar(far, feasible);
    double factor = stopped ? Math.max(1, STRIDE * Optimality.HUGE / largest) : 1;
    for (int j = 0; j < far.length; j++) {
      double move = far[j] - feasible[j];

      if (stopped) {
        point[j] =
            box.clamp(j, feasible[j] + (Math.abs(move) <= largest / FAR ? 0 : factor * move));
      } else {
        double distance = box.distance(j, far[j]);
        double side = far[j] - box.lower[j] == distance ? 1 : -1;
        boolean closing = distance > POLE && distance < 1 / STRIDE / STRIDE;
        point[j] =
            closing
                ? Interior.inside(
                    box, j, (side > 0 ? box.lower[j] : box.upper[j]) + side * POLE / 2)
                : far[j];
      }
    }
    return point;
  }

  /**
   * Returns a point farther along the ray at which the objective has passed any limit, or the far
   * point itself. An objective that falls like an exponential stops a method long before that.
   */
  static double[] extended(Program program, Box box, double[] feasible, double[] far) {
    double value = program.objective(far);
    if (!(value < -Optimality.HUGE * Math.max(1, Math.abs(program.objective(feasible))))) {
      return far;
    }
    double[] point = far.clone();
    while (value >= -Optimality.HUGE_OBJECTIVE) {
      for (int j = 0; j < point.length; j++) {
        point[j] = box.clamp(j, feasible[j] + EXTENSION * (point[j] - feasible[j]));
      }
      double next = program.objective(point);
      if (!(next < EXTENSION * value)) {
        return far;
      }
      value = next;
    }
    return point;
  }

  static boolean holds(Program program, Box box, double[] feasible, double[] far) {
    double value = program.objective(far);
    if (value < -Optimality.HUGE_OBJECTIVE) {
      return true;
    }
    if (!(value < program.objective(feasible))) {
      return false;
    }
    double[] limit = far.clone();
    double[] nearer = far.clone();
    double[] nearest = far.clone();
    boolean runs = false;
    for (int j = 0; j < far.length; j++) {
      runs |=
          Math.abs(far[j]) >= Optimality.HUGE
              && box.distanceDownhill(j, far[j], -far[j]) > Math.abs(far[j]);
    }
    for (int j = 0; j < far.length; j++) {
      double bound = box.nearerBound(j, far[j]);
      double distance = far[j] - bound;
      if (runs && Math.abs(far[j]) >= STRIDE * STRIDE * Math.max(1, Math.abs(feasible[j]))) {
        nearer[j] = box.clamp(j, feasible[j] + (far[j] - feasible[j]) / STRIDE);
        nearest[j] = box.clamp(j, feasible[j] + (far[j] - feasible[j]) / STRIDE / STRIDE);
      } else if (!runs && Math.abs(distance) <= Math.max(POLE, 4 * Math.ulp(far[j]))) {
        limit[j] = bound;
        nearer[j] = box.clamp(j, bound + STRIDE * distance);
        nearest[j] = box.clamp(j, bound + STRIDE * STRIDE * distance);
      }
    }
    if (!runs && Double.isFinite(program.objective(limit))) {
      return false;
    }
    double middle = program.objective(nearer);
    double noise = STRIDE * Accuracy.ROUNDING * program.objectiveMagnitude();
    return middle - value > noise
        && middle - value >= UNDIMINISHED * (program.objective(nearest) - middle);
  }
}
