package stir.constrained;

import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Bracket;
import stir.problem.Iterate;
import stir.problem.ProblemScaling;

/** The bracket of one iterate of the interior method. */
final class DualBound implements Bracket {
  /** A slope without a bound to stop it is followed over so many times its variable's size. */
  private static final double REACH = 1e4;

  /** Below this a slope has converged, and is followed only over that size. */
  private static final double FLAT = 1e-7;

  /** The violation of each scaled row that a bound allows for, and that a contradiction does. */
  private static final double SLACK = 1e-10;

  private static final double TOLERATED = 1e-7;

  private final PrimalDual point;
  private final ProblemScaling scaling;
  private final double weighted;
  private final double weights;

  /** Takes a measured point. */
  DualBound(PrimalDual point) {
    this.point = point;
    scaling = point.form.program.scaling;
    weighted = Vectors.dot(point.y, point.residual);
    weights = Vectors.sumOfMagnitudes(point.y);
  }

  /** Returns how far the linearization falls, less a multiple of the objective's. */
  private double descent(double withoutObjective, double flat) {
    Box box = point.form.box;
    double[] z = point.z;
    double[] own = point.at.gradient;
    double sum = 0;
    for (int j = 0; j < z.length; j++) {
      double slope = point.gradient[j] - (j < own.length ? withoutObjective * own[j] : 0);
      double size = Math.abs(slope);
      double distance = box.distanceDownhill(j, z[j], slope);
      if (distance > 1) {
        double reach = Math.max(1, Math.abs(z[j]));
        distance = size <= flat ? Math.min(distance, reach) : distance;
        if (distance == Double.POSITIVE_INFINITY) {
          // The guessed unit may be far too small, so the user's own counts too.
          distance = REACH * (j < own.length ? Math.max(reach, 1 / scaling.variables[j]) : reach);
        }
      }
      sum += size * distance;
    }
    return sum;
  }

  @Override
  public double objective() {
    return point.objective();
  }

  @Override
  public double bound() {
    return objective() - scaling.objective * (weighted + descent(0, FLAT) + SLACK * weights);
  }

  @Override
  public double scale() {
    return Math.max(Math.abs(objective()), Math.min(1, scaling.objective));
  }

  @Override
  public boolean contradictsRows() {
    return -weighted > TOLERATED * weights && -weighted - descent(1, 0) > TOLERATED * weights;
  }

  @Override
  public double error() {
    return Math.max(point.primalError, point.dualError);
  }

  @Override
  public Iterate iterate() {
    return point.toIterate();
  }

  @Override
  public double[] reducedCosts() {
    double[] costs = point.form.variables(point.gradient);
    Vectors.divide(costs, scaling.variables);
    Vectors.scale(scaling.objective, costs, costs);
    return costs;
  }
}
