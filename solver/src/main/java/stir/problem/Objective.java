package stir.problem;

import stir.linear.matrix.SymmetricOperator;

/** A function to minimize in a box, with its gradient and Hessian. */
public interface Objective extends FirstOrder {
  /** Returns the Hessian: always the same object, which {@link #updateHessian} refills. */
  SymmetricOperator hessian();

  void updateHessian(double[] x);
}
