package stir.suitesparse;

import java.lang.ref.Reference;
import java.util.function.IntConsumer;
import stir.jni.global.SuiteSparseBindings;

/**
 * Solves and multiplies with a matrix of n variables and m rows,
 *
 * <pre>
 *   [ H + diag(d)     J'     ]
 *   [      J       -diag(e)  ]      with e >= 0,
 * </pre>
 *
 * by CHOLMOD's factor of S = H + diag(d) + J'diag(1 / (e + delta))J. The small delta makes the
 * solutions those of a nearby matrix; the products are exact. Long rows A would fill S. They are
 * left out of it, and are solved for through their dense Schur complement A S^-1 A' + diag(e).
 *
 * <p>H may have a border: further rows with a diagonal of 1 or -1, whose Schur complement it is. An
 * instance serves one thread at a time.
 */
public final class Condensed implements AutoCloseable {
  /** What a factorization has found. */
  public enum Result {
    DEFINITE,
    NOT_DEFINITE,
    /** S is definite, but the long rows are dependent. */
    DEPENDENT
  }

  /** A sparse pattern by rows, with increasing columns. It is not kept. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Pattern(int[] rowStart, int[] columns) {
    int rows() {
      return rowStart.length - 1;
    }

    int entries() {
      return rowStart[rows()];
    }
  }

  private final Handle handle;
  private final int n;
  private final int m;
  private final int hessianEntries;
  private final int jacobianEntries;
  private boolean factored;

  /** Each pass over the matrix has so many groups, which may run at once, and then a top. */
  private int groups;

  private Team team;

  /**
   * Analyses the patterns, for at least one variable.
   *
   * @param hessian a lower triangle of order n or more, whose rows end with their diagonal
   * @param longest the length beyond which a row is long
   */
  public Condensed(int n, Pattern hessian, Pattern jacobian, int longest) {
    int order = hessian.rows();
    this.n = n;
    m = jacobian.rows();
    Handle.requirePattern(order, order, hessian.rowStart, hessian.columns, true);
    Handle.requirePattern(m, n, jacobian.rowStart, jacobian.columns, false);
    if (n < 1 || n > order) {
      throw new IllegalArgumentException(n + " variables do not fit an order of " + order);
    }
    for (int i = n; i < order; i++) {
      int beforeDiagonal = hessian.rowStart[i + 1] - 2;
      if (beforeDiagonal >= hessian.rowStart[i] && hessian.columns[beforeDiagonal] >= n) {
        throw new IllegalArgumentException("row " + i + " of the border needs columns below " + n);
      }
    }
    hessianEntries = hessian.entries();
    jacobianEntries = jacobian.entries();
    long address =
        SuiteSparseBindings.createCondensed(
            n,
            order,
            hessian.rowStart,
            hessian.columns,
            m,
            jacobian.rowStart,
            jacobian.columns,
            longest);
    handle = new Handle("CHOLMOD", order, (long) hessianEntries + jacobianEntries, address);
  }

  /** The floating-point operations of one factorization. */
  public double flops() {
    return handle.flops();
  }

  /** The entries of the factor, without the zeros that pad supernodes. */
  public long factorNonzeros() {
    return handle.nonzeros();
  }

  /** Whether the factor is computed in dense blocks. */
  public boolean supernodal() {
    return handle.supernodal();
  }

  /** Arranges the patterns and makes room for the factor, unless that has been done. */
  public void prepare() {
    groups = handle.check(SuiteSparseBindings.prepareCondensed(handle.address()), "factoring");
  }

  /**
   * Copies the values, and factors.
   *
   * @param share delta, relative to what a row's variables yield to its multiplier
   * @param threads serve this factorization, and the solves and products with it
   */
  public Result factor(double[] h, double[] d, double[] j, double[] e, double share, Team threads) {
    Handle.requireLength(h, hessianEntries);
    Handle.requireLength(d, n);
    Handle.requireLength(j, jacobianEntries);
    Handle.requireLength(e, m);
    factored = false;
    team = threads;
    long address = handle.address();
    prepare();
    groupsThenTop(
        new IntConsumer() {
          @Override
          public void accept(int part) {
            SuiteSparseBindings.loadCondensed(address, part, h, d, j, e, share);
          }
        });
    int status = handle.factor(team);
    factored = status == 0;
    return factored
        ? Result.DEFINITE
        : status == Handle.BREAKDOWN ? Result.NOT_DEFINITE : Result.DEPENDENT;
  }

  /** Solves for the variables and then the rows. */
  public void solve(double[] rhs, double[] x) {
    requireReady(rhs, x);
    run(rhs, x, null, null);
  }

  /** Solves for two right-hand sides, in little more time than for one. */
  public void solve(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    requireReady(rhs, x);
    requireReady(otherRhs, otherX);
    run(rhs, x, otherRhs, otherX);
  }

  private void run(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    long address = handle.address();
    groupsThenTop(
        new IntConsumer() {
          @Override
          public void accept(int part) {
            SuiteSparseBindings.condense(address, part, rhs, otherRhs);
          }
        });
    groupsThenTop(
        new IntConsumer() {
          @Override
          public void accept(int part) {
            SuiteSparseBindings.expand(address, part, x, otherX);
          }
        });
  }

  private void groupsThenTop(IntConsumer pass) {
    try {
      team.run(groups, pass);
      pass.accept(groups);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /**
   * Multiplies by the matrix that was factored, without delta.
   *
   * @param sizes null, or gets the summed magnitudes of the terms of each entry
   */
  public void multiply(double[] v, double[] product, double[] sizes) {
    requireReady(v, product);
    Handle.requireLength(sizes == null ? product : sizes, n + m);
    long address = handle.address();
    groupsThenTop(
        new IntConsumer() {
          @Override
          public void accept(int part) {
            SuiteSparseBindings.multiplyCondensed(address, part, v, product, sizes);
          }
        });
  }

  private void requireReady(double[] given, double[] result) {
    Handle.requireLength(given, n + m);
    Handle.requireLength(result, n + m);
    if (!factored) {
      throw new IllegalStateException("CHOLMOD holds no factor to solve with");
    }
  }

  @Override
  public void close() {
    handle.close();
  }
}
