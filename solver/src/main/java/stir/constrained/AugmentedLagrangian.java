package stir.constrained;

import java.util.Arrays;
import stir.linear.matrix.Vectors;
import stir.problem.Outcome;
import stir.problem.ProblemScaling;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Watcher;

/**
 * The method of multipliers as one run of the interior method on an {@link ElasticProgram}, after
 * Ma, Judd, Orban and Saunders. Whenever that is solved as well as u is small, y takes the rows'
 * multipliers y + rho u. It is for models whose rows are dependent, or leave no interior.
 */
public final class AugmentedLagrangian extends ElasticProgram implements Watcher {
  private static final double FIRST_PENALTY = 100;
  private static final double GROWTH = 10;
  private static final double LARGEST_PENALTY = 1e20;

  /** The penalty grows unless an update has reduced u to this share. */
  private static final double PROGRESS = 0.1;

  /** No subproblem is solved less exactly than the first of these, or more than the second. */
  private static final double LOOSEST = 0.1;

  private static final double TIGHTEST = 1e-9;

  private final ScaledProgram scaled;
  private final Task task;
  private double lastViolation = Double.POSITIVE_INFINITY;

  private AugmentedLagrangian(ScaledProgram scaled, Task task) {
    super(scaled, 1, FIRST_PENALTY);
    this.scaled = scaled;
    this.task = task;
  }

  /** Solves a task from a strictly interior point. */
  public static Outcome solve(Task task, ScalingFactors factors, double[] x) {
    task.progress().note("Method: augmented Lagrangian.");
    ScaledProgram scaled =
        new ScaledProgram(task.program(), ProblemScaling.atStart(task.program(), x, factors));
    AugmentedLagrangian method = new AugmentedLagrangian(scaled, task);
    return scaled.restore(method.solve(task.through(scaled), scaled.toInterior(x), method));
  }

  @Override
  public boolean adjust(double[] point, double error) {
    double violation = Vectors.largest(point, size, point.length);
    boolean solved = error <= Math.max(TIGHTEST, Math.min(LOOSEST, violation));
    if (!solved || violation <= Vectors.EPSILON || penalty >= LARGEST_PENALTY) {
      return false;
    }
    for (int i = 0; i < multipliers.length; i++) {
      multipliers[i] += penalty * point[size + i];
    }
    penalty *= violation > PROGRESS * lastViolation ? GROWTH : 1;
    lastViolation = violation;
    return true;
  }

  @Override
  public boolean isEnough(double[] point, double length, String kind) {
    scaled.report(Arrays.copyOf(point, size), length, kind, task);
    return false;
  }
}
