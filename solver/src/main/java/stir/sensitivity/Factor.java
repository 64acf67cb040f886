package stir.sensitivity;

/**
 * A factorization of a KKT matrix. Its solves are refined against that matrix, so no shift shows in
 * them; {@link Degeneracy} measures their error.
 */
interface Factor extends AutoCloseable {
  /** Returns whether the factorization has failed, so that there can be no solves. */
  boolean failed();

  /** Solves for the first right-hand side, or for the first two, which may take hardly longer. */
  void solve(double[][] rhs, double[][] x, int count);

  @Override
  default void close() {}
}
