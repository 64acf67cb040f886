package stir.strategy;

import stir.api.Method;
import stir.api.Status;
import stir.bundle.ProximalBundle;
import stir.minimize.Minimizer;
import stir.problem.Model;
import stir.problem.Objective;
import stir.problem.Outcome;
import stir.problem.ProgramObjective;
import stir.problem.ScalingFactors;

/**
 * Minimizes with bounds alone. When the method stalls, a bundle of gradients takes over if the
 * objective has kinks; otherwise a barrier leads away from the bounds, and the method has another
 * go.
 */
final class BoxSearch {
  private static final int BARRIER_BUDGET = 500;

  private final Task task;
  private final Model model;
  private final boolean assemble;
  private final Objective objective;

  BoxSearch(Task task, Model model, boolean assemble) {
    this.task = task;
    this.model = model;
    this.assemble = assemble;
    objective = new ProgramObjective(task.program, assemble);
  }

  Outcome search() {
    Outcome outcome = minimize(task.start, assemble || model.hasKinks());
    if (model.hasKinks()) {
      outcome = finishAtKink(outcome);
    }
    if (outcome.status == Status.STALLED && assemble) {
      task.progress.note("Stalled; trying a barrier.");
      Outcome other =
          new ConstrainedSearch(task.derive(task.program, outcome.x), ScalingFactors.NONE)
              .once(BARRIER_BUDGET);
      outcome =
          minimize(
              objective.value(other.x) < objective.value(outcome.x) ? other.x : outcome.x, false);
    }
    // Smooth operators make kinks too, as in sqrt(x^2 + y^2).
    return model.hasKinks() ? outcome : finishAtKink(outcome);
  }

  private Outcome finishAtKink(Outcome outcome) {
    if (outcome.status != Status.STALLED) {
      return outcome;
    }
    task.progress.note("Stalled, perhaps at a kink; going on with a bundle of gradients.");
    return ProximalBundle.minimize(objective, outcome.x, task.progress);
  }

  private Outcome minimize(double[] start, boolean hasFallback) {
    boolean quadratic = model.isQuadratic() && assemble && task.method() != Method.STIR;
    task.progress.note("Method: " + (quadratic ? "reflective Newton" : "STIR") + ".");
    Minimizer.Traits traits = new Minimizer.Traits(quadratic, model.hasKinks(), hasFallback);
    return Minimizer.minimize(
        objective, start, traits, task.optimality, task.algebra, task.progress);
  }
}
