package stir.derivatives;

import java.util.Arrays;
import stir.expression.IntList;
import stir.expression.SparseRows;

/** Bounds, found in linear time, on the set of variables behind each intermediate. */
final class Supports {
  /** Sets up to this size are found exactly, and are never worth a low-rank term. */
  static final int SHORT = 48;

  /** By intermediate: at least the number of its variables. */
  final int[] sizes;

  private final int n;
  private final int[] firsts;
  private final int[] lasts;

  Supports(Intermediates intermediates) {
    n = intermediates.variableCount;
    sizes = new int[intermediates.count];
    firsts = new int[intermediates.count];
    lasts = new int[intermediates.count];
    SparseRows links = intermediates.links();
    Arrays.fill(firsts, n);
    for (int u : intermediates.order) {
      for (int k = links.start[u]; k < links.start[u + 1]; k++) {
        firsts[u] = Math.min(firsts[u], first(links.columns[k]));
        lasts[u] = Math.max(lasts[u], last(links.columns[k]));
      }
    }
    count(links, intermediates.order);
  }

  /** Returns the largest difference between a variable of one slot and one of the other. */
  int distance(int slot, int other) {
    return Math.max(last(slot) - first(other), last(other) - first(slot));
  }

  private int first(int slot) {
    return slot < n ? slot : firsts[slot - n];
  }

  private int last(int slot) {
    return slot < n ? slot : lasts[slot - n];
  }

  private void count(SparseRows links, int[] order) {
    int[][] shortSets = new int[sizes.length][];
    int[] seenBy = new int[n];
    IntList set = new IntList();
    for (int slot : links.columns) {
      if (slot < n) {
        addOnce(slot, -1, seenBy, set);
      }
    }
    int inAny = set.size();
    for (int u : order) {
      set.clear();
      long behindLongOnes = 0;
      for (int k = links.start[u]; k < links.start[u + 1]; k++) {
        int slot = links.columns[k];
        if (slot < n) {
          addOnce(slot, u + 1, seenBy, set);
        } else if (shortSets[slot - n] == null) {
          behindLongOnes += sizes[slot - n];
        } else {
          for (int variable : shortSets[slot - n]) {
            addOnce(variable, u + 1, seenBy, set);
          }
        }
      }
      int most = Math.min(inAny, Math.max(0, lasts[u] - firsts[u] + 1));
      sizes[u] = (int) Math.min(most, set.size() + behindLongOnes);
      if (behindLongOnes == 0 && set.size() <= SHORT) {
        shortSets[u] = set.toArray();
      }
    }
  }

  private static void addOnce(int variable, int mark, int[] seenBy, IntList set) {
    if (seenBy[variable] != mark) {
      seenBy[variable] = mark;
      set.add(variable);
    }
  }
}
