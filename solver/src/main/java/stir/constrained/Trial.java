package stir.constrained;

import stir.box.Barrier;
import stir.box.Interior;
import stir.linear.matrix.Vectors;

/** A point that a line search has evaluated, on the way from the present one. */
final class Trial {
  /** The share of its distance from a bound that an entry keeps in a projected step. */
  private static final double KEPT = 0.1;

  /** The 1-norm of r. */
  double violation;

  double objective;

  /** How much the barrier function, divided by mu, exceeds that of the present point. */
  double barrierChange;

  final double[] residual;

  private final PrimalDual point;
  private final SlackForm form;
  final double[] oneSided;
  private final double[] z;
  private final double[] x;
  private final double[] rows;

  Trial(PrimalDual point, double[] oneSided) {
    this.point = point;
    this.oneSided = oneSided;
    form = point.form;
    z = new double[form.size()];
    x = new double[form.variableCount];
    rows = new double[form.rowCount];
    residual = new double[form.rowCount];
  }

  /** Evaluates a step that stays inside the box, and returns whether its values are defined. */
  boolean along(double alpha, Direction direction) {
    Vectors.scale(alpha, direction.z, z);
    return evaluate();
  }

  /** The same for a longer one, whose entries stop short of the bounds that they would pass. */
  boolean projected(double alpha, Direction direction) {
    Vectors.scale(alpha, direction.z, z);
    Barrier barrier = point.barrier;
    int[] owners = barrier.owners;
    double[] sides = barrier.sides;
    double[] distances = barrier.distances;
    for (int k = 0; k < owners.length; k++) {
      double least = (KEPT - 1) * distances[k];
      if (sides[k] * z[owners[k]] < least) {
        z[owners[k]] = sides[k] * least;
      }
    }
    return evaluate();
  }

  private boolean evaluate() {
    Interior.move(form.box, point.z, z, z);
    System.arraycopy(z, 0, x, 0, x.length);
    form.program.rows(x, rows);
    form.resetSlacks(rows, z);
    form.residual(rows, z, residual);
    double drift = 0;
    for (int j = 0; j < z.length; j++) {
      drift += oneSided[j] * (z[j] - point.z[j]);
    }
    violation = Vectors.sumOfMagnitudes(residual);
    barrierChange = NewtonSystem.DRIFT * drift - point.barrier.logGrowth(z);
    objective = form.program.objective(x);
    return Double.isFinite(violation + objective + barrierChange);
  }

  /** Makes this the present point, unless a derivative is undefined here. */
  boolean take() {
    return point.moveTo(z, objective, rows);
  }
}
