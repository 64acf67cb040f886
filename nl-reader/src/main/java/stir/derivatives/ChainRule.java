package stir.derivatives;

import java.util.Arrays;
import stir.expression.IntList;
import stir.expression.SparseRows;

/**
 * Turns sparse rows of derivatives by slots into rows of derivatives by the variables.
 *
 * <p>Sweeping back from every row is quadratic when many rows share a deep chain, and storing the
 * gradient of every intermediate is quadratic when a chain gathers variables as it goes. So an
 * intermediate that only one <em>target</em> reaches is swept as part of that target, and one that
 * several reach becomes a target itself, with a stored gradient. The rows are the first targets.
 */
final class ChainRule {
  private static final int UNREACHED = -1;
  private static final int SHARED = -2;

  /** The pattern of the result; it has no values. */
  final SparseRows pattern;

  private final Intermediates intermediates;
  private final SparseRows outer;
  private final SparseRows links;
  private final int n;
  private final int rows;

  /** For each intermediate, the target that sweeps it; for a shared one, its own number. */
  private final int[] targetOf;

  /** The shared intermediates by descending level; number k is target {@code rows + k}. */
  private final IntList shared = new IntList();

  // For each target: the intermediates that it sweeps, by descending level.
  private final int[] memberStart;
  private final int[] members;

  // In the order of evaluation, for each target: the shared intermediates at which it stops.
  private final IntList stopStart = new IntList();
  private final IntList stops = new IntList();

  /** By shared intermediate. */
  private final int[][] storedColumns;

  private final double[][] storedValues;

  /** Zero between targets. */
  private final double[] work;

  ChainRule(Intermediates intermediates, SparseRows outer) {
    this.intermediates = intermediates;
    this.outer = outer;
    links = intermediates.links();
    n = intermediates.variableCount;
    rows = outer.rowCount();
    work = new double[intermediates.slotCount()];
    targetOf = new int[intermediates.count];
    assignTargets();
    memberStart = new int[rows + shared.size() + 1];
    members = groupMembers();
    storedColumns = new int[shared.size()][];
    storedValues = new double[shared.size()][];
    pattern = findPatterns();
  }

  /** Computes the result at the intermediates' last point. */
  void evaluate(double[] outerValues, double[] result) {
    double[] partials = intermediates.partials();
    int step = 0;
    for (int k = shared.size() - 1; k >= 0; k--) {
      work[n + shared.get(k)] = 1;
      sweep(rows + k, step++, partials);
      collect(storedColumns[k], 0, storedColumns[k].length, storedValues[k]);
    }
    for (int i = 0; i < rows; i++) {
      Intermediates.addRow(outer, outerValues, i, 1, work);
      sweep(i, step++, partials);
      collect(pattern.columns, pattern.start[i], pattern.start[i + 1], result);
    }
  }

  private void sweep(int target, int step, double[] partials) {
    for (int k = memberStart[target]; k < memberStart[target + 1]; k++) {
      Intermediates.addRow(links, partials, members[k], take(n + members[k]), work);
    }
    for (int k = stopStart.get(step); k < stopStart.get(step + 1); k++) {
      double factor = take(n + stops.get(k));
      if (factor != 0) {
        int stored = targetOf[stops.get(k)] - rows;
        addStored(storedColumns[stored], storedValues[stored], factor);
      }
    }
  }

  private void addStored(int[] columns, double[] values, double factor) {
    for (int k = 0; k < columns.length; k++) {
      work[columns[k]] += Intermediates.times(factor, values[k]);
    }
  }

  private void collect(int[] columns, int from, int to, double[] values) {
    for (int k = from; k < to; k++) {
      values[k] = take(columns[k]);
    }
  }

  private double take(int slot) {
    double value = work[slot];
    work[slot] = 0;
    return value;
  }

  private void assignTargets() {
    Arrays.fill(targetOf, UNREACHED);
    for (int i = 0; i < rows; i++) {
      claimInputs(outer, i, i);
    }
    for (int k = intermediates.count - 1; k >= 0; k--) {
      int u = intermediates.order[k];
      if (targetOf[u] == SHARED) {
        targetOf[u] = rows + shared.size();
        shared.add(u);
      }
      if (targetOf[u] != UNREACHED) {
        claimInputs(links, u, targetOf[u]);
      }
    }
  }

  private void claimInputs(SparseRows reads, int row, int target) {
    for (int k = reads.start[row + 1] - 1; k >= reads.start[row] && reads.columns[k] >= n; k--) {
      int u = reads.columns[k] - n;
      targetOf[u] = targetOf[u] == UNREACHED || targetOf[u] == target ? target : SHARED;
    }
  }

  private int[] groupMembers() {
    for (int target : targetOf) {
      if (target != UNREACHED) {
        memberStart[target]++;
      }
    }
    for (int target = 1; target < memberStart.length; target++) {
      memberStart[target] += memberStart[target - 1];
    }
    int[] grouped = new int[memberStart[memberStart.length - 1]];
    for (int u : intermediates.order) {
      if (targetOf[u] != UNREACHED) {
        grouped[--memberStart[targetOf[u]]] = u;
      }
    }
    return grouped;
  }

  private SparseRows findPatterns() {
    int[] seenBy = new int[work.length];
    Arrays.fill(seenBy, UNREACHED);
    IntList columns = new IntList();
    stopStart.add(0);
    for (int k = shared.size() - 1; k >= 0; k--) {
      addSupport(rows + k, seenBy, columns);
      storedColumns[k] = columns.toArray();
      storedValues[k] = new double[columns.size()];
      columns.clear();
    }
    int[] start = new int[rows + 1];
    for (int i = 0; i < rows; i++) {
      addSupport(i, seenBy, columns);
      start[i + 1] = columns.size();
    }
    return new SparseRows(start, columns.toArray(), new double[0]);
  }

  private void addSupport(int target, int[] seenBy, IntList columns) {
    int first = columns.size();
    if (target < rows) {
      addSlots(
          outer.columns, outer.start[target], outer.start[target + 1], target, seenBy, columns);
    }
    for (int k = memberStart[target]; k < memberStart[target + 1]; k++) {
      int u = members[k];
      addSlots(links.columns, links.start[u], links.start[u + 1], target, seenBy, columns);
    }
    for (int k = stopStart.get(stopStart.size() - 1); k < stops.size(); k++) {
      int[] stored = storedColumns[targetOf[stops.get(k)] - rows];
      addSlots(stored, 0, stored.length, target, seenBy, columns);
    }
    stopStart.add(stops.size());
    columns.sortFrom(first);
  }

  private void addSlots(int[] slots, int from, int to, int target, int[] seenBy, IntList columns) {
    for (int k = from; k < to; k++) {
      int slot = slots[k];
      if (seenBy[slot] != target) {
        seenBy[slot] = target;
        if (slot < n) {
          columns.add(slot);
        } else if (targetOf[slot - n] != target) {
          stops.add(slot - n);
        }
      }
    }
  }
}
