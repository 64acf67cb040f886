package stir.verify;

import java.util.BitSet;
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

  /** A regular row keeps all of its gradient over a Newton step, and a square at most half. */
  private static final double KEPT = 0.75;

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

  /**
   * Returns the rows that hold the point back, and have a gradient only because they are violated.
   * Just outside the tip of {@code x^2 <= t^2}, a multiplier resists any force on x and puts none
   * on t. Newton's step to such a row removes half of its gradient.
   */
  private static BitSet degenerateRows(
      Evaluation at, double[] duals, RowCheck rows, Accuracy accuracy) {
    SparseMatrix jacobian = at.jacobian;
    double leastForce = accuracy.relative() * Vectors.largest(at.gradient);
    BitSet suspects = new BitSet();
    double[] x = at.x.clone();
    for (int i = 0; i < duals.length; i++) {
      if (Math.abs(duals[i]) * jacobian.largestEntry(i) > leastForce
          && rows.mayBeDegenerate(i, accuracy)) {
        suspects.set(i);
        jacobian.addRow(i, -rows.bounds.excess(i, at.rows[i]) / product(jacobian, jacobian, i), x);
      }
    }
    if (suspects.isEmpty()) {
      return suspects;
    }
    SparseMatrix there = jacobian.blank();
    at.program.jacobian(at.program.box().clamp(x), there);
    for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(i + 1)) {
      suspects.set(i, product(jacobian, there, i) < KEPT * product(jacobian, jacobian, i));
    }
    return suspects;
  }

  /**
   * Returns whether no variable can make such a row hold for less than its violation is worth. One
   * that might, as t does, must have a bound whose multiplier outlasts the negative curvature.
   */
  static boolean needNoViolation(
      Evaluation at,
      double[] duals,
      Slopes slopes,
      RowCheck rows,
      Accuracy accuracy,
      HessianSizes hessian) {
    BitSet degenerate = degenerateRows(at, duals, rows, accuracy);
    for (int i = degenerate.nextSetBit(0); i >= 0; i = degenerate.nextSetBit(i + 1)) {
      double worth = Math.abs(duals[i] * rows.bounds.excess(i, at.rows[i]));
      for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
        int j = at.jacobian.columns[k];
        double curvature = hessian.curvature(j);
        if (!(at.program.box().isEquality(j)
            || curvature > 0
            || (curvature < 0 && slopes.sums[j] * slopes.sums[j] >= -2 * curvature * worth))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the product of the rows i of two matrices with the same pattern. */
  private static double product(SparseMatrix a, SparseMatrix b, int i) {
    double sum = 0;
    for (int k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
      sum += a.values[k] * b.values[k];
    }
    return sum;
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
        jacobian.addRow(i, change / product(jacobian, jacobian, i), x);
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
