package stir.linear;

import java.util.Arrays;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/**
 * Solves with H + J'J + diag(d) through the KKT matrix whose rows have e = 1. That keeps the digits
 * which multiplying out J'J would lose.
 */
final class PenaltySolver implements SymmetricSolver {
  private final KktMatrix matrix;
  private final KktSolver solver;
  private final double[] extendedRhs;
  private final double[] extendedSolution;

  PenaltySolver(SymmetricMatrix hessian, SparseMatrix jacobian, LinearAlgebra algebra) {
    matrix = new KktMatrix(hessian, jacobian);
    Arrays.fill(matrix.rowDiagonal, 1);
    solver = algebra.kkt(matrix);
    extendedRhs = new double[matrix.size()];
    extendedSolution = new double[matrix.size()];
  }

  @Override
  public boolean factor(double[] diagonal) {
    Vectors.copy(diagonal, matrix.diagonal);
    return solver.factor() == Inertia.CORRECT;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    System.arraycopy(rhs, 0, extendedRhs, 0, rhs.length);
    solver.refine(extendedRhs, extendedSolution, accuracy * accuracy);
    System.arraycopy(extendedSolution, 0, x, 0, x.length);
    return true;
  }

  @Override
  public boolean isDirect() {
    return true;
  }

  @Override
  public void close() {
    solver.close();
  }
}
