package stir.verify;

import stir.box.Box;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.problem.Optimality;

/**
 * Whether a point with its duals meets the first-order conditions.
 *
 * <p>The relative test asks of each entry of the reduced gradient that its terms cancel, or else
 * charges what following it could gain. Those gains, the rows' multipliers times their distances
 * and the Newton step's predicted decrease together must be small against the objective's own
 * variation.
 */
final class MinimumCheck {
  /** However loose the tolerance, a slope must be this far below its change in the probe. */
  private static final double BORNE_OUT = 0.1;

  /** A pair's row below this share of its terms counts as zero. */
  private static final double ZERO_ROW = 1e-6;

  /**
   * Huge duals make any error look like rounding, so rounding may explain at most this share of the
   * objective.
   */
  private static final double MOST_NOISE = 1e-6;

  /** With multipliers, a larger error in the gradient gets code 101 at best. */
  private static final double ROUNDING_ALLOWANCE = 5e-5;

  /** The same without multipliers, relative to an objective above 1. */
  private static final double ROUNDING_ALLOWANCE_ALONE = 1e-2;

  private static final double AMPLIFIED = 1e3;

  /** The duals, less those that only noise or a wrong sign has made nonzero. */
  final double[] duals;

  private final Model model;
  private final Evaluation at;
  private final double magnitude;
  private final RowCheck rows;
  private final Probe probe;
  private final boolean crossed;
  private final Box box;
  private final HessianSizes hessian;
  private Slopes slopes;
  private double[] changes;
  private double largestChange;

  /**
   * Takes the objective's magnitude at the point, and takes over the duals.
   *
   * @param crossed whether one branch of a pair with both sides zero is enough; otherwise the
   *     multipliers must show that neither descends
   */
  MinimumCheck(
      Model model,
      Evaluation at,
      double magnitude,
      double[] duals,
      RowCheck rows,
      Probe probe,
      boolean crossed) {
    this.crossed = crossed;
    this.model = model;
    this.at = at;
    this.magnitude = magnitude;
    this.duals = duals;
    this.rows = rows;
    this.probe = probe;
    box = boxOnBranch();
    hessian = new HessianSizes(at, duals);
    for (int i = 0; i < duals.length; i++) {
      if (!Double.isFinite(duals[i]) || Double.isInfinite(slack(i))) {
        duals[i] = 0;
      }
    }
    sum();
  }

  /** A pair's variable is fixed, unless its row is zero and may stay so. */
  private Box boxOnBranch() {
    Box onBranch = model.box();
    for (int i = 0; i < duals.length; i++) {
      int j = model.complementedVariable(i);
      if (j >= 0 && !rows.bounds.isEquality(i) && !(crossed ? isHeldAtZero(i) : isZero(i))) {
        onBranch = onBranch == model.box() ? onBranch.copy() : onBranch;
        onBranch.lower[j] = onBranch.upper[j] = at.x[j];
      }
    }
    return onBranch;
  }

  private boolean isZero(int i) {
    return Math.abs(at.rows[i])
        <= ZERO_ROW * Math.min(1, probe.rowChange(i) / Probe.SHARE) + Accuracy.ZERO;
  }

  private boolean isHeldAtZero(int i) {
    return crossed
        && model.complementedVariable(i) >= 0
        && duals[i] != 0
        && isZero(i)
        && Double.isInfinite(rows.bounds.distanceDownhill(i, at.rows[i], duals[i]));
  }

  /** Returns how far a row is from the bound that its dual names, on either side. */
  private double slack(int i) {
    if (duals[i] == 0) {
      return 0;
    }
    return Math.abs(
        isHeldAtZero(i) ? at.rows[i] : rows.bounds.distanceDownhill(i, at.rows[i], duals[i]));
  }

  private void sum() {
    slopes = new Slopes(box, at.x);
    slopes.add(1, at.gradient);
    slopes.addRows(-1, duals, at.jacobian);
  }

  /** Returns the bounds' multipliers. Away from a bound, what is left of the gradient is error. */
  double[] reducedCosts() {
    double[] costs = slopes.sums.clone();
    for (int j = 0; j < costs.length; j++) {
      costs[j] = isMultiplier(j) && Double.isFinite(costs[j]) ? costs[j] : 0;
    }
    return costs;
  }

  private boolean isMultiplier(int j) {
    return slopes.distance(j) <= Math.abs(slopes.sums[j]);
  }

  /** Returns the largest violation of the first-order conditions, in the model's units. */
  double stationarity() {
    double worst = 0;
    for (int j = 0; j < at.x.length; j++) {
      worst = Math.max(worst, stationarity(j));
    }
    for (int i = 0; i < duals.length; i++) {
      worst = Math.max(worst, rowStationarity(i));
    }
    return worst;
  }

  private double stationarity(int j) {
    return box.isEquality(j)
        ? 0
        : Optimality.stationarity(box, j, at.x[j], slopes.sums[j], slopes.terms[j]);
  }

  private double rowStationarity(int i) {
    if (duals[i] == 0 || rows.bounds.isEquality(i) || rows.bounds.distance(i, at.rows[i]) < 0) {
      return 0;
    }
    double slack = Math.max(0, slack(i) - rows.rounding(i));
    return Math.abs(duals[i]) * Math.min(1, slack / Math.max(1, at.jacobian.largestTerm(i, at.x)));
  }

  /** Returns whether the conditions hold in the model's units, as far as rounding lets them. */
  boolean holdsAbsolutely(Accuracy accuracy) {
    // Rows can lead to points so ill-conditioned that any slope looks like rounding.
    double allowance =
        Vectors.largest(duals) > 0
            ? Math.min(
                ROUNDING_ALLOWANCE, accuracy.relative() * Math.max(1, Math.abs(at.objective())))
            : ROUNDING_ALLOWANCE_ALONE * Math.max(1, Math.abs(at.objective()));
    for (int j = 0; j < at.x.length; j++) {
      double error = stationarity(j);
      if (!(error <= accuracy.absolute()
          || (error <= allowance && Math.abs(slopes.sums[j]) <= rounding(j)))) {
        return false;
      }
    }
    for (int i = 0; i < duals.length; i++) {
      if (!(rowStationarity(i) <= accuracy.absolute())) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether rounding, amplified as in an ill-conditioned solve, can explain the slopes. */
  boolean holdsButForRounding(Accuracy accuracy) {
    for (int j = 0; j < at.x.length; j++) {
      double noise = AMPLIFIED * Accuracy.ROUNDING * changes()[j] / Probe.SHARE;
      if (!(stationarity(j) <= accuracy.relative() || Math.abs(slopes.sums[j]) <= noise)) {
        return false;
      }
    }
    return true;
  }

  /** Returns what rounding the variables can do to a slope; a slope of 1 is never accepted. */
  private double rounding(int j) {
    double probed = Accuracy.ROUNDING * changes()[j] / Probe.SHARE;
    if (!model.hasCurvature()) {
      return Math.min(1, probed);
    }
    // The probe overstates a curvature that vanishes at the point, and its moves may cancel.
    double own = Math.min(probed, Accuracy.ROUNDING * hessian.terms(j));
    double uncancelled =
        Vectors.EPSILON / 2 * Math.min(hessian.terms(j), largestChange / Probe.SHARE);
    return Math.min(1, Math.max(own, uncancelled));
  }

  /** Returns whether the limits that the user set on the plain measures hold. */
  boolean meetsLimits(Accuracy accuracy) {
    for (int j = 0; j < at.x.length; j++) {
      if (slopes.distance(j) > 0
          && !isMultiplier(j)
          && Math.abs(slopes.sums[j]) > accuracy.dualInfeasibility()) {
        return false;
      }
    }
    return !(complementarity() > accuracy.complementarity());
  }

  /** Returns the largest product of a multiplier and its distance. */
  double complementarity() {
    double worst = 0;
    for (int j = 0; j < at.x.length; j++) {
      double product =
          slopes.distance(j) > 0 && isMultiplier(j)
              ? Math.abs(slopes.sums[j]) * slopes.distance(j)
              : 0;
      worst = product > worst ? product : worst;
    }
    for (int i = 0; i < duals.length; i++) {
      double product = rows.bounds.isEquality(i) ? 0 : Math.abs(duals[i]) * slack(i);
      worst = product > worst ? product : worst;
    }
    return worst;
  }

  /**
   * Returns whether the decrease that may be left is small, given the Newton step's predicted
   * decrease.
   */
  boolean leavesNoDecrease(Accuracy accuracy, double predictedDecrease) {
    double budget = budget(accuracy, predictedDecrease);
    return budget >= 0
        && (gains(accuracy, budget) <= budget || dropNoise(accuracy, predictedDecrease, budget));
  }

  /** Returns whether the duals are no mere artefact of rows that are degenerate here. */
  boolean hasCredibleDuals(Accuracy accuracy) {
    if (Vectors.largest(duals) == 0) {
      return true;
    }
    double variation = probe.objectiveVariation(magnitude);
    return MultiplierCheck.leaveNoSlope(slopes, at.x, Math.max(variation, accuracy.absolute()))
        && MultiplierCheck.keepGradients(at, duals, slopes, rows, accuracy)
        && MultiplierCheck.needNoViolation(at, duals, slopes, rows, accuracy, hessian);
  }

  /**
   * Returns what the slopes may still gain; negative if the rows and the predicted decrease are too
   * much.
   */
  private double budget(Accuracy accuracy, double predictedDecrease) {
    double gap = predictedDecrease;
    double noise = 2 * Accuracy.ROUNDING * magnitude;
    double cost = 0;
    for (int i = 0; i < duals.length; i++) {
      if (duals[i] != 0) {
        double excess = rows.bounds.excess(i, at.rows[i]);
        cost += duals[i] * excess;
        gap += excess == 0 ? Math.abs(duals[i]) * slack(i) : 0;
        noise += Math.abs(duals[i]) * rows.rounding(i);
      }
    }
    gap += Math.abs(cost);
    double size = Math.max(1, Math.abs(at.objective()));
    noise = Math.min(noise, MOST_NOISE * Math.max(size, magnitude));
    if (!(gap <= Math.min(accuracy.absolute(), accuracy.objectiveChange()) * size + noise)) {
      return -1;
    }
    double change = probe.lagrangianChange(duals);
    return accuracy.relative()
            * Math.min(
                Math.max(size, magnitude), Math.min(magnitude + change, change / Probe.SHARE))
        + Math.min(noise, BORNE_OUT * change + 2 * Accuracy.ROUNDING * magnitude)
        - gap;
  }

  private double gains(Accuracy accuracy, double budget) {
    double sum = 0;
    for (int j = 0; j < at.x.length; j++) {
      sum += gain(j, accuracy, budget);
    }
    return sum;
  }

  private double gain(int j, Accuracy accuracy, double budget) {
    double upToBound = slopes.gain(j, 0);
    double share = accuracy.relative();
    if (upToBound == 0
        || slopes.cancels(j, share, Math.min(share / Probe.SHARE, BORNE_OUT) * changes()[j])) {
      return 0;
    }
    if (upToBound * at.x.length <= budget) {
      return upToBound;
    }
    // The probe steps over a narrow well, where the variables' last digits decide the slope.
    double slope = Math.abs(slopes.sums[j]);
    return model.hasCurvature()
            && hessian.curvature(j) > 0
            && slope <= Accuracy.ROUNDING * hessian.terms(j)
        ? Math.min(upToBound, slope * slope / hessian.curvature(j))
        : slopes.gain(j, hessian.curvature(j));
  }

  /**
   * Where a variable's only terms are duals that should be zero, nothing cancels their noise. They
   * are dropped, then those that leaned on them, and so on; a dual that mattered fails the test.
   */
  private boolean dropNoise(Accuracy accuracy, double predictedDecrease, double budget) {
    SparseMatrix jacobian = at.jacobian;
    ColumnIndex columns = new ColumnIndex(jacobian, Integer.MAX_VALUE);
    double[] kept = duals.clone();

    int[] dropped = new int[duals.length];
    int count = 0;
    for (int j = 0; j < at.x.length; j++) {
      count = gain(j, accuracy, budget) > budget ? drop(columns, j, dropped, count) : count;
    }
    for (int head = 0; head < count; head++) {
      for (int k = jacobian.rowStart[dropped[head]];
          k < jacobian.rowStart[dropped[head] + 1];
          k++) {
        int j = jacobian.columns[k];
        count = gain(j, accuracy, budget) > budget ? drop(columns, j, dropped, count) : count;
      }
    }
    sum();
    double left = budget(accuracy, predictedDecrease);
    if (count > 0 && left >= 0 && gains(accuracy, left) <= left) {
      return true;
    }
    Vectors.copy(kept, duals);
    sum();
    return false;
  }

  private int drop(ColumnIndex columns, int j, int[] dropped, int count) {
    int end = count;
    for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
      int i = columns.rows[p];
      if (duals[i] != 0 && at.jacobian.values[columns.positions[p]] != 0) {
        at.jacobian.addRow(i, duals[i], slopes.sums);
        duals[i] = 0;
        dropped[end++] = i;
      }
    }
    slopes.sums[j] = at.gradient[j];
    return end;
  }

  private double[] changes() {
    if (changes == null) {
      changes = probe.slopeChanges(duals, slopes.sums);
      largestChange = Vectors.largest(changes);
    }
    return changes;
  }
}
