package stir.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stir.api.LinearSolver;
import stir.api.Status;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.suitesparse.SuiteSparse;
import stir.suitesparse.SuiteSparseException;

/** Makes the linear solvers of one solve, and keeps the time that they take. */
public final class LinearAlgebra {

  /** What a method would like done with a square matrix. */
  public enum Preference {
    FACTOR,
    ITERATE,
    /** Whichever is predicted to be quicker. */
    CHEAPER
  }

  /** Up to this order, dense factorizations take less time than loading the native library. */
  private static final int SMALL = 100;

  /** A factor up to this size is assumed to fit, however small the heap was made. */
  private static final long SURELY_FITS_BYTES = 1L << 30;

  private static final double THREADED_FLOPS = 5e10;

  private final LinearSolver choice;
  private final int threads;
  private final Observer observer;
  private final List<String> announced = new ArrayList<>();
  private long nanoseconds;

  public LinearAlgebra(LinearSolver choice, int threads, Observer observer) {
    this.choice = choice;
    this.threads = threads;
    this.observer = observer;
  }

  /** Returns a solver for a Hessian. */
  public SymmetricSolver symmetric(SymmetricOperator hessian) {
    return new AdaptiveSymmetricSolver(hessian, false, this);
  }

  /** Returns a solver for a matrix with penalty terms, which are too ill-conditioned for CG. */
  public SymmetricSolver penalized(SymmetricMatrix matrix) {
    return new AdaptiveSymmetricSolver(matrix, true, this);
  }

  /**
   * Returns a solver for a square matrix that has its first values. The user's choice overrules the
   * preference.
   */
  public SquareSolver square(SparseMatrix matrix, Preference preference) {
    return new AdaptiveSquareSolver(matrix, preference, this);
  }

  /** Returns the status for an exception, if it is a failure of a factorization that was forced. */
  public static Optional<Status> statusOf(RuntimeException e) {
    return e instanceof SuiteSparseException failure
        ? Optional.of(failure.outOfMemory() ? Status.OUT_OF_MEMORY : Status.UNSUPPORTED)
        : Optional.empty();
  }

  /** Returns the time spent so far. */
  public double seconds() {
    return nanoseconds * 1e-9;
  }

  LinearSolver choice() {
    return choice;
  }

  Observer observer() {
    return observer;
  }

  /** Returns a mark for {@link #charge}. Nested marks do not count a time twice. */
  long startClock() {
    return System.nanoTime() - nanoseconds;
  }

  void charge(long mark) {
    nanoseconds = System.nanoTime() - mark;
  }

  boolean prefersDense(int size) {
    return choice == LinearSolver.DENSE || (choice == LinearSolver.AUTO && size <= SMALL);
  }

  /** Returns whether sparse factorizations are wanted and the native library loads. */
  boolean mayFactor() {
    if (choice == LinearSolver.CG || choice == LinearSolver.PRODUCTS) {
      return false;
    }
    Optional<String> failure = SuiteSparse.loadFailure();
    if (failure.isPresent()) {
      noteOnce("Notice: going on without SuiteSparse: " + failure.get());
      return false;
    }

    return true;
  }

  /**
   * Gives the BLAS its threads, if the factorization is large. They wait for each other by
   * spinning, which for small blocks on a busy machine costs many times what it can gain.
   */
  void prepareFor(double flops) {
    SuiteSparse.useThreads(flops > THREADED_FLOPS ? threads : 1);
  }

  void announce(String solver, String reason) {
    noteOnce("Linear solver: " + solver + (choice == LinearSolver.AUTO ? "; " + reason : "") + ".");
  }

  void noteOnce(String text) {
    if (!announced.contains(text)) {
      announced.add(text);
      observer.note(text);
    }
  }

  /** Returns whether a factor would fit; the heap limit stands for the size of the machine. */
  static boolean fitsInMemory(long entries) {
    return 16 * entries < Math.max(SURELY_FITS_BYTES, Runtime.getRuntime().maxMemory());
  }
}
