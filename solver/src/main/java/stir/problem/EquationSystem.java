package stir.problem;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;

/** Equations F(x) = 0 in a box, with rows that the system itself keeps well scaled. */
public interface EquationSystem {
  /** When the rows are scaled afresh. */
  enum Rescale {
    ALWAYS,
    /** If their sizes have drifted far from those that the scaling was made for. */
    AFTER_DRIFT,
    NEVER
  }

  Box box();

  /** Evaluates the scaled rows; NaN or infinity marks a point where they are undefined. */
  void residual(double[] x, double[] residual);

  /** Returns a generalized Jacobian: always the same object, which {@link #linearize} refills. */
  SparseMatrix jacobian();

  /**
   * Moves the system to x: refills the Jacobian, and gives the residual in the scaling that now
   * holds.
   */
  void linearize(double[] x, Rescale rescale, double[] residual);

  /** Returns the largest violation of the unscaled rows at the last linearization. */
  double error();

  /** Returns a point with the variables that its pairs hold on their bounds. */
  default double[] onBounds(double[] x) {
    return x;
  }
}
