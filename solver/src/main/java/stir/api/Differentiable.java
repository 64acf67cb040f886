package stir.api;

/**
 * A function to minimize. It is called only at points within the bounds, on the thread that called
 * the solver. Where it is undefined it returns NaN, and the solver steps back.
 */
public interface Differentiable {
  /** Returns the value at x. */
  double value(double[] x);

  /** Sets every entry of the gradient at x. */
  void gradient(double[] x, double[] gradient);
}
