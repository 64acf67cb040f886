package stir.search;

import java.util.Arrays;
import stir.box.Box;
import stir.dag.Propagator;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/**
 * The judge of bounds. It trusts no method: whatever point x and multipliers y it is offered, it
 * evaluates the model as written, and takes the least value within a node's bounds of
 *
 * <pre>
 *   f(x) - y'(c(x) - b) + (g - J'y)'(z - x),
 * </pre>
 *
 * where b is the bound of each row that goes with the sign of its multiplier. A multiplier is
 * dropped unless its row is proved convex on that side. So no feasible z has a lower objective.
 * Rounding counts against the bound, and where a slope leads to an infinite bound there is none.
 */
final class LagrangianBound {
  /** The error of an evaluation, relative to its terms. */
  private static final double ROUNDING = 64 * Vectors.EPSILON;

  /**
   * A verified row is violated by at most the tolerance, and by so many times that of its terms.
   */
  private static final double RELATIVE = 100;

  private final Evaluation at;
  private final ConvexParts convex;
  private final Box rowBounds;
  private final Propagator ranges;
  private final double[] slopes;
  private final double[] errors;
  private final double[] magnitudes;
  private double ofRows;

  LagrangianBound(Evaluation at, ConvexParts convex, Box rowBounds, Propagator ranges) {
    this.at = at;
    this.convex = convex;
    this.rowBounds = rowBounds;
    this.ranges = ranges;
    slopes = new double[at.x.length];
    errors = new double[at.x.length];
    magnitudes = new double[at.rows.length];
  }

  /** Returns what the objective of no feasible point is below; minus infinity if that is all. */
  double ofObjective(Guess offer) {
    if (!convex.objective) {
      return Double.NEGATIVE_INFINITY;
    }
    at.moveTo(convex.box.clamp(offer.x()));
    double size = Math.max(Math.abs(at.objective()), at.program.objectiveMagnitude());
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = at.gradient[j];
      errors[j] = ROUNDING * Math.abs(slopes[j]);
    }
    return least(at.objective() - ROUNDING * size, offer.duals(), 0);
  }

  /**
   * Returns whether no point is feasible, even to the verifier's tolerance: the same bound is then
   * positive without an objective.
   */
  boolean provesInfeasible(Guess offer, double tolerance) {
    at.moveTo(convex.box.clamp(offer.x()));
    Arrays.fill(slopes, 0);
    Arrays.fill(errors, 0);
    return least(0, offer.duals(), tolerance) > 0;
  }

  /**
   * The same for the multipliers of a least violation, which are in proportion to the violations. A
   * slope towards an infinite bound counts as none if the rounding of those explains it.
   */
  boolean provesInfeasibleButForRounding(Guess offer, double tolerance) {
    if (provesInfeasible(offer, tolerance)) {
      return true;
    }
    double[] noise = errors.clone();
    double[] duals = offer.duals();
    for (int i = 0; i < duals.length; i++) {
      double excess = rowBounds.excess(i, at.rows[i]);
      if (duals[i] != 0 && excess != 0) {
        double size = Math.max(magnitudes[i], at.jacobian.absoluteDotRow(i, at.x));
        at.jacobian.addAbsoluteRow(i, ROUNDING * size * duals[i] / excess, noise);
      }
    }
    for (int j = 0; j < slopes.length; j++) {
      if (Math.abs(slopes[j]) <= noise[j]
          && ranges.upper(j) - ranges.lower(j) == Double.POSITIVE_INFINITY) {
        slopes[j] = errors[j] = 0;
      }
    }
    return descend(ofRows) > 0;
  }

  /**
   * Returns how fast the last bound rises, at least, as each of some variables leaves its lower
   * bound; or, as a negative number, its upper one.
   */
  double[] rates(int[] variables) {
    double[] rates = new double[variables.length];
    for (int k = 0; k < rates.length; k++) {
      int j = variables[k];
      rates[k] = Math.copySign(Math.max(0, Math.abs(slopes[j]) - errors[j]), slopes[j]);
    }
    return rates;
  }

  private double least(double objective, double[] duals, double tolerance) {
    ofRows = subtractRows(duals, tolerance);
    return descend(objective + ofRows);
  }

  /** Follows the slopes to the bounds, from a value at the point. */
  private double descend(double value) {
    double bound = value;
    double fall = 0;
    for (int j = 0; j < slopes.length; j++) {
      double below = ranges.lower(j) - at.x[j];
      double above = ranges.upper(j) - at.x[j];
      if (below != 0 || above != 0) {
        double change = Math.min(change(j, below), change(j, above));
        bound += change;
        fall += Math.abs(change);
      }
    }
    bound -= ROUNDING * fall;
    return bound < Double.POSITIVE_INFINITY ? bound : Double.NEGATIVE_INFINITY;
  }

  /** Returns the least that a move of a variable adds, for any slope within its error. */
  private double change(int j, double move) {
    double slope = move > 0 ? slopes[j] - errors[j] : slopes[j] + errors[j];
    return slope == 0 ? 0 : slope * move;
  }

  /** Takes J'y off the slopes, and returns -y'(c - b) less what a tolerated violation gains. */
  private double subtractRows(double[] duals, double tolerance) {
    at.program.rowMagnitudes(at.x, magnitudes);
    SparseMatrix jacobian = at.jacobian;
    double sum = 0;
    for (int i = 0; i < duals.length; i++) {
      double y = duals[i];
      double limit = y > 0 ? rowBounds.lower[i] : rowBounds.upper[i];
      if (y == 0 || !Double.isFinite(limit) || !convex.row(i, -y)) {
        continue;
      }
      double size = Math.max(magnitudes[i], Math.abs(at.rows[i])) + Math.abs(limit);
      double violation = tolerance * Math.min(1, RELATIVE * size) + ROUNDING * size;
      sum -= y * (at.rows[i] - limit) + Math.abs(y) * violation;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        double term = y * jacobian.values[k];
        slopes[jacobian.columns[k]] -= term;
        errors[jacobian.columns[k]] += ROUNDING * Math.abs(term);
      }
    }
    return sum;
  }
}
