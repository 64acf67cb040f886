package stir.api;

/**
 * The covariance matrix of fitted quantities, in the model's linearization. Only the solver
 * implements this interface.
 */
public interface Covariance extends Table {
  /** Returns the square roots of the diagonal. */
  double[] standardErrors();

  /** Returns the matrix scaled to a unit diagonal. */
  double[][] correlations();

  /** Returns the variance of a residual, as given or as estimated. */
  double variance();

  /** Returns the number of residuals, less that of the free parameters that they determine. */
  int degreesOfFreedom();

  /**
   * Returns the half-widths of the confidence intervals: by Student's t if the variance was
   * estimated, and by the normal distribution if it was given. They also cover the distance by
   * which the solve has stopped short of the minimum.
   *
   * @param confidence between 0 and 1, such as 0.95
   */
  double[] margins(double confidence);
}
