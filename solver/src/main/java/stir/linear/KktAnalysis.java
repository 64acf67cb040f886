package stir.linear;

import stir.linear.kkt.CondensedKkt;
import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.TransposedKkt;
import stir.parallel.Errand;
import stir.suitesparse.SuiteSparse;
import stir.suitesparse.SuiteSparseException;

/**
 * Loads the native library, and analyses the condensed forms of a matrix. That needs only its
 * pattern, so another thread can do it early.
 */
final class KktAnalysis implements Runnable {
  /** The transposed form is analysed from this time on, and must be so many times quicker. */
  private static final double SLOW_SECONDS = 0.02;

  private static final double TRANSPOSED_GAIN = 2;

  /** Null if the matrix cannot be condensed. */
  CondensedKkt condensed;

  /** Null unless it is the better form. */
  TransposedKkt transposed;

  private final KktMatrix matrix;
  private final LinearAlgebra algebra;
  private Errand errand;
  private boolean suits;
  private SuiteSparseException failure;

  KktAnalysis(KktMatrix matrix, LinearAlgebra algebra) {
    this.matrix = matrix;
    this.algebra = algebra;
  }

  void begin() {
    errand = new Errand(this);
  }

  /** Returns whether there is a condensed form, which the caller takes over. */
  boolean finish() {
    if (errand == null) {
      run();
    } else {
      errand.finish();
    }
    if (failure != null) {
      throw failure;
    }
    return suits && algebra.mayFactor();
  }

  /** Frees what has been analysed for nothing. */
  void abandon() {
    errand.finish();
    close();
  }

  @Override
  public void run() {
    suits = CondensedKkt.suits(matrix);
    if (suits && !algebra.iteratesOnly() && SuiteSparse.loadFailure().isEmpty()) {
      try {
        analyze();
      } catch (SuiteSparseException e) {
        close();
        failure = e;
      }
    }
  }

  private void analyze() {
    condensed = new CondensedKkt(matrix, algebra.analyses);
    if (condensed.seconds() > SLOW_SECONDS) {
      transposed = TransposedKkt.analyze(matrix, algebra.analyses);
    }
    if (transposed != null && TRANSPOSED_GAIN * transposed.seconds() >= condensed.seconds()) {
      transposed.close();
      transposed = null;
    }
    if (transposed == null && condensed.entries() <= algebra.allowance.mostEntries) {
      condensed.prepare();
    }
  }

  private void close() {
    if (transposed != null) {
      transposed.close();
    }
    if (condensed != null) {
      condensed.close();
    }
  }
}
