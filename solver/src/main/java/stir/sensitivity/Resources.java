package stir.sensitivity;

import java.util.function.BooleanSupplier;
import stir.api.LinearSolver;
import stir.api.Options;
import stir.api.SensitivityException;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.Observer;
import stir.linear.matrix.StopRequest;
import stir.parallel.Workers;
import stir.problem.Limit;
import stir.problem.Progress;
import stir.strategy.Session;

/** What the options of a solve mean for its analysis: the threads, and when to stop. */
final class Resources implements Observer, BooleanSupplier, AutoCloseable {
  /** Whose limits an analysis stops at. */
  enum Limits {
    /** Those of the solve that it is a part of, which a {@link StopRequest} unwinds. */
    OF_SOLVE,
    /** Those of the run that it ends: the solve's time counts. */
    OF_RUN,
    /** Its own, anew for each question. */
    OF_QUESTION
  }

  /** For a solve within the analysis, which stops when that does. */
  final Options options;

  final LinearAlgebra algebra;
  final Workers workers;

  private final Limits limits;
  private Progress clock;

  Resources(Session session, Limits limits) {
    this.limits = limits;
    boolean goesOn = limits != Limits.OF_QUESTION && session.progress() != null;
    clock = goesOn ? session.progress() : new Progress(session.options);
    options = Options.defaults().withThreads(session.options.threads()).withCancellation(this);
    workers = new Workers(Session.threads(options));
    algebra = new LinearAlgebra(LinearSolver.DIRECT, workers.threads(), this, new Analyses());
  }

  void beginQuestion() {
    if (limits == Limits.OF_QUESTION) {
      clock = new Progress(clock.options());
    }
  }

  @Override
  public void note(String text) {}

  /** Returns whether the analysis must stop. */
  @Override
  public boolean getAsBoolean() {
    return clock.limit().orElse(Limit.ITERATIONS) != Limit.ITERATIONS;
  }

  @Override
  public void checkStop() {
    if (limits == Limits.OF_SOLVE) {
      clock.checkStop();
    } else if (getAsBoolean()) {
      throw new SensitivityException(
          clock.limit().orElseThrow() == Limit.TIME
              ? "the sensitivity analysis reached the time limit; raise max_time"
              : "the sensitivity analysis was interrupted");
    }
  }

  @Override
  public void close() {
    algebra.analyses.close();
  }
}
