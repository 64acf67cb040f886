package stir.suitesparse;

/**
 * A sparse LU factorization of a square matrix given by rows with increasing columns: analysed
 * once, then factored any number of times. Arrays may be longer than needed, and are not kept.
 *
 * <p>An instance serves one thread at a time; separate instances may run concurrently. Failures of
 * the library are thrown as {@link SuiteSparseException}.
 */
public interface SparseLu extends AutoCloseable {
  /** Factors the matrix with these values. False if a pivot is zero or a value is not finite. */
  boolean factor(double[] values);

  /** Replaces b, the first n entries of x, by the solution of A x = b. */
  void solve(double[] x);

  /** The analysis's estimate of the floating-point operations of one factorization. */
  double flops();

  /** The analysis's estimate of the entries of both factors. */
  long factorNonzeros();

  @Override
  void close();
}
