package stir.model;

import java.util.Optional;
import stir.api.Status;
import stir.constrained.AugmentedLagrangian;
import stir.constrained.Scales;
import stir.constrained.Start;
import stir.equations.RowSystem;
import stir.problem.Evaluation;
import stir.problem.Optimality;
import stir.problem.Outcome;

/**
 * Runs the augmented Lagrangian, and when that fails tries again: from a feasible point if the
 * methods for equations find one, and with a stiffer and a softer penalty.
 */
final class ConstrainedSearch {
  private static final double DELTA = 1e-6;
  private static final double STIFF_DELTA = 1e-9;
  private static final double SOFT_DELTA = 1e-2;

  /** A weak barrier, so as not to lose the feasible point that a run starts from. */
  private static final double FEASIBLE_MU = 1e-3;

  /** The iterations after which a run gives way to the next. */
  private static final int BUDGET = 1500;

  private static final double[] NO_DUALS = new double[0];

  private final Task task;
  private final Scales scales;
  private final Evaluation evaluation;
  private Outcome best;
  private double bestInfeasibility = Double.POSITIVE_INFINITY;
  private double bestObjective;

  ConstrainedSearch(Task task, Scales scales) {
    this.task = task;
    this.scales = scales;
    evaluation = new Evaluation(task.program);
  }

  /** Makes the first run only. */
  Outcome once(int budget) {
    attempt(new Start(task.start, NO_DUALS, DELTA), budget);
    return best;
  }

  Outcome search(double[] duals) {
    if (attempt(new Start(task.start, duals, DELTA), BUDGET)) {
      return best;
    }
    if (!isFeasible()) {
      task.progress.note("Looking for a feasible point.");
      Task restoration = task.derive(task.program, best.x);
      Outcome root =
          new RootSearch(restoration, new RowSystem(task.program, task.program.rowBounds()))
              .search(Optional::empty);
      if (keep(root.status.isSuccess() ? root.with(Status.STALLED) : root)) {
        return best;
      }
    }
    if (isFeasible() && attempt(new Start(best.x, NO_DUALS, STIFF_DELTA, FEASIBLE_MU), BUDGET)) {
      return best;
    }
    if (attempt(new Start(task.start, NO_DUALS, STIFF_DELTA), BUDGET)
        || attempt(new Start(task.start, NO_DUALS, SOFT_DELTA), BUDGET)) {
      return best;
    }
    return best.with(isFeasible() ? Status.STALLED : Status.INFEASIBLE);
  }

  private boolean isFeasible() {
    return bestInfeasibility <= Optimality.ACCEPTABLE_FACTOR * task.progress.options().tolerance();
  }

  private boolean attempt(Start start, int budget) {
    task.progress.note(
        best == null
            ? "Method: augmented Lagrangian with STIR."
            : "Trying again with another penalty.");
    return keep(
        AugmentedLagrangian.solve(
            task.program, start, scales, budget, task.optimality, task.algebra, task.progress));
  }

  /** Keeps the better of two outcomes, and returns whether the search is over. */
  private boolean keep(Outcome outcome) {
    if (outcome.status.isSuccess() || outcome.status == Status.UNBOUNDED) {
      best = outcome;
      return true;
    }
    evaluation.moveTo(outcome.x);
    double infeasibility = Optimality.infeasibility(evaluation);
    boolean bothFeasible =
        isFeasible()
            && infeasibility <= Optimality.ACCEPTABLE_FACTOR * task.progress.options().tolerance();
    if (best == null
        || (bothFeasible
            ? evaluation.objective() < bestObjective
            : infeasibility < bestInfeasibility)) {
      best = outcome;
      bestInfeasibility = infeasibility;
      bestObjective = evaluation.objective();
    }
    if (outcome.isCutShort()) {
      best = best.with(outcome.status);
    }
    return outcome.isCutShort();
  }
}
