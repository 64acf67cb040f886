package stir.verify;

import stir.linear.matrix.Vectors;

/**
 * What a claim must meet. Every measure is tested twice: absolutely, in the model's units, and
 * relative to the terms that it is made of, which no choice of units changes.
 *
 * @param absolute the tolerance of the absolute tests
 * @param violation the user's limit on the plain violation of a row
 * @param dualInfeasibility the user's limit on stationarity
 * @param complementarity the user's limit on a multiplier times its distance
 * @param objectiveChange the user's limit on the decrease that is left, relative to the objective
 * @param lenient whether a row may be violated by as much as its terms, if the point is very near
 *     it
 */
record Accuracy(
    double absolute,
    double violation,
    double dualInfeasibility,
    double complementarity,
    double objectiveChange,
    boolean lenient) {
  /** A variable is never asked to be more exact than this, as it is never larger than 1e20. */
  static final double ZERO = 1e-20;

  /** The error of a computed sum, relative to the magnitudes of its terms. */
  static final double ROUNDING = 4 * Vectors.EPSILON;

  /**
   * Returns the tolerance of the relative tests. It is the looser one, so that in ordinary units
   * the absolute tests decide.
   */
  double relative() {
    return Math.max(absolute, Math.min(100 * absolute, 1e-4));
  }
}
