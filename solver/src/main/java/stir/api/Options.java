package stir.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Immutable settings of a solve. Start from {@link #defaults()}; each {@code with} method returns a
 * changed copy, and throws {@link IllegalArgumentException} for a value out of range.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(new Values());

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** Returns the default options. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Returns the tolerance on infeasibility, stationarity and the relative decrease left. */
  public double tolerance() {
    return values.tolerance;
  }

  /** Sets the tolerance, which must lie strictly between 0 and 1. */
  public Options withTolerance(double tolerance) {
    require(tolerance > 0 && tolerance < 1, "the tolerance must lie between 0 and 1");
    Values copy = values.copy();
    copy.tolerance = tolerance;
    return new Options(copy);
  }

  /** Returns the limit on iterations. */
  public int maxIterations() {
    return values.maxIterations;
  }

  /** Sets the limit on iterations, 0 or more. */
  public Options withMaxIterations(int maxIterations) {
    require(maxIterations >= 0, "the iteration limit must not be negative");
    Values copy = values.copy();
    copy.maxIterations = maxIterations;
    return new Options(copy);
  }

  /** Returns the limit on wall-clock seconds, reading included. */
  public double maxSeconds() {
    return values.maxSeconds;
  }

  /** Sets the limit on wall-clock seconds, 0 or more. */
  public Options withMaxSeconds(double maxSeconds) {
    require(maxSeconds >= 0, "the time limit must not be negative");
    Values copy = values.copy();
    copy.maxSeconds = maxSeconds;
    return new Options(copy);
  }

  /** Returns the method. */
  public Method method() {
    return values.method;
  }

  /** Sets the method. */
  public Options withMethod(Method method) {
    Values copy = values.copy();
    copy.method = Objects.requireNonNull(method);
    return new Options(copy);
  }

  /** Returns the linear solver. */
  public LinearSolver linearSolver() {
    return values.linearSolver;
  }

  /** Sets the linear solver. */
  public Options withLinearSolver(LinearSolver linearSolver) {
    Values copy = values.copy();
    copy.linearSolver = Objects.requireNonNull(linearSolver);
    return new Options(copy);
  }

  /** Returns the scaling of the methods for equations. */
  public Scaling scaling() {
    return values.scaling;
  }

  /** Sets the scaling of the methods for equations. */
  public Options withScaling(Scaling scaling) {
    Values copy = values.copy();
    copy.scaling = Objects.requireNonNull(scaling);
    return new Options(copy);
  }

  /** Returns the shape of the trust region of the methods for equations. */
  public Region region() {
    return values.region;
  }

  /** Sets the shape of the trust region of the methods for equations. */
  public Options withRegion(Region region) {
    Values copy = values.copy();
    copy.region = Objects.requireNonNull(region);
    return new Options(copy);
  }

  /** Returns the number of threads; 0 stands for one per processor. */
  public int threads() {
    return values.threads;
  }

  /** Sets the number of threads, from 0 (one per processor) to 1024. */
  public Options withThreads(int threads) {
    require(threads >= 0 && threads <= 1024, "the number of threads must lie from 0 to 1024");
    Values copy = values.copy();
    copy.threads = threads;
    return new Options(copy);
  }

  /** Returns which objective of an .nl file is optimized, counting from 1; 0 is none. */
  public int objectiveNumber() {
    return values.objectiveNumber;
  }

  /** Sets which objective of an .nl file is optimized, counting from 1; 0 is none. */
  public Options withObjectiveNumber(int objectiveNumber) {
    require(objectiveNumber >= 0, "the objective's number must not be negative");
    Values copy = values.copy();
    copy.objectiveNumber = objectiveNumber;
    return new Options(copy);
  }

  /** Returns the number of points that a solve starts from. */
  public int starts() {
    return values.starts;
  }

  /** Sets the number of starts: the given one, and well-spread others. The best answer counts. */
  public Options withStarts(int starts) {
    require(starts >= 1, "there must be at least one start");
    Values copy = values.copy();
    copy.starts = starts;
    return new Options(copy);
  }

  /** Returns the relative gap between objective and bound that ends branch and bound. */
  public double gap() {
    return values.gap;
  }

  /** Sets that relative gap, 0 or more. */
  public Options withGap(double gap) {
    require(gap >= 0, "the gap must not be negative");
    Values copy = values.copy();
    copy.gap = gap;
    return new Options(copy);
  }

  /** Returns the absolute gap that ends branch and bound. */
  public double absoluteGap() {
    return values.absoluteGap;
  }

  /** Sets that absolute gap, 0 or more. */
  public Options withAbsoluteGap(double absoluteGap) {
    require(absoluteGap >= 0, "the gap must not be negative");
    Values copy = values.copy();
    copy.absoluteGap = absoluteGap;
    return new Options(copy);
  }

  /** Returns the limit on the nodes of branch and bound. */
  public int maxNodes() {
    return values.maxNodes;
  }

  /** Sets the limit on nodes, 0 or more. */
  public Options withMaxNodes(int maxNodes) {
    require(maxNodes >= 0, "the node limit must not be negative");
    Values copy = values.copy();
    copy.maxNodes = maxNodes;
    return new Options(copy);
  }

  /** Returns the distance from a whole number up to which a value is rounded, not branched on. */
  public double integerTolerance() {
    return values.integerTolerance;
  }

  /** Sets that distance, which must lie from 0 to below 0.5. The answer is exact whatever it is. */
  public Options withIntegerTolerance(double integerTolerance) {
    require(
        integerTolerance >= 0 && integerTolerance < 0.5,
        "the tolerance must lie from 0 to below 0.5");
    Values copy = values.copy();
    copy.integerTolerance = integerTolerance;
    return new Options(copy);
  }

  /** Returns the libraries of imported functions. */
  public List<Path> functionLibraries() {
    return values.functionLibraries;
  }

  /**
   * Sets the shared libraries in which an .nl file's imported functions are looked up, in order. No
   * other is ever loaded, and these only for a model that calls such a function.
   */
  public Options withFunctionLibraries(List<Path> libraries) {
    Values copy = values.copy();
    copy.functionLibraries = List.copyOf(libraries);
    return new Options(copy);
  }

  /** Returns how much is done to find the mistakes in a model. */
  public Explanations explanations() {
    return values.explanations;
  }

  /** Sets how much is done to find the mistakes in a model. */
  public Options withExplanations(Explanations explanations) {
    Values copy = values.copy();
    copy.explanations = Objects.requireNonNull(explanations);
    return new Options(copy);
  }

  /** Returns the listener, if there is one. */
  public Optional<Listener> listener() {
    return Optional.ofNullable(values.listener);
  }

  /** Sets the listener. */
  public Options withListener(Listener listener) {
    Values copy = values.copy();
    copy.listener = Objects.requireNonNull(listener);
    return new Options(copy);
  }

  /** Returns the test for cancellation, if there is one. */
  public Optional<BooleanSupplier> cancellation() {
    return Optional.ofNullable(values.cancellation);
  }

  /**
   * Sets a test that is asked at least once per iteration. Once it is true, or the calling thread
   * is interrupted, the solve returns its best point with {@link Status#INTERRUPTED}. In a search
   * over integers or starts, any thread may ask.
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    Values copy = values.copy();
    copy.cancellation = Objects.requireNonNull(cancelled);
    return new Options(copy);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Changed only before the Options that holds it is built, whose final field publishes it. */
  private static final class Values implements Cloneable {
    double tolerance = 1e-8;
    int maxIterations = 10_000;
    double maxSeconds = Double.POSITIVE_INFINITY;
    Method method = Method.AUTO;
    LinearSolver linearSolver = LinearSolver.AUTO;
    Scaling scaling = Scaling.AUTO;
    Region region = Region.AUTO;
    Explanations explanations = Explanations.AUTO;
    int threads;
    int objectiveNumber = 1;
    int starts = 1;
    double gap = 1e-4;
    double absoluteGap;
    int maxNodes = Integer.MAX_VALUE;
    double integerTolerance = 1e-4;
    List<Path> functionLibraries = List.of();
    Listener listener;
    BooleanSupplier cancellation;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
