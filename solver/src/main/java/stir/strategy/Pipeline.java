package stir.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.input.AdjustableModel;
import stir.linear.FactorizationFailure;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Iterate;
import stir.problem.Limit;
import stir.problem.Model;
import stir.problem.Outcome;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.verify.Numbers;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/** Takes a model to its answer: presolve, a start, the plan for its class, and the verdict. */
final class Pipeline {
  /** Iterations times the size of the model that take about as long as starting the program. */
  private static final long FREE_WORK = 100_000;

  private static final long MOST_FREE_ITERATIONS = 2000;

  /** How often a plan is followed again from below a point that it took for a minimum. */
  private static final int MOST_ESCAPES = 20;

  private final Progress progress;
  private final Tolerances tolerances;
  private final LinearAlgebra algebra;

  /** Whether the plan ends at its first claim, and leaves restarts to its caller. */
  private final boolean brief;

  /** Whether a claimed minimum is put to the test of a search for a lower point. */
  boolean testsMinimum = true;

  private String startRemark;

  Pipeline(Progress progress, Tolerances tolerances, LinearAlgebra algebra, boolean brief) {
    this.brief = brief;
    this.progress = progress;
    this.tolerances = tolerances;
    this.algebra = algebra;
  }

  Verdict solve(Model model, ScalingFactors scales) {
    progress.reportWithSense(model.sense());
    try {
      return presolveAndSolve(model, scales);
    } catch (OutOfMemoryError e) {
      return Verifier.outOfMemory(model.box().clamp(model.start()), model.rowBounds().size())
          .with(Progress.heapAdvice());
    }
  }

  /** Examines a point, moved into the bounds, and solves nothing. */
  Verdict judge(Model model, double[] point) {
    double tolerance = progress.options().tolerance();
    Presolve presolve = presolve(model);
    Verifier verifier = new Verifier(model, presolve, tolerance, tolerances);
    if (presolve.contradiction().isPresent()) {
      return verifier.crossed(presolve.contradiction().get());
    }
    double[] x = presolve.box().clamp(point);
    return verifier.judge(new Iterate(Vectors.gather(x, presolve.restriction().variables)));
  }

  /** Rows may fix variables that the model's own bounds do not. */
  private Presolve presolve(Model model) {
    Presolve presolve = new Presolve(model, progress.options().tolerance());
    if (model instanceof AdjustableModel adjustable) {
      adjustable.confineTo(presolve.box());
    }
    return presolve;
  }

  private Verdict presolveAndSolve(Model model, ScalingFactors scales) {
    Options options = progress.options();
    Presolve presolve = presolve(model);
    Verifier verifier = new Verifier(model, presolve, options.tolerance(), tolerances);
    if (presolve.contradiction().isPresent()) {
      return verifier.crossed(presolve.contradiction().get());
    }
    Restriction program = presolve.restriction();
    ModelClass modelClass = ModelClass.of(model, presolve);
    Stages stages =
        new Stages(model, presolve, new Task(program, verifier, algebra, progress), scales);
    List<Stage> plan = new ArrayList<>(Plans.forced(options.method(), modelClass));
    // To find out whether a later stage fits may be costly, and is left until its turn.
    while (!plan.isEmpty() && !stages.fits(plan.get(0).kind())) {
      plan.remove(0);
    }
    if (plan.isEmpty()) {
      return verifier.unsupported(misfit(modelClass));
    }
    progress.note(
        "Problem: "
            + modelClass.description
            + "; "
            + Numbers.count(program.variables.length, "variable")
            + " and "
            + Numbers.count(program.rows.length, "constraint")
            + " after presolve.");

    double[] start =
        DefinedStart.interior(program.box(), Vectors.gather(model.start(), program.variables));
    Optional<double[]> defined = defined(model, program, start);
    if (defined.isEmpty()) {
      return verifier.undefined(model.explainUndefined(program.expand(start)));
    }
    Iterate first = new Iterate(defined.get());
    BestPoint best = new BestPoint(verifier, first, model.sense(), progress.visits);
    List<String> tried = follow(plan, stages, first, best);
    for (int escapes = 0;
        best.resumes() && escapes < MOST_ESCAPES && progress.limit().isEmpty();
        escapes++) {
      progress.note("That point is no minimum; going on from a lower one.");
      tried = follow(plan, stages, best.iterate(), best);
    }
    Verdict verdict = conclude(best, tried);
    verdict = startRemark == null ? verdict : verdict.with(startRemark);
    if (verdict.isSolution()
        && model.hasObjective()
        && program.rows.length > 0
        && !model.hasCurvature()) {
      verdict = verdict.with("without second derivatives, a saddle point is not ruled out");
    }
    return verdict.feasible || stages.failedBlock().isEmpty()
        ? verdict
        : verdict.with(stages.failedBlock().get());
  }

  /** Returns the start, or a point near it if the model is undefined or flat there. */
  private Optional<double[]> defined(Model model, Restriction program, double[] start) {
    DefinedStart starts = new DefinedStart(program);
    double[] x = start;
    if (!starts.isDefined(x)) {
      String cause = model.explainUndefined(program.expand(x));
      Optional<double[]> moved = starts.near(x);
      if (moved.isEmpty()) {
        return moved;
      }
      progress.note("The start was moved, since " + cause);
      startRemark = "the start was moved, since " + cause;
      x = moved.get();
    }
    return Optional.of(model.hasObjective() ? starts.offPlateau(x) : x);
  }

  private String misfit(ModelClass modelClass) {
    Method method = progress.options().method();
    return "method="
        + method.name().toLowerCase(Locale.ROOT)
        + " cannot solve "
        + modelClass.description
        + (progress.options().linearSolver() == LinearSolver.PRODUCTS ? " by products alone" : "")
        + "; leave the method to stir";
  }

  /** Runs the stages until the model is settled or a limit is reached, and returns their names. */
  private List<String> follow(List<Stage> plan, Stages stages, Iterate start, BestPoint best) {
    List<String> tried = new ArrayList<>();
    Iterate last = start;
    long end = Long.MAX_VALUE;
    try {
      for (Stage stage : plan) {
        if (!tried.isEmpty() && (best.isSettled() || progress.limit().isPresent())) {
          break;
        }
        if (brief
            && !tried.isEmpty()
            && (best.verdict().isInfeasible() || stage.kind().restarts())) {
          break;
        }
        if (!stages.helps(stage.kind(), start, best)) {
          continue;
        }
        end = tried.isEmpty() ? end : secondOpinionEnd(best.verdict(), stages, end);
        if (progress.iterations() >= end) {
          break;
        }
        progress.allow((int) Math.min(stage.budget(), end - progress.iterations()));
        boolean first = tried.isEmpty();
        if (!tried.contains(stage.kind().description)) {
          tried.add(stage.kind().description);
        }
        Iterate from =
            switch (stage.from()) {
              case START -> start;
              case BEST -> best.iterate();
              case LAST -> last;
            };
        Outcome outcome = stages.run(stage.kind(), from, first, best);
        best.offer(outcome);
        last = outcome.iterate();
        if (best.lacksFeasiblePoint() && progress.limit().isEmpty()) {
          progress.allow(stage.budget());
          best.offer(stages.run(Stage.Kind.LEAST_VIOLATION, start, false, best));
        }
        if (testsMinimum && best.isRefuted(progress)) {
          break;
        }
      }
    } catch (StopRequest | FactorizationFailure | OutOfMemoryError e) {
      progress.abort(e);
    }
    return tried;
  }

  /**
   * A minimum of the violation proves linear rows infeasible. For others it is local, and a minimum
   * with a rounded gradient or a tolerated violation may be bettered too. Then the plan goes on for
   * as long again as it has taken, or three times that for a system, whose restarts are likelier to
   * help. A small model gets what costs next to nothing.
   */
  private long secondOpinionEnd(Verdict best, Stages stages, long earlier) {
    if (!best.isInfeasible() && !best.isProvisional()) {
      return Long.MAX_VALUE;
    }
    if (best.tolerated) {
      return Math.min(earlier, 2L * progress.iterations());
    }
    long free = Math.min(MOST_FREE_ITERATIONS, FREE_WORK / stages.size());
    return best.isInfeasible() && stages.hasLinearRows()
        ? 0
        : Math.min(
            earlier, (Double.isNaN(best.stationarity) ? 4L : 2L) * progress.iterations() + free);
  }

  private Verdict conclude(BestPoint best, List<String> tried) {
    Verdict verdict = best.verdict();
    if (verdict.isUnbounded()
        || verdict.isInfeasible()
        || (verdict.isSolution() && (!verdict.isRounded() || progress.limit().isEmpty()))) {
      return verdict;
    }
    Optional<Limit> limit = progress.limit();
    if (limit.isEmpty()) {
      return verdict.with("tried " + String.join(", ", tried));
    }
    verdict = Verifier.stopped(verdict, limit.get());
    return progress.cause().isPresent() ? verdict.with(progress.cause().get()) : verdict;
  }
}
