package stir.linear;

import stir.api.LinearSolver;
import stir.linear.direct.DenseLu;
import stir.linear.direct.SuiteSparseLu;
import stir.linear.iterative.IluGmres;
import stir.linear.matrix.Costs;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Matching;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Submatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Symmetrization;
import stir.linear.matrix.Vectors;
import stir.suitesparse.SuiteSparseException;

/**
 * Chooses how to solve with a square matrix, whose rows it puts in an order with a heavy diagonal.
 * One that scaling its rows makes symmetric goes to the symmetric solvers for as long as it stays
 * so and positive definite. Otherwise it is factored, or goes to GMRES if that is costly or
 * impossible.
 */
final class AdaptiveSquareSolver implements SquareSolver {
  private final LinearAlgebra algebra;
  private final LinearAlgebra.Preference preference;
  private final SparseMatrix matrix;
  private final int[] order;
  private final Submatrix permutation;
  private final double[] permuted;
  private final boolean regular;
  private Symmetrization symmetrization;
  private SymmetricSolver symmetric;
  private SquareSolver general;

  AdaptiveSquareSolver(
      SparseMatrix source, LinearAlgebra.Preference preference, LinearAlgebra algebra) {
    long started = algebra.startClock();
    this.algebra = algebra;
    this.preference = preference;
    Matching matching = new Matching(source, algebra.observer());
    regular = matching.isPerfect() || !matching.isMaximum();
    int[] rows = matching.rowsByColumn();
    boolean inOrder = true;
    for (int j = 0; j < rows.length; j++) {
      inOrder &= rows[j] == j;
    }
    order = inOrder || !matching.isPerfect() ? new int[0] : rows;
    permutation =
        order.length == 0 ? null : new Submatrix(source, order, Indices.all(order.length));
    matrix = permutation == null ? source : permutation.newMatrix();
    permuted = new double[order.length];
    permute();
    if (matching.isPerfect() && !iterates() && !algebra.prefersDense(matrix.rowCount())) {
      symmetrization = Symmetrization.of(matrix).orElse(null);
    }
    if (symmetrization != null) {
      symmetric = algebra.symmetric(symmetrization.matrix);
    } else if (regular) {
      general = chooseGeneral();
    }
    algebra.charge(started);
  }

  private boolean iterates() {
    return switch (algebra.choice()) {
      case AUTO -> preference == LinearAlgebra.Preference.ITERATE;
      case DENSE, DIRECT -> false;
      case CG, PRODUCTS -> true;
    };
  }

  private SquareSolver chooseGeneral() {
    if (iterates()) {
      return gmres("the method is an inexact one");
    }
    if (algebra.prefersDense(matrix.rowCount())) {
      algebra.announce("dense LU", "the matrix is small");
      return new DenseLu(matrix);
    }
    if (!algebra.mayFactor()) {
      return gmres("the native library is missing");
    }
    SuiteSparseLu lu;
    try {
      lu = new SuiteSparseLu(matrix, algebra.threads());
    } catch (SuiteSparseException e) {
      algebra.giveUpNative(e);
      return gmres("no factorization is possible");
    }
    double iterations =
        lu.seconds() / Costs.krylovIteration(matrix.values.length, matrix.rowCount());
    boolean costly =
        preference == LinearAlgebra.Preference.CHEAPER
            && Costs.isTooCostly(lu.seconds(), iterations);
    if (algebra.choice() == LinearSolver.AUTO
        && (costly || !LinearAlgebra.fitsInMemory(lu.factorNonzeros()))) {
      lu.close();
      return gmres("one factorization would cost " + (long) iterations + " of its iterations");
    }

    algebra.announce(lu.describe(), "factoring is predicted to be quickest");
    return lu;
  }

  private SquareSolver gmres(String reason) {
    algebra.announce("GMRES with incomplete LU", reason);
    return new IluGmres(matrix, algebra.observer());
  }

  private void permute() {
    if (permutation != null) {
      permutation.fill(matrix);
    }
  }

  @Override
  public boolean factor() {
    algebra.observer().checkStop();
    long started = algebra.startClock();
    permute();
    boolean factored =
        (symmetric != null && symmetrization.update() && symmetric.factor(symmetrization.zeros))
            || (regular && factorGeneral());
    algebra.charge(started);
    return factored;
  }

  private boolean factorGeneral() {
    algebra.observer().checkStop();
    try {
      if (symmetric != null) {
        symmetric.close();
        symmetric = null;
        symmetrization = null;
        general = chooseGeneral();
      }
      return general.factor();
    } catch (SuiteSparseException e) {
      algebra.giveUpNative(e);
      close();
      general = gmres("no factorization is possible");
      return general.factor();
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    long started = algebra.startClock();
    Vectors.gather(rhs, order, permuted);
    double[] ordered = permutation == null ? rhs : permuted;
    boolean solved =
        symmetric == null
            ? general.solve(ordered, x, accuracy)
            : symmetric.solve(symmetrization.scale(ordered), x, accuracy)
                || (factorGeneral() && general.solve(ordered, x, accuracy));
    algebra.charge(started);
    return solved && Vectors.isFinite(x);
  }

  @Override
  public boolean usesGmres() {
    return general != null && general.usesGmres();
  }

  @Override
  public void close() {
    if (symmetric != null) {
      symmetric.close();
    }
    if (general != null) {
      general.close();
    }
  }
}
