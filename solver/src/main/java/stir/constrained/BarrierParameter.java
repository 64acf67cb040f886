package stir.constrained;

import java.util.Arrays;
import stir.box.Barrier;
import stir.linear.matrix.Vectors;

/**
 * Chooses mu, after Nocedal, Wächter and Waltz. While the objective or the violation keeps
 * improving, mu is free: each iteration takes the one whose step would leave the least error, which
 * costs solves and no factorization. Otherwise mu stays until its barrier problem is solved.
 */
final class BarrierParameter {
  private static final double MARGIN = 1e-5;
  private static final double LEAST_SIGMA = 1e-6;
  private static final double MOST_SIGMA = 10;
  private static final double LEAST_FRACTION = 0.99;
  private static final double LARGEST_RISE = 1e3;
  private static final double FLOOR = 1e-11;
  private static final int SECTIONS = 8;

  /** Rounds of Mehrotra's second-order correction. */
  private static final int CORRECTORS = 2;

  /**
   * A shifted step is no Newton step, so it predicts little. mu then stays above this share of the
   * errors, or the iterate would creep along the bounds.
   */
  private static final double SHIFTED_SHARE = 1e-3;

  private static final double SHIFTED_SIGMA = 0.3;

  private final PrimalDual point;
  private final Barrier barrier;
  private final NewtonSystem newton;
  private final Filter progress = new Filter();
  private final Direction affine;
  private final Direction centred;
  private final Direction trial;
  private final double largest;
  private double mu;
  private double fraction = LEAST_FRACTION;
  private boolean free = true;
  private boolean corrected;
  private double primalSquares;
  private double dualSquares;

  BarrierParameter(PrimalDual point, NewtonSystem newton) {
    this.point = point;
    this.newton = newton;
    barrier = point.barrier;
    affine = new Direction(point);
    centred = new Direction(point);
    trial = new Direction(point);
    mu = barrier.size() == 0 ? FLOOR : barrier.meanProduct();
    largest = LARGEST_RISE * Math.max(1, mu);
  }

  double mu() {
    return mu;
  }

  /** Returns the fraction to the boundary. */
  double fraction() {
    return fraction;
  }

  /** Holds mu near the present mean product. */
  void fix() {
    free = false;
    mu =
        barrier.size() == 0
            ? mu
            : Math.min(largest, Math.max(least(), 0.8 * barrier.meanProduct()));
  }

  boolean isFree() {
    return free;
  }

  /** mu falls below the usual floor only as everything else converges. */
  private double least() {
    return Math.max(1e-40, Math.min(FLOOR, 1e-3 * point.error(0)));
  }

  /** Chooses mu for a factored point, and sets the direction's targets. */
  void update(boolean tinyStep, Direction direction) {
    double error = point.error(0);
    if (!tinyStep && progress.accepts(point.violation, point.at.objective())) {
      double margin = MARGIN * Math.min(1, error);
      progress.add(point.violation - margin, point.at.objective() - margin);
      free = true;
    } else if (free) {
      fix();
    } else if (barrier.size() > 0) {
      for (boolean forced = tinyStep;
          (forced || point.error(mu) <= 10 * mu) && mu > least();
          forced = false) {
        mu = Math.max(least(), Math.min(0.2 * mu, Math.pow(mu, 1.5)));
      }
    }
    fraction = Math.min(1 - 1e-12, Math.max(LEAST_FRACTION, 1 - (free ? error : mu)));
    corrected = false;
    if (free && barrier.size() > 0) {
      correct(chooseFreely(), direction);
    }
    if (!corrected) {
      dropCorrector(direction);
    }
  }

  /** Returns whether the targets have a second-order term. */
  boolean isCorrected() {
    return corrected;
  }

  void dropCorrector(Direction direction) {
    corrected = false;
    Arrays.fill(direction.targets, mu);
  }

  /** Sets mu and the trial direction, and returns its quality. */
  private double chooseFreely() {
    double mean = barrier.meanProduct();
    primalSquares = Vectors.dot(point.residual, point.residual) / Math.max(1, point.y.length);
    dualSquares = point.dualSquares() / point.z.length;
    newton.estimate(0, affine);
    Arrays.fill(centred.targets, mean);
    newton.estimate(mean, centred);
    double lowest = Math.max(LEAST_SIGMA, least() / mean);
    if (newton.shift() > 0) {
      double error = Math.max(point.primalError, point.dualError);
      lowest = Math.max(lowest, Math.min(SHIFTED_SIGMA, SHIFTED_SHARE * error / mean));
    }
    double sigma = bestSigma(lowest, Math.max(lowest, Math.min(MOST_SIGMA, largest / mean)));
    mu = sigma * mean;
    return quality(sigma);
  }

  /** Adds second-order terms while they improve the quality and do not block the step. */
  private void correct(double quality, Direction direction) {
    double best = quality;
    double plainLength = barrier.stepLength(trial.z, 1);
    for (int round = 0; round < CORRECTORS; round++) {
      barrier.correctedTargets(mu, trial.z, trial.multipliers, 1, trial.targets);
      newton.estimate(mu, trial);
      double reached = quality(trial);
      if (!(reached < best) || barrier.stepLength(trial.z, 1) < plainLength / 2) {
        return;
      }
      best = reached;
      corrected = true;
      Vectors.copy(trial.targets, direction.targets);
    }
  }

  /** A golden-section search in the logarithm, on the side of 1 to which the quality falls. */
  private double bestSigma(double lowest, double highest) {
    boolean below = highest <= 1 || (lowest < 0.99 && quality(0.99) <= quality(1));
    double low = Math.log(below ? lowest : Math.max(1, lowest));
    double high = Math.log(below ? Math.min(0.99, highest) : highest);
    double golden = (3 - Math.sqrt(5)) / 2;
    double left = low + golden * (high - low);
    double right = high - golden * (high - low);
    double atLeft = quality(Math.exp(left));
    double atRight = quality(Math.exp(right));
    double bottom = low;
    for (int k = 0; k < SECTIONS; k++) {
      if (atLeft > atRight) {
        low = left;
        left = right;
        atLeft = atRight;
        right = high - golden * (high - low);
        atRight = quality(Math.exp(right));
      } else {
        high = right;
        right = left;
        atRight = atLeft;
        left = low + golden * (high - low);
        atLeft = quality(Math.exp(left));
      }
    }
    return Math.exp(
        low == bottom && quality(Math.exp(low)) < atLeft ? low : atLeft < atRight ? left : right);
  }

  /** Sets the trial direction for mu = sigma times the mean product, and returns its quality. */
  private double quality(double sigma) {
    for (int j = 0; j < trial.z.length; j++) {
      trial.z[j] = affine.z[j] + sigma * (centred.z[j] - affine.z[j]);
    }
    for (int k = 0; k < barrier.size(); k++) {
      trial.multipliers[k] =
          affine.multipliers[k] + sigma * (centred.multipliers[k] - affine.multipliers[k]);
    }
    return quality(trial);
  }

  /** Returns the mean squared errors that a direction would leave if the model were linear. */
  private double quality(Direction direction) {
    double length = barrier.stepLength(direction.z, fraction);
    double dualLength = barrier.dualLength(direction.multipliers, fraction);
    double squares = 0;
    for (int k = 0; k < barrier.size(); k++) {
      double product =
          (barrier.distances[k] + length * barrier.move(k, direction.z))
              * (barrier.multipliers[k] + dualLength * direction.multipliers[k]);
      squares += product * product;
    }
    return (1 - length) * (1 - length) * primalSquares
        + (1 - dualLength) * (1 - dualLength) * dualSquares
        + squares / barrier.size();
  }
}
