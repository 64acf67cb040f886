package stir.sensitivity;

import java.util.BitSet;
import stir.linear.matrix.Indices;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;

/** The connected components of the graph whose edges are a model's derivatives, by union-find. */
final class Linked {
  private final int[] parents;

  /** The items that can pass a change on. */
  private final BitSet links;

  private Linked(int count, BitSet links) {
    parents = Indices.all(count);
    this.links = links;
  }

  /** Returns the weakly active items that free variables and active rows link to some items. */
  static BitSet to(BitSet items, BitSet weak, ActiveSystem system) {
    Expansion at = system.at;
    int n = at.items.variables;
    BitSet links = (BitSet) weak.clone();
    for (int a = 0; a < at.items.count; a++) {
      links.set(a, links.get(a) || system.active.isHeld(a) != (a < n));
    }
    Linked graph = new Linked(at.items.count, links);
    graph.joinRows(at.hessian.lower, 0);
    graph.joinRows(at.first.jacobian, n);
    for (OuterProducts update : at.hessian.updates) {
      graph.joinRows(update.vectors, -1);
    }
    for (int a = 0; a < n; a++) {
      if (at.items.partner(a) >= 0) {
        graph.parents[graph.root(a)] = graph.root(at.items.partner(a));
      }
    }
    BitSet roots = new BitSet();
    for (int a = items.nextSetBit(0); a >= 0; a = items.nextSetBit(a + 1)) {
      roots.set(graph.root(a));
    }
    BitSet found = new BitSet();
    for (int a = weak.nextSetBit(0); a >= 0; a = weak.nextSetBit(a + 1)) {
      found.set(a, roots.get(graph.root(a)));
    }
    return found;
  }

  /** Joins the entries of each row, and the row's own item: that of the first is given, or -1. */
  private void joinRows(SparseMatrix matrix, int first) {
    for (int i = 0; i < matrix.rowCount(); i++) {
      int last = first < 0 ? -1 : first + i;
      for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
        int j = matrix.columns[k];
        if (matrix.values[k] != 0 && links.get(j) && (last < 0 || links.get(last))) {
          parents[root(j)] = root(last < 0 ? j : last);
          last = j;
        }
      }
    }
  }

  private int root(int item) {
    int a = item;
    while (parents[a] != a) {
      parents[a] = parents[parents[a]];
      a = parents[a];
    }
    return a;
  }
}
