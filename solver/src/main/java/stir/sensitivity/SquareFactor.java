package stir.sensitivity;

import java.util.Arrays;
import stir.api.SensitivityException;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;

/** For a large square Jacobian without a Hessian. Only adjoints need its transpose. */
final class SquareFactor implements Factor {
  /** The relative residual, should the solver be an iterative one. */
  private static final double ACCURACY = 1e-12;

  private final SparseMatrix jacobian;
  private final LinearAlgebra algebra;
  private final SquareSolver forward;
  private final boolean failed;
  private SquareSolver adjoint;

  SquareFactor(SparseMatrix jacobian, LinearAlgebra algebra) {
    this.jacobian = jacobian;
    this.algebra = algebra;
    forward = algebra.square(jacobian, LinearAlgebra.Preference.FACTOR);
    failed = !forward.factor();
  }

  @Override
  public boolean failed() {
    return failed;
  }

  @Override
  public void solve(double[][] rhs, double[][] x, int count) {
    for (int k = 0; k < count; k++) {
      solve(rhs[k], x[k]);
    }
  }

  private void solve(double[] rhs, double[] x) {
    int n = jacobian.rowCount();
    Arrays.fill(x, 0);
    if (Vectors.largest(rhs, n, 2 * n) > 0) {
      solve(forward, rhs, n, x);
    }
    if (Vectors.largest(rhs, 0, n) > 0) {
      solve(adjoint(), rhs, 0, x);
    }
  }

  private void solve(SquareSolver solver, double[] rhs, int from, double[] x) {
    double[] part = new double[jacobian.rowCount()];
    if (!solver.solve(Arrays.copyOfRange(rhs, from, from + part.length), part, ACCURACY)) {
      Arrays.fill(part, Double.NaN);
    }
    System.arraycopy(part, 0, x, part.length - from, part.length);
  }

  private SquareSolver adjoint() {
    if (adjoint == null) {
      ColumnIndex index = new ColumnIndex(jacobian, Integer.MAX_VALUE);
      SparseMatrix transpose = new SparseMatrix(jacobian.rowCount(), index.start, index.rows);
      Vectors.gather(jacobian.values, index.positions, transpose.values);
      SquareSolver solver = algebra.square(transpose, LinearAlgebra.Preference.FACTOR);
      if (!solver.factor()) {
        solver.close();
        throw new SensitivityException("the transposed Jacobian cannot be factored");
      }
      adjoint = solver;
    }
    return adjoint;
  }

  @Override
  public void close() {
    forward.close();
    if (adjoint != null) {
      adjoint.close();
    }
  }
}
