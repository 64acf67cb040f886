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
   * Steps through feasible points that stay this short, so many times in a row, are creeping along
   * the bounds. mu then rises, and is held until a step is nearly whole.
   */
  private static final double SHORT_STEP = 0.1;

  private static final int CREEPING_STEPS = 5;
  private static final double FEASIBLE = 1e-4;
  private static final double RISE = 10;
  private static final double WHOLE_STEP = 0.9;

  private final PrimalDual point;
  private final Barrier barrier;
  private final NewtonSystem newton;
  private final Filter progress = new Filter();
  private Direction plain;

  /** Room for the centring step, and then for the corrected ones in turn. */
  private Direction[] spares;

  private Prediction prediction;
  private final double largest;
  private double mu;

  private double floor = FLOOR;
  private double fraction = LEAST_FRACTION;
  private boolean free = true;
  private int shortSteps;
  private boolean raised;
  private Direction corrected;

  BarrierParameter(PrimalDual point, NewtonSystem newton) {
    this.point = point;
    this.newton = newton;
    barrier = point.barrier;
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

  /** mu falls below the usual floor only as everything else converges, and is not sent back. */
  private double least() {
    floor = Math.max(1e-40, Math.min(floor, 1e-3 * point.error(0)));
    return floor;
  }

  /**
   * Chooses mu for a factored point. Returns whether its directions hold estimates.
   *
   * @param share the smaller of the last step's shares of its direction, primal and dual
   */
  boolean update(boolean tinyStep, double share) {
    double error = point.error(0);
    shortSteps = share < SHORT_STEP ? shortSteps + 1 : 0;
    raised &= share <= WHOLE_STEP && !tinyStep;
    if (shortSteps >= CREEPING_STEPS
        && point.primalError < FEASIBLE
        && barrier.size() > 0
        && Departure.RISING_MU.isOn) {
      mu = Math.min(largest, RISE * Math.max(raised ? mu : 0, barrier.meanProduct()));
      shortSteps = 0;
      free = false;
      raised = true;
    } else if (!raised) {
      followProgress(tinyStep, error);
    }
    fraction = Math.min(1 - 1e-12, Math.max(LEAST_FRACTION, 1 - (free ? error : mu)));
    corrected = null;
    if (!free || barrier.size() == 0) {
      Arrays.fill(plain().targets, mu);
      return false;
    }
    correct(chooseFreely());
    return true;
  }

  private void followProgress(boolean tinyStep, double error) {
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
  }

  /** Returns the direction whose targets are all mu. */
  Direction plain() {
    if (plain == null) {
      plain = new Direction(point);
      Arrays.fill(plain.targets, mu);
    }
    return plain;
  }

  /** Gives back the memory of the directions, until the next step. */
  void trim() {
    plain = null;
    corrected = null;
    spares = null;
    prediction = null;
  }

  /** Returns the last update's better direction, with a second-order term; null if it had none. */
  Direction corrected() {
    return corrected;
  }

  /** Sets mu and the plain direction, and returns the quality of that. */
  private double chooseFreely() {
    double mean = barrier.meanProduct();
    double lowest = Math.max(LEAST_SIGMA, least() / mean);
    double highest = Math.max(lowest, Math.min(MOST_SIGMA, largest / mean));
    if (spares == null) {
      spares = new Direction[] {new Direction(point), new Direction(point)};
      prediction = new Prediction(point);
    }
    Direction centring = spares[0];
    newton.estimateParts(mean, plain(), centring);
    prediction.begin(plain.z, centring.z, mean, lowest, highest, fraction);
    double sigma = bestSigma(lowest, highest);
    mu = sigma * mean;
    Vectors.add(sigma, centring.z, plain.z);
    Vectors.add(sigma, centring.y, plain.y);
    Arrays.fill(plain.targets, mu);
    plain.complete(barrier);
    return prediction.quality(sigma);
  }

  /** Adds second-order terms while they improve the quality and do not block the step. */
  private void correct(double quality) {
    double best = quality;
    for (int round = 0; round < CORRECTORS; round++) {
      Direction last = round == 0 ? plain : corrected;
      Direction trial = spares[round % spares.length];
      barrier.correctedTargets(mu, last.z, last.multipliers, 1, trial.targets);
      newton.estimate(mu, trial);
      double reached = prediction.quality(trial);
      if (!(reached < best) || trial.length(1) < plain.length(1) / 2) {
        return;
      }
      best = reached;
      corrected = trial;
    }
  }

  /** A golden-section search in the logarithm, on the side of 1 to which the quality falls. */
  private double bestSigma(double lowest, double highest) {
    boolean below =
        highest <= 1 || (lowest < 0.99 && prediction.quality(0.99) <= prediction.quality(1));
    double low = Math.log(below ? lowest : Math.max(1, lowest));
    double high = Math.log(below ? Math.min(0.99, highest) : highest);
    double golden = (3 - Math.sqrt(5)) / 2;
    double left = low + golden * (high - low);
    double right = high - golden * (high - low);
    double atLeft = prediction.quality(Math.exp(left));
    double atRight = prediction.quality(Math.exp(right));
    double bottom = low;
    for (int k = 0; k < SECTIONS; k++) {
      if (atLeft > atRight) {
        low = left;
        left = right;
        atLeft = atRight;
        right = high - golden * (high - low);
        atRight = prediction.quality(Math.exp(right));
      } else {
        high = right;
        right = left;
        atRight = atLeft;
        left = low + golden * (high - low);
        atLeft = prediction.quality(Math.exp(left));
      }
    }
    return Math.exp(
        low == bottom && prediction.quality(Math.exp(low)) < atLeft
            ? low
            : atLeft < atRight ? left : right);
  }
}
