package stir.suitesparse;

import stir.jni.global.SuiteSparseBindings;

/** LU for very sparse factors. It refactors with the old pivots while they stay stable. */
public final class Klu implements SparseLu {
  private final Factorization factorization;

  private Klu(Factorization factorization) {
    this.factorization = factorization;
  }

  /** Analyses the pattern, without allocating the numeric factors. */
  public static Klu analyze(int n, int[] rowStart, int[] columns) {
    Handle.requirePattern(n, n, rowStart, columns, false);
    long address = SuiteSparseBindings.createKlu(n, rowStart, columns);
    return new Klu(new Factorization("KLU", n, rowStart[n], address));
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
