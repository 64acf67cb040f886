package stir.problem;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.linear.FactorizationFailure;
import stir.linear.matrix.Observer;
import stir.linear.matrix.StopRequest;

/** Counts the iterations of one solve, watches its limits and tells the listener. */
public final class Progress implements Observer {
  public final Visits visits;

  private final Options options;
  private final Listener listener;
  private final long started = System.nanoTime();
  private int iterations;
  private long stageEnd = Long.MAX_VALUE;
  private volatile Limit reached;
  private String cause;
  private double sense = 1;

  public Progress(Options options) {
    this.options = options;
    visits = new Visits(100 * options.tolerance());
    this.listener = options.listener().orElse(null);
  }

  /**
   * Returns a counter for a part of the solve that reports nothing, and stops when this one does.
   */
  public Progress silent() {
    return new Progress(
        Options.defaults()
            .withTolerance(options.tolerance())
            .withLinearSolver(options.linearSolver())
            .withMaxIterations(Integer.MAX_VALUE)
            .withCancellation(() -> limit().isPresent()));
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

  /** Tells a listener who cares more about the iteration that is reported next. */
  public void describe(BarrierStep step) {
    if (listener instanceof BarrierStep.Follower follower) {
      follower.follow(step);
    }
  }

  /** Tells a listener who cares how branch and bound stands. */
  public void describe(SearchStep step) {
    if (listener instanceof SearchStep.Follower follower) {
      follower.follow(step);
    }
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

  /** Gives the next stage a number of iterations. */
  public void allow(int budget) {
    stageEnd = (long) iterations + budget;
  }

  /** Returns the iterations that the stage has left. */
  public int remaining() {
    return (int) (Math.min(stageEnd, options.maxIterations()) - iterations);
  }

  /** Returns whether a limit or the stage's budget forbids another iteration. */
  public boolean isSpent() {
    return iterations >= stageEnd || limit().isPresent();
  }

  /** Returns the limit that ends the whole solve, if one is reached. */
  public Optional<Limit> limit() {
    if (reached == null) {
      reached = clockOrCancellation();
    }
    return reached == null && iterations >= options.maxIterations()
        ? Optional.of(Limit.ITERATIONS)
        : Optional.ofNullable(reached);
  }

  private Limit clockOrCancellation() {
    Optional<BooleanSupplier> cancellation = options.cancellation();
    if (Thread.currentThread().isInterrupted()
        || (cancellation.isPresent() && cancellation.get().getAsBoolean())) {
      return Limit.INTERRUPTION;
    }
    return (System.nanoTime() - started) * 1e-9 >= options.maxSeconds() ? Limit.TIME : null;
  }

  @Override
  public void checkStop() {
    if (limit().orElse(Limit.ITERATIONS) != Limit.ITERATIONS) {
      throw new StopRequest();
    }
  }

  /** Ends the solve because of something that was thrown. */
  public void abort(Throwable thrown) {
    if (thrown instanceof FactorizationFailure failure) {
      reached = failure.outOfMemory ? Limit.MEMORY : Limit.FACTORIZATION;
      cause = failure.getMessage();
    } else if (thrown instanceof OutOfMemoryError) {
      reached = Limit.MEMORY;
      cause = heapAdvice();
    }
  }

  /** Returns what {@link #abort} has to tell the user. */
  public Optional<String> cause() {
    return Optional.ofNullable(cause);
  }

  /** Says what to do about a full Java heap. */
  public static String heapAdvice() {
    return "the Java heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB is full; raise it with STIR_JAVA_OPTS=-Xmx<size>";
  }
}
