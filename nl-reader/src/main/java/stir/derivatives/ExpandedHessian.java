package stir.derivatives;

import java.util.Arrays;
import stir.expression.IntList;
import stir.expression.SparseRows;

/** Assembles P'WP row by row: W's own entries for the variables, plus the couplings' products. */
final class ExpandedHessian {
  final HessianStructure structure;

  private final LocalHessian local;
  private final Couplings couplings;
  private final LowRankTerms lowRank;
  private final SparseRows vectors;
  private final int n;

  /** By vector: the one that it multiplies, or NONE if it is part of a low-rank term. */
  private final int[] partners;

  private final double[] factors;

  // By variable: the vectors that have an entry for it, and where that entry is.
  private final int[] useStart;
  private final int[] useVectors;
  private final int[] useEntries;

  /** Zero between rows. */
  private final double[] work;

  ExpandedHessian(LocalHessian local, Intermediates intermediates, LowRankChoice choice) {
    this.local = local;
    n = intermediates.variableCount;
    couplings = new Couplings(local, intermediates, choice.lowRank);
    lowRank = new LowRankTerms(couplings);
    vectors = couplings.vectors;
    partners = pairUp();
    factors = new double[partners.length];
    Arrays.fill(factors, 1);
    useStart = countUses();
    useVectors = new int[useStart[n]];
    useEntries = new int[useStart[n]];
    for (int row = partners.length - 1; row >= 0; row--) {
      for (int k = vectors.start[row]; k < usedEnd(row); k++) {
        int use = --useStart[vectors.columns[k]];
        useVectors[use] = row;
        useEntries[use] = k;
      }
    }
    work = new double[n];
    structure = findStructure();
  }

  void evaluate(double[] localValues, double[] values, double[] lowRankValues, double[] weights) {
    couplings.evaluate(localValues);
    lowRank.evaluate(localValues, lowRankValues, weights);
    for (int c = 0; c < couplings.count; c++) {
      if (partners[c] == c) {
        factors[c] = couplings.curvature(c, localValues);
      }
    }
    for (int i = 0; i < n; i++) {
      evaluateRow(i, localValues, values);
    }
  }

  private void evaluateRow(int i, double[] localValues, double[] values) {
    for (int k = local.start[i]; k < local.start[i + 1]; k++) {
      work[local.columns[k]] = localValues[k];
    }
    for (int use = useStart[i]; use < useStart[i + 1]; use++) {
      int row = useVectors[use];
      double entry = vectors.values[useEntries[use]];
      if (factors[row] != 0 && entry != 0) {
        addUpTo(i, partners[row], factors[row] * entry);
      }
    }
    int[] columns = structure.columns();
    for (int k = structure.rowStart()[i], end = structure.rowStart()[i + 1]; k < end; k++) {
      values[k] = work[columns[k]];
      work[columns[k]] = 0;
    }
  }

  private void addUpTo(int last, int row, double factor) {
    int[] columns = vectors.columns;
    double[] values = vectors.values;
    for (int k = vectors.start[row], end = vectors.start[row + 1]; k < end; k++) {
      if (columns[k] > last) {
        return;
      }
      work[columns[k]] += Intermediates.times(factor, values[k]);
    }
  }

  private int[] pairUp() {
    int[] result = new int[vectors.rowCount()];
    Arrays.fill(result, Couplings.NONE);
    for (int c = 0; c < couplings.count; c++) {
      if (!couplings.isLowRank(c)) {
        int b = couplings.second(c) == Couplings.NONE ? c : couplings.second(c);
        result[c] = b;
        result[b] = c;
      }
    }
    return result;
  }

  /** Returns where each variable's uses end. */
  private int[] countUses() {
    int[] ends = new int[n + 1];
    for (int row = 0; row < partners.length; row++) {
      for (int k = vectors.start[row]; k < usedEnd(row); k++) {
        ends[vectors.columns[k]]++;
      }
    }
    for (int i = 0; i < n; i++) {
      ends[i + 1] += ends[i];
    }
    return ends;
  }

  private int usedEnd(int row) {
    return vectors.start[partners[row] == Couplings.NONE ? row : row + 1];
  }

  private HessianStructure findStructure() {
    int[] start = new int[n + 1];
    int[] seenBy = new int[n];
    IntList columns = new IntList();
    for (int i = 0; i < n; i++) {
      addColumns(i, local.columns, local.start[i], local.start[i + 1], seenBy, columns);
      for (int use = useStart[i]; use < useStart[i + 1] && columns.size() - start[i] <= i; use++) {
        int row = partners[useVectors[use]];
        addColumns(i, vectors.columns, vectors.start[row], vectors.start[row + 1], seenBy, columns);
      }
      columns.sortFrom(start[i]);
      start[i + 1] = columns.size();
    }
    return new HessianStructure(start, columns.toArray(), lowRank.start, lowRank.columns);
  }

  private static void addColumns(int i, int[] source, int from, int to, int[] seenBy, IntList row) {
    for (int k = from; k < to && source[k] <= i; k++) {
      if (seenBy[source[k]] != i + 1) {
        seenBy[source[k]] = i + 1;
        row.add(source[k]);
      }
    }
  }
}
