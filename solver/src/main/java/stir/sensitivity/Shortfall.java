package stir.sensitivity;

import java.util.Arrays;
import java.util.List;
import stir.linear.matrix.Vectors;

/**
 * How far a fit is from its minimum, in standard errors, by a Gauss-Newton step. The solver's
 * tolerance knows nothing of how precise the data are.
 *
 * <p>The step is only a prediction. Points that were evaluated are compared by an exact penalty:
 * half their squares, plus each row's violation at the price of its multiplier. A solve may have
 * gained that much by missing the row.
 */
final class Shortfall {
  /** A point within so many standard errors of the minimum is as good as the minimum. */
  private static final double CLOSE = 0.01;

  /** A step finds an item to this share of its size. */
  private static final double ROUNDING = 1e-13;

  /** A lower point must show this share of what the shortest step that counts would gain. */
  private static final double SHOWN = 0.25;

  /** Whether even the point of the expansion is too far off for its variance to be right. */
  final boolean spoilsErrors;

  /** The variables after the step; null if the caller's are close. */
  final double[] minimum;

  /** How far the caller's value of each chosen item is from there; zero if they are close. */
  final double[] distances;

  private final Expansion start;
  private final LeastSquares squares;
  private final double[] prices;
  private final double close;

  /** Whether a point that was evaluated is lower than the caller's. */
  private final boolean shown;

  /**
   * Takes the caller's point, and the covariance of some items at that of the system.
   *
   * @param shown whether a lower point is known already
   */
  Shortfall(
      Expansion start,
      ActiveSystem system,
      LeastSquares squares,
      double variance,
      int[] of,
      double[][] covariance,
      boolean shown) {
    this.start = start;
    this.squares = squares;
    Response step = squares.step(system);
    prices = step.multipliers;
    PrimalDualVector end = system.at.point.plus(1, step);
    PrimalDualVector way = end.plus(-1, start.point);
    close = CLOSE * Math.sqrt(variance) + squares.resolution;
    spoilsErrors = !(squares.effectOf(step) <= close) || restsOnViolations(system.at);
    boolean early = spoilsErrors || squares.effectOf(way) > close || restsOnViolations(start);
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
    this.shown = shown || isLower(system.at.point.values);
  }

  /** The step may promise to remove them at no cost, through a variable that cannot do that. */
  private boolean restsOnViolations(Expansion at) {
    return price(at.point.values) > noise(close);
  }

  private double price(double[] values) {
    Items items = start.items;
    double sum = 0;
    for (int a = items.variables; a < items.count; a++) {
      sum += prices[a] == 0 ? 0 : Math.abs(prices[a] * items.bounds.excess(a, values[a]));
    }
    return sum;
  }

  private double penalty(double[] values) {
    return squares.sumAt(values) / 2 + price(values);
  }

  /** Returns what an error of some norm in the residuals, and the rows' rounding, do to it. */
  private double noise(double error) {
    double sum = error * (Math.sqrt(squares.sumOfSquares) + error);
    for (int a = start.items.variables; a < prices.length; a++) {
      sum += Vectors.EPSILON * Math.abs(prices[a]) * squares.sizes[a];
    }
    return sum;
  }

  /** Returns whether some values of the items are clearly better than the caller's. */
  boolean isLower(double[] values) {
    return penalty(values) < penalty(start.point.values) - SHOWN * close * close / 2;
  }

  /** Returns whether they are as good, but for rounding. */
  boolean isNoWorse(double[] values) {
    return penalty(values) <= penalty(start.point.values) + noise(squares.resolution);
  }

  void describe(List<String> remarks) {
    if (minimum != null) {
      remarks.add(
          (spoilsErrors ? "there are no standard errors: " : "the intervals are widened: ")
              + (shown
                  ? "the solve has stopped short of the minimum, for data of this precision;"
                      + " solve again with a smaller tolerance"
                  : "the linearized fit has its minimum elsewhere, but no lower point is known;"
                      + " the residuals' Jacobian may be singular here, or the tolerance too large"));
    }
  }
}
