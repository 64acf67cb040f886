package stir.constrained;

import stir.box.Interior;
import stir.linear.kkt.Inertia;
import stir.linear.matrix.ShiftBracket;
import stir.linear.matrix.Vectors;

/** Leaves a stationary point along a direction of negative curvature that keeps to the rows. */
final class SaddleEscape {
  private static final int INVERSE_ITERATIONS = 10;

  /** The lengths that are tried, in scaled variables. A shorter one would show only rounding. */
  private static final double[] LENGTHS = {1, 0.1, 0.01, 1e-3};

  private SaddleEscape() {}

  /** Returns a direction of negative curvature that keeps to the rows, or null if there is none. */
  static double[] direction(PrimalDual point, NewtonSystem newton, double mu) {
    newton.regularization.undamp();
    if (!newton.factor(mu) || !newton.isShifted() || !tighten(newton)) {
      return null;
    }
    double[] shape = newton.regularization.shape;
    double[] direction = new double[point.z.length];
    double[] dualRhs = new double[direction.length];
    double[] zeros = new double[point.y.length];
    double[] unused = new double[point.y.length];
    for (int j = 0; j < shape.length; j++) {
      direction[j] = Vectors.noise(j) / Math.sqrt(shape[j]);
    }
    for (int k = 0; k < INVERSE_ITERATIONS; k++) {
      for (int j = 0; j < shape.length; j++) {
        dualRhs[j] = shape[j] * direction[j];
      }
      newton.solve(dualRhs, zeros, direction, unused, NewtonSystem.ACCURACY);
      Vectors.scale(1 / Vectors.largest(direction), direction, direction);
    }
    return newton.curvatureAlong(direction) < 0 ? direction : null;
  }

  /** Factors with nearly the least shift that works, and returns false if that is negligible. */
  private static boolean tighten(NewtonSystem newton) {
    Regularization regularization = newton.regularization;
    ShiftBracket bracket = new ShiftBracket(regularization.share, Vectors.EPSILON);
    while (bracket.isOpen()) {
      regularization.share = bracket.next();
      bracket.record(newton.refactor() == Inertia.CORRECT);
    }
    regularization.share = bracket.least();
    return (newton.isFactored() || newton.refactor() == Inertia.CORRECT) && bracket.hasFailed();
  }

  /** Moves along such a direction if that lowers the Lagrangian, and returns whether it did. */
  static boolean follow(PrimalDual point, NewtonSystem newton, double[] direction) {
    double curvature = newton.curvatureAlong(direction);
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
}
