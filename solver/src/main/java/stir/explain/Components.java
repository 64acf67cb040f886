package stir.explain;

import java.util.Arrays;

/** The connected components of a graph whose edges come one by one, as a union-find forest. */
final class Components {
  /** A node's parent; for a root, the negative of its component's size. */
  private final int[] parents;

  Components(int nodes) {
    parents = new int[nodes];
    Arrays.fill(parents, -1);
  }

  /** Returns the node that stands for a node's component. */
  int of(int node) {
    int root = node;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    return root;
  }

  int size(int node) {
    return -parents[of(node)];
  }

  void join(int a, int b) {
    int larger = of(size(a) >= size(b) ? a : b);
    int smaller = of(size(a) >= size(b) ? b : a);
    if (larger != smaller) {
      parents[larger] += parents[smaller];
      parents[smaller] = larger;
    }
  }
}
