package stir.sensitivity;

import java.util.function.IntConsumer;
import stir.linear.KktSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Vectors;
import stir.parallel.Workers;

/**
 * The solver of the interior method, for a large matrix that is regular. It factors a nearby
 * matrix, so each solve is refined until its corrections show that it is accurate.
 */
final class CondensedFactor implements Factor {
  /** The relative error that a solve aims at. */
  private static final double ACCURACY = 1e-9;

  /** Corrections that shrink more slowly than this are left to GMRES. */
  private static final double SLOW = 0.05;

  private final KktMatrix matrix;
  private final KktSolver solver;
  private final boolean failed;
  private final double[][] residuals;

  CondensedFactor(KktMatrix matrix, LinearAlgebra algebra) {
    this.matrix = matrix;
    solver = algebra.kkt(matrix);
    failed = solver.factor() != Inertia.CORRECT;
    residuals = new double[2][matrix.size()];
  }

  @Override
  public boolean failed() {
    return failed;
  }

  @Override
  public void solve(double[][] rhs, double[][] x, int count) {
    IntConsumer findResidual =
        new IntConsumer() {
          @Override
          public void accept(int k) {
            matrix.multiply(x[k], residuals[k]);
            Vectors.combine(rhs[k], -1, residuals[k], residuals[k]);
          }
        };
    estimate(rhs, x, count);
    for (double last = 1; ; ) {
      Workers.present().share(count, findResidual);
      estimate(residuals, residuals, count);
      double size = 0;
      for (int k = 0; k < count; k++) {
        Vectors.add(1, residuals[k], x[k]);
        double correction = Vectors.largest(residuals[k]);
        size = correction == 0 ? size : Math.max(size, correction / Vectors.largest(x[k]));
      }
      if (size * size <= ACCURACY * last) {
        return;
      }
      if (!(size <= SLOW * last)) {
        for (int k = 0; k < count; k++) {
          solver.refine(rhs[k], x[k], Vectors.EPSILON);
        }
        return;
      }
      last = size;
    }
  }

  private void estimate(double[][] rhs, double[][] x, int count) {
    if (count == 1) {
      solver.estimate(rhs[0], x[0]);
    } else {
      solver.estimate(rhs[0], x[0], rhs[1], x[1]);
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
