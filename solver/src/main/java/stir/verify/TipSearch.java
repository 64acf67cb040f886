package stir.verify;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/**
 * Looks for a lower point around one where an active row's gradient vanishes, as at the tip of
 * {@code x^2 <= t^2}. Multipliers say nothing there, so it takes projected gradient steps at a
 * small distance, where the row is regular.
 */
final class TipSearch {
  /** The share of the sizes at which the steps are taken. */
  private static final double DISTANCE = 1e-2;

  private static final int STARTS = 6;
  private static final int STEPS = 8;
  private static final int MOST_LINEARIZATIONS = 30;
  private static final int SWEEPS = 10;

  private final Vicinity vicinity;
  private final Box rowBounds;
  private final Witness witness;
  private final Evaluation there;

  TipSearch(Vicinity vicinity, Witness witness) {
    this.vicinity = vicinity;
    this.witness = witness;
    rowBounds = vicinity.program.rowBounds();
    there = new Evaluation(vicinity.program);
  }

  /** Returns whether some row may be active, and has a far larger gradient at a point nearby. */
  static boolean applies(Vicinity vicinity, double[] near) {
    Evaluation at = vicinity.at;
    SparseMatrix jacobian = at.jacobian.blank();
    vicinity.program.jacobian(near, jacobian);
    for (int i = 0; i < at.rows.length; i++) {
      double size = jacobian.largestTerm(i, vicinity.sizes);
      if (at.jacobian.largestTerm(i, vicinity.sizes) < size / 10
          && vicinity.program.rowBounds().distance(i, at.rows[i]) < Limits.NEAR * size) {
        return true;
      }
    }
    return false;
  }

  void search() {
    for (int k = 0; k < STARTS && !witness.isFound(); k++) {
      double[] point = vicinity.sample(k % 2 == 0 ? DISTANCE : -DISTANCE, k / 2);
      there.moveTo(point);
      for (int step = 0; step < STEPS && restore(downhill(point)); step++) {
        point = there.x.clone();
        witness.offer(point, there.objective() - vicinity.at.objective());
      }
    }
  }

  /** Puts the last point at the search's distance, and goes as far again down the gradient. */
  private double[] downhill(double[] point) {
    double[] descent = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double slope = there.gradient[j];
      boolean blocked =
          vicinity.box.distanceDownhill(j, point[j], slope) < Accuracy.ROUNDING * vicinity.sizes[j];
      descent[j] = blocked ? 0 : -slope * vicinity.sizes[j] * vicinity.sizes[j];
    }
    double[] step = vicinity.stepTo(point);
    Vectors.scale(2 / vicinity.length(step), step, step);
    Vectors.dropUndefined(step);
    Vectors.add(1 / Math.max(vicinity.length(descent), Double.MIN_NORMAL), descent, step);
    return vicinity.along(DISTANCE, step);
  }

  /** Moves to a point where the rows hold, by Newton's method, and returns whether it got there. */
  private boolean restore(double[] from) {
    double[] point = from;
    for (int k = 0; k < MOST_LINEARIZATIONS && there.moveTo(point); k++) {
      double[] step = new double[point.length];
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = 0; i < rowBounds.size(); i++) {
          project(i, point, step);
        }
      }
      double[] next = new double[point.length];
      Vectors.combine(point, 1, step, next);
      point = vicinity.box.clamp(next);
      if (vicinity.length(step) <= Accuracy.ROUNDING) {
        return there.moveTo(point);
      }
    }
    return false;
  }

  /** Extends a step to meet a linearized row, by the variables that their bounds let move. */
  private void project(int i, double[] point, double[] step) {
    SparseMatrix jacobian = there.jacobian;
    double excess = rowBounds.excess(i, there.rows[i] + jacobian.dotRow(i, step));
    if (excess == 0) {
      return;
    }
    double square = 0;
    for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
      square += jacobian.values[k] * share(k, excess, point, step);
    }
    for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1] && square > 0; k++) {
      int j = jacobian.columns[k];
      double moved = step[j] - excess * share(k, excess, point, step) / square;
      step[j] =
          Math.max(
              vicinity.box.lower[j] - point[j], Math.min(vicinity.box.upper[j] - point[j], moved));
    }
  }

  private double share(int k, double excess, double[] point, double[] step) {
    int j = there.jacobian.columns[k];
    double entry = there.jacobian.values[k];
    return vicinity.box.distanceDownhill(j, point[j] + step[j], excess * entry) > 0
        ? entry * vicinity.sizes[j] * vicinity.sizes[j]
        : 0;
  }
}
