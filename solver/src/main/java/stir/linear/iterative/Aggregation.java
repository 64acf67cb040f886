package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.SparseMatrix;

/**
 * A grouping of a symmetric matrix's unknowns, with the pattern of the matrix between the groups.
 */
final class Aggregation {
  /** A coupling is strong if it has this share of the row's largest. */
  private static final double STRONG = 0.25;

  /** The group of each unknown. */
  final int[] groups;

  /** The lower triangle between the groups. */
  final SparseMatrix coarse;

  /** Where each entry of the fine matrix goes in the coarse one. */
  private final int[] targets;

  private Aggregation(int[] groups, SparseMatrix coarse, int[] targets) {
    this.groups = groups;
    this.coarse = coarse;
    this.targets = targets;
  }

  /** Makes groups of about four by pairing twice along strong negative couplings, as Notay does. */
  static Aggregation of(SparseMatrix lower) {
    Aggregation pairs = pair(lower);
    pairs.restrict(lower, null);
    Aggregation fours = pair(pairs.coarse);
    compose(pairs.groups, fours.groups);
    compose(pairs.targets, fours.targets);
    return new Aggregation(pairs.groups, fours.coarse, pairs.targets);
  }

  private static void compose(int[] first, int[] second) {
    for (int k = 0; k < first.length; k++) {
      first[k] = second[first[k]];
    }
  }

  /**
   * Sets the coarse matrix to P'AP, where P spreads a group's value by the weights, or evenly if
   * null.
   */
  void restrict(SparseMatrix lower, double[] weights) {
    Arrays.fill(coarse.values, 0);
    for (int i = 0; i < groups.length; i++) {
      restrictRow(lower, weights, i);
    }
  }

  private void restrictRow(SparseMatrix lower, double[] weights, int i) {
    for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
      int j = lower.columns[k];
      double entry = weights == null ? lower.values[k] : weights[i] * lower.values[k] * weights[j];
      coarse.values[targets[k]] += j != i && groups[j] == groups[i] ? 2 * entry : entry;
    }
  }

  private static Aggregation pair(SparseMatrix lower) {
    int n = lower.rowCount();
    float[] strongest = new float[n];
    for (int i = 0; i < n; i++) {
      noteStrongest(lower, i, strongest);
    }
    // The lower triangle lists only earlier neighbours, so the last unknown chooses first.
    int[] partners = new int[n];
    Arrays.fill(partners, -1);
    for (int i = n - 1; i >= 0; i--) {
      int j = partners[i] < 0 ? choosePartner(lower, i, strongest[i], partners) : -1;
      if (j >= 0) {
        partners[i] = j;
        partners[j] = i;
      }
    }
    int[] groups = new int[n];
    int count = 0;
    for (int i = 0; i < n; i++) {
      groups[i] = partners[i] >= 0 && partners[i] < i ? groups[partners[i]] : count++;
    }
    return connect(lower, groups, count);
  }

  private static void noteStrongest(SparseMatrix lower, int i, float[] strongest) {
    for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1] - 1; k++) {
      float strength = (float) -lower.values[k];
      int j = lower.columns[k];
      strongest[i] = strength > strongest[i] ? strength : strongest[i];
      strongest[j] = strength > strongest[j] ? strength : strongest[j];
    }
  }

  private static int choosePartner(SparseMatrix lower, int i, double strongest, int[] partners) {
    int chosen = -1;
    double needed = STRONG * strongest;
    for (int k = lower.rowStart[i + 1] - 2; k >= lower.rowStart[i]; k--) {
      if (-lower.values[k] > needed && partners[lower.columns[k]] < 0) {
        chosen = lower.columns[k];
        // Near ties go to the nearest neighbour, which keeps the groups of a grid regular.
        needed = -1.1 * lower.values[k];
      }
    }
    return chosen;
  }

  private static Aggregation connect(SparseMatrix lower, int[] groups, int count) {
    int[] rowStart = new int[count + 1];
    int[] columns = new int[lower.values.length];
    for (int i = 0; i < groups.length; i++) {
      countRow(lower, groups, i, rowStart);
    }
    for (int g = 0; g < count; g++) {
      rowStart[g + 1] += rowStart[g];
    }
    for (int i = 0; i < groups.length; i++) {
      listRow(lower, groups, i, rowStart, columns);
    }
    int end = 0;
    for (int g = 0; g < count; g++) {
      int from = rowStart[g];
      rowStart[g] = end;
      end = compact(columns, from, rowStart[g + 1], end);
    }
    rowStart[count] = end;
    SparseMatrix coarse = new SparseMatrix(count, rowStart, Arrays.copyOf(columns, end));
    for (int i = 0; i < groups.length; i++) {
      locateRow(lower, groups, i, coarse, columns);
    }
    return new Aggregation(groups, coarse, columns);
  }

  private static void countRow(SparseMatrix lower, int[] groups, int i, int[] counts) {
    for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
      counts[Math.max(groups[i], groups[lower.columns[k]])]++;
    }
  }

  private static void listRow(SparseMatrix lower, int[] groups, int i, int[] ends, int[] columns) {
    for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
      int other = groups[lower.columns[k]];
      columns[--ends[Math.max(groups[i], other)]] = Math.min(groups[i], other);
    }
  }

  /** Moves a short list down to a place, sorted and without repeats, and returns its new end. */
  private static int compact(int[] columns, int from, int to, int start) {
    int end = start;
    for (int k = from; k < to; k++) {
      int column = columns[k];
      int slot = end;
      while (slot > start && columns[slot - 1] > column) {
        slot--;
      }
      if (slot == start || columns[slot - 1] != column) {
        for (int later = end++; later > slot; later--) {
          columns[later] = columns[later - 1];
        }
        columns[slot] = column;
      }
    }
    return end;
  }

  private static void locateRow(
      SparseMatrix lower, int[] groups, int i, SparseMatrix coarse, int[] targets) {
    for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
      int other = groups[lower.columns[k]];
      int place = coarse.rowStart[Math.max(groups[i], other)];
      while (coarse.columns[place] != Math.min(groups[i], other)) {
        place++;
      }
      targets[k] = place;
    }
  }
}
