package stir.api;

/** A function to minimize that knows its second derivatives. */
public interface TwiceDifferentiable extends Differentiable {
  /** Returns the entries of the Hessian's lower triangle that can be nonzero. It is asked once. */
  Sparsity hessianPattern();

  /** Sets the Hessian's entries at x, in the order of the pattern. */
  void hessian(double[] x, double[] values);
}
