package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.Costs;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.suitesparse.Cholmod;

/** Sparse Cholesky factorization by CHOLMOD, analysed once. */
public final class SparseCholesky implements SymmetricSolver {
  /** The lengths from which outer products may go into the border; the cheapest split is taken. */
  private static final int[] SPLITS = {Integer.MAX_VALUE, 200, 30, 6};

  /** A split whose factorization is predicted to be this quick ends the search for a better one. */
  private static final double QUICK_SECONDS = 2e-3;

  private final Assembly assembly;
  private final Cholmod cholmod;
  private final double seconds;
  private final double[] bordered;

  private SparseCholesky(SymmetricMatrix source, int longest) {
    assembly = new Assembly(source, longest, true);
    SparseMatrix matrix = assembly.matrix;
    boolean hasBorder = assembly.borderSize() > 0;
    cholmod =
        Cholmod.analyze(
            matrix.rowCount(),
            matrix.rowStart,
            matrix.columns,
            isBanded(matrix) ? Cholmod.Ordering.NATURAL : Cholmod.Ordering.AMD,
            hasBorder);
    seconds =
        Costs.factorization(cholmod.flops(), cholmod.factorNonzeros(), cholmod.supernodal())
            + Costs.sparse(Assembly.products(source, longest));
    bordered = new double[hasBorder ? matrix.rowCount() : 0];
  }

  /**
   * Analyses the matrix, with its outer products split in the way that is predicted to be quickest.
   */
  public static SparseCholesky analyze(SymmetricMatrix source) {
    SparseCholesky best = null;
    int previousBorder = -1;
    for (int longest : SPLITS) {
      int border = Assembly.longer(source, longest);
      double products = Assembly.products(source, longest);
      // Multiplying out is tried only while it leaves the matrix of the size of the data.
      boolean fills =
          Math.min(products, 0.5 * source.size() * source.size()) > 20.0 * source.entries() + 1e5;
      if (border == previousBorder || fills) {
        continue;
      }
      previousBorder = border;
      SparseCholesky candidate = new SparseCholesky(source, longest);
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

  public double flops() {
    return cholmod.flops();
  }

  public long factorNonzeros() {
    return cholmod.factorNonzeros();
  }

  public String describe() {
    String kind = cholmod.supernodal() ? "supernodal" : "simplicial";
    String border =
        assembly.borderSize() > 0 ? ", " + assembly.borderSize() + " long rows kept apart" : "";
    return "CHOLMOD ("
        + kind
        + ", "
        + cholmod.factorNonzeros()
        + " entries in the factor"
        + border
        + ")";
  }

  @Override
  public boolean factor(double[] diagonal) {
    assembly.fill(diagonal);
    return cholmod.factor(assembly.matrix.values) == assembly.expectedNegatives();
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    if (bordered.length == 0) {
      Vectors.copyLeading(rhs, x);
      cholmod.solve(x);
    } else {
      Vectors.copyLeading(rhs, bordered);
      Arrays.fill(bordered, rhs.length, bordered.length, 0);
      cholmod.solve(bordered);
      Vectors.copyLeading(bordered, x);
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
