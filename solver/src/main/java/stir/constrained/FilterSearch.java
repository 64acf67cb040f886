package stir.constrained;

import stir.box.Barrier;
import stir.linear.matrix.Vectors;

/**
 * Wächter and Biegler's filter line search. A step must lower the violation theta or the barrier
 * function phi; near feasibility, where it promises much in phi, it must keep that promise. The
 * constants with Greek names follow the notation of their paper.
 */
final class FilterSearch {
  private static final double GAMMA_THETA = 1e-5;
  private static final double GAMMA_PHI = 1e-8;
  private static final double ETA_PHI = 1e-8;
  private static final double S_THETA = 1.1;
  private static final double S_PHI = 2.3;
  private static final double GAMMA_ALPHA = 0.05;
  private static final double KAPPA_SIGMA = 1e10;
  private static final double THETA_MIN = 1e-4;
  private static final int MAX_CORRECTIONS = 4;
  private static final double KAPPA_SOC = 0.99;

  /** The paper's 1e4 lets a step go where the rows' linearization means nothing. */
  private static final double LARGEST_RISE = 100;

  /**
   * A step that multiplies the violation by this must lower the Lagrangian. Its gain in phi may
   * otherwise be all bought with violation, and dozens of steps go into undoing it.
   */
  private static final double LEAP = 10;

  /**
   * Where bounds cut a step to less than this share, one that is some times longer is projected.
   */
  private static final double BLOCKED = 0.5;

  private static final double STRETCH = 4;

  /**
   * The bounds' multipliers go as far as the point, each stopping short of zero by itself, unless
   * that multiplies the dual error by more than this.
   */
  private static final double DUAL_RISE = 2;

  /** After this many shortened steps in a row, the watchdog lets a few full ones pass unjudged. */
  private static final int SHORTENED_STEPS = 10;

  private static final int WATCHED_STEPS = 3;
  private static final double ROUNDING = 10 * Vectors.EPSILON;

  /** The scaled length of the last step, its share of the direction, and a word for it. */
  double length;

  double share = 1;
  String kind;

  /** The share of the last step in the multipliers of the bounds. */
  double dualShare = 1;

  private final PrimalDual point;
  private final Barrier barrier;
  private final NewtonSystem newton;
  private final BarrierParameter parameter;
  private final Filter filter = new Filter();
  private Direction correction;
  private double[] correctedResidual;
  private final Trial trial;
  private final double[] savedMultipliers;
  private final double leastViolation;
  private final double largestViolation;
  private double mu = Double.NaN;

  /** The barrier's part of phi at the present point, counted from where mu last changed. */
  private double barrierValue;

  /** The share of the direction that the bounds allow; theta cannot be asked to fall by more. */
  private double room;

  /** What a trial point is compared with: the present point, or where the watchdog began. */
  private double theta;

  private double phi;
  private double slope;
  private int shortened;
  private Watch watch;
  private boolean tiny;

  private static final class Watch {
    PrimalDual point;
    Direction direction;
    double barrierValue;
    double length;
    int steps;
  }

  FilterSearch(PrimalDual point, NewtonSystem newton, BarrierParameter parameter) {
    this.point = point;
    this.newton = newton;
    this.parameter = parameter;
    barrier = point.barrier;
    trial = new Trial(point, newton.oneSided);
    savedMultipliers = new double[barrier.size()];
    leastViolation = Math.max(1, point.violation) * THETA_MIN;
    largestViolation = Math.max(1, point.violation) * LARGEST_RISE;
  }

  /**
   * Returns whether mu must stay as it is, since steps are being compared with an earlier point.
   */
  boolean isWatching() {
    return watch != null;
  }

  /** Returns whether the last step was too short to be judged. */
  boolean wasTiny() {
    return tiny;
  }

  /** Takes the longest step along a direction that stays inside, if that is acceptable. */
  boolean takeFullStep(Direction direction) {
    begin(direction);
    double longest = direction.length(parameter.fraction());
    kind = "corrected";
    if (takeProjectedStep(longest, direction)
        || (trial.along(longest, direction) && accept(longest, longest, direction))) {
      shortened = 0;
      return true;
    }
    return false;
  }

  /** Takes an acceptable step along a direction, and returns false if there is none. */
  boolean search(Direction direction) {
    double longest = direction.length(parameter.fraction());
    kind = newton.shift() > 0 ? "shifted" : "newton";
    if (watch == null) {
      begin(direction);
      tiny = isTiny(direction);
      if (tiny) {
        return trial.along(longest, direction) && move(longest, direction);
      }
      if (shortened >= SHORTENED_STEPS) {
        startWatch(direction, longest);
      }
    }
    if (watch != null) {
      return takeWatchedStep(direction, longest);
    }
    if (takeProjectedStep(longest, direction)
        || (trial.along(longest, direction)
            && (accept(longest, longest, direction) || correctToSecondOrder(longest, direction)))) {
      shortened = 0;
      return true;
    }
    return backtrack(longest, direction);
  }

  /**
   * A few bounds should not hold back all the other entries. The rows must gain as much as the
   * straight step promises.
   */
  private boolean takeProjectedStep(double longest, Direction direction) {
    double alpha = Math.min(1, STRETCH * longest);
    if (longest <= BLOCKED
        && trial.projected(alpha, direction)
        && trial.violation <= (1 - longest) * theta
        && accept(longest, alpha, direction)) {
      kind = "projected";
      return true;
    }
    return false;
  }

  private void begin(Direction direction) {
    tiny = false;
    room = direction.length(1);
    if (parameter.mu() != mu) {
      mu = parameter.mu();
      filter.clear();
      barrierValue = 0;
    }
    theta = point.violation;
    phi = point.at.objective() + mu * barrierValue;
    slope =
        Vectors.dot(point.at.gradient, direction.z)
            + NewtonSystem.DAMPING * mu * Vectors.dot(newton.oneSided, direction.z)
            - mu * direction.growth;
  }

  private boolean isTiny(Direction direction) {
    for (int j = 0; j < point.z.length; j++) {
      if (!(Math.abs(direction.z[j]) <= ROUNDING * (1 + Math.abs(point.z[j])))) {
        return false;
      }
    }
    return point.primalError <= 1e-4;
  }

  private boolean backtrack(double longest, Direction direction) {
    double shortest = GAMMA_THETA;
    if (slope < 0) {
      shortest = Math.min(shortest, GAMMA_PHI * theta / -slope);
      if (theta <= leastViolation) {
        shortest = Math.min(shortest, Math.pow(theta, S_THETA) / Math.pow(-slope, S_PHI));
      }
    }
    shortest = Math.max(GAMMA_ALPHA * shortest, ROUNDING * longest);
    shortened++;
    kind = "shortened";
    for (double alpha = longest / 2; alpha > shortest; alpha /= 2) {
      if (trial.along(alpha, direction) && accept(alpha, alpha, direction)) {
        return true;
      }
    }
    return false;
  }

  /** Bends a step that raised the violation back towards the rows, with the same factorization. */
  private boolean correctToSecondOrder(double longest, Direction direction) {
    if (correction == null) {
      correction = new Direction(point);
      correctedResidual = new double[point.residual.length];
    }
    Vectors.copy(direction.targets, correction.targets);
    Vectors.copy(point.residual, correctedResidual);
    double alpha = longest;
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0;
        k < MAX_CORRECTIONS && trial.violation < limit && (k > 0 || trial.violation >= theta);
        k++) {
      limit = KAPPA_SOC * trial.violation;
      Vectors.combine(trial.residual, alpha, correctedResidual, correctedResidual);
      if (!newton.solve(mu, correctedResidual, correction, false)) {
        return false;
      }
      alpha = correction.length(parameter.fraction());
      if (!trial.along(alpha, correction)) {
        return false;
      }
      if (accept(longest, alpha, correction)) {
        kind = "bent";
        return true;
      }
    }
    return false;
  }

  private void startWatch(Direction direction, double longest) {
    watch = new Watch();
    watch.point = new PrimalDual(point.form);
    watch.point.copyFrom(point);
    watch.direction = new Direction(point);
    watch.direction.copyFrom(direction);
    watch.barrierValue = barrierValue;
    watch.length = longest;
    shortened = 0;
  }

  private boolean takeWatchedStep(Direction direction, double longest) {
    boolean defined = trial.along(longest, direction);
    if (defined && accept(watch.length, longest, direction)) {
      watch = null;
      return true;
    }
    kind = "watched";
    if (defined && watch.steps++ < WATCHED_STEPS && move(longest, direction)) {
      return true;
    }
    Watch failed = watch;
    watch = null;
    point.copyFrom(failed.point);
    barrierValue = failed.barrierValue;
    newton.invalidate();
    return backtrack(failed.length, failed.direction);
  }

  private double trialPhi() {
    return trial.objective + mu * (barrierValue + trial.barrierChange);
  }

  /** The switching condition, (19) of the paper. */
  private boolean promisesMuch(double alpha) {
    return slope < 0 && alpha * Math.pow(-slope, S_PHI) > Math.pow(theta, S_THETA);
  }

  private boolean keepsPromise(double alpha) {
    return trialPhi() - phi <= ETA_PHI * alpha * slope + ROUNDING * point.magnitude;
  }

  private boolean isAcceptable(double alpha) {
    double trialPhi = trialPhi();
    double noise = ROUNDING * point.magnitude;
    if (trial.violation > largestViolation
        || !(trialPhi - phi <= 1e5 * Math.max(10, Math.abs(phi)))) {
      return false;
    }
    if (watch == null
        && trial.violation > Math.max(LEAP * theta, leastViolation)
        && trialPhi - phi - trial.bought() > noise) {
      return false;
    }
    boolean improves =
        trial.violation <= (1 - GAMMA_THETA * room) * theta
            || trialPhi <= phi - GAMMA_PHI * theta + noise;
    boolean mustDescend = theta <= leastViolation && promisesMuch(alpha);
    boolean better = mustDescend ? keepsPromise(alpha) : improves;
    return better && filter.accepts(trial.violation, trialPhi - noise);
  }

  /** Moves to the trial point if it is acceptable as a step of the judged length. */
  private boolean accept(double judged, double alpha, Direction direction) {
    if (!isAcceptable(judged)) {
      return false;
    }
    boolean forObjective = promisesMuch(judged) && keepsPromise(judged);
    if (!move(alpha, direction)) {
      return false;
    }
    if (!forObjective) {
      filter.add((1 - GAMMA_THETA * room) * theta, phi - GAMMA_PHI * theta);
    }
    return true;
  }

  /** Moves to the point that was last evaluated, unless a derivative is undefined there. */
  private boolean move(double alpha, Direction direction) {
    double dualLength = direction.dualLength(parameter.fraction());
    if (!trial.take()) {
      return false;
    }
    share = alpha;
    dualShare = dualLength;
    barrierValue += trial.barrierChange;
    length = alpha * Vectors.largest(direction.z);
    Vectors.add(alpha, direction.y, point.y);
    if (alpha > dualLength) {
      double error = point.dualError;
      Vectors.copy(barrier.multipliers, savedMultipliers);
      advanceMultipliers(alpha, direction);
      if (point.dualError <= DUAL_RISE * error) {
        return true;
      }
      Vectors.copy(savedMultipliers, barrier.multipliers);
    }
    advanceMultipliers(dualLength, direction);
    return true;
  }

  private void advanceMultipliers(double alpha, Direction direction) {
    barrier.advanceMultipliers(alpha, direction.multipliers, 1 - parameter.fraction());
    double centre = parameter.isFree() ? Math.min(1e3, barrier.meanProduct()) : mu;
    barrier.limitProducts(centre / KAPPA_SIGMA, centre * KAPPA_SIGMA);
    point.tieSlackMultipliers();
    point.measure();
  }
}
