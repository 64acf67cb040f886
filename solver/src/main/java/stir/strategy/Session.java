package stir.strategy;

import stir.api.Options;
import stir.dag.Dag;
import stir.input.AdjustableModel;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.Allowance;
import stir.parallel.Workers;
import stir.problem.Progress;
import stir.search.Discreteness;
import stir.verify.Tolerances;
import stir.verify.Verdict;

/** The solves of one model, and what they share. */
public class Session implements AutoCloseable {
  public final Options options;
  AdjustableModel model;
  private final Tolerances tolerances;
  private final Analyses analyses = new Analyses();
  private double linearAlgebraSeconds;
  private Progress last;
  private Allowance allowance = Allowance.unlimited();
  private boolean closed;

  public Session(Options options, AdjustableModel model) {
    this(options, new Tolerances());
    this.model = model;
  }

  Session(Options options, Tolerances tolerances) {
    this.options = options;
    this.tolerances = tolerances;
  }

  /** Returns the model, whose bounds and start the caller may change between solves. */
  public AdjustableModel model() {
    checkOpen();
    return model;
  }

  /** Solves the model as it now is. */
  public Answer solve() {
    return solve(new Progress(options), false);
  }

  /** Solves until the first claim, and tries no other start. */
  public final Answer solveWithoutRestarts(Allowance factorizations) {
    return solve(new Progress(options), true, factorizations);
  }

  /** Returns the verifier's verdict on a point, moved into the bounds. It takes no algebra. */
  public final Verdict examine(double[] x) {
    return new Pipeline(new Progress(options), tolerances, null, true).judge(model(), x);
  }

  /** Returns what the Newton systems of the last solve took, unless it was a search. */
  public final Allowance factorizations() {
    return allowance;
  }

  /** Returns the counter and the limits of the last solve. */
  public final Progress progress() {
    return last;
  }

  final Answer solve(Progress progress, boolean brief) {
    return solve(progress, brief, Allowance.unlimited());
  }

  private Answer solve(Progress progress, boolean brief, Allowance factorizations) {
    checkOpen();
    allowance = factorizations;
    last = progress;
    Discreteness discreteness = discreteness();
    if (discreteness != null || options.starts() > 1) {
      return search(discreteness, progress);
    }
    LinearAlgebra algebra =
        new LinearAlgebra(options.linearSolver(), threads(options), progress, analyses, allowance);
    Workers before = new Workers(threads(options)).serve();
    try {
      Verdict verdict =
          new Pipeline(progress, tolerances, algebra, brief).solve(model, model.scales());
      return new Answer(verdict, progress.iterations());
    } finally {
      before.serve();
      linearAlgebraSeconds = algebra.seconds();
    }
  }

  private Answer search(Discreteness discreteness, Progress progress) {
    Workers before = new Workers(threads(options)).serve();
    try (Searches searches = new Searches(this, tolerances, progress)) {
      Answer answer = searches.solve(discreteness);
      linearAlgebraSeconds = searches.linearAlgebraSeconds();
      return answer;
    } finally {
      before.serve();
    }
  }

  /** Returns whether a solve with the present bounds has to branch. */
  public final boolean isDiscrete() {
    return discreteness() != null;
  }

  /** Returns what the present bounds leave for branch and bound to decide, or null. */
  Discreteness discreteness() {
    return null;
  }

  /** Returns the model's expressions, or null if they are not known. */
  public Dag dag() {
    return null;
  }

  /**
   * Returns whether an evaluation runs none of the user's code. Nobody then sees where the model is
   * evaluated, and other threads can do that too, each on a {@link #twin}.
   */
  public boolean hasOnlyOwnFunctions() {
    return false;
  }

  AdjustableModel twin() {
    throw new UnsupportedOperationException();
  }

  final void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
  }

  /** Returns the number of threads that some options allow. */
  public static int threads(Options options) {
    return options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors();
  }

  /** Returns the time that the last solve spent on linear algebra. */
  public final double linearAlgebraSeconds() {
    return linearAlgebraSeconds;
  }

  @Override
  public void close() {
    closed = true;
    analyses.close();
  }
}
