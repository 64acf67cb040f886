package stir.problem;

import java.util.Optional;

/**
 * The best point that a stage has visited: the lowest of those that are nearly feasible, or else
 * the least violated. Methods that are not monotone may end far from it.
 */
public final class Visits {
  private final double feasible;
  private double[] x = new double[0];
  private Goal goal;
  private double objective;
  private double infeasibility;

  /** Takes the violation up to which a point counts as feasible. */
  Visits(double feasible) {
    this.feasible = feasible;
  }

  /**
   * Hears of a point, with its measures in the user's units.
   *
   * @param point begins with the variables of the task's program
   */
  public void offer(Task task, double[] point, double newObjective, double newInfeasibility) {
    double violation = Math.max(feasible, newInfeasibility);
    boolean better =
        goal == null
            || violation < infeasibility
            || (violation == infeasibility && newObjective < objective);
    if (better && Double.isFinite(violation)) {
      int size = task.program().box().size();
      x = x.length == size ? x : new double[size];
      System.arraycopy(point, 0, x, 0, size);
      goal = task.goal();
      objective = newObjective;
      infeasibility = violation;
    }
  }

  /** Returns the best point as the verifier takes it, if there is one, and forgets it. */
  public Optional<Iterate> take() {
    Optional<Iterate> best =
        goal == null ? Optional.empty() : Optional.of(goal.restore(new Iterate(x.clone())));
    goal = null;
    return best;
  }
}
