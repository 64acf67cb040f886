package stir.sensitivity;

/**
 * A factorization of a KKT matrix. Its solves are refined against that matrix, so no shift shows in
 * them; {@link Degeneracy} measures their error.
 */
interface Factor extends AutoCloseable {
  /** Returns whether the factorization has failed, so that there can be no solves. */
  boolean failed();

  void solve(double[] rhs, double[] x);

  /** The same for two right-hand sides, which may take hardly longer. */
  default void solve(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    solve(rhs, x);
    solve(otherRhs, otherX);
  }

  @Override
  default void close() {}
}
