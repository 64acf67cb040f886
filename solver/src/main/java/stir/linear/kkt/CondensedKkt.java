package stir.linear.kkt;

import stir.linear.direct.NativeTeam;
import stir.linear.direct.SparseCholesky;
import stir.linear.matrix.Assembly;
import stir.linear.matrix.Costs;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.suitesparse.Condensed;

/**
 * Eliminates the rows, and factors S = H + diag(d) + J'diag(1 / (e + delta))J by CHOLMOD. Success
 * proves the inertia correct. The small delta makes this the factorization of a nearby matrix, from
 * which {@link Refinement} gets the exact step. The passes over the matrix are native code, which
 * has its full speed from the first iteration.
 */
public final class CondensedKkt implements KktFactor {
  /**
   * delta, relative to what a row's variables yield to its multiplier. Half of the digits go to the
   * rows and half are left for the curvature.
   */
  private static final double DELTA = 1e-8;

  /** Beyond this many long rows, their solves cost more than a pivoted factorization. */
  private static final int MOST_LONG_ROWS = 64;

  /** The least delta, which leaves the curvature four digits. */
  private static final double LEAST_DELTA = 1e-12;

  private static final double DELTA_STEP = 10;

  /** delta for the present factorization, and for the next. */
  private double share = DELTA;

  private double nextShare = DELTA;

  private final KktMatrix source;

  /** Null if the Hessian has no outer products to multiply out. */
  private final Assembly assembly;

  private final SparseMatrix hessian;
  private final Analyses analyses;
  private final int[][] key;
  private final Condensed condensed;
  private final NativeTeam team;
  private final double seconds;
  private final int longRows;

  /** Analyses a matrix for which {@link #suits} holds. */
  public CondensedKkt(KktMatrix source, Analyses analyses) {
    this.source = source;
    this.analyses = analyses;
    int longest = longestShortRow(source);
    assembly = source.hessian.rank() == 0 ? null : new Assembly(source.hessian, longest, true);
    hessian = assembly == null ? source.hessian.lower : assembly.matrix;
    key =
        new int[][] {
          {source.diagonal.length, longest},
          hessian.rowStart,
          hessian.columns,
          source.jacobian.rowStart,
          source.jacobian.columns
        };
    Condensed known = analyses.take(Condensed.class, key);
    condensed =
        known != null
            ? known
            : new Condensed(
                source.diagonal.length, pattern(hessian), pattern(source.jacobian), longest);
    longRows =
        Assembly.longer(sum(source), longest) - (assembly == null ? 0 : assembly.borderSize());
    team = new NativeTeam();
    seconds =
        Costs.factorization(condensed.flops(), condensed.factorNonzeros(), condensed.supernodal())
            + Costs.sparse(Assembly.products(sum(source), longest));
  }

  private static Condensed.Pattern pattern(SparseMatrix matrix) {
    return new Condensed.Pattern(matrix.rowStart, matrix.columns);
  }

  /** A longer row would put more entries into S than all the data has. */
  private static int longestShortRow(KktMatrix source) {
    return (int) Math.sqrt(2.0 * source.entries());
  }

  private static SymmetricMatrix sum(KktMatrix source) {
    return source.hessian.plus(new OuterProducts(source.jacobian));
  }

  /** Returns whether few rows are long, and multiplying out the others costs a few passes. */
  public static boolean suits(KktMatrix source) {
    int longest = longestShortRow(source);
    SymmetricMatrix sum = sum(source);
    return source.diagonal.length > 0
        && Assembly.longer(sum, longest) <= MOST_LONG_ROWS
        && !Assembly.fills(sum, longest);
  }

  /** Does the part of the first factorization that needs no values. */
  public void prepare() {
    condensed.prepare();
  }

  @Override
  public Inertia factor() {
    share = nextShare;
    if (assembly != null) {
      assembly.fill();
    }
    team.blas.acquire();
    try {
      Condensed.Result result =
          condensed.factor(
              hessian.values,
              source.diagonal,
              source.jacobian.values,
              source.rowDiagonal,
              share,
              team);
      return result == Condensed.Result.DEFINITE
          ? Inertia.CORRECT
          : result == Condensed.Result.DEPENDENT ? Inertia.SINGULAR : Inertia.INDEFINITE;
    } finally {
      team.blas.release();
    }
  }

  /** What delta leaves is in the rows, and what rounding leaves is in the variables. */
  @Override
  public void learn(double imbalance) {
    if (imbalance > DELTA_STEP) {
      nextShare = Math.max(LEAST_DELTA, share / DELTA_STEP);
    } else if (imbalance < 1 / DELTA_STEP) {
      nextShare = Math.min(DELTA, share * DELTA_STEP);
    }
  }

  @Override
  public void solve(double[] rhs, double[] x) {
    condensed.solve(rhs, x);
  }

  @Override
  public void solve(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    condensed.solve(rhs, x, otherRhs, otherX);
  }

  @Override
  public void multiply(double[] v, double[] product, double[] sizes) {
    condensed.multiply(v, product, sizes);
  }

  /** Returns the predicted time of one factorization. */
  public double seconds() {
    return seconds;
  }

  /** Returns how many numbers its factor holds. */
  public long entries() {
    return condensed.factorNonzeros();
  }

  @Override
  public String describe() {
    int border = assembly == null ? 0 : assembly.borderSize();
    return SparseCholesky.describe(condensed.supernodal(), condensed.factorNonzeros(), border)
        + (longRows > 0 ? ", " + longRows + " long constraints kept apart" : "");
  }

  @Override
  public void close() {
    // With long rows, a factorization depends on how the last one went.
    if (longRows > 0) {
      condensed.close();
    } else {
      analyses.keep(key, condensed);
    }
  }
}
