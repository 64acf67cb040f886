package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.Costs;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.suitesparse.Cholmod;
import stir.suitesparse.SuiteSparseException;

/** Sparse Cholesky factorization by CHOLMOD, analysed once. */
public final class SparseCholesky implements SymmetricSolver {
  /** The lengths from which outer products may go into the border; the cheapest split is taken. */
  private static final int[] SPLITS = {Integer.MAX_VALUE, 200, 30, 6};

  /** A split whose factorization is predicted to be this quick ends the search for a better one. */
  private static final double QUICK_SECONDS = 2e-3;

  private final Assembly assembly;
  private final Cholmod cholmod;
  private final NativeTeam team;
  private final double seconds;
  private final double[] bordered;

  private SparseCholesky(SymmetricMatrix source, int longest) {
    assembly = new Assembly(source, longest, true);
    SparseMatrix matrix = assembly.matrix;
    bordered = new double[assembly.borderSize() > 0 ? matrix.rowCount() : 0];
    cholmod =
        Cholmod.analyze(
            matrix.rowCount(),
            matrix.rowStart,
            matrix.columns,
            isBanded(matrix) ? Cholmod.Ordering.NATURAL : Cholmod.Ordering.AMD,
            bordered.length > 0);
    team = new NativeTeam();
    seconds =
        Costs.factorization(cholmod.flops(), cholmod.factorNonzeros(), cholmod.supernodal())
            + Costs.sparse(Assembly.products(source, longest));
  }

  /**
   * Analyses the matrix, with its outer products split in the way that is predicted to be quickest.
   */
  public static SparseCholesky analyze(SymmetricMatrix source) {
    SparseCholesky best = null;
    SuiteSparseException failure = null;
    int previousBorder = -1;
    for (int longest : SPLITS) {
      int border = Assembly.longer(source, longest);
      if (border == previousBorder || Assembly.fills(source, longest)) {
        continue;
      }
      previousBorder = border;
      SparseCholesky candidate;
      try {
        candidate = new SparseCholesky(source, longest);
      } catch (SuiteSparseException e) {
        failure = e;
        continue;
      }
      // A border must pay well: without pivoting it is the less stable form.
      if (best == null || 2 * candidate.seconds < best.seconds) {
        if (best != null) {
          best.close();
        }
        best = candidate;
      } else {
        candidate.close();
      }
      if (best.seconds < QUICK_SECONDS) {
        break;
      }
    }
    if (best == null) {
      throw failure;
    }
    return best;
  }

  /** Returns whether the envelope, which holds all fill, is hardly larger than the matrix. */
  public static boolean isBanded(SparseMatrix lower) {
    long envelope = 0;
    for (int i = 0; i < lower.rowCount(); i++) {
      envelope += i + 1 - lower.columns[lower.rowStart[i]];
    }
    return envelope <= 2L * lower.values.length;
  }

  /** Returns the predicted time of one factorization. */
  public double seconds() {
    return seconds;
  }

  public long factorNonzeros() {
    return cholmod.factorNonzeros();
  }

  public String describe() {
    return describe(cholmod.supernodal(), cholmod.factorNonzeros(), assembly.borderSize());
  }

  /** Describes a factor of CHOLMOD's for the log. */
  public static String describe(boolean supernodal, long entries, int border) {
    return "CHOLMOD ("
        + (supernodal ? "supernodal" : "simplicial")
        + ", "
        + entries
        + " entries in the factor"
        + (border > 0 ? ", " + border + " long sums kept apart" : "")
        + ")";
  }

  @Override
  public boolean factor(double[] diagonal) {
    assembly.fill(diagonal);
    team.blas.acquire();
    try {
      return cholmod.factor(assembly.matrix.values, team) == assembly.expectedNegatives();
    } finally {
      team.blas.release();
    }
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    if (bordered.length == 0) {
      Vectors.copy(rhs, x);
      cholmod.solve(x);
    } else {
      System.arraycopy(rhs, 0, bordered, 0, rhs.length);
      Arrays.fill(bordered, rhs.length, bordered.length, 0);
      cholmod.solve(bordered);
      System.arraycopy(bordered, 0, x, 0, x.length);
    }
    return true;
  }

  @Override
  public boolean isDirect() {
    return true;
  }

  @Override
  public void close() {
    cholmod.close();
  }
}
