package stir.strategy;

import java.util.function.Supplier;
import stir.api.Method;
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
import stir.search.Guess;
import stir.search.Subsolver;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/**
 * The short plan for a node of branch and bound: the interior method, warm from the parent, and
 * only until the search has seen enough of its iterates.
 */
final class NodePlan implements Bracket.Reader, Supplier<Guess> {
  private static final int BUDGET = 80;

  /** The mean product of distances and multipliers with which a node begins. */
  private static final double FIRST_MU = 3e-2;

  private final Model model;
  private final Tolerances tolerances;
  private final LinearAlgebra algebra;
  private final Progress progress;
  private final Subsolver.Reader reader;
  private Restriction program;
  private Bracket current;
  private boolean enough;

  NodePlan(
      Model model,
      Tolerances tolerances,
      LinearAlgebra algebra,
      Progress progress,
      Subsolver.Reader reader) {
    this.model = model;
    this.tolerances = tolerances;
    this.algebra = algebra;
    this.progress = progress;
    this.reader = reader;
  }

  /** Returns the verdict on its last point; null if the reader had enough, or if there is none. */
  Verdict solve(ScalingFactors scales) {
    double tolerance = progress.options().tolerance();
    Presolve presolve = new Presolve(model, tolerance);
    Verifier verifier = new Verifier(model, presolve, tolerance, tolerances);
    if (presolve.contradiction().isPresent()) {
      return verifier.crossed(presolve.contradiction().get());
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
    Task task = new Task(program, verifier, algebra, progress);
    Start start = Stages.givenStart(model, program, x).centredAt(FIRST_MU);
    progress.allow(BUDGET);
    try {
      Outcome outcome =
          InteriorPoint.bracket(task, start, scales.select(program.rows, program.variables), this);
      if (enough || outcome.ending() == Ending.DIVERGED) {
        return null;
      }
      Verdict verdict = verifier.judge(outcome.iterate());
      boolean refuted =
          reader.takesMinimumAsBound() && verifier.refute(verdict, algebra).isPresent();
      return refuted ? null : verdict;
    } catch (StopRequest | FactorizationFailure e) {
      return null;
    }
  }

  @Override
  public boolean isEnough(Bracket bracket) {
    current = bracket;
    enough = enough || reader.isEnough(bracket, this);
    return enough;
  }

  /** Returns the current iterate, for the whole model. */
  @Override
  public Guess get() {
    Iterate point = program.restore(current.iterate());
    double[] costs = new double[point.x.length];
    Vectors.scatter(current.reducedCosts(), program.variables, costs);
    return new Guess(point.x, point.duals, costs);
  }
}
