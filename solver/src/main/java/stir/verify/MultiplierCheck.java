package stir.verify;

import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/**
 * Whether the multipliers that cancel a gradient can be believed. Where the rows' gradients vanish
 * or are nearly dependent, huge ones cancel any gradient, also on a slope.
 */
final class MultiplierCheck {
  /** Terms this many times the objective's own variation are huge, and its inverse is small. */
  private static final double HUGE = 1e3;

  /** A bound that is nearer than this share of a value may count as reached. */
  private static final double NEAR = 1e-4;

  private MultiplierCheck() {}

  /**
   * Returns whether what huge terms leave of each slope is small against the objective, and not
   * only against those terms.
   *
   * @param variation how much the objective changes over the size of the variables
   */
  static boolean leaveNoSlope(Slopes slopes, double[] x, double variation) {
    for (int j = 0; j < x.length; j++) {
      double reach = Math.min(Math.abs(x[j]), slopes.distance(j));
      // Their sum may be zero by chance, while its rounding hides the whole gradient.
      double left = Math.abs(slopes.sums[j]) + Vectors.EPSILON * slopes.terms[j];
      if (slopes.terms[j] * reach > HUGE * variation && left * reach > variation / HUGE) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the rows with huge multipliers keep their gradients where the bounds that hold
   * the point are reached exactly. A product of two tiny factors does not: beside its corner, its
   * multiplier hides the descent along the other factor.
   */
  static boolean keepGradients(
      Evaluation at, double[] duals, Slopes slopes, RowCheck rows, Accuracy accuracy) {
    double steepest = Vectors.largest(at.gradient);
    if (Vectors.largest(duals) <= HUGE * steepest) {
      return true;
    }
    SparseMatrix there = at.jacobian.blank();
    at.program.jacobian(reached(at, duals, slopes, rows, accuracy), there);
    double leastForce = Math.max(accuracy.absolute(), steepest / HUGE);
    for (int i = 0; i < duals.length; i++) {
      if (Math.abs(duals[i]) > HUGE * steepest
          && there.largestEntry(i) < at.jacobian.largestEntry(i) / 2
          && Math.abs(duals[i]) * at.jacobian.largestEntry(i) > leastForce) {
        return false;
      }
    }
    return true;
  }

  /** Moves onto each such bound, and twice as far towards a row whose violation is tolerated. */
  private static double[] reached(
      Evaluation at, double[] duals, Slopes slopes, RowCheck rows, Accuracy accuracy) {
    double[] x = at.x.clone();
    SparseMatrix jacobian = at.jacobian;
    for (int i = 0; i < duals.length; i++) {
      double excess = duals[i] == 0 ? 0 : rows.bounds.excess(i, at.rows[i]);
      double slack = duals[i] == 0 ? 0 : rows.bounds.distanceDownhill(i, at.rows[i], duals[i]);
      double change =
          excess == 0
              ? Math.copySign(slack, -duals[i])
              : rows.isTolerated(i, accuracy) ? -2 * excess : 0;
      if (change != 0 && Math.abs(change) <= NEAR * jacobian.largestEntry(i)) {
        double squares = 0;
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          squares += jacobian.values[k] * jacobian.values[k];
        }
        jacobian.addRow(i, change / squares, x);
      }
    }
    for (int j = 0; j < x.length; j++) {
      double distance = slopes.distance(j);
      boolean held = distance <= Math.min(NEAR, Math.abs(slopes.sums[j]));
      x[j] =
          at.program
              .box()
              .clamp(j, held ? at.x[j] - Math.copySign(distance, slopes.sums[j]) : x[j]);
    }
    return x;
  }
}
