package stir.suitesparse;

import stir.jni.global.SuiteSparseBindings;

/**
 * A sparse Cholesky factorization: analysed once, then factored in place any number of times.
 *
 * <p>An instance serves one thread at a time; separate instances may run concurrently. Failures of
 * the library are thrown as {@link SuiteSparseException}.
 */
public final class Cholmod implements AutoCloseable {
  /** How rows are ordered to limit fill. */
  public enum Ordering {
    /** As given; best for narrow bands. */
    NATURAL,
    /** Approximate minimum degree. */
    AMD,
    /** Nested dissection: ten times slower to find than AMD, and better on 3-D grids. */
    METIS
  }

  private final Factorization factorization;

  private Cholmod(Factorization factorization) {
    this.factorization = factorization;
  }

  /**
   * Analyses a lower triangle given by rows, without allocating the numeric factor. Row i has
   * increasing columns that end with i. The arrays may be longer than needed, and are not kept.
   *
   * @param indefinite whether to allow negative pivots, in a simplicial LDL' without pivoting
   */
  @SuppressWarnings("EnumOrdinal") // factorization.h lists the orderings in the same order.
  public static Cholmod analyze(
      int n, int[] rowStart, int[] columns, Ordering ordering, boolean indefinite) {
    Handle.requirePattern(n, n, rowStart, columns, true);
    long address =
        SuiteSparseBindings.createCholmod(n, rowStart, columns, ordering.ordinal(), indefinite);
    return new Cholmod(new Factorization("CHOLMOD", n, rowStart[n], address));
  }

  /** The floating-point operations of one factorization. */
  public double flops() {
    return factorization.handle.flops();
  }

  /** The entries of the factor, without the zeros that pad supernodes. */
  public long factorNonzeros() {
    return factorization.handle.nonzeros();
  }

  /** Whether the factor is computed in dense blocks. */
  public boolean supernodal() {
    return factorization.handle.supernodal();
  }

  /**
   * Factors the matrix with these values, which are left unchanged.
   *
   * @return the number of negative pivots, or -1 as soon as a pivot is zero, not finite, or
   *     negative where that is not allowed
   */
  public int factor(double[] values, Team team) {
    return factorization.factor(values, team);
  }

  /** Replaces b, the first n entries of x, by the solution of A x = b. Allocates nothing. */
  public void solve(double[] x) {
    factorization.solve(x);
  }

  @Override
  public void close() {
    factorization.handle.close();
  }
}
