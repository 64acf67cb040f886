package stir.sensitivity;

import java.util.Arrays;
import java.util.List;

/**
 * How far a fit has stopped short of its minimum, in standard errors, by a Gauss-Newton step. The
 * solver's tolerance knows nothing of how precise the data are.
 */
final class Shortfall {
  /** A point within so many standard errors of the minimum is as good as the minimum. */
  private static final double CLOSE = 0.01;

  /** A step finds an item to this share of its size. */
  private static final double ROUNDING = 1e-13;

  /** Whether even the point of the expansion is too far off for its variance to be right. */
  final boolean spoilsErrors;

  /** The variables after the step; null if the caller's are close. */
  final double[] minimum;

  /** How far the caller's value of each chosen item is from there; zero if they are close. */
  final double[] distances;

  /** Takes the caller's point, and the covariance of some items at that of the system. */
  Shortfall(
      Expansion start,
      ActiveSystem system,
      LeastSquares squares,
      double variance,
      int[] of,
      double[][] covariance) {
    Response step = squares.step(system);
    PrimalDualVector end = system.at.point.plus(1, step);
    PrimalDualVector way = end.plus(-1, start.point);
    double close = CLOSE * Math.sqrt(variance) + squares.resolution;
    spoilsErrors = !(squares.effectOf(step) <= close);
    boolean early = spoilsErrors || squares.effectOf(way) > close;
    // Variables that stand for residuals show nothing of a violation in their rows.
    for (int k = 0; k < of.length; k++) {
      double gain = covariance[k][k] == 0 ? 0 : Math.sqrt(Math.abs(covariance[k][k]) / variance);
      early |= Math.abs(way.values[of[k]]) > gain * close + ROUNDING * squares.sizes[of[k]];
    }
    minimum = early ? Arrays.copyOf(end.values, start.items.variables) : null;
    distances = new double[of.length];
    for (int k = 0; k < of.length && early; k++) {
      distances[k] = Math.abs(way.values[of[k]]);
    }
  }

  void describe(List<String> remarks) {
    if (minimum != null) {
      remarks.add(
          (spoilsErrors ? "there are no standard errors" : "the intervals are widened")
              + ": the solve has stopped short of the minimum, for data of this precision;"
              + " solve again with a smaller tolerance");
    }
  }
}
