package stir.constrained;

import stir.linear.matrix.Vectors;

/**
 * Wächter and Biegler's test of a trial point. It must lower the violation theta or the barrier
 * function phi; near feasibility, where the step predicts much in phi, it must bring a share of
 * that decrease. The constants with Greek names follow the notation of their paper.
 */
final class Acceptance {
  private static final double GAMMA_THETA = 1e-5;
  private static final double GAMMA_PHI = 1e-8;
  private static final double ETA_PHI = 1e-8;
  private static final double S_THETA = 1.1;
  private static final double S_PHI = 2.3;
  private static final double GAMMA_ALPHA = 0.05;
  private static final double THETA_MIN = 1e-4;

  /** The paper's 1e4 lets a step go where the rows' linearization means nothing. */
  private static final double THETA_MAX = 100;

  static final double ROUNDING = 10 * Vectors.EPSILON;

  /**
   * What trial points are compared with.
   *
   * @param slope that of phi along the direction
   * @param longestStep the share of the direction that the bounds allow; theta cannot fall by more
   */
  record Origin(double mu, double theta, double phi, double slope, double longestStep) {}

  Origin origin;

  /** The barrier's part of phi at the present point, counted from where mu last changed. */
  double barrierValue;

  private final PrimalDual point;
  private final Trial trial;
  private final Filter filter = new Filter();
  private final double firstViolation;

  Acceptance(PrimalDual point, Trial trial) {
    this.point = point;
    this.trial = trial;
    firstViolation = Math.max(1, point.violation);
  }

  /** Makes the present point the origin of steps along a direction. */
  void begin(double mu, Direction direction) {
    if (origin == null || origin.mu != mu) {
      filter.clear();
      barrierValue = 0;
    }
    double slope =
        Vectors.dot(point.at.gradient, direction.z)
            + NewtonSystem.DRIFT * mu * Vectors.dot(trial.oneSided, direction.z)
            - mu * direction.growth;
    origin =
        new Origin(
            mu,
            point.violation,
            point.at.objective() + mu * barrierValue,
            slope,
            direction.length(1));
  }

  /** Returns the share of the direction below which no step will do. */
  double shortest() {
    double shortest = GAMMA_THETA;
    if (origin.slope < 0) {
      shortest = Math.min(shortest, GAMMA_PHI * origin.theta / -origin.slope);
      if (isNearlyFeasible()) {
        shortest =
            Math.min(shortest, Math.pow(origin.theta, S_THETA) / Math.pow(-origin.slope, S_PHI));
      }
    }
    return GAMMA_ALPHA * shortest;
  }

  private boolean isNearlyFeasible() {
    return origin.theta <= THETA_MIN * firstViolation;
  }

  private double rise() {
    return trial.objective + origin.mu * (barrierValue + trial.barrierChange) - origin.phi;
  }

  private double noise() {
    return ROUNDING * point.magnitude;
  }

  /** The switching condition, (19) of the paper. */
  private boolean predictsMuchDecrease(double alpha) {
    return origin.slope < 0
        && alpha * Math.pow(-origin.slope, S_PHI) > Math.pow(origin.theta, S_THETA);
  }

  private boolean decreasesEnough(double alpha) {
    return rise() <= ETA_PHI * alpha * origin.slope + noise();
  }

  /** Judges the trial point as a step of this share of the direction. */
  boolean accepts(double alpha) {
    if (trial.violation > THETA_MAX * firstViolation
        || !(rise() <= 1e5 * Math.max(10, Math.abs(origin.phi)))) {
      return false;
    }
    boolean improves =
        trial.violation <= reducedViolation() || rise() <= noise() - GAMMA_PHI * origin.theta;
    boolean mustDescend = isNearlyFeasible() && predictsMuchDecrease(alpha);
    boolean better = mustDescend ? decreasesEnough(alpha) : improves;
    return better && filter.accepts(trial.violation, origin.phi + rise() - noise());
  }

  /**
   * Returns whether the trial point has ten times the violation, which may be all that bought its
   * gain.
   */
  boolean isLeap() {
    return trial.violation > Math.max(10 * origin.theta, THETA_MIN * firstViolation);
  }

  private double reducedViolation() {
    return (1 - GAMMA_THETA * origin.longestStep) * origin.theta;
  }

  /**
   * Returns whether the trial point lowers the Lagrangian, or else phi plus the violations at twice
   * their multipliers. The filter alone takes any loss in one of its measures for a slight gain in
   * the other.
   */
  boolean lowersMerit(Direction direction) {
    double signed = 0;
    double priced = 0;
    for (int i = 0; i < point.y.length; i++) {
      double multiplier = point.y[i] + direction.y[i];
      double price = 2 * Math.max(Math.abs(point.y[i]), Math.abs(multiplier));
      signed -= multiplier * (trial.residual[i] - point.residual[i]);
      priced += price * (Math.abs(trial.residual[i]) - Math.abs(point.residual[i]));
    }
    return rise() + Math.min(signed, priced) <= noise();
  }

  /** Returns whether the trial point, as a step of this share, has decreased phi enough. */
  boolean isForObjective(double alpha) {
    return predictsMuchDecrease(alpha) && decreasesEnough(alpha);
  }

  /** Keeps later points from returning to the origin. */
  void barOrigin() {
    filter.add(reducedViolation(), origin.phi - GAMMA_PHI * origin.theta);
  }
}
