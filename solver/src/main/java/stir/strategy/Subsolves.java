package stir.strategy;

import java.util.function.BooleanSupplier;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.api.Status;
import stir.box.Box;
import stir.input.AdjustableModel;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.problem.Evaluation;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.search.Guess;
import stir.search.Subsolver;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/** The solves that one thread does for a search. Closing gives the model its own setting back. */
final class Subsolves implements Subsolver, Listener, BooleanSupplier, AutoCloseable {
  /** A brief solve that takes more has lost its way, and another start is a better use of time. */
  private static final int BRIEF_ITERATIONS = 250;

  private final AdjustableModel model;
  private final AdjustableModel.Setting own;
  private final Box rowBounds;
  private final ScalingFactors scales;
  private final Tolerances tolerances;
  private final Progress search;
  private final Options options;
  private final Analyses analyses = new Analyses();
  private Evaluation evaluation;
  private long iterations;
  private double linearAlgebraSeconds;

  /** Takes a model that no other thread uses, and the bounds that its rows are to have. */
  Subsolves(
      AdjustableModel model,
      Box rowBounds,
      ScalingFactors scales,
      Tolerances tolerances,
      Progress search) {
    this.model = model;
    this.rowBounds = rowBounds;
    this.scales = scales;
    this.tolerances = tolerances;
    this.search = search;
    own = model.setting();
    options =
        search
            .options()
            .withListener(this)
            .withMaxSeconds(Double.POSITIVE_INFINITY)
            .withCancellation(this);
  }

  @Override
  public void iteration(Iteration iteration) {}

  @Override
  public boolean getAsBoolean() {
    return search.limit().isPresent();
  }

  @Override
  public Verdict solve(Box box, Guess start, Effort effort) {
    set(box, rowBounds, start);
    return run(effort);
  }

  private void set(Box box, Box rows, Guess start) {
    model.apply(
        new AdjustableModel.Setting(box, rows, start.x(), start.duals(), start.reducedCosts()));
  }

  private Verdict run(Effort effort) {
    Progress progress = progress(effort == Effort.FULL ? Integer.MAX_VALUE : BRIEF_ITERATIONS);
    LinearAlgebra algebra = algebra(progress);
    Pipeline pipeline = new Pipeline(progress, tolerances, algebra, effort != Effort.FULL);
    pipeline.testsMinimum = effort != Effort.ROUGH;
    Verdict verdict =
        effort == Effort.CHECK
            ? pipeline.judge(model, model.start())
            : pipeline.solve(model, effort == Effort.FULL ? model.scales() : scales);
    count(progress, algebra);
    if (verdict.status == Status.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    // The cancellation that it has seen may be the time limit of the search.
    return verdict.status == Status.INTERRUPTED && search.limit().isPresent()
        ? Verifier.stopped(verdict, search.limit().get())
        : verdict;
  }

  private Progress progress(int mostIterations) {
    return new Progress(
        options.withMaxIterations(Math.min(mostIterations, options.maxIterations())));
  }

  private LinearAlgebra algebra(Progress progress) {
    return new LinearAlgebra(options.linearSolver(), 1, progress, analyses);
  }

  private void count(Progress progress, LinearAlgebra algebra) {
    iterations += progress.iterations();
    linearAlgebraSeconds += algebra.seconds();
  }

  @Override
  public Verdict relax(Box box, Box rows, Guess start, Reader reader) {
    set(box, rows, start);
    Progress progress = progress(Integer.MAX_VALUE);
    LinearAlgebra algebra = algebra(progress);
    Verdict verdict = new NodePlan(model, tolerances, algebra, progress, reader).solve(scales);
    count(progress, algebra);
    return verdict;
  }

  @Override
  public Evaluation evaluation() {
    if (evaluation == null) {
      evaluation = new Evaluation(model);
    }
    return evaluation;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  double linearAlgebraSeconds() {
    return linearAlgebraSeconds;
  }

  @Override
  public void close() {
    model.apply(own);
    analyses.close();
  }
}
