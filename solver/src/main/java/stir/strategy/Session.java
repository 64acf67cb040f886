package stir.strategy;

import stir.api.Options;
import stir.input.AdjustableModel;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.parallel.Workers;
import stir.problem.Progress;
import stir.verify.Tolerances;

/** The solves of one model, and what they share. */
public class Session implements AutoCloseable {
  public final Options options;
  AdjustableModel model;
  private final Tolerances tolerances;
  private final Analyses analyses = new Analyses();
  private double linearAlgebraSeconds;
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
    return solve(new Progress(options));
  }

  final Answer solve(Progress progress) {
    checkOpen();
    LinearAlgebra algebra =
        new LinearAlgebra(options.linearSolver(), threads(options), progress, analyses);
    Workers before = new Workers(threads(options)).serve();
    try {
      return new Pipeline(progress, tolerances, algebra).solve(model);
    } finally {
      before.serve();
      linearAlgebraSeconds = algebra.seconds();
    }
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
