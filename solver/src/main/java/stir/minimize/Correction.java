package stir.minimize;

/** A cheap way to improve a trial point, without a new factorization. */
interface Correction {
  /**
   * Improves the trial point in place, if it can.
   *
   * @param value the objective at the trial point, perhaps undefined
   * @param predicted the decrease from the model's point that the model predicted
   * @return the objective at the trial point as it is left
   */
  double improve(double[] trial, double value, double predicted);
}
