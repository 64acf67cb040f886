package stir.constrained;

import java.util.Arrays;
import stir.box.Barrier;
import stir.linear.matrix.Vectors;

/**
 * Least-squares estimates of the rows' multipliers. They use up the Newton system's factorization.
 */
final class MultiplierFit {
  /** A variable on a bound has a multiplier of its own, so a fit may leave this much more in it. */
  private static final double HELD = 1e36;

  /** The weight of |y|^2, which picks the smallest of the multipliers that fit. */
  private static final double REGULARIZATION = 1e-8;

  /** Multipliers this many times larger than they need be are worth a factorization to reduce. */
  private static final double WASTEFUL = 3;

  /** The Rayleigh quotient of A (W + Sigma)^-1 A' from which the rows count as independent. */
  private static final double INDEPENDENT = 1e-4;

  /** The accuracy of a first guess. */
  private static final double ROUGH = 1e-2;

  /** Multipliers that leave this share of the objective's slope are no solution's. */
  private static final double MISFIT = 1e-6;

  /** Larger estimates at a cold start come from nearly dependent rows. */
  private static final double LARGEST_ESTIMATE = 1e3;

  private static final double INFLATED = 100;

  private static final int MAX_ROUNDS = 12;

  private final PrimalDual point;
  private final NewtonSystem newton;

  MultiplierFit(PrimalDual point, NewtonSystem newton) {
    this.point = point;
    this.newton = newton;
  }

  /**
   * Finds a first y. The multipliers of the variables' bounds are arbitrary at a start, and are
   * left out: rows that had to balance them would put false curvature into the Hessian.
   */
  void fit() {
    double[] ones = Vectors.filled(point.z.length, 1);
    // On a fine mesh, any regularization shrinks the multipliers. Dependent rows need some.
    for (double weight : new double[] {0, REGULARIZATION}) {
      if (newton.factorProjection(ones, weight)) {
        improve(weight == 0 ? NewtonSystem.ACCURACY : ROUGH);
        if (Vectors.largest(point.y) <= LARGEST_ESTIMATE) {
          return;
        }
      }
      Arrays.fill(point.y, 0);
    }
  }

  /**
   * A shift adds to the multipliers, they to the Hessian, and that to the next shift. This breaks
   * the circle where they have become far larger than the gradient asks for. It keeps the
   * factorization.
   */
  void deflate(double mu) {
    double[] asked = newton.tangentialMultipliers(mu);
    if (Vectors.largest(point.y) > INFLATED * Math.max(1, Vectors.largest(asked))) {
      Vectors.copy(asked, point.y);
      point.tieSlackMultipliers();
      point.measure();
    }
  }

  /** Improves y, leaving out the variables that a bound may hold. */
  void fitOffBounds() {
    Arrays.fill(point.barrier.multipliers, 0);
    double[] discounts = new double[point.z.length];
    for (int j = 0; j < discounts.length; j++) {
      double distance = Math.min(1, point.form.box.distance(j, point.z[j]));
      discounts[j] = Math.min(HELD, 1 / (distance * distance));
    }
    double slope = Math.min(1, flattestRow());
    if (newton.factorProjection(
        discounts, REGULARIZATION * slope * slope / Vectors.largest(discounts))) {
      improve(NewtonSystem.ACCURACY);
    }
  }

  private void improve(double accuracy) {
    Barrier barrier = point.barrier;
    point.measure();
    double[] dualRhs = new double[point.z.length];
    Vectors.scale(-1, point.gradient, dualRhs);
    for (int k = barrier.size() - 1; k >= 0 && barrier.owners[k] >= point.form.variableCount; k--) {
      dualRhs[barrier.owners[k]] += barrier.sides[k] * barrier.multipliers[k];
    }
    double[] change = new double[point.y.length];
    newton.solve(dualRhs, new double[change.length], new double[dualRhs.length], change, accuracy);
    Vectors.add(1, change, point.y);
    Vectors.dropUndefined(point.y);
    point.measure();
  }

  /**
   * Where the rows leave no interior, the multipliers of a solution are unbounded, and the central
   * path finds large ones. This moves y towards the smallest that fit, as far as the signs allow.
   * Returns whether it has changed.
   */
  boolean shrink() {
    if (!(Vectors.largest(point.y) > WASTEFUL * Vectors.largest(point.at.gradient) / flattestRow())
        || areUnique()) {
      return false;
    }
    Arrays.fill(point.barrier.multipliers, 0);
    double[] discounts = new double[point.z.length];
    for (int j = 0; j < discounts.length; j++) {
      discounts[j] =
          point.form.box.distance(j, point.z[j]) == 0 ? 1 / REGULARIZATION / REGULARIZATION : 1;
    }
    int round = 0;
    while (round < MAX_ROUNDS
        && newton.factorProjection(discounts, REGULARIZATION)
        && stepTowardsSmallest(discounts)) {
      round++;
    }
    return round > 0;
  }

  /**
   * Returns whether the Newton matrix shows that y has no part that the active gradients leave
   * open. One inverse iteration would magnify such a part by about 1 / mu.
   */
  private boolean areUnique() {
    if (!newton.isFactored()) {
      return false;
    }
    double[] response = newton.multiplierResponse(point.y);
    return Math.abs(Vectors.dot(point.y, response)) > INDEPENDENT * Vectors.dot(response, response);
  }

  /** Returns the size of the smallest gradient among the rows that have a multiplier. */
  private double flattestRow() {
    double flattest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < point.y.length; i++) {
      flattest = point.y[i] == 0 ? flattest : Math.min(flattest, point.at.jacobian.largestEntry(i));
    }
    return flattest;
  }

  /** A bound whose multiplier reaches zero on the way holds its variable no longer. */
  private boolean stepTowardsSmallest(double[] discounts) {
    point.measure();
    double[] y = point.y.clone();
    double[] before = point.gradient.clone();
    Arrays.fill(point.y, 0);
    improve(ROUGH);
    for (int k = 0; k < 2; k++) {
      if (!(Vectors.largest(y) > WASTEFUL * Vectors.largest(point.y))) {
        return keep(y);
      }
      improve(NewtonSystem.ACCURACY);
      if (!fits(discounts)) {
        return keep(y);
      }
    }
    double share = 1;
    int blocking = -1;
    for (int j = 0; j < before.length && share > 0; j++) {
      double after = point.gradient[j];
      if (discounts[j] > 1
          && point.form.box.distanceDownhill(j, point.z[j], after) > 0
          && before[j] / (before[j] - after) < share) {
        share = Math.max(0, before[j] / (before[j] - after));
        blocking = j;
      }
    }
    for (int i = 0; i < y.length; i++) {
      point.y[i] = y[i] + share * (point.y[i] - y[i]);
    }
    if (blocking >= 0) {
      discounts[blocking] = 1;
    }
    return true;
  }

  private boolean keep(double[] y) {
    Vectors.copy(y, point.y);
    return false;
  }

  /** Where the rows are only nearly dependent, smaller multipliers leave a slope. */
  private boolean fits(double[] discounts) {
    double allowed = MISFIT * Math.max(1, Vectors.largest(point.at.gradient));
    for (int j = 0; j < discounts.length; j++) {
      if (discounts[j] == 1 && !(Math.abs(point.gradient[j]) <= allowed)) {
        return false;
      }
    }
    return true;
  }
}
