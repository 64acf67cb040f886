package stir.linear.direct;

import stir.linear.matrix.Costs;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.suitesparse.Klu;
import stir.suitesparse.SparseLu;
import stir.suitesparse.Umfpack;

/** Sparse LU: KLU for very sparse factors, UMFPACK for the rest. */
public final class SuiteSparseLu implements SquareSolver {
  /** From this many operations per entry of the factor, UMFPACK's dense kernels pay. */
  private static final double DENSE_ENOUGH = 60;

  private final SparseMatrix matrix;
  private final double flops;
  private final long factorNonzeros;
  private final BlasThreads blas;
  private SparseLu lu;

  /** Analyses with KLU, whose estimates are the sharper ones. */
  public SuiteSparseLu(SparseMatrix matrix, int threads) {
    this.matrix = matrix;
    lu = Klu.analyze(matrix.rowCount(), matrix.rowStart, matrix.columns);
    flops = lu.flops();
    factorNonzeros = lu.factorNonzeros();
    blas = new BlasThreads(threads, flops);
  }

  private boolean isFrontal() {
    return flops > DENSE_ENOUGH * factorNonzeros;
  }

  /** Returns the predicted time of one factorization. */
  public double seconds() {
    return Costs.factorization(flops, factorNonzeros, isFrontal());
  }

  public long factorNonzeros() {
    return factorNonzeros;
  }

  public String describe() {
    return isFrontal() ? "UMFPACK" : "KLU";
  }

  @Override
  public boolean factor() {
    if (isFrontal() && lu instanceof Klu) {
      lu.close();
      lu = Umfpack.analyze(matrix.rowCount(), matrix.rowStart, matrix.columns);
    }
    blas.acquire();
    try {
      return lu.factor(matrix.values);
    } finally {
      blas.release();
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    Vectors.copy(rhs, x);
    lu.solve(x);
    return true;
  }

  @Override
  public void close() {
    lu.close();
  }
}
