package stir.linear.matrix;

/**
 * Solves (H + diag(d)) x = b for one symmetric H whose values change, and finds out when the matrix
 * is not positive definite. Whatever depends on the pattern alone is computed once.
 */
public interface SymmetricSolver extends AutoCloseable {

  /**
   * Takes the present values of H and of d; returns false if the matrix is not positive definite.
   */
  boolean factor(double[] diagonal);

  /**
   * Solves with the matrix last given to {@link #factor}, whose d must not have changed.
   *
   * @param accuracy the relative residual that is enough
   * @return false if a direction of non-positive curvature turned up; x then holds it
   */
  boolean solve(double[] rhs, double[] x, double accuracy);

  /** Returns whether success in {@link #factor} proved the matrix positive definite. */
  boolean isDirect();

  @Override
  default void close() {}
}
