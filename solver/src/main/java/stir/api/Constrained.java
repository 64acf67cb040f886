package stir.api;

import java.util.Optional;

/**
 * A function to minimize, and rows c(x) that are to lie between bounds. Like the function, the rows
 * are called only within the variables' bounds, and give NaN where they are undefined.
 *
 * <p>Second derivatives are optional. Without them the solver uses a quasi-Newton method, which
 * takes more iterations and cannot tell a saddle point from a minimum.
 */
public interface Constrained extends Differentiable {
  /** Returns the entries of the rows' Jacobian that can be nonzero. It is asked once. */
  Sparsity jacobianPattern();

  /** Sets the value of every row at x. */
  void rows(double[] x, double[] values);

  /** Sets the Jacobian's entries at x, in the order of the pattern. */
  void jacobian(double[] x, double[] values);

  /**
   * Returns the entries of the lower triangle of the Lagrangian's Hessian that can be nonzero, or
   * nothing if there are no second derivatives. It is asked once.
   */
  default Optional<Sparsity> lagrangianPattern() {
    return Optional.empty();
  }

  /**
   * Sets the Hessian of {@code weight f(x) + sum rowWeights[i] c_i(x)}, in the order of its
   * pattern. It is called only if there is a pattern.
   */
  default void lagrangianHessian(double[] x, double weight, double[] rowWeights, double[] values) {
    throw new UnsupportedOperationException("lagrangianPattern needs a lagrangianHessian");
  }
}
