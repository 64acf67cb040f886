package stir.linear.matrix;

/**
 * Predicted times in seconds, from operation counts. Only their ratios steer choices, and no clock
 * is read, so that a model is solved the same way on every run.
 */
public final class Costs {
  private static final double DENSE_FLOPS = 4e10;
  private static final double SPARSE_FLOPS = 2e9;
  private static final double SECONDS_PER_FACTOR_ENTRY = 1.2e-8;
  private static final double SECONDS_PER_SPARSE_ENTRY = 1.2e-9;

  /** A Krylov method is tried first if one factorization costs this many of its iterations. */
  private static final double WORTH_ITERATING = 200;

  /** A factorization that is quicker than this is not worth avoiding. */
  private static final double NEGLIGIBLE_SECONDS = 0.05;

  private Costs() {}

  /** Returns whether a factorization, which costs so many Krylov iterations, is better avoided. */
  public static boolean isTooCostly(double seconds, double iterations) {
    return iterations > WORTH_ITERATING && seconds > NEGLIGIBLE_SECONDS;
  }

  /** A factorization; a supernodal one works on dense blocks. */
  public static double factorization(double flops, long entries, boolean supernodal) {
    return flops / (supernodal ? DENSE_FLOPS : SPARSE_FLOPS) + entries * SECONDS_PER_FACTOR_ENTRY;
  }

  /** One pass over this many entries of a sparse matrix. */
  public static double sparse(double entries) {
    return entries * SECONDS_PER_SPARSE_ENTRY;
  }

  /** One preconditioned Krylov iteration: a product, two triangular solves and vector work. */
  public static double krylovIteration(long entries, int size) {
    return sparse(3.0 * entries + 5.0 * size);
  }

  /** A factorization outside the BLAS. */
  public static double sparseFlops(double flops) {
    return flops / SPARSE_FLOPS;
  }

  /** Returns the operations that a factorization outside the BLAS does in a time. */
  public static double sparseFlopsIn(double seconds) {
    return seconds * SPARSE_FLOPS;
  }
}
