package stir.constrained;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.problem.ExtendedProgram;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Watcher;

/**
 * A program whose rows give way, at a price:
 *
 * <pre>
 *   minimize weight f(x) + y'u + rho u'u / 2   subject to c(x) + u between the rows' bounds.
 * </pre>
 *
 * These rows are independent and can always be met, whatever those of the base are like. With no
 * weight on f and y = 0, this is the least-squares problem of the violation.
 */
class ElasticProgram extends ExtendedProgram {
  final double[] multipliers;
  double penalty;
  private final Box box;

  ElasticProgram(Program base, double weight, double penalty) {
    super(
        base,
        weight,
        Indices.all(base.rowBounds().size()),
        Vectors.filled(base.rowBounds().size(), 1),
        own(base, base.rowBounds().size()));
    this.penalty = penalty;
    multipliers = new double[base.rowBounds().size()];
    box = base.box().extended(multipliers.length, Double.NEGATIVE_INFINITY);
  }

  /** Runs the interior method from a strictly interior point of the base, in the base's units. */
  Outcome solve(Task task, double[] x, Watcher watcher) {
    double[] point = Arrays.copyOf(x, box.size());
    double[] values = new double[multipliers.length];
    base.rows(x, values);
    for (int i = 0; i < values.length; i++) {
      point[size + i] = -base.rowBounds().excess(i, values[i]);
    }
    ScalingFactors ones =
        new ScalingFactors(1, Vectors.filled(values.length, 1), Vectors.filled(point.length, 1));
    return restore(InteriorPoint.serve(task.through(this), new Start(point), ones, watcher));
  }

  @Override
  protected double penalty(int k, double[] point) {
    return (multipliers[k] + penalty * point[size + k] / 2) * point[size + k];
  }

  @Override
  protected void addPenaltyGradient(int k, double[] point, double[] gradient) {
    gradient[size + k] += multipliers[k] + penalty * point[size + k];
  }

  @Override
  protected double penaltyCurvature(int k) {
    return penalty;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public Box rowBounds() {
    return base.rowBounds();
  }
}
