package stir.linear.iterative;

import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;

/**
 * GMRES with an incomplete LU that is reused until it fails. It is then computed afresh, and if it
 * still fails, with more fill.
 */
public final class IluGmres implements SquareSolver {
  private static final double[] DROPS = {1e-2, 1e-4, 1e-7};
  private static final int[] FILLS = {5, 20, 60};

  /** An old factorization has failed if GMRES needs more iterations than this. */
  private static final int STALE_ITERATIONS = 20;

  private static final int FRESH_ITERATIONS = 2 * Gmres.RESTART;
  private static final int LAST_ITERATIONS = 20 * Gmres.RESTART;

  private final IncompleteLu factor;
  private final Gmres gmres;
  private int level;
  private boolean computed;
  private boolean fresh;

  public IluGmres(SparseMatrix matrix, Observer observer) {
    factor = new IncompleteLu(matrix, observer);
    gmres = new Gmres(matrix.rowCount(), matrix, factor, false, observer);
  }

  @Override
  public boolean usesGmres() {
    return true;
  }

  @Override
  public boolean factor() {
    fresh = false;
    return true;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    if (computed && !fresh && gmres.solve(rhs, x, accuracy, STALE_ITERATIONS) <= accuracy) {
      return true;
    }
    while (true) {
      if (!fresh) {
        factor.factor(DROPS[level], FILLS[level]);
        computed = true;
        fresh = true;
      }
      boolean last = level == DROPS.length - 1;
      double reached = gmres.solve(rhs, x, accuracy, last ? LAST_ITERATIONS : FRESH_ITERATIONS);
      if (reached <= accuracy || last) {
        return reached < 1;
      }
      level++;
      fresh = false;
    }
  }
}
