package stir.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stir.api.Options;
import stir.api.Status;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Model;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;
import stir.verify.Singularity;
import stir.verify.Verdict;

/**
 * Takes a model to its answer: presolve, a start, the method for its class, and the final check.
 */
public final class Pipeline {
  private final Progress progress;
  private final LinearAlgebra algebra;

  public Pipeline(Progress progress) {
    this.progress = progress;
    algebra =
        new LinearAlgebra(progress.options().linearSolver(), threads(progress.options()), progress);
  }

  static int threads(Options options) {
    return options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors();
  }

  double linearAlgebraSeconds() {
    return algebra.seconds();
  }

  public Answer solve(Model model) {
    try {
      return presolveAndSolve(model);
    } catch (RuntimeException e) {
      Status status = LinearAlgebra.statusOf(e).orElseThrow(() -> e);
      return new Answer(status, e.getMessage() + "; linear_solver=cg needs no factorization");
    }
  }

  private Answer presolveAndSolve(Model model) {
    Options options = progress.options();
    progress.reportWithSense(model.sense());
    Presolve presolve = new Presolve(model, options.tolerance());
    if (presolve.contradiction().isPresent()) {
      return new Answer(Status.CROSSED_BOUNDS, presolve.contradiction().get());
    }
    Restriction program = presolve.restriction();
    Dispatch dispatch = new Dispatch(model, program, presolve.pairs(), options);
    Optional<String> misfit = dispatch.misfit();
    if (misfit.isPresent()) {
      return new Answer(Status.UNSUPPORTED, misfit.get());
    }
    progress.note(
        "Problem: "
            + dispatch.describe()
            + "; "
            + program.variables.length
            + " variables and "
            + program.rows.length
            + " rows after presolve.");

    double[] start =
        DefinedStart.interior(program.box(), Vectors.gather(model.start(), program.variables));
    DefinedStart starts = new DefinedStart(program);
    if (!starts.isDefined(start)) {
      String cause = model.explainUndefined(program.expand(start));
      Optional<double[]> moved = starts.near(start);
      if (moved.isEmpty()) {
        return new Answer(Status.UNDEFINED, cause);
      }
      progress.note("The start was moved, since " + cause);
      start = moved.get();
    }
    Optimality optimality = new Optimality();
    if (model.hasObjective()) {
      start = starts.offPlateau(start);
      optimality = new Optimality(model, presolve.box(), presolve.box().clamp(model.start()));
    }
    Outcome outcome = dispatch.solve(new Task(program, start, optimality, algebra, progress));

    Verdict verdict =
        new Verdict(model, presolve, program.expand(outcome), optimality, options.tolerance());
    List<String> remarks = new ArrayList<>();
    if (!verdict.status.isSuccess()) {
      verdict.worstRows(options.tolerance()).ifPresent(remarks::add);
    }
    if (verdict.status == Status.INFEASIBLE && presolve.pairs().isEmpty()) {
      remarks.addAll(Singularity.describe(model, program));
    }
    return new Answer(verdict, progress.iterations(), remarks);
  }
}
