package stir.constrained;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/** Leaves a stationary point along a direction of negative curvature that keeps to the rows. */
final class SaddleEscape {
  private static final int INVERSE_ITERATIONS = 10;

  /** The lengths that are tried, in scaled variables. A shorter one would show only rounding. */
  private static final double[] LENGTHS = {1, 0.1, 0.01, 1e-3};

  /** Curvature below this share of the shift is the error of the factorization. */
  private static final double SIGNIFICANT = 1e-4;

  private SaddleEscape() {}

  /** Moves the point if that lowers the Lagrangian, and returns whether it did. */
  static boolean attempt(PrimalDual point, NewtonSystem newton) {
    double[] direction = leastCurved(point, newton);
    double curvature = newton.curvatureAlong(direction);
    if (!(curvature < -SIGNIFICANT * newton.shift() * Vectors.dot(direction, direction))) {
      return false;
    }
    SlackForm form = point.form;
    double[] trial = new double[direction.length];
    double[] rows = new double[form.rowCount];
    double[] residual = new double[form.rowCount];
    double before = point.at.objective() - Vectors.dot(point.y, point.residual);
    double noise = 1e-10 * Math.max(1, point.magnitude);
    for (double length : LENGTHS) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        Vectors.scale(sign * length, direction, trial);
        double share = point.barrier.stepLength(trial, 0.9);
        Vectors.scale(share, trial, trial);
        Interior.move(form.box, point.z, trial, trial);
        double[] x = form.variables(trial);
        form.program.rows(x, rows);
        form.residual(rows, trial, residual);
        double change = form.program.objective(x) - Vectors.dot(point.y, residual) - before;
        double expected = share * length * share * length * curvature / 2;
        if (change < Math.min(-noise, expected / 4) && point.moveTo(trial)) {
          point.measure();
          return true;
        }
      }
    }
    return false;
  }

  private static double[] leastCurved(PrimalDual point, NewtonSystem newton) {
    double[] direction = new double[point.z.length];
    double[] next = new double[direction.length];
    double[] zeros = new double[point.y.length];
    double[] unused = new double[point.y.length];
    for (int j = 0; j < direction.length; j++) {
      direction[j] = Vectors.noise(j);
    }
    for (int k = 0; k < INVERSE_ITERATIONS; k++) {
      newton.solve(direction, zeros, next, unused, NewtonSystem.ACCURACY);
      Vectors.scale(1 / Vectors.largest(next), next, direction);
    }
    return direction;
  }
}
