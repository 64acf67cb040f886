package stir.linear;

import stir.suitesparse.Klu;
import stir.suitesparse.SparseLu;
import stir.suitesparse.Umfpack;

/**
 * Sparse factorization of a square matrix. One that scaling its rows makes symmetric and positive
 * definite goes to CHOLMOD, at half the work and less; otherwise KLU takes very sparse factors and
 * UMFPACK the rest.
 */
final class SparseDirect implements SquareSolver {
  /** From this many operations per entry of the factor, UMFPACK's dense kernels pay. */
  private static final double DENSE_ENOUGH = 60;

  private final SparseMatrix matrix;
  private final LinearAlgebra algebra;
  private Symmetrization symmetric;
  private SparseCholesky cholesky;
  private SparseLu lu;
  private double seconds;
  private long factorNonzeros;

  SparseDirect(SparseMatrix matrix, LinearAlgebra algebra) {
    this.matrix = matrix;
    this.algebra = algebra;
    symmetric = Symmetrization.of(matrix).orElse(null);
    if (symmetric == null) {
      analyzeLu();
    } else {
      cholesky = SparseCholesky.analyze(symmetric.matrix);
      algebra.prepareFor(cholesky.flops());
      seconds = cholesky.seconds();
      factorNonzeros = cholesky.factorNonzeros();
    }
  }

  private void analyzeLu() {
    lu = Klu.analyze(matrix.rowCount(), matrix.rowStart, matrix.columns);
    factorNonzeros = lu.factorNonzeros();
    algebra.prepareFor(lu.flops());
    boolean frontal = lu.flops() > DENSE_ENOUGH * factorNonzeros;
    seconds = Costs.factorization(lu.flops(), factorNonzeros, frontal);
    if (frontal) {
      lu.close();
      lu = Umfpack.analyze(matrix.rowCount(), matrix.rowStart, matrix.columns);
    }
  }

  /** Returns the predicted time of one factorization. */
  double seconds() {
    return seconds;
  }

  long factorNonzeros() {
    return factorNonzeros;
  }

  String describe() {
    return cholesky != null ? cholesky.describe() : lu instanceof Klu ? "KLU" : "UMFPACK";
  }

  @Override
  public boolean factor() {
    if (cholesky != null) {
      if (symmetric.update() && cholesky.factor(symmetric.zeros)) {
        return true;
      }
      cholesky.close();
      cholesky = null;
      symmetric = null;
      analyzeLu();
      algebra.announce(describe(), "the Jacobian is not symmetric and positive definite");
    }
    return lu.factor(matrix.values);
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    if (cholesky != null) {
      symmetric.scale(rhs, x);
      return cholesky.solve(x, x, accuracy);
    }
    Vectors.copy(rhs, x);
    lu.solve(x);
    return true;
  }

  @Override
  public void close() {
    if (cholesky != null) {
      cholesky.close();
    }
    if (lu != null) {
      lu.close();
    }
  }
}
