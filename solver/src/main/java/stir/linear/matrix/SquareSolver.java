package stir.linear.matrix;

/** Solves A x = b for one square matrix whose values change. The pattern is analysed once. */
public interface SquareSolver extends AutoCloseable {
  /** Takes the present values, and returns false if the matrix is found to be singular. */
  boolean factor();

  /**
   * Solves with the present values.
   *
   * @param accuracy the relative residual that is enough
   * @return whether x is of any use
   */
  boolean solve(double[] rhs, double[] x, double accuracy);

  /** Returns whether the solves are by GMRES, so that an inexact method pays. */
  default boolean usesGmres() {
    return false;
  }

  @Override
  default void close() {}
}
