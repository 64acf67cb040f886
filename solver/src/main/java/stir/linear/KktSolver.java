package stir.linear;

import stir.api.LinearSolver;
import stir.linear.kkt.CondensedKkt;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktFactor;
import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.PivotedKkt;
import stir.linear.kkt.Refinement;
import stir.linear.kkt.TransposedKkt;
import stir.linear.matrix.StopRequest;
import stir.suitesparse.SuiteSparseException;

/**
 * Solves with a {@link KktMatrix} whose values change, and checks each solution against the whole
 * matrix. A large one is condensed and factored by CHOLMOD. The pivoted factorization takes the
 * small ones, and whatever the condensed form fails on.
 */
public final class KktSolver implements AutoCloseable {
  /** Up to this many entries, pivoting takes less time than loading the native library. */
  private static final int SMALL = 20_000;

  /** With more than twice as many rows as variables, condensing leaves little to factor. */
  private static final int SMALL_IF_TALL = 4000;

  /** So many indefinite matrices in a row repay a second opinion, even without a sign of doubt. */
  private static final int DOUBTED = 16;

  /** A solution may miss the accuracy asked for by this factor, if no refinement does better. */
  private static final double TOLERABLE = 1e3;

  /** The pivoted factorization is taken from the start if it needs at most this long. */
  private static final double QUICK_SECONDS = 1e-3;

  /** As a fallback it may take this long, or this many times as long as the condensed one. */
  private static final double AFFORDABLE_SECONDS = 0.02;

  private static final double AFFORDABLE_FACTOR = 20;

  public final KktMatrix matrix;

  private final LinearAlgebra algebra;
  private final Refinement refinement;

  /** The analysis of the condensed forms, from its beginning until they are first factored. */
  private KktAnalysis analysis;

  private CondensedKkt condensed;

  /** Takes the place of the condensed form until it first fails; null if it does not. */
  private TransposedKkt transposed;

  private PivotedKkt pivoted;
  private KktFactor active;

  /**
   * How many more matrices go to the pivoted factorization, and how many after the next failure.
   */
  private int pivotedTurns;

  private int nextTurns = 1;

  /** A run of factorizations that end in success counts as one matrix, with growing shifts. */
  private boolean firstTrial = true;

  /** The condensed matrices in a row that were not definite, and the count for the next check. */
  private int indefiniteMatrices;

  private int nextCheck;
  private boolean pivotingTooCostly;

  /** Whether {@link #refine} has run with this factorization. Its solves may be very hard. */
  private boolean wasRefined;

  KktSolver(KktMatrix matrix, LinearAlgebra algebra) {
    this.matrix = matrix;
    this.algebra = algebra;
    refinement = new Refinement(matrix, algebra.observer());
  }

  /** Lets another thread analyse a large pattern until the first factorization. */
  public void beginAnalysis() {
    if (!isSmall() && algebra.choice() != LinearSolver.DENSE && !algebra.iteratesOnly()) {
      analysis = new KktAnalysis(matrix, algebra);
      analysis.begin();
    }
  }

  private boolean isSmall() {
    boolean tall = matrix.rowDiagonal.length > 2 * matrix.diagonal.length;
    return algebra.choice() == LinearSolver.AUTO
        && matrix.entries() <= (tall ? SMALL_IF_TALL : SMALL);
  }

  /** Takes the matrix's present values. */
  public Inertia factor() {
    algebra.observer().checkStop();
    long started = algebra.startClock();
    if (wasRefined) {
      trim();
    }
    try {
      Inertia inertia =
          active == null
              ? choose()
              : condensed == null || pivotedTurns > 0 ? factorPivoted() : Inertia.UNKNOWN;
      if (inertia == Inertia.UNKNOWN) {
        inertia = condensed == null && !condense() ? factorAsLastResort() : factorCondensed();
      }
      firstTrial = inertia == Inertia.CORRECT;
      pivotedTurns -= firstTrial && pivotedTurns > 0 ? 1 : 0;
      return inertia;
    } catch (SuiteSparseException e) {
      algebra.giveUpNative(e);
      close();
      return factorAsLastResort();
    } finally {
      algebra.charge(started);
    }
  }

  private Inertia choose() {
    if (!isSmall()) {
      return Inertia.UNKNOWN;
    }
    pivoted().allow(QUICK_SECONDS);
    Inertia inertia = factorPivoted();
    if (inertia != Inertia.UNKNOWN) {
      algebra.announce(pivoted.describe(), "the matrix is small");
    }
    return inertia;
  }

  /** Lets the pivoted factorization take all that the solve's allowance has left. */
  private Inertia factorAsLastResort() {
    pivoted().allow(Double.POSITIVE_INFINITY);
    Inertia inertia = factorPivoted();
    if (inertia == Inertia.UNKNOWN) {
      throw new StopRequest();
    }
    return inertia;
  }

  /** Sets the condensed form up, and returns whether there is one. */
  private boolean condense() {
    KktAnalysis forms = analysis == null ? new KktAnalysis(matrix, algebra) : analysis;
    analysis = null;
    if (algebra.choice() == LinearSolver.DENSE || !forms.finish()) {
      algebra.announce(pivoted().describe(), "the matrix cannot be condensed");
      return false;
    }
    pivoted = null;
    pivotingTooCostly = false;
    condensed = forms.condensed;
    transposed = forms.transposed;
    if (transposed != null) {
      algebra.announce(transposed.describe(), "the variables are condensed");
    } else {
      condenseRows();
    }
    return true;
  }

  private void condenseRows() {
    closeTransposed();
    algebra.announce(condensed.describe(), "the constraints are condensed");
  }

  private void closeTransposed() {
    if (transposed != null) {
      transposed.close();
      transposed = null;
    }
  }

  private PivotedKkt pivoted() {
    if (pivoted == null) {
      pivoted = new PivotedKkt(matrix, algebra.observer(), algebra.analyses);
      pivoted.chargeTo(algebra.allowance);
      if (condensed != null) {
        pivoted.allow(Math.max(AFFORDABLE_SECONDS, AFFORDABLE_FACTOR * condensed.seconds()));
      }
    }
    return pivoted;
  }

  private Inertia factorPivoted() {
    Inertia inertia = pivoted().factor();
    if (inertia == Inertia.UNKNOWN) {
      pivotingTooCostly = true;
      pivotedTurns = 0;
    } else {
      active = pivoted;
    }
    return inertia;
  }

  /**
   * Cholesky's failure does not prove the inertia wrong if its delta hides much of the rows, as on
   * a fine mesh. Pivoting then gives a second opinion at once, and ever more rarely while it
   * agrees.
   */
  private Inertia factorCondensed() {
    if (transposed != null) {
      algebra.allowance.draw(transposed.seconds(), transposed.entries());
      if (transposed.factor() == Inertia.CORRECT) {
        active = transposed;
        return Inertia.CORRECT;
      }
      condenseRows();
    }
    algebra.allowance.draw(condensed.seconds(), condensed.entries());
    active = condensed;
    Inertia inertia = condensed.factor();
    if (!firstTrial) {
      return inertia;
    }
    indefiniteMatrices = inertia == Inertia.CORRECT ? 0 : indefiniteMatrices + 1;
    boolean doubtful = refinement.wasHard || indefiniteMatrices >= DOUBTED;
    if (indefiniteMatrices <= nextCheck || !doubtful || pivotingTooCostly) {
      return inertia;
    }
    if (factorPivoted() != Inertia.CORRECT) {
      nextCheck = 2 * indefiniteMatrices;
      active = condensed;
      pivoted = pivoted.isStrict() ? pivoted : null;
      return inertia;
    }
    nextCheck = 0;
    turnToPivoting();
    return Inertia.CORRECT;
  }

  private void turnToPivoting() {
    algebra.announce(pivoted.describe(), "the condensed matrix is too ill-conditioned");
    pivotedTurns = nextTurns;
    nextTurns = Math.min(2 * nextTurns, 1 << 20);
  }

  /** Solves with the factorization as it is: enough for a prediction. */
  public void estimate(double[] rhs, double[] x) {
    long started = algebra.startClock();
    active.solve(rhs, x);
    algebra.charge(started);
  }

  /** The same for two right-hand sides. */
  public void estimate(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    long started = algebra.startClock();
    active.solve(rhs, x, otherRhs, otherX);
    algebra.charge(started);
  }

  /**
   * Improves an estimate, after a factorization that found the correct inertia.
   *
   * @param accuracy the relative residual that is enough
   * @return the relative residual that is left; infinite if the matrix is as good as singular, and
   *     must be factored again before the next solve
   */
  public double improve(double[] rhs, double[] x, double accuracy) {
    long started = algebra.startClock();
    try {
      while (true) {
        double error = refinement.improve(active, rhs, x, accuracy);
        if (error <= TOLERABLE) {
          return error * accuracy;
        }
        Inertia inertia = factorBetter();
        if (inertia != Inertia.CORRECT) {
          return inertia == Inertia.UNKNOWN ? error * accuracy : Double.POSITIVE_INFINITY;
        }
        active.solve(rhs, x);
      }
    } finally {
      algebra.charge(started);
    }
  }

  /** Tries the next more stable factorization. Unknown means that the present one has to do. */
  private Inertia factorBetter() {
    if (active instanceof TransposedKkt) {
      condenseRows();
      return factor();
    }
    if (active instanceof PivotedKkt) {
      return pivoted.tighten() && factorPivoted() == Inertia.CORRECT
          ? Inertia.CORRECT
          : Inertia.SINGULAR;
    }
    Inertia inertia = pivotingTooCostly ? Inertia.UNKNOWN : factorPivoted();
    if (inertia == Inertia.CORRECT) {
      turnToPivoting();
    }
    return inertia;
  }

  /** Solves as well as the factorization at hand allows, and returns the relative residual. */
  public double refine(double[] rhs, double[] x, double accuracy) {
    long started = algebra.startClock();
    active.solve(rhs, x);
    wasRefined = true;
    double error = refinement.improve(active, rhs, x, accuracy);
    algebra.charge(started);
    return error * accuracy;
  }

  /** Gives back the memory that refinement has taken. */
  public void trim() {
    refinement.trim();
    wasRefined = false;
  }

  @Override
  public void close() {
    if (analysis != null) {
      analysis.abandon();
      analysis = null;
    }
    closeTransposed();
    if (condensed != null) {
      condensed.close();
      condensed = null;
    }
  }
}
