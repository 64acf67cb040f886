package stir.linear;

import java.util.Optional;

/**
 * Makes solvers for square matrices. The sparse ones see the rows in an order with a heavy
 * diagonal.
 */
final class SquareSolvers implements SquareSolver {
  /** GMRES is preferred if one factorization costs this many of its iterations. */
  private static final double WORTH_ITERATING = 200;

  private static final double NEGLIGIBLE_SECONDS = 0.1;

  private final LinearAlgebra algebra;
  private final SparseMatrix matrix;
  private final int[] order;
  private final Submatrix permutation;
  private final double[] permuted;
  private final boolean regular;
  private SquareSolver solver;

  private SquareSolvers(SparseMatrix source, LinearAlgebra algebra) {
    this.algebra = algebra;
    Matching matching = new Matching(source);
    regular = matching.isPerfect();
    order = matching.rowsByColumn();
    boolean inOrder = true;
    for (int j = 0; j < order.length; j++) {
      inOrder &= order[j] == j;
    }
    permutation =
        inOrder || !regular ? null : new Submatrix(source, order, Submatrix.all(order.length));
    matrix = permutation == null ? source : permutation.newMatrix();
    permuted = new double[permutation == null ? 0 : order.length];
    if (permutation != null) {
      permutation.fill(matrix);
    }
  }

  static Optional<SquareSolver> factoring(
      SparseMatrix source, boolean unlessDear, LinearAlgebra algebra) {
    boolean dense = algebra.prefersDense(source.rowCount());
    if (!dense && !algebra.mayFactor()) {
      return Optional.empty();
    }
    long started = System.nanoTime();
    SquareSolvers result = new SquareSolvers(source, algebra);
    if (result.regular && dense) {
      result.solver = new DenseLu(result.matrix);
      algebra.announce("dense LU", "the matrix is small");
    } else if (result.regular) {
      SparseDirect direct = new SparseDirect(result.matrix, algebra);
      double iterations =
          direct.seconds() / Costs.krylovIteration(source.values.length, source.rowCount());
      boolean dear = iterations > WORTH_ITERATING && direct.seconds() > NEGLIGIBLE_SECONDS;
      if (unlessDear && (dear || !LinearAlgebra.fitsInMemory(direct.factorNonzeros()))) {
        direct.close();
        algebra.noteOnce(
            "One factorization would cost " + (long) iterations + " iterations of GMRES.");
        algebra.charge(started);
        return Optional.empty();
      }
      result.solver = direct;
      algebra.announce(direct.describe(), "factoring is predicted to be quickest");
    }
    algebra.charge(started);
    return Optional.of(result);
  }

  static SquareSolver iterating(SparseMatrix source, LinearAlgebra algebra) {
    SquareSolvers result = new SquareSolvers(source, algebra);
    if (result.regular) {
      result.solver = new IluGmres(result.matrix, algebra.observer());
      algebra.noteOnce("Linear solver: GMRES with incomplete LU.");
    }
    return result;
  }

  @Override
  public boolean factor() {
    long started = System.nanoTime();
    if (permutation != null) {
      permutation.fill(matrix);
    }
    boolean factored = regular && solver.factor();
    algebra.charge(started);
    return factored;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    long started = System.nanoTime();
    if (permutation != null) {
      Vectors.gather(rhs, order, permuted);
    }
    boolean solved =
        solver.solve(permutation == null ? rhs : permuted, x, accuracy) && Vectors.isFinite(x);
    algebra.charge(started);
    return solved;
  }

  @Override
  public void close() {
    if (solver != null) {
      solver.close();
    }
  }
}
