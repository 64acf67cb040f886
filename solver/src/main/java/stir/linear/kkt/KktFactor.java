package stir.linear.kkt;

/** A factorization of a {@link KktMatrix}, or of a matrix close to it. */
public interface KktFactor extends AutoCloseable {
  /** Takes the matrix's present values. */
  Inertia factor();

  /**
   * Solves without refinement, after a factorization that found the correct inertia. The solution
   * may take the place of the right-hand side.
   */
  void solve(double[] rhs, double[] x);

  /** The same for two right-hand sides. */
  default void solve(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    solve(rhs, x);
    solve(otherRhs, otherX);
  }

  /**
   * Multiplies by the matrix itself, after such a factorization.
   *
   * @param sizes null, or gets the summed magnitudes of the terms of each entry
   */
  void multiply(double[] v, double[] product, double[] sizes);

  String describe();

  @Override
  default void close() {}

  /**
   * Hears that a solution was hard to refine, and how many times worse it was in the rows than in
   * the variables.
   */
  default void learn(double imbalance) {}
}
