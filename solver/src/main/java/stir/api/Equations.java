package stir.api;

/**
 * Equations F(x) = 0. They are called only at points within the bounds, on the thread that called
 * the solver. An equation that is undefined gives NaN, and the solver steps back.
 */
public interface Equations {
  /**
   * Returns the entries of the Jacobian that can be nonzero, with a row per equation. It is asked
   * once.
   */
  Sparsity jacobianPattern();

  /** Sets every entry of F at x. */
  void values(double[] x, double[] values);

  /** Sets the Jacobian's entries at x, in the order of the pattern. */
  void jacobian(double[] x, double[] values);
}
