package stir.api;

import java.util.List;

/**
 * How a solution moves with the model's parameters, from one factorization at that solution. All
 * numbers are in the model's units and the objective's own sense.
 *
 * <p>A number that does not exist or is not unique is NaN, and the remarks of its result name the
 * cause. Every method throws an {@link IllegalArgumentException} for a quantity that the model
 * lacks or that is no parameter, and a {@link SensitivityException} if there is no result at all.
 *
 * <p>It serves one thread at a time. Only the solver implements this interface, and it may gain
 * methods.
 */
public interface Sensitivity extends AutoCloseable {
  /**
   * Returns the derivatives of some quantities, one to a row, by some {@link Quantity parameters}.
   * That takes one linear solve for each entry of the shorter list.
   */
  Table derivatives(List<Quantity> of, List<Quantity> by);

  /**
   * Estimates the solution after the parameters have changed by some amounts. Bounds and rows
   * become active, or are released, as in the model's linearization.
   */
  Estimate estimate(List<Quantity> parameters, double[] changes);

  /** The same with the active set kept, so that the estimate may cross bounds. */
  Estimate linearEstimate(List<Quantity> parameters, double[] changes);

  /**
   * Returns the inverse of the reduced Hessian in some variables, or in the bodies of rows. It is
   * negative definite at a maximum.
   */
  Table inverseReducedHessian(List<Quantity> of);

  /**
   * Returns the covariance of some variables, or of the bodies of rows, after a least-squares fit.
   *
   * @throws IllegalArgumentException if the objective is no multiple of the residuals' squares, but
   *     for a constant
   */
  Covariance covariance(List<Quantity> of, Fit fit);

  /** Frees the native memory. */
  @Override
  void close();
}
