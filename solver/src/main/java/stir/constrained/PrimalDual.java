package stir.constrained;

import stir.box.Barrier;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.ProblemScaling;

/** The iterate of the interior method, with the model evaluated there and its errors. */
final class PrimalDual {
  /** Multipliers above this size loosen the measure of error in proportion. */
  private static final double PLAIN_MULTIPLIER = 100;

  final SlackForm form;
  final double[] z;
  final double[] y;
  final Barrier barrier;
  final Evaluation at;
  final double[] residual;

  /** The gradient of f - y'r. */
  final double[] gradient;

  /** The same, less the bounds' multipliers. */
  private final double[] dualResidual;

  /** The summed magnitudes of the terms of the objective. */
  double magnitude;

  /** The 1-norm of r. */
  double violation;

  double primalError;
  double dualError;
  double dualSquares;
  private double multiplierUnit;
  private double largestProduct;

  PrimalDual(SlackForm form) {
    this.form = form;
    z = new double[form.size()];
    y = new double[form.rowCount];
    barrier = new Barrier(form.box);
    at = new Evaluation(form.program);
    residual = new double[y.length];
    gradient = new double[z.length];
    dualResidual = new double[z.length];
  }

  /** Moves to a strictly interior point, unless the model is undefined there. */
  boolean moveTo(double[] point) {
    return follow(at.moveTo(point), point);
  }

  /** The same for the point that the program was last evaluated at. */
  boolean moveTo(double[] point, double objective, double[] rows) {
    return follow(at.moveTo(point, objective, rows), point);
  }

  /** Moves to where {@link #at} has just been evaluated, with slacks a margin inside the box. */
  void moveToEvaluated(double margin) {
    follow(true, form.withSlacks(at, margin));
  }

  private boolean follow(boolean defined, double[] point) {
    if (!defined) {
      at.moveTo(z);
      return false;
    }
    Vectors.copy(point, z);
    magnitude = form.program.objectiveMagnitude();
    form.residual(at.rows, z, residual);
    violation = Vectors.sumOfMagnitudes(residual);
    primalError = Vectors.largest(residual);
    barrier.moveTo(z);
    return true;
  }

  /** Computes what depends on the multipliers, after they or the point have changed. */
  void measure() {
    form.lagrangianGradient(at, y, gradient);
    Vectors.copy(gradient, dualResidual);
    largestProduct =
        barrier.new Pass() {
          @Override
          protected double run(int from, int to) {
            return subtractMultipliers(from, to);
          }
        }.largestOver(barrier.size());
    double sum = Vectors.sumOfMagnitudes(y) + Vectors.sumOfMagnitudes(barrier.multipliers);
    multiplierUnit = Math.max(1, sum / Math.max(1, y.length + barrier.size()) / PLAIN_MULTIPLIER);
    dualError = Vectors.largest(dualResidual) / multiplierUnit;
    dualSquares = Vectors.dot(dualResidual, dualResidual);
  }

  /** Takes some bounds' multipliers off the dual residual, and returns their largest product. */
  private double subtractMultipliers(int from, int to) {
    int[] owners = barrier.owners;
    double[] sides = barrier.sides;
    double[] distances = barrier.distances;
    double[] multipliers = barrier.multipliers;
    double largest = 0;
    for (int k = from; k < to; k++) {
      dualResidual[owners[k]] -= sides[k] * multipliers[k];
      double product = Math.abs(distances[k] * multipliers[k]);
      if (product > largest) {
        largest = product;
      }
    }
    return largest;
  }

  /**
   * Gives each inequality the multiplier of its slack's bounds, which has the right sign. With a
   * wrong one, a convex row would make the Hessian indefinite.
   */
  void tieSlackMultipliers() {
    for (int i : form.inequalities) {
      y[i] = 0;
    }
    for (int k = barrier.size() - 1; k >= 0 && barrier.owners[k] >= form.variableCount; k--) {
      y[form.inequalities[barrier.owners[k] - form.variableCount]] +=
          barrier.sides[k] * barrier.multipliers[k];
    }
  }

  /** Returns the largest error in the conditions of the barrier problem for mu. */
  double error(double mu) {
    return Math.max(
        Math.max(primalError, dualError),
        (mu == 0 ? largestProduct : largestMiss(mu)) / multiplierUnit);
  }

  private double largestMiss(double mu) {
    double worst = 0;
    for (int k = 0; k < barrier.size(); k++) {
      double miss = Math.abs(barrier.distances[k] * barrier.multipliers[k] - mu);
      worst = miss > worst ? miss : worst;
    }
    return worst;
  }

  /** Returns the point and its duals in the program's own units. */
  Iterate toIterate() {
    return form.program.restore(new Iterate(form.variables(z), y, Evidence.NONE));
  }

  double infeasibility() {
    return form.program.plainInfeasibility(at.rows);
  }

  double objective() {
    return at.objective() * form.program.scaling.objective;
  }

  /**
   * Returns the largest entry of the projected gradient of the Lagrangian, in the program's own
   * units.
   */
  double stationarity() {
    ProblemScaling scaling = form.program.scaling;
    double worst = 0;
    for (int j = 0; j < form.variableCount; j++) {
      double slope = Math.abs(gradient[j]) / scaling.variables[j];
      if (slope > worst) {
        double distance = form.box.distanceDownhill(j, z[j], gradient[j]) * scaling.variables[j];
        worst = Math.max(worst, slope * Math.min(1, distance));
      }
    }
    return worst * scaling.objective;
  }

  /** Takes the values of another iterate of the same program, whatever its units. */
  void copyFrom(PrimalDual other) {
    double[] mine = form.units();
    double[] theirs = other.form.units();
    double[] point = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      point[j] = Interior.inside(form.box, j, other.z[j] * theirs[j] / mine[j]);
    }
    double factor = other.form.program.scaling.objective / form.program.scaling.objective;
    for (int k = 0; k < barrier.size(); k++) {
      int j = barrier.owners[k];
      barrier.multipliers[k] = other.barrier.multipliers[k] * factor * mine[j] / theirs[j];
    }
    Vectors.copy(form.program.toScaledDuals(other.toIterate().duals), y);
    moveTo(point);
    measure();
  }
}
