package stir.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stir.api.LinearSolver;
import stir.linear.kkt.Analyses;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Allowance;
import stir.linear.matrix.Observer;
import stir.linear.matrix.OuterProducts;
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

  /** A factor with more entries takes over 12 GB, and is left to the iterative solvers. */
  private static final long LARGEST_FACTOR = 1_000_000_000;

  public final Analyses analyses;

  /** For the Newton systems of models with rows. */
  final Allowance allowance;

  private final LinearSolver choice;
  private final int threads;
  private final Observer observer;
  private final List<String> announced = new ArrayList<>();
  private long nanoseconds;

  public LinearAlgebra(LinearSolver choice, int threads, Observer observer, Analyses analyses) {
    this(choice, threads, observer, analyses, Allowance.unlimited());
  }

  public LinearAlgebra(
      LinearSolver choice, int threads, Observer observer, Analyses analyses, Allowance allowance) {
    this.allowance = allowance;
    this.analyses = analyses;
    this.choice = choice;
    this.threads = threads;
    this.observer = observer;
  }

  /** Returns a solver for a Hessian. */
  public SymmetricSolver symmetric(SymmetricOperator hessian) {
    return new AdaptiveSymmetricSolver(hessian, this);
  }

  /** Returns a solver for H + J'J, which is too ill-conditioned for CG unless the user asks. */
  public SymmetricSolver penalized(SymmetricMatrix hessian, OuterProducts squares) {
    return iteratesOnly()
        ? symmetric(hessian.plus(squares))
        : new PenaltySolver(hessian, squares.vectors, this);
  }

  /** Returns a solver for the Newton systems of a model with rows. */
  public KktSolver kkt(KktMatrix matrix) {
    return new KktSolver(matrix, this);
  }

  /**
   * Returns a solver for a square matrix that has its first values. The user's choice overrules the
   * preference.
   */
  public SquareSolver square(SparseMatrix matrix, Preference preference) {
    return new AdaptiveSquareSolver(matrix, preference, this);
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
    if (iteratesOnly()) {
      return false;
    }
    Optional<String> failure = SuiteSparse.loadFailure();
    if (failure.isPresent()) {
      noteOnce("Notice: going on without SuiteSparse, in Java: " + failure.get() + ".");
      return false;
    }
    return true;
  }

  boolean iteratesOnly() {
    return choice == LinearSolver.CG || choice == LinearSolver.PRODUCTS;
  }

  int threads() {
    return threads;
  }

  /** Lets a solver go on without the native library after a failure, unless the user forced it. */
  void giveUpNative(SuiteSparseException failure) {
    if (choice != LinearSolver.AUTO) {
      throw new FactorizationFailure(failure.getMessage(), failure.outOfMemory());
    }
    noteOnce("Notice: " + failure.getMessage() + ".");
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

  static boolean fitsInMemory(long entries) {
    return entries <= LARGEST_FACTOR;
  }
}
