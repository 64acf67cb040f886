package stir.sensitivity;

import stir.api.LinearSolver;
import stir.api.Options;
import stir.api.SensitivityException;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.Observer;
import stir.parallel.Workers;
import stir.strategy.Session;

/** What the options of a solve mean for its analysis: the threads, and a way to cancel it. */
final class Resources implements Observer, AutoCloseable {
  final Options options;
  final LinearAlgebra algebra;
  final Workers workers;

  private final Observer limits;

  Resources(Options ofSolve) {
    this(ofSolve, null);
  }

  /** Takes further limits to stop at, or null. */
  Resources(Options ofSolve, Observer limits) {
    this.limits = limits;
    Options own = Options.defaults().withThreads(ofSolve.threads());
    options =
        ofSolve.cancellation().isPresent()
            ? own.withCancellation(ofSolve.cancellation().get())
            : own;
    workers = new Workers(Session.threads(own));
    algebra = new LinearAlgebra(LinearSolver.DIRECT, workers.threads(), this, new Analyses());
  }

  @Override
  public void note(String text) {}

  @Override
  public void checkStop() {
    if (limits != null) {
      limits.checkStop();
    }
    if (Thread.currentThread().isInterrupted()
        || (options.cancellation().isPresent() && options.cancellation().get().getAsBoolean())) {
      throw new SensitivityException("the sensitivity analysis was interrupted");
    }
  }

  @Override
  public void close() {
    algebra.analyses.close();
  }
}
