package stir.problem;

import stir.linear.SparseMatrix;

/** Equations F(x) = 0 in a box, with rows that the system itself keeps well scaled. */
public interface EquationSystem {
  Box box();

  /** Evaluates the scaled rows; NaN or infinity marks a point where they are undefined. */
  void residual(double[] x, double[] residual);

  /** Returns a generalized Jacobian: always the same object, which {@link #linearize} refills. */
  SparseMatrix jacobian();

  /**
   * Moves the system to x: refills the Jacobian, and gives the residual in the scaling that holds
   * from now on.
   *
   * @param rescale whether to scale the rows afresh even if their sizes have not drifted
   * @return whether the scaling changed, so that earlier residuals no longer compare
   */
  boolean linearize(double[] x, boolean rescale, double[] residual);

  /** Returns the largest violation of the unscaled rows at the last linearization. */
  double error();
}
