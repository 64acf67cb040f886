package stir.strategy;

import java.util.Arrays;
import java.util.Optional;
import stir.api.LinearSolver;
import stir.box.Box;
import stir.box.Samples;
import stir.bundle.ExactPenalty;
import stir.bundle.ProximalBundle;
import stir.complementarity.ProductPenalty;
import stir.complementarity.RowPenalty;
import stir.constrained.AugmentedLagrangian;
import stir.constrained.InteriorPoint;
import stir.constrained.LeastViolation;
import stir.constrained.Start;
import stir.equations.RootFinder;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.minimize.Minimizer;
import stir.presolve.DefinedStart;
import stir.presolve.PairReduction;
import stir.presolve.Presolve;
import stir.presolve.ProductRows;
import stir.presolve.Restriction;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Model;
import stir.problem.Objective;
import stir.problem.Outcome;
import stir.problem.ProgramObjective;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Violation;
import stir.verify.NameList;

/** Sets each method up for what presolve leaves of a model, and runs it. */
final class Stages {
  /** A bundle method is too slow for more variables under an exact penalty. */
  private static final int LARGEST_PENALIZED = 300;

  static final int MAX_RESTARTS = 60;

  /** A run that is longer has lost its way, and another start is a better use of the time. */
  private static final int RESTART_BUDGET = 200;

  private final Model model;
  private final Presolve presolve;
  private final Restriction program;
  private final Task task;
  private final Progress progress;
  private final ScalingFactors factors;
  private SystemStages systems;
  private ProductRows products;
  private int[] failedBlock = new int[0];

  Stages(Model model, Presolve presolve, Task task, ScalingFactors scales) {
    this.model = model;
    this.presolve = presolve;
    this.task = task;
    program = presolve.restriction();
    progress = task.progress();
    factors = scales.select(program.rows, program.variables);
  }

  private boolean assembles() {
    return progress.options().linearSolver() != LinearSolver.PRODUCTS && model.hasCurvature();
  }

  /** Returns whether every row that presolve leaves is linear, so that infeasibility is proved. */
  boolean hasLinearRows() {
    for (int i : program.rows) {
      if (!model.isLinearRow(i) || model.complementedVariable(i) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many numbers an iteration handles at least. */
  long size() {
    return program.jacobianPattern().columns.length
        + (long) program.variables.length
        + program.rows.length;
  }

  /** Returns whether a kind of stage can do anything, given the start and what has been found. */
  boolean helps(Stage.Kind kind, Iterate start, BestPoint best) {
    return fits(kind)
        && switch (kind) {
          case PRODUCTS -> findsProducts(start.x);
          case WIDENED -> best.verdict().tolerated && !best.verdict().isSolution();
          case LEAST_VIOLATION ->
              !model.hasObjective() || !(best.verdict().feasible || best.verdict().isInfeasible());
          default -> true;
        };
  }

  private boolean findsProducts(double[] start) {
    ProductRows found = new ProductRows(model, program, start);
    products = found.isEmpty() ? null : found;
    return products != null;
  }

  /** Returns whether a kind of stage can do anything for this model. */
  boolean fits(Stage.Kind kind) {
    return switch (kind) {
      case REFLECTIVE -> assembles();
      case BUNDLE -> model.hasKinks() && suitsBundle();
      case BUNDLE_FOR_ROOTS -> !model.hasKinks() && !model.isSmooth() && suitsBundle();
      case INTERIOR -> program.rows.length > 0 || assembles();
      case LEAST_VIOLATION -> presolve.pairs().isEmpty();
      case PRODUCTS, INTERIOR_RESTARTS, RESTARTS -> !hasLinearRows();
      case CENTRAL_PATH, NEWTON, NEWTON_INSIDE, BLOCKS ->
          program.rows.length == program.variables.length;
      default -> true;
    };
  }

  private boolean suitsBundle() {
    return program.rows.length == 0 || program.variables.length <= LARGEST_PENALIZED;
  }

  /** Runs a stage from a point where the program is defined. */
  Outcome run(Stage.Kind kind, Iterate from, boolean first, BestPoint best) {
    double[] x = DefinedStart.interior(program.box(), from.x);
    return switch (kind) {
      case CHECK -> new Outcome(Ending.STALLED, onlyPoint(x));
      case STIR -> minimize(x, false, false);
      case REFLECTIVE -> minimize(x, true, false);
      case DESCENT ->
          minimize(x, model.isQuadratic() && assembles(), assembles() || model.hasKinks());
      case BUNDLE, BUNDLE_FOR_ROOTS -> bundle(x, from.duals);
      case INTERIOR -> interior(first ? firstStart(x, from.duals) : new Start(x));
      case PRODUCTS -> penalizeProducts(x);
      case WIDENED -> solveWidened(x, best.iterate().x);
      case LAGRANGIAN -> AugmentedLagrangian.solve(task, factors, x);
      case BRANCHES -> new Branches(task, presolve.pairs().orElseThrow(), factors).search(from.x);
      case LEAST_VIOLATION -> LeastViolation.minimize(task, factors, x);
      case NEWTON -> systems(x).findRoot(x, RootFinder.Tactic.NEWTON);
      case NEWTON_INSIDE -> systems(x).findRootFromInside(x);
      case BLOCKS -> solveBlocks(x);
      case TRUST_REGION -> systems(x).findRoot(x, RootFinder.Tactic.CHEAPER);
      case FULL_STEPS -> systems(x).findRoot(x, RootFinder.Tactic.FULL_STEPS);
      case SEMISMOOTH -> systems(x).findRoot(x, RootFinder.Tactic.SEMISMOOTH);
      case DOGLEG -> systems(x).findRoot(x, RootFinder.Tactic.DOGLEG);
      case REGULARIZED -> systems(x).findRoot(x, RootFinder.Tactic.REGULARIZED);
      case CENTRAL_PATH -> systems(x).followCentralPath(x);
      case INTERIOR_RESTARTS -> restartInterior(x, best);
      case RESTARTS -> systems(x).restart(x, best.iterate().x);
    };
  }

  /**
   * Nothing can move, so the point is a solution if its rows hold, and otherwise the least
   * violated.
   */
  private Iterate onlyPoint(double[] x) {
    Iterate solution = new Iterate(x, new Evidence.Newton(new double[0], 0));
    return program.rows.length == 0 || task.goal().isNearlyMet(solution)
        ? solution
        : new Iterate(x, new Evidence.LeastViolation(new Violation(program), x, 0));
  }

  private SystemStages systems(double[] x) {
    if (systems == null) {
      systems =
          new SystemStages(
              task,
              presolve.pairs().isPresent() ? PairReduction.of(model, presolve, x) : null,
              factors,
              x);
    }
    return systems;
  }

  private Outcome solveBlocks(double[] x) {
    BlockSolve blocks = new BlockSolve(task, factors, x);
    Outcome outcome = blocks.run();
    failedBlock = blocks.failedRows;
    double[] reached = outcome.iterate().x;
    return failedBlock.length > 0 || Arrays.equals(reached, x)
        ? outcome
        : systems(x).findRoot(reached, RootFinder.Tactic.CHEAPER);
  }

  /** Says which block of a system had no root, if one is known. */
  Optional<String> failedBlock() {
    return failedBlock.length == 0
        ? Optional.empty()
        : Optional.of(
            "the first block without a root has the constraints "
                + NameList.of(failedBlock, i -> model.rowName(program.rows[i])));
  }

  private Outcome minimize(double[] x, boolean quadratic, boolean hasFallback) {
    progress.note("Method: " + (quadratic ? "reflective Newton" : "STIR") + ".");
    Objective objective = new ProgramObjective(program, assembles());
    Minimizer.Traits traits = new Minimizer.Traits(quadratic, model.hasKinks(), hasFallback);
    try (SymmetricSolver solver = task.algebra().symmetric(objective.hessian())) {
      return new Minimizer(objective, solver, x, traits, task.goal(), null, progress).run();
    }
  }

  private Outcome bundle(double[] x, double[] duals) {
    if (program.rows.length == 0) {
      return new ProximalBundle(new ProgramObjective(program, false), x, task.goal(), progress)
          .run();
    }
    return ExactPenalty.minimize(task, x, duals);
  }

  private Outcome restartInterior(double[] centre, BestPoint best) {
    Outcome outcome = new Outcome(Ending.STALLED, best.iterate());
    DefinedStart starts = new DefinedStart(program);
    int end = progress.iterations() + progress.remaining();
    for (int k = 0;
        k < MAX_RESTARTS
            && !best.verdict().isSolution()
            && !best.isSettled()
            && progress.iterations() < end
            && progress.limit().isEmpty();
        k++) {
      double[] x = Samples.scattered(program.box(), centre, k);
      if (starts.isDefined(x)) {
        progress.note("No solution yet; restart " + (k + 1) + ".");
        progress.allow(Math.min(RESTART_BUDGET, end - progress.iterations()));
        outcome = interior(new Start(x));
        best.offer(outcome);
      }
    }
    return outcome;
  }

  /**
   * A plan begins with the model's multipliers, or with those of the point that it goes on from.
   */
  private Start firstStart(double[] x, double[] duals) {
    return duals.length == 0 ? givenStart(model, program, x) : new Start(x, duals, new double[0]);
  }

  static Start givenStart(Model model, Restriction program, double[] x) {
    double[] duals = model.startDuals();
    double[] costs = model.startReducedCosts();
    return new Start(
        x,
        duals.length == 0 ? duals : Vectors.gather(duals, program.rows),
        costs.length == 0 ? costs : Vectors.gather(costs, program.variables));
  }

  /**
   * Rows that cannot quite hold have no multipliers. Around a point that is near, wider ones do.
   */
  private Outcome solveWidened(double[] x, double[] near) {
    Box wider = program.rowBounds().copy();
    double[] rows = new double[wider.size()];
    program.rows(near, rows);
    for (int i = 0; i < rows.length; i++) {
      double excess = program.rowBounds().excess(i, rows[i]);
      if (Math.abs(excess) > progress.options().tolerance() / 100) {
        (excess < 0 ? wider.lower : wider.upper)[i] += 1.5 * excess;
      }
    }
    Restriction widened =
        new Restriction(
            program, program.box(), wider, Indices.all(x.length), Indices.all(rows.length), x);
    return InteriorPoint.solve(task.through(widened), new Start(x), factors);
  }

  private Outcome penalizeProducts(double[] x) {
    progress.note(
        "Some constraints state a complementarity condition; their products get a penalty.");
    RowPenalty penalized = new RowPenalty(program, products.coefficients, products.signed);
    Start start = new Start(penalized.extendStart(x));
    return penalized.restore(InteriorPoint.solve(task.through(penalized), start, factors));
  }

  private Outcome interior(Start start) {
    if (presolve.pairs().isEmpty()) {
      return InteriorPoint.solve(task, start, factors);
    }
    ProductPenalty penalized = new ProductPenalty(program, presolve.pairs().get());
    Start extended = new Start(penalized.extendStart(start.x));
    return penalized.restore(InteriorPoint.solve(task.through(penalized), extended, factors));
  }
}
