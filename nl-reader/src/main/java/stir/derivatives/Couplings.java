package stir.derivatives;

import stir.expression.IntList;
import stir.expression.SparseRows;

/**
 * The part of P'WP that involves intermediates, as a list of vector pairs. Each entry of W in the
 * row or column of an intermediate is assigned to one intermediate u, a low-rank one if possible.
 * With a the gradient of u and b the weighted gradients of its partners, half of its own included,
 * u contributes ab' + ba'. If it has no partner, that is just W_uu aa'.
 */
final class Couplings {
  /** In place of the second vector of an intermediate without partners. */
  static final int NONE = -1;

  /** The vectors: first every a, then every b. */
  final SparseRows vectors;

  final int count;
  private final int[] intermediateOf;
  private final int[] second;
  private final int[] diagonals;
  private final boolean[] lowRank;
  private final ChainRule chain;

  /** The vectors as combinations of slots. Each value is its factor times the entry of W. */
  private final SparseRows outer;

  private final int[] entries;
  private final double[] outerValues;

  Couplings(LocalHessian local, Intermediates intermediates, boolean[] lowRank) {
    this.lowRank = lowRank;
    int n = intermediates.variableCount;
    boolean[] partnered = new boolean[intermediates.count];
    for (int u = 0; u < intermediates.count; u++) {
      for (int k = local.start[n + u]; k < local.start[n + u + 1] - 1; k++) {
        partnered[assignee(u, local.columns[k] - n)] = true;
      }
    }
    IntList involved = new IntList();
    for (int u = 0; u < intermediates.count; u++) {
      if (partnered[u] || local.curved[u]) {
        involved.add(u);
      }
    }
    intermediateOf = involved.toArray();
    count = intermediateOf.length;
    second = new int[count];
    diagonals = new int[count];
    int[] secondOf = new int[intermediates.count];
    int rows = count;
    SparseRows.Entries factors = new SparseRows.Entries();
    for (int c = 0; c < count; c++) {
      int u = intermediateOf[c];
      diagonals[c] = local.start[n + u + 1] - 1;
      second[c] = partnered[u] ? rows++ : NONE;
      secondOf[u] = second[c];
      factors.add(c, n + u, 1);
      // A low-rank pair needs b's pattern to cover a's.
      if (partnered[u] && (local.curved[u] || lowRank[u])) {
        factors.add(second[c], n + u, 0.5);
      }
    }
    for (int u = 0; u < intermediates.count; u++) {
      for (int k = local.start[n + u]; k < local.start[n + u + 1] - 1; k++) {
        int owner = assignee(u, local.columns[k] - n);
        factors.add(secondOf[owner], owner == u ? local.columns[k] : n + u, 1);
      }
    }
    outer = new SparseRows(new int[rows + 1], new int[0], new double[0]).plus(factors);
    entries = locate(local, n);
    outerValues = outer.values.clone();
    chain = new ChainRule(intermediates, outer);
    int[] columns = chain.pattern.columns;
    vectors = new SparseRows(chain.pattern.start, columns, new double[columns.length]);
  }

  /** Computes the vectors from W, at the intermediates' last point. */
  void evaluate(double[] localValues) {
    for (int k = outer.start[count]; k < outerValues.length; k++) {
      outerValues[k] = outer.values[k] * localValues[entries[k]];
    }
    chain.evaluate(outerValues, vectors.values);
  }

  /** Returns the row of b for the pair whose a is row c, or {@link #NONE}. */
  int second(int c) {
    return second[c];
  }

  /** Returns W_uu. */
  double curvature(int c, double[] localValues) {
    return localValues[diagonals[c]];
  }

  boolean isLowRank(int c) {
    return lowRank[intermediateOf[c]];
  }

  private int assignee(int u, int other) {
    return other >= 0 && lowRank[other] && !lowRank[u] ? other : u;
  }

  private int[] locate(LocalHessian local, int n) {
    int[] found = new int[outer.columns.length];
    for (int c = 0; c < count; c++) {
      int b = second[c];
      for (int k = b == NONE ? 0 : outer.start[b]; b != NONE && k < outer.start[b + 1]; k++) {
        int row = Math.max(n + intermediateOf[c], outer.columns[k]);
        int column = Math.min(n + intermediateOf[c], outer.columns[k]);
        found[k] = SparseRows.find(local.columns, local.start[row], local.start[row + 1], column);
      }
    }
    return found;
  }
}
