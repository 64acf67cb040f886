package stir.constrained;

import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Bracket;
import stir.problem.Iterate;
import stir.problem.ProblemScaling;

/** The bracket of one iterate of the interior method. */
final class DualEstimate implements Bracket {
  private final PrimalDual point;
  private final ProblemScaling scaling;
  private final double weighted;

  /** Takes a measured point. */
  DualEstimate(PrimalDual point) {
    this.point = point;
    scaling = point.form.program.scaling;
    weighted = Vectors.dot(point.y, point.residual);
  }

  /**
   * Returns how far the linearized Lagrangian falls, less a multiple of the objective, if no
   * variable moves by more than its size.
   */
  private double descent(double withoutObjective) {
    Box box = point.form.box;
    double[] z = point.z;
    double[] own = point.at.gradient;
    double sum = 0;
    for (int j = 0; j < z.length; j++) {
      double slope = point.gradient[j] - (j < own.length ? withoutObjective * own[j] : 0);
      double distance = box.distanceDownhill(j, z[j], slope);
      sum += Math.abs(slope) * (distance > 1 ? Math.min(distance, 1 + Math.abs(z[j])) : distance);
    }
    return sum;
  }

  @Override
  public double objective() {
    return point.objective();
  }

  @Override
  public double lowEstimate() {
    return objective() - scaling.objective * (weighted + descent(0));
  }

  @Override
  public double scale() {
    return Math.max(Math.abs(objective()), Math.min(1, scaling.objective));
  }

  @Override
  public boolean seemsInfeasible() {
    return weighted < 0 && -weighted > descent(1);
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
