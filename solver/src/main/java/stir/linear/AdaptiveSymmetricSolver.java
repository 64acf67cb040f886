package stir.linear;

import stir.api.LinearSolver;
import stir.suitesparse.SuiteSparseException;

/**
 * Chooses between a factorization and conjugate gradients, and changes its mind: to the
 * factorization when CG stalls, and to CG when memory is short.
 */
final class AdaptiveSymmetricSolver implements SymmetricSolver {
  /** CG is tried first if one factorization costs this many of its iterations. */
  private static final double WORTH_ITERATING = 200;

  /** A factorization that is quicker than this is not worth avoiding. */
  private static final double NEGLIGIBLE_SECONDS = 0.02;

  private final SymmetricOperator operator;
  private final LinearAlgebra algebra;
  private SymmetricSolver active;

  /** The analysed factorization, while CG may still give way to it. */
  private SparseCholesky reserve;

  private double[] diagonal;

  /** With {@code illConditioned}, CG is not chosen for being cheaper. */
  AdaptiveSymmetricSolver(
      SymmetricOperator operator, boolean illConditioned, LinearAlgebra algebra) {
    this.operator = operator;
    this.algebra = algebra;
    long started = System.nanoTime();
    try {
      choose(illConditioned);
      if (illConditioned && active.isDirect()) {
        active = new RefinedSolver(operator, active, algebra.observer());
      }
    } catch (SuiteSparseException e) {
      iterate(e.getMessage());
    }
    algebra.charge(started);
  }

  private void choose(boolean illConditioned) {
    LinearSolver choice = algebra.choice();
    if (algebra.prefersDense(operator.size())) {
      active = new DenseCholesky(operator);
      algebra.announce("dense Cholesky", "the matrix is small");
    } else if (!(operator instanceof SymmetricMatrix matrix)) {
      iterate("the Hessian is not assembled");
    } else if (!algebra.mayFactor()) {
      iterate("the native library is missing");
    } else {
      SparseCholesky direct = SparseCholesky.analyze(matrix);
      algebra.prepareFor(direct.flops());
      double iterations = direct.seconds() / Costs.krylovIteration(matrix.entries(), matrix.size());
      boolean dear = iterations > WORTH_ITERATING && direct.seconds() > NEGLIGIBLE_SECONDS;
      if (choice == LinearSolver.AUTO && !LinearAlgebra.fitsInMemory(direct.factorNonzeros())) {
        direct.close();
        iterate("a factor would not fit in memory");
      } else if (choice == LinearSolver.AUTO && dear && !illConditioned) {
        reserve = direct;
        iterate(
            "one factorization would cost " + (long) iterations + " of its iterations",
            (int) iterations);
      } else {
        active = direct;
        algebra.announce(direct.describe(), "factoring is predicted to be quickest");
      }
    }
  }

  private void iterate(String reason) {
    iterate(reason, Math.max(200, Math.min(2 * operator.size(), 5000)));
  }

  private void iterate(String reason, int maxIterations) {
    boolean assembled = operator instanceof SymmetricMatrix;
    Preconditioner preconditioner =
        assembled
            ? new IncompleteCholesky((SymmetricMatrix) operator)
            : new DiagonalPreconditioner(operator);
    active = new ConjugateGradients(operator, preconditioner, maxIterations, algebra.observer());
    algebra.announce(
        assembled ? "CG with incomplete Cholesky" : "CG on products with a diagonal preconditioner",
        reason);
  }

  @Override
  public boolean factor(double[] diagonal) {
    this.diagonal = diagonal;
    long started = System.nanoTime();
    boolean definite = factorOrIterate();
    algebra.charge(started);
    return definite;
  }

  private boolean factorOrIterate() {
    try {
      return active.factor(diagonal);
    } catch (SuiteSparseException e) {
      if (algebra.choice() != LinearSolver.AUTO) {
        throw e;
      }
      active.close();
      iterate(e.getMessage());
      return active.factor(diagonal);
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    long started = System.nanoTime();
    boolean definite = active.solve(rhs, x, accuracy);
    if (reserve != null && active instanceof ConjugateGradients cg && cg.stalled()) {
      active = reserve;
      algebra.announce(reserve.describe(), "CG stalled");
      reserve = null;
      definite = factorOrIterate() && active.solve(rhs, x, accuracy);
    }
    algebra.charge(started);
    return definite;
  }

  @Override
  public boolean isDirect() {
    return active.isDirect();
  }

  @Override
  public void close() {
    active.close();
    if (reserve != null) {
      reserve.close();
    }
  }
}
