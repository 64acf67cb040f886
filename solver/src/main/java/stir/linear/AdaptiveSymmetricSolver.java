package stir.linear;

import stir.api.LinearSolver;
import stir.linear.direct.DenseCholesky;
import stir.linear.direct.SparseCholesky;
import stir.linear.iterative.ConjugateGradients;
import stir.linear.iterative.DiagonalPreconditioner;
import stir.linear.iterative.IncompleteCholesky;
import stir.linear.iterative.Multigrid;
import stir.linear.iterative.Preconditioner;
import stir.linear.matrix.Costs;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.suitesparse.SuiteSparseException;

/**
 * Chooses between a factorization and conjugate gradients when it first sees the matrix's values,
 * and changes its mind: to the factorization when CG stalls, and to CG when memory is short.
 */
final class AdaptiveSymmetricSolver implements SymmetricSolver {
  /** From this order on, multigrid beats factoring even a two-dimensional grid. */
  private static final int MULTIGRID_ORDER = 30_000;

  /** Multigrid that needs more iterations than this does not suit the matrix after all. */
  private static final int MULTIGRID_ITERATIONS = 60;

  private final SymmetricOperator operator;

  private final LinearAlgebra algebra;
  private SymmetricSolver active;

  /** The analysed factorization, while CG may still give way to it. */
  private SparseCholesky reserve;

  private boolean onTrial;
  private boolean factored;
  private double[] diagonal;

  AdaptiveSymmetricSolver(SymmetricOperator operator, LinearAlgebra algebra) {
    this.operator = operator;

    this.algebra = algebra;
  }

  private void choose() {
    boolean automatic = algebra.choice() == LinearSolver.AUTO;
    if (algebra.prefersDense(operator.size())) {
      use(new DenseCholesky(operator), "dense Cholesky", "the matrix is small");
    } else if (!(operator instanceof SymmetricMatrix matrix)) {
      iterate("the Hessian is not assembled");
    } else if (automatic && suitsMultigrid(matrix)) {
      onTrial = true;
      iterate("the matrix is like a large grid's Laplacian", MULTIGRID_ITERATIONS);
    } else {
      chooseByCost(matrix, automatic);
    }
  }

  private boolean suitsMultigrid(SymmetricMatrix matrix) {
    return matrix.size() >= MULTIGRID_ORDER
        && !SparseCholesky.isBanded(matrix.lower)
        && Multigrid.suits(matrix.lower);
  }

  private void chooseByCost(SymmetricMatrix matrix, boolean mayIterate) {
    if (!algebra.mayFactor()) {
      iterate("the native library is missing");
      return;
    }
    if (reserve == null) {
      reserve = SparseCholesky.analyze(matrix);
    }
    double iterations = reserve.seconds() / Costs.krylovIteration(matrix.entries(), matrix.size());
    if (algebra.choice() == LinearSolver.AUTO
        && !LinearAlgebra.fitsInMemory(reserve.factorNonzeros())) {
      iterate("a factor would not fit in memory");
    } else if (mayIterate && Costs.isTooCostly(reserve.seconds(), iterations)) {
      onTrial = true;
      iterate(
          "one factorization would cost " + (long) iterations + " of its iterations",
          (int) iterations);
    } else {

      use(
          reserve,
          reserve.describe(),
          active == null ? "factoring is predicted to be quickest" : "CG stalled");
      reserve = null;
    }
  }

  private void use(SymmetricSolver direct, String name, String reason) {
    active = direct;
    algebra.announce(name, reason);
  }

  private void iterate(String reason) {
    iterate(reason, Math.max(200, Math.min(2 * operator.size(), 5000)));
  }

  private void iterate(String reason, int maxIterations) {
    Preconditioner preconditioner;
    String name;
    if (!(operator instanceof SymmetricMatrix matrix)) {
      preconditioner = new DiagonalPreconditioner(operator);
      name = "CG on products with a diagonal preconditioner";
    } else if (active == null && suitsMultigrid(matrix)) {
      preconditioner = new Multigrid(matrix.lower);
      name = "CG with multigrid";
    } else {
      preconditioner = new IncompleteCholesky(matrix);
      name = "CG with incomplete Cholesky";
    }
    active = new ConjugateGradients(operator, preconditioner, maxIterations, algebra.observer());
    algebra.announce(name, reason);
  }

  @Override
  public boolean factor(double[] diagonal) {
    this.diagonal = diagonal;
    long started = algebra.startClock();
    boolean definite = chooseAndFactor(false);
    algebra.charge(started);
    return definite;
  }

  private boolean chooseAndFactor(boolean stalled) {
    algebra.observer().checkStop();
    try {
      if (active == null) {
        choose();
      } else if (stalled) {
        onTrial = false;
        chooseByCost((SymmetricMatrix) operator, false);
      }
      factored = active.factor(diagonal);
    } catch (SuiteSparseException e) {
      algebra.giveUpNative(e);
      close();
      iterate("no factorization is possible");
      factored = active.factor(diagonal);
    }
    return factored;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    long started = algebra.startClock();
    // The factorization that replaced a stalled CG may have failed since the caller last asked.
    boolean definite = factored && active.solve(rhs, x, accuracy);
    if (onTrial && active instanceof ConjugateGradients cg && cg.stalled()) {
      definite = chooseAndFactor(true) && active.solve(rhs, x, accuracy);
    }
    algebra.charge(started);
    return definite;
  }

  @Override
  public boolean isDirect() {
    return active != null && active.isDirect();
  }

  @Override
  public void close() {
    if (active != null) {
      active.close();
    }
    if (reserve != null) {
      reserve.close();
      reserve = null;
    }
  }
}
