package stir.problem;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.api.Status;
import stir.linear.matrix.Observer;

/** Counts the iterations of one solve, watches its limits and tells the listener. */
public final class Progress implements Observer {
  private final Options options;
  private final Listener listener;
  private final long started = System.nanoTime();
  private int iterations;
  private double sense = 1;

  public Progress(Options options) {
    this.options = options;
    this.listener = options.listener().orElse(null);
  }

  public Options options() {
    return options;
  }

  public int iterations() {
    return iterations;
  }

  /** Makes the listener see objectives times {@code sense}, which is -1 for a maximization. */
  public void reportWithSense(double sense) {
    this.sense = sense;
  }

  /** Reports the point that a method starts from. */
  public void start(double objective, double infeasibility, double stationarity) {
    report(objective, infeasibility, stationarity, Double.NaN, "start");
  }

  /** Counts and reports an iteration. */
  public void iterate(
      double objective, double infeasibility, double stationarity, double step, String kind) {
    iterations++;
    report(objective, infeasibility, stationarity, step, kind);
  }

  private void report(
      double objective, double infeasibility, double stationarity, double step, String kind) {
    if (listener != null) {
      listener.iteration(
          new Iteration(iterations, sense * objective, infeasibility, stationarity, step, kind));
    }
  }

  @Override
  public void note(String text) {
    if (listener != null) {
      listener.note(text);
    }
  }

  /** Returns the limit that forbids another iteration, if there is one. */
  public Optional<Status> limit() {
    Optional<BooleanSupplier> cancellation = options.cancellation();
    if (Thread.currentThread().isInterrupted()
        || (cancellation.isPresent() && cancellation.get().getAsBoolean())) {
      return Optional.of(Status.INTERRUPTED);
    }
    if ((System.nanoTime() - started) * 1e-9 >= options.maxSeconds()) {
      return Optional.of(Status.TIME_LIMIT);
    }
    return iterations >= options.maxIterations()
        ? Optional.of(Status.ITERATION_LIMIT)
        : Optional.empty();
  }

  @Override
  public boolean mustStop() {
    return limit().orElse(Status.ITERATION_LIMIT) != Status.ITERATION_LIMIT;
  }
}
