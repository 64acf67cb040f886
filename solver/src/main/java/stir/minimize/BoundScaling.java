package stir.minimize;

/** How a local model takes the bounds into account. */
public interface BoundScaling {
  /**
   * Fills in the two diagonal matrices at x.
   *
   * @param metric D^2, so that the trust region is {@code |D s| <= radius}
   * @param curvature C, which is added to the Hessian
   */
  void fill(double[] x, double[] gradient, double[] metric, double[] curvature);

  /** Returns the share of the way to a bound that a step may go. */
  double fractionToBoundary();

  /** Returns the relative residual to which the Newton system is solved. */
  double forcing();

  /**
   * Returns whether the objective has a logarithmic barrier, and so accounts for the bounds itself.
   */
  boolean isBarrier();
}
