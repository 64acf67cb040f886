package stir.problem;

import stir.linear.SymmetricOperator;

/** A function to minimize in a box. NaN or infinity marks a point where it is undefined. */
public interface Objective {
  Box box();

  double value(double[] x);

  /** Returns the sum of the magnitudes of the terms in the last value, which sets its noise. */
  double magnitude();

  void gradient(double[] x, double[] gradient);

  /** Returns the Hessian: always the same object, which {@link #updateHessian} refills. */
  SymmetricOperator hessian();

  void updateHessian(double[] x);
}
