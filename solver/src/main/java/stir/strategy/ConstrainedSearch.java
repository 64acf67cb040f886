package stir.strategy;

import java.util.Optional;
import stir.api.Status;
import stir.bundle.ExactPenalty;
import stir.bundle.ProximalBundle;
import stir.constrained.AugmentedLagrangian;
import stir.constrained.Start;
import stir.equations.RowSystem;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.ScalingFactors;

/**
 * Runs the augmented Lagrangian, and when that fails tries again: from a feasible point if the
 * methods for equations find one, and with a stiffer and a softer penalty. Those methods also have
 * the last word on infeasibility, since no objective pulls at them.
 */
final class ConstrainedSearch {
  private static final double DELTA = 1e-6;
  private static final double STIFF_DELTA = 1e-9;
  private static final double SOFT_DELTA = 1e-2;

  /** A weak barrier, so as not to lose the feasible point that a run starts from. */
  private static final double FEASIBLE_MU = 1e-3;

  /** The iterations after which a run gives way to the next. */
  private static final int BUDGET = 1500;

  /** Along a kink the steps creep, so a small model that has kinks gets a short first run. */
  private static final int KINKED_BUDGET = 200;

  /** A bundle method is too slow for more variables. */
  private static final int LARGEST_KINKED = 300;

  private static final double[] NO_DUALS = new double[0];

  private final Task task;
  private final ScalingFactors scales;
  private final Evaluation evaluation;
  private final double acceptable;
  private Outcome best;
  private double bestInfeasibility = Double.POSITIVE_INFINITY;
  private double bestObjective;

  ConstrainedSearch(Task task, ScalingFactors scales) {
    this.task = task;
    this.scales = scales;
    evaluation = new Evaluation(task.program);
    acceptable = Optimality.ACCEPTABLE_FACTOR * task.progress.options().tolerance();
  }

  /** Makes the first run only. */
  Outcome once(int budget) {
    attempt(new Start(task.start, NO_DUALS, DELTA), budget);
    return best;
  }

  Outcome search(double[] duals, boolean kinked) {
    boolean bundles = kinked && task.start.length <= LARGEST_KINKED;
    if (attempt(new Start(task.start, duals, DELTA), bundles ? KINKED_BUDGET : BUDGET)) {
      return confirmed();
    }
    Outcome root = null;
    if (!isFeasible()) {
      boolean penaltyWasFutile = best.status == Status.INFEASIBLE;
      root = findFeasible(best.x);
      if (root.isCutShort() || (penaltyWasFutile && root.status == Status.INFEASIBLE)) {
        return root;
      }
      keep(root.with(Status.STALLED));
    }
    if ((isFeasible() && bundles && finishAtKink())
        || (isFeasible() && attempt(new Start(best.x, NO_DUALS, STIFF_DELTA, FEASIBLE_MU), BUDGET))
        || attempt(new Start(task.start, NO_DUALS, STIFF_DELTA), BUDGET)
        || attempt(new Start(task.start, NO_DUALS, SOFT_DELTA), BUDGET)) {
      return confirmed();
    }
    return isFeasible() || root == null ? best.with(Status.STALLED) : root;
  }

  /**
   * Far out, rounding hides a violation, so "unbounded" needs a feasible point of ordinary size.
   */
  private Outcome confirmed() {
    if (best.status != Status.UNBOUNDED) {
      return best;
    }
    Outcome root = findFeasible(task.start);
    return root.status.isSuccess() ? best : root;
  }

  private Outcome findFeasible(double[] start) {
    task.progress.note("Looking for a feasible point.");
    RowSystem rows = new RowSystem(task.program, task.program.rowBounds());
    return new RootSearch(task.derive(task.program, start), rows).search(Optional::empty);
  }

  /** Minimizes exact penalty functions, with growing weights, until a minimum is feasible. */
  private boolean finishAtKink() {
    task.progress.note("Stalled, perhaps at a kink; going on with a bundle of gradients.");
    double[] duals = best.duals;
    double[] from = best.x;
    evaluation.moveTo(from);
    double weight = 2 * Math.max(1, Vectors.largest(evaluation.gradient));
    for (int k = 0; k < 4; k++, weight *= 10) {
      Outcome found =
          ProximalBundle.minimize(
              new ExactPenalty(task.program, weight), from.clone(), task.progress);
      evaluation.moveTo(found.x);
      if (found.isCutShort() || Optimality.infeasibility(evaluation) <= acceptable) {
        return keep(new Outcome(found.status, found.x, duals));
      }
    }
    return false;
  }

  private boolean isFeasible() {
    return bestInfeasibility <= acceptable;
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
    if (outcome.status.isSuccess()
        || outcome.status == Status.UNBOUNDED
        || outcome.status == Status.KINK) {
      best = outcome;
      return true;
    }
    evaluation.moveTo(outcome.x);
    double infeasibility = Optimality.infeasibility(evaluation);
    boolean bothFeasible = isFeasible() && infeasibility <= acceptable;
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
