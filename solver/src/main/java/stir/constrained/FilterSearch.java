package stir.constrained;

import stir.box.Barrier;
import stir.linear.matrix.Vectors;

/**
 * Wächter and Biegler's line search, with its second-order corrections and its watchdog. It takes
 * the first step that {@link Acceptance} allows.
 */
final class FilterSearch {
  private static final double KAPPA_SIGMA = 1e10;
  private static final int MAX_CORRECTIONS = 4;

  /** Where bounds cut a step to less than half, one that is so many times longer is projected. */
  private static final double STRETCH = 4;

  /** After this many shortened steps in a row, the watchdog lets a few full ones pass unjudged. */
  private static final int SHORTENED_STEPS = 10;

  private static final int WATCHDOG_STEPS = 3;

  /** A shorter step was not cut for its curvature, so it calls for no damping. */
  private static final double LEAST_RADIUS = 1e-4;

  /**
   * A step that was taken.
   *
   * @param length its largest entry
   * @param share its share of the direction, and {@code dualShare} that of the bounds' multipliers
   * @param tiny whether it was too short to be judged
   */
  record Move(String kind, double length, double share, double dualShare, boolean tiny) {}

  /** Where the watchdog began. */
  private record Watch(PrimalDual point, Direction direction, double barrierValue, double share) {}

  Move last = new Move("start", Double.NaN, 1, 1, false);

  private final PrimalDual point;
  private final NewtonSystem newton;
  private final BarrierParameter parameter;
  private final Trial trial;
  private final Acceptance acceptance;
  private final double[] savedMultipliers;
  private Direction correction;
  private Watch watch;

  private int shortenedInARow;
  private int watchdogSteps;

  FilterSearch(PrimalDual point, NewtonSystem newton, BarrierParameter parameter) {
    this.point = point;
    this.newton = newton;
    this.parameter = parameter;
    trial = new Trial(point, newton.oneSided);
    acceptance = new Acceptance(point, trial);
    savedMultipliers = new double[point.barrier.size()];
  }

  /**
   * Returns whether mu must stay as it is, since steps are being compared with an earlier point.
   */
  boolean isWatching() {
    return watch != null;
  }

  /** Takes the longest step along a direction that stays inside, if that is acceptable. */
  boolean takeFullStep(Direction direction) {
    acceptance.begin(parameter.mu(), direction);
    double longest = direction.length(parameter.fraction());
    return takeProjectedStep(longest, direction)
        || (trial.along(longest, direction) && accept("corrected", longest, longest, direction));
  }

  /** Takes an acceptable step along a direction, and returns false if there is none. */
  boolean search(Direction direction) {
    double longest = direction.length(parameter.fraction());
    String kind = newton.isShifted() ? "shifted" : "newton";
    if (watch == null) {
      acceptance.begin(parameter.mu(), direction);
      if (isTiny(direction)) {
        return trial.along(longest, direction) && move(kind, longest, direction, true);
      }
      if (shortenedInARow >= SHORTENED_STEPS && Departure.WATCHDOG.isOn) {
        startWatch(direction, longest);
      }
    }
    if (watch != null) {
      return takeWatchdogStep(kind, direction, longest);
    }
    return takeProjectedStep(longest, direction)
        || (trial.along(longest, direction)
            && (accept(kind, longest, longest, direction)
                || correctToSecondOrder(longest, direction)))
        || backtrack(longest, direction);
  }

  /**
   * A few bounds should not hold back all the other entries. The rows must gain as much as the
   * straight step predicts.
   */
  private boolean takeProjectedStep(double longest, Direction direction) {
    double alpha = Math.min(1, STRETCH * longest);
    return longest <= 0.5
        && Departure.PROJECTED_STEP.isOn
        && trial.projected(alpha, direction)
        && trial.violation <= (1 - longest) * point.violation
        && accept("projected", longest, alpha, direction);
  }

  private boolean isTiny(Direction direction) {
    for (int j = 0; j < point.z.length; j++) {
      if (!(Math.abs(direction.z[j]) <= Acceptance.ROUNDING * (1 + Math.abs(point.z[j])))) {
        return false;
      }
    }
    return point.primalError <= 1e-4;
  }

  private boolean backtrack(double longest, Direction direction) {
    double shortest = Math.max(acceptance.shortest(), Acceptance.ROUNDING * longest);
    int before = shortenedInARow;
    for (double alpha = longest / 2; alpha > shortest; alpha /= 2) {
      if (trial.along(alpha, direction) && accept("shortened", alpha, alpha, direction)) {
        shortenedInARow = before + 1;
        return true;
      }
    }
    return false;
  }

  /** Bends a step that raised the violation back towards the rows, with the same factorization. */
  private boolean correctToSecondOrder(double longest, Direction direction) {
    if (trial.violation < point.violation) {
      return false;
    }
    correction = correction == null ? new Direction(point) : correction;
    Vectors.copy(direction.targets, correction.targets);
    double[] residual = point.residual.clone();
    double alpha = longest;
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MAX_CORRECTIONS && trial.violation < limit; k++) {
      limit = 0.99 * trial.violation;
      Vectors.combine(trial.residual, alpha, residual, residual);
      if (!newton.solve(parameter.mu(), residual, correction, false)) {
        return false;
      }
      alpha = correction.length(parameter.fraction());
      if (!trial.along(alpha, correction)) {
        return false;
      }
      if (accept("second-order", longest, alpha, correction)) {
        return true;
      }
    }
    return false;
  }

  private void startWatch(Direction direction, double longest) {
    watch =
        new Watch(
            new PrimalDual(point.form), new Direction(point), acceptance.barrierValue, longest);
    watch.point.copyFrom(point);
    watch.direction.copyFrom(direction);
    watchdogSteps = 0;
  }

  private boolean takeWatchdogStep(String kind, Direction direction, double longest) {
    Watch begun = watch;
    boolean defined = trial.along(longest, direction);
    if (defined && accept(kind, begun.share, longest, direction)) {
      watch = null;
      return true;
    }
    if (defined
        && watchdogSteps++ < WATCHDOG_STEPS
        && move("watchdog", longest, direction, false)) {
      return true;
    }
    watch = null;
    shortenedInARow = 0;
    point.copyFrom(begun.point);
    acceptance.barrierValue = begun.barrierValue;
    newton.invalidate();
    return backtrack(begun.share, begun.direction);
  }

  /**
   * Moves to the trial point if it is acceptable as a step of the judged length. Once steps have
   * had to be shortened, the model is in doubt, and they have to lower a merit function too.
   */
  private boolean accept(String kind, double judged, double alpha, Direction direction) {
    boolean doubted =
        watch == null
            && Departure.MERIT_TEST.isOn
            && (alpha < direction.length(parameter.fraction())
                || newton.regularization.isDamped()
                || acceptance.isLeap())
            && !isDegenerate();
    if (!acceptance.accepts(judged) || (doubted && !acceptance.lowersMerit(direction))) {
      return false;
    }
    boolean forObjective = acceptance.isForObjective(judged);
    if (!move(kind, alpha, direction, false)) {
      return false;
    }
    if (!forObjective) {
      acceptance.barOrigin();
    }
    shortenedInARow = 0;
    return true;
  }

  /** Moves to the point that was last evaluated, unless a derivative is undefined there. */
  private boolean move(String kind, double alpha, Direction direction, boolean tiny) {
    if (!trial.take()) {
      return false;
    }
    double dualLength = direction.dualLength(parameter.fraction());
    last = new Move(kind, alpha * Vectors.largest(direction.z), alpha, dualLength, tiny);
    acceptance.barrierValue += trial.barrierChange;
    damp(alpha, direction);
    Vectors.add(alpha, direction.y, point.y);
    // The bounds' multipliers go as far as the point, unless that doubles the dual error.
    if (alpha > dualLength && Departure.LONG_DUAL_STEP.isOn) {
      double error = point.dualError;
      Vectors.copy(point.barrier.multipliers, savedMultipliers);
      advanceMultipliers(alpha, direction);
      if (point.dualError <= 2 * error) {
        return true;
      }
      Vectors.copy(savedMultipliers, point.barrier.multipliers);
    }
    advanceMultipliers(dualLength, direction);
    return true;
  }

  /** With huge multipliers, steps are short for the rows' sake, and no model is to blame. */
  private boolean isDegenerate() {
    return Vectors.largest(point.y) > 1000 * Math.max(1, Vectors.largest(point.at.gradient));
  }

  private void damp(double alpha, Direction direction) {
    double cut = last.length < LEAST_RADIUS ? 1 : direction.length(parameter.fraction()) / alpha;
    cut = cut > 1 && isDegenerate() ? 1 : cut;
    if (cut > 1 || newton.regularization.isDamped()) {
      double[] step = point.form.variables(direction.z);
      double squares = Vectors.dot(step, step) + Double.MIN_NORMAL;
      newton.regularization.follow(cut, Math.max(0, -acceptance.origin.slope()) / squares);
    }
  }

  private void advanceMultipliers(double alpha, Direction direction) {
    Barrier barrier = point.barrier;
    barrier.advanceMultipliers(alpha, direction.multipliers, 1 - parameter.fraction());
    double centre = parameter.isFree() ? Math.min(1e3, barrier.meanProduct()) : parameter.mu();
    barrier.limitProducts(centre / KAPPA_SIGMA, centre * KAPPA_SIGMA);
    point.tieSlackMultipliers();
    point.measure();
  }
}
