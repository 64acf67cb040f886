package stir.suitesparse;

import stir.jni.global.SuiteSparseBindings;

/** Multifrontal LU on the BLAS, for factors with much fill. */
public final class Umfpack implements SparseLu {
  private final Factorization factorization;

  private Umfpack(Factorization factorization) {
    this.factorization = factorization;
  }

  /** Analyses the pattern, without allocating the numeric factors. */
  public static Umfpack analyze(int n, int[] rowStart, int[] columns) {
    Handle.requirePattern(n, n, rowStart, columns, false);
    long address = SuiteSparseBindings.createUmfpack(n, rowStart, columns);
    return new Umfpack(new Factorization("UMFPACK", n, rowStart[n], address));
  }

  @Override
  public boolean factor(double[] values) {
    return factorization.factor(values, Team.ALONE) >= 0;
  }

  @Override
  public void solve(double[] x) {
    factorization.solve(x);
  }

  @Override
  public double flops() {
    return factorization.handle.flops();
  }

  @Override
  public long factorNonzeros() {
    return factorization.handle.nonzeros();
  }

  @Override
  public void close() {
    factorization.handle.close();
  }
}
