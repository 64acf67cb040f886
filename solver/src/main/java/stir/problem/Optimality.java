package stir.problem;

import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * The measures by which stir judges a point, in the units that the model was written in.
 *
 * <p>Infeasibility is absolute, except in rows whose terms are so large that rounding would forbid
 * it. Stationarity is, for each variable, the reduced gradient times the room that is left to
 * follow it, and for each row the multiplier times its slack; it is relative to the size of the
 * gradient at the start where that exceeds 100, as in Ipopt, or where the objective is tiny.
 */
public final class Optimality {
  /** How far above the tolerance a point may stay if no further progress is possible. */
  public static final double ACCEPTABLE_FACTOR = 100;

  /** Beyond this size an objective or a variable counts as infinite. */
  public static final double HUGE = 1e20;

  /** Terms up to this size leave the default tolerance well above their rounding error. */
  private static final double PLAIN_TERMS = 1e4;

  /**
   * A variable beyond that size earns its rows only a few rounding errors, at the acceptable
   * tolerance.
   */
  private static final double HUGE_TERMS = 5e8;

  /**
   * And no more than this, or any system could be "solved" by making its variables large enough.
   */
  private static final double LARGEST_SHARE = 1e3;

  private static final double PLAIN_GRADIENT = 100;
  private static final double LARGEST_SCALE = 1e6;

  /** An objective with slopes below this is tiny, and is judged relative to them. */
  private static final double TINY_SLOPE = 1e-4;

  /** The relative distance over which the gradient's change is sampled. */
  private static final double PROBE = 1e-2;

  /** log x has the slope 1 / x, and a value of at most a few hundred. */
  private static final double STEEP = 1e-3;

  private final double slope;
  private final double scale;

  /** Takes the objective's units from its gradient at a start in the box, if that is defined. */
  public Optimality(Program program, Box box, double[] start) {
    double[] gradient = new double[start.length];
    program.gradient(start, gradient);
    double largest = Vectors.isFinite(gradient) ? Vectors.largest(gradient) : 1;
    slope = largest < 1 ? slopeAround(program, box, start, gradient) : largest;
    scale =
        slope < TINY_SLOPE
            ? slope / TINY_SLOPE
            : Math.min(Math.max(1, largest / PLAIN_GRADIENT), LARGEST_SCALE);
  }

  /** The measures for a model without an objective. */
  public Optimality() {
    slope = 1;
    scale = 1;
  }

  /** A gradient may be small only because the start is nearly stationary; its change shows that. */
  private static double slopeAround(Program program, Box box, double[] start, double[] gradient) {
    double[] point = new double[start.length];
    for (int j = 0; j < point.length; j++) {
      point[j] =
          box.clamp(j, start[j] + PROBE * Vectors.noise(j) * Math.max(1, Math.abs(start[j])));
    }
    double[] change = new double[start.length];
    program.gradient(point, change);
    Vectors.add(-1, gradient, change);
    double largest = Math.max(Vectors.largest(gradient), Vectors.largest(change) / PROBE);
    return largest > 0 && largest < 1 && Vectors.isFinite(change) ? largest : 1;
  }

  /** Returns the size of the objective's slopes around the start, up to 1. */
  public double smallSlope() {
    return Math.min(1, slope);
  }

  /** Returns the size against which a change in an objective of this value is measured. */
  public double objectiveUnit(double value) {
    return Math.max(Math.min(1, scale), Math.abs(value));
  }

  /** Returns the stationarity of x in a box. */
  public double stationarity(Box box, double[] x, double[] gradient) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      double pull = Math.abs(gradient[j]);
      if (!(pull <= worst * scale
          || pull * box.distanceDownhill(j, x[j], gradient[j]) <= worst * scale)) {
        worst = Math.max(worst, pull(box, j, x[j], gradient[j], pull));
      }
    }
    return worst;
  }

  /**
   * Returns the stationarity of a point with its duals.
   *
   * @param reduced receives the reduced gradient, which is the bounds' multipliers at a solution
   * @param size is overwritten
   */
  public double stationarity(Evaluation at, double[] duals, double[] reduced, double[] size) {
    SparseMatrix jacobian = at.jacobian;
    Box rowBounds = at.program.rowBounds();
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = at.gradient[j];
      size[j] = Math.abs(reduced[j]);
    }
    double worst = 0;
    for (int i = 0; i < duals.length; i++) {
      if (duals[i] == 0) {
        continue;
      }
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        double term = jacobian.values[k] * duals[i];
        reduced[jacobian.columns[k]] -= term;
        size[jacobian.columns[k]] += Math.abs(term);
      }
      if (!rowBounds.isEquality(i)) {
        double slack = rowBounds.distanceDownhill(i, at.rows[i], duals[i]);
        slack /= Math.max(1, jacobian.largestTerm(i, at.x));
        worst = Math.max(worst, Math.abs(duals[i]) / scale * Math.min(1, slack));
      }
    }
    Box box = at.program.box();
    for (int j = 0; j < reduced.length; j++) {
      if (!box.isEquality(j)) {
        worst = Math.max(worst, pull(box, j, at.x[j], reduced[j], size[j]));
      }
    }
    return worst;
  }

  private double pull(Box box, int j, double x, double slope, double size) {
    double distance = Math.min(1, box.distanceDownhill(j, x, slope) / Math.max(1, Math.abs(x)));
    return distance == 0 ? 0 : Math.abs(slope) / Math.max(scale, size) * distance;
  }

  /** Returns whether the objective still falls steeply very near a bound, as log x does at 0. */
  public static boolean isAtPole(
      Box box, double[] x, double[] gradient, double value, double near) {
    for (int j = 0; j < x.length; j++) {
      double distance = box.distanceDownhill(j, x[j], gradient[j]);
      if (distance < near
          && distance * Math.abs(gradient[j]) > STEEP * Math.max(1, Math.abs(value))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the unit in which the violation of row i is measured. */
  public static double rowUnit(SparseMatrix jacobian, int i, double[] x) {
    double unit = 1;
    for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
      double size = Math.abs(x[jacobian.columns[k]]);
      double share =
          size < PLAIN_TERMS
              ? size / PLAIN_TERMS
              : Math.max(1, Math.min(size / HUGE_TERMS, LARGEST_SHARE));
      double term = Math.abs(jacobian.values[k]) * share;
      unit = term > unit && term <= Double.MAX_VALUE ? term : unit;
    }
    return unit;
  }

  /** Returns the violation of an ordinary row. */
  public static double violation(Evaluation at, int i) {
    double excess = Math.abs(at.program.rowBounds().excess(i, at.rows[i]));
    return excess == 0 ? 0 : excess / rowUnit(at.jacobian, i, at.x);
  }

  /** Returns the violation of "x[j] complements value": the natural residual. */
  public static double violation(Box box, int j, double x, double value) {
    return Math.abs(Math.max(x - box.upper[j], Math.min(x - box.lower[j], value)));
  }

  /** Returns the largest violation of a row. */
  public static double infeasibility(Evaluation at) {
    double worst = 0;
    for (int i = 0; i < at.rows.length; i++) {
      worst = Math.max(worst, violation(at, i));
    }
    return worst;
  }
}
