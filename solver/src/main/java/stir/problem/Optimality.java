package stir.problem;

import stir.linear.SparseMatrix;
import stir.linear.Vectors;

/**
 * The measures by which stir judges a point, in the units that the model was written in.
 *
 * <p>Infeasibility is absolute, except in rows whose terms are so large that rounding would forbid
 * it. Stationarity is, for each variable, the reduced gradient times the room that is left to
 * follow it, and for each row the multiplier times its slack; it is relative to the size of the
 * gradient at the start where that exceeds 100, as in Ipopt.
 */
public final class Optimality {
  /** How far above the tolerance a point may stay if no further progress is possible. */
  public static final double ACCEPTABLE_FACTOR = 100;

  /** Beyond this size an objective or a variable counts as infinite. */
  public static final double HUGE = 1e20;

  /** Terms up to this size leave the default tolerance well above their rounding error. */
  private static final double PLAIN_TERMS = 1e4;

  private static final double PLAIN_GRADIENT = 100;
  private static final double LARGEST_SCALE = 1e6;

  private final double scale;

  /** Takes the unit of stationarity from the gradient at the start, if that is defined. */
  public Optimality(double[] startGradient) {
    double largest = Vectors.isFinite(startGradient) ? Vectors.largest(startGradient) : 0;
    scale = Math.min(Math.max(1, largest / PLAIN_GRADIENT), LARGEST_SCALE);
  }

  /** Returns the stationarity of x in a box. */
  public double stationarity(Box box, double[] x, double[] gradient) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      double pull = Math.abs(gradient[j]);
      if (!(pull <= worst * scale)) {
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
        double slack = rowBounds.room(i, at.rows[i], duals[i]);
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
    double room = Math.min(1, box.room(j, x, slope) / Math.max(1, Math.abs(x)));
    return room == 0 ? 0 : Math.abs(slope) / Math.max(scale, size) * room;
  }

  /** Returns the unit in which the violation of row i is measured. */
  public static double rowUnit(SparseMatrix jacobian, int i, double[] x) {
    return Math.max(1, jacobian.largestTerm(i, x) / PLAIN_TERMS);
  }

  /** Returns the violation of an ordinary row. */
  public static double violation(Evaluation at, int i) {
    double excess = Math.abs(at.rows[i] - at.program.rowBounds().clamp(i, at.rows[i]));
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
