package stir.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.input.AdjustableModel;
import stir.linear.matrix.StopRequest;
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
import stir.verify.SearchRecord;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/** Runs one search over a session's model, with a solver for each thread. */
final class Searches implements Supplier<Subsolver>, AutoCloseable {
  /** A variable that is free on one side may be so much larger than its bound on the other. */
  private static final double BEYOND_ONE_BOUND = 1000;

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
    Crew crew = null;
    Verdict verdict;
    try {
      Dag dag = discreteness == null ? null : session.dag();
      scales = dag == null ? model.scales() : scalingAtStart(model, dag);
      crew = new Crew(solverFor(model), threads, this);
      verdict =
          dag == null
              ? new ManyStarts(model, session::dag, crew, progress).solve()
              : new BranchAndBound(model, dag, discreteness, crew, progress).solve();
    } catch (StopRequest e) {
      verdict = SearchRecord.withoutPoint(progress.limit().orElseThrow());
    } catch (OutOfMemoryError e) {
      verdict = Verifier.outOfMemory(new double[0], 0).with(Progress.heapAdvice());
    }
    long iterations = crew == null ? 0 : crew.iterations();
    return new Answer(verdict, (int) Math.min(Integer.MAX_VALUE, iterations));
  }

  /** A node starts from its parent's solution, whose near-zeros say nothing about sizes. */
  private ScalingFactors scalingAtStart(Model model, Dag dag) {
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
    double[] units = scaling.variables.clone();
    Box box = model.box();
    Propagator implied =
        new Propagator(dag, new BitSet(), box.lower, box.upper, rowBounds.lower, rowBounds.upper);
    for (int k = 0; k < units.length && implied.propagate(); k++) {
      int j = program.variables[k];
      if (!model.isLinearVariable(j)) {
        double reach = reach(implied.lower(j), implied.upper(j), box, j, x[k]);
        units[k] = model.scales().variableUnit(j, Math.min(units[k], reach));
      }
    }
    return model.scales().withVariableUnits(box.size(), program.variables, units);
  }

  /**
   * Returns how large the rows let a variable's unit be. A row that is flat at the start, as exp(x
   * - 30) is at 0, suggests a huge one, but the bound that it implies is near.
   */
  private static double reach(double lower, double upper, Box box, int j, double start) {
    double reach = Math.max(Math.abs(lower), Math.abs(upper));
    if (reach == Double.POSITIVE_INFINITY && (lower > box.lower[j] || upper < box.upper[j])) {
      double near = Math.min(Math.abs(lower), Math.abs(upper));
      reach = BEYOND_ONE_BOUND * Math.max(Math.max(1, near), Math.abs(start));
    }
    return reach > 0 ? reach : Double.POSITIVE_INFINITY;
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
