package stir.strategy;

import stir.api.Method;
import stir.api.Status;
import stir.constrained.InteriorPoint;
import stir.constrained.Start;
import stir.linear.FactorizationFailure;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Bracket;
import stir.problem.Ending;
import stir.problem.Iterate;
import stir.problem.Model;
import stir.problem.Outcome;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.search.Demand;
import stir.search.Guess;
import stir.search.Relaxed;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/**
 * The short plan for a node of branch and bound: the interior method, warm from the parent, and
 * only until its bracket says enough.
 */
final class NodePlan implements Bracket.Reader {
  private static final int BUDGET = 80;

  /** The error and the relative gap at which a node is solved, and is if it is branched on. */
  private static final double FINE = 1e-7;

  private static final double ROUGH = 1e-4;

  /** The mean product of distances and multipliers with which a node begins. */
  private static final double FIRST_MU = 3e-2;

  private final Model model;
  private final Tolerances tolerances;
  private final LinearAlgebra algebra;
  private final Progress progress;
  private final Demand demand;
  private Restriction program;
  private Relaxed result;

  NodePlan(
      Model model, Tolerances tolerances, LinearAlgebra algebra, Progress progress, Demand demand) {
    this.model = model;
    this.tolerances = tolerances;
    this.algebra = algebra;
    this.progress = progress;
    this.demand = demand;
  }

  /** Returns what a verdict says of a relaxation, or null if it says nothing. */
  static Relaxed of(Verdict verdict, double sense) {
    if (verdict.isSolution()) {
      double objective = sense * verdict.objective;
      return new Relaxed(Relaxed.Kind.SOLVED, objective, objective, Guess.of(verdict, sense));
    }
    if (verdict.isUnbounded()) {
      return Relaxed.open(Relaxed.Kind.UNBOUNDED, verdict.x);
    }
    return verdict.isInfeasible() || verdict.status == Status.CROSSED_BOUNDS
        ? Relaxed.CUT_OFF
        : null;
  }

  /** Returns null if the node needs the ordinary plan. */
  Relaxed solve(ScalingFactors scales) {
    double tolerance = progress.options().tolerance();
    Presolve presolve = new Presolve(model, tolerance);
    if (presolve.contradiction().isPresent()) {
      return Relaxed.CUT_OFF;
    }
    program = presolve.restriction();
    if (program.variables.length == 0
        || presolve.pairs().isPresent()
        || !model.hasObjective()
        || !model.hasCurvature()
        || model.hasKinks()
        || progress.options().method() != Method.AUTO) {
      return null;
    }
    double[] x =
        DefinedStart.interior(program.box(), Vectors.gather(model.start(), program.variables));
    if (!new DefinedStart(program).isDefined(x)) {
      return null;
    }
    Verifier verifier = new Verifier(model, presolve, tolerance, tolerances);
    Task task = new Task(program, verifier, algebra, progress);
    Start start = Stages.givenStart(model, program, x).centredAt(FIRST_MU);
    progress.allow(BUDGET);
    try {
      Outcome outcome =
          InteriorPoint.bracket(task, start, scales.select(program.rows, program.variables), this);
      return result != null || outcome.ending() == Ending.DIVERGED
          ? result
          : of(verifier.judge(outcome.iterate()), model.sense());
    } catch (StopRequest | FactorizationFailure e) {
      return null;
    }
  }

  @Override
  public boolean isEnough(Bracket bracket) {
    if (demand.convexRows && bracket.contradictsRows()) {
      result = Relaxed.CUT_OFF;
      return true;
    }
    boolean near = bracket.error() <= ROUGH;
    if (!near && !(demand.convex && demand.cutoff < Double.POSITIVE_INFINITY)) {
      return false;
    }
    double bound = bracket.bound();
    if (bound >= demand.cutoff) {
      result = Relaxed.CUT_OFF;
      return true;
    }
    double gap = Math.abs(bracket.objective() - bound);
    double error = Math.max(bracket.error(), gap / bracket.scale());
    if (!(error <= ROUGH)) {
      return false;
    }
    Iterate point = program.restore(bracket.iterate());
    boolean belowCutoff = bracket.objective() + 10 * gap < demand.cutoff;
    if (error > FINE && !(belowCutoff && demand.isContentWith(point.x))) {
      return false;
    }
    double[] costs = new double[point.x.length];
    Vectors.scatter(bracket.reducedCosts(), program.variables, costs);
    result =
        new Relaxed(
            Relaxed.Kind.SOLVED,
            bracket.objective(),
            bound,
            new Guess(point.x, point.duals, costs));
    return true;
  }
}
