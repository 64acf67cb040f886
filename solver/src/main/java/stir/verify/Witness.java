package stir.verify;

import stir.linear.matrix.Vectors;
import stir.presolve.Presolve;
import stir.problem.Iterate;
import stir.problem.Model;

/**
 * The lowest point so far that refutes a minimum. It is feasible, and its fall is above the
 * rounding errors. A fall beyond the tolerance always counts. Since the objective may have a small
 * unit or a large constant, so does one that a nearby minimum cannot explain.
 */
final class Witness {
  /** A fall must be so many times what would explain it. */
  private static final double CLEARLY = 10;

  /** A point is not nearby if it differs by this share of a variable's size. */
  private static final double FAR = 1e-3;

  /** A change of the objective up to this is within the tolerance. */
  final double tolerated;

  /** The rounding error of a fall. */
  final double noise;

  private final Model model;
  private final Presolve presolve;
  private final Accuracy accuracy;
  private final Vicinity vicinity;

  /** What the way to a nearby minimum may gain. */
  private final double leftover;

  private Examination here;
  private double[] lowest;
  private double deepest;

  Witness(Model model, Presolve presolve, Accuracy accuracy, Vicinity vicinity, double leftover) {
    this.model = model;
    this.presolve = presolve;
    this.accuracy = accuracy;
    this.vicinity = vicinity;
    this.leftover = leftover;
    tolerated = accuracy.absolute() * Math.max(1, Math.abs(vicinity.at.objective()));
    noise = 2 * vicinity.noise(vicinity.at.x) + Accuracy.ZERO;
  }

  boolean isFound() {
    return lowest != null;
  }

  /** Returns the point, or null. */
  double[] point() {
    return lowest;
  }

  /** Returns whether a point would count if it were feasible, given the Lagrangian's rise. */
  boolean wants(double[] point, double rise) {
    return -rise > Math.max(deepest, noise + least(point, -rise));
  }

  /**
   * A convex function falls by no more than its slope predicts, so a larger fall shows a saddle. A
   * smaller one must lead far, and be a share of the objective.
   */
  private double least(double[] point, double fall) {
    double[] step = vicinity.stepTo(point);
    double explained = CLEARLY * leftover + CLEARLY * noise;
    if (fall > CLEARLY * vicinity.firstOrderGain(step)) {
      return Math.min(tolerated, explained);
    }
    double share = accuracy.absolute() * Math.abs(vicinity.at.objective());
    return vicinity.length(step) > FAR ? Math.min(tolerated, explained + share) : tolerated;
  }

  /** Keeps a point if it counts, and returns false if it would but is infeasible. */
  boolean offer(double[] point, double rise) {
    if (!wants(point, rise)) {
      return true;
    }
    Examination there = examine(point);
    double fall = Math.min(-rise, vicinity.at.objective() - there.at.objective());
    if (!(there.rows.holds(accuracy)
        && there.rows.worstTolerated(accuracy) < 0
        && Vectors.isFinite(vicinity.slopeChanges(point)))) {
      return false;
    }
    if (fall > (noise + least(point, fall)) / 2 + 2 * vicinity.noise(point)
        && (fall > tolerated / 2 || isAsFeasible(there))) {
      lowest = point;
      deepest = -rise;
    }
    return true;
  }

  /** A violation within the tolerance can buy a fall within the tolerance. */
  private boolean isAsFeasible(Examination there) {
    here = here == null ? examine(vicinity.at.x) : here;
    for (int i = 0; i < there.at.rows.length; i++) {
      if (there.rows.violation(i) > here.rows.violation(i) + there.rows.rounding(i)) {
        return false;
      }
    }
    return true;
  }

  private Examination examine(double[] point) {
    return new Examination(model, presolve, presolve.restriction().restore(new Iterate(point)));
  }
}
