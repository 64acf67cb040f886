package stir.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stir.box.Box;
import stir.dag.Dag;
import stir.input.AdjustableModel;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Model;
import stir.problem.ProblemScaling;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.search.BranchAndBound;
import stir.search.Crew;
import stir.search.Discreteness;
import stir.search.ManyStarts;
import stir.search.Subsolver;
import stir.verify.Tolerances;
import stir.verify.Verdict;

/** Runs one search over a session's model, with a solver for each thread. */
final class Searches implements Supplier<Subsolver>, AutoCloseable {
  private final Session session;
  private final Tolerances tolerances;
  private final Progress progress;
  private final Box rowBounds;
  private ScalingFactors scales;
  private final List<Subsolves> solvers = new ArrayList<>();

  Searches(Session session, Tolerances tolerances, Progress progress) {
    this.session = session;
    this.tolerances = tolerances;
    this.progress = progress;
    rowBounds = session.model.rowBounds();
  }

  /** Takes the discrete parts of the model, or null for many starts on a continuous one. */
  Answer solve(Discreteness discreteness) {
    AdjustableModel model = session.model;
    int threads = session.hasOnlyOwnFunctions() ? Session.threads(progress.options()) : 1;
    scales = discreteness == null ? model.scales() : scalingAtStart(model);
    Crew crew = new Crew(solverFor(model), threads, this);
    Dag dag = session.dag();
    Verdict verdict =
        discreteness == null
            ? new ManyStarts(crew, progress, model.sense()).solve(model, dag)
            : new BranchAndBound(model, dag, discreteness, crew, progress).solve();
    return new Answer(verdict, (int) Math.min(Integer.MAX_VALUE, crew.iterations()));
  }

  /** A node starts from its parent's solution, whose near-zeros say nothing about sizes. */
  private ScalingFactors scalingAtStart(Model model) {
    Restriction program = new Presolve(model, progress.options().tolerance()).restriction();
    if (program == null) {
      return model.scales();
    }
    double[] x =
        DefinedStart.interior(program.box(), Vectors.gather(model.start(), program.variables));
    DefinedStart starts = new DefinedStart(program);
    x = starts.isDefined(x) ? x : starts.near(x).orElse(null);
    if (x == null) {
      return model.scales();
    }
    ProblemScaling scaling =
        ProblemScaling.atStart(program, x, model.scales().select(program.rows, program.variables));
    return model
        .scales()
        .withVariableUnits(model.box().size(), program.variables, scaling.variables);
  }

  private Subsolver solverFor(AdjustableModel model) {
    solvers.add(new Subsolves(model, rowBounds, scales, tolerances, progress));
    return solvers.get(solvers.size() - 1);
  }

  @Override
  public Subsolver get() {
    return solverFor(session.twin());
  }

  /** Returns the time that the first thread's solver has spent on linear algebra. */
  double linearAlgebraSeconds() {
    return solvers.isEmpty() ? 0 : solvers.get(0).linearAlgebraSeconds();
  }

  @Override
  public void close() {
    for (Subsolves solver : solvers) {
      solver.close();
    }
  }
}
