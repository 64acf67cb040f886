package stir.problem;

import stir.box.Box;

/**
 * A function to minimize in a box, with its gradient. NaN or infinity marks where it is undefined.
 */
public interface FirstOrder {
  Box box();

  double value(double[] x);

  /** Returns the sum of the magnitudes of the terms in the last value, which sets its noise. */
  double magnitude();

  void gradient(double[] x, double[] gradient);
}
