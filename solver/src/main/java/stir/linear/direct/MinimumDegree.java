package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;

/**
 * An ordering by approximate minimum degree, after Amestoy, Davis and Duff, for the factorization
 * that must work without the native library.
 *
 * <p>An eliminated node becomes an element: the clique of its neighbours, kept as a list. Nodes
 * with the same neighbours merge, and are eliminated together.
 */
final class MinimumDegree {
  private final int size;

  /** A node's neighbouring nodes; once it is an element, its members. */
  private final int[][] nodes;

  private final int[] nodeCount;
  private final int[][] elements;
  private final int[] elementCount;

  /** How many original nodes a node stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** A node's degree; for an element, the weight of its members, or -1 once it is absorbed. */
  private final int[] degree;

  /** For an element: the weight of its members outside the newest element. */
  private final int[] outside;

  private final int[] mark;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] firstOfDegree;
  private final int[] next;
  private final int[] previous;
  private final int[] members;
  private final long[] keys;
  private int stamp;
  private int leastDegree;

  private MinimumDegree(SparseMatrix lower) {
    size = lower.rowCount();
    nodes = new int[size][];
    nodeCount = new int[size];
    elements = new int[size][];
    elementCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    outside = new int[size];
    mark = new int[size];
    nextMerged = new int[size];
    lastMerged = Indices.all(size);
    firstOfDegree = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    members = new int[size];
    keys = new long[size];
    Arrays.fill(nextMerged, -1);
    Arrays.fill(firstOfDegree, -1);
    connect(lower);
  }

  /** Returns the rows of a lower triangle with a full diagonal, in the order to eliminate them. */
  static int[] order(SparseMatrix lower, Observer observer) {
    return new MinimumDegree(lower).eliminateAll(observer);
  }

  private void connect(SparseMatrix lower) {
    for (int i = 0; i < size; i++) {
      degree[i] += lower.rowLength(i) - 1;
      for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1] - 1; k++) {
        degree[lower.columns[k]]++;
      }
    }
    // Dense nodes would be rescanned at every step; they come last anyway.
    double dense = Math.max(16, 10 * Math.sqrt(size));
    for (int i = 0; i < size; i++) {
      weight[i] = degree[i] > dense ? 0 : 1;
      nodes[i] = new int[weight[i] * degree[i]];
      elements[i] = new int[2];
      for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1] - 1; k++) {
        int j = lower.columns[k];
        if (weight[i] > 0 && weight[j] > 0) {
          nodes[i][nodeCount[i]++] = j;
          nodes[j][nodeCount[j]++] = i;
        }
      }
    }
  }

  private int[] eliminateAll(Observer observer) {
    int[] order = new int[size];
    int end = size;
    for (int i = size - 1; i >= 0; i--) {
      if (weight[i] == 0) {
        order[--end] = i;
      } else {
        enlist(i, nodeCount[i]);
      }
    }
    for (int done = 0, step = 1; done < end; step++) {
      if (step % AssemblyTree.WATCHED_ROWS == 0) {
        observer.checkStop();
      }
      while (firstOfDegree[leastDegree] < 0) {
        leastDegree++;
      }
      int pivot = firstOfDegree[leastDegree];
      eliminate(pivot, end - done);
      for (int i = pivot; i >= 0; i = nextMerged[i]) {
        order[done++] = i;
      }
    }
    return order;
  }

  private void eliminate(int pivot, int remaining) {
    delist(pivot);
    weight[pivot] = 0;
    stamp++;
    int count = collect(pivot, 0);
    for (int k = 0; k < elementCount[pivot]; k++) {
      count = collect(elements[pivot][k], count);
      absorb(elements[pivot][k]);
    }
    weighOutside(count);
    int kept = 0;
    int total = 0;
    for (int k = 0; k < count; k++) {
      int i = members[k];
      int hash = prune(i, pivot);
      if (elementCount[i] == 1 && nodeCount[i] == 0) {
        merge(i, pivot);
      } else {
        keys[kept++] = (long) hash << 32 | i;
        total += weight[i];
      }
    }
    weight[pivot] = 0;
    mergeTwins(kept);
    count = 0;
    for (int k = 0; k < kept; k++) {
      int i = (int) keys[k];
      if (weight[i] > 0) {
        members[count++] = i;
        enlist(i, Math.min(degree[i] + total, remaining) - weight[i]);
      }
    }
    nodes[pivot] = Arrays.copyOf(members, count);
    nodeCount[pivot] = count;
    degree[pivot] = total;
  }

  /** Adds the live nodes of a list to the members of the new element. */
  private int collect(int owner, int count) {
    int end = count;
    for (int k = 0; k < nodeCount[owner]; k++) {
      int i = nodes[owner][k];
      if (weight[i] > 0 && mark[i] != stamp) {
        mark[i] = stamp;
        members[end++] = i;
        delist(i);
      }
    }
    return end;
  }

  private void absorb(int element) {
    degree[element] = -1;
    nodeCount[element] = 0;
    nodes[element] = null;
  }

  private void weighOutside(int count) {
    for (int k = 0; k < count; k++) {
      int i = members[k];
      for (int p = 0; p < elementCount[i]; p++) {
        int element = elements[i][p];
        outside[element] =
            (mark[element] == stamp ? outside[element] : degree[element]) - weight[i];
        mark[element] = stamp;
      }
    }
  }

  /** Drops from a member's lists what the new element covers, and returns a hash of the rest. */
  private int prune(int i, int pivot) {
    int external = 0;
    int hash = 0;
    int count = 0;
    for (int k = 0; k < elementCount[i]; k++) {
      int element = elements[i][k];
      if (degree[element] >= 0 && outside[element] > 0) {
        elements[i][count++] = element;
        external = Math.min(size, external + outside[element]);
        hash += element;
      } else {
        absorb(element);
      }
    }
    if (count == elements[i].length) {
      elements[i] = Arrays.copyOf(elements[i], 2 * count);
    }
    elements[i][count] = pivot;
    elementCount[i] = count + 1;
    count = 0;
    for (int k = 0; k < nodeCount[i]; k++) {
      int j = nodes[i][k];
      if (weight[j] > 0 && mark[j] != stamp) {
        nodes[i][count++] = j;
        external += weight[j];
        hash += j;
      }
    }
    nodeCount[i] = count;
    degree[i] = Math.min(degree[i], external);
    return hash;
  }

  private void mergeTwins(int count) {
    Arrays.sort(keys, 0, count);
    for (int k = 0; k < count; k++) {
      int i = (int) keys[k];
      for (int p = k + 1; weight[i] > 0 && p < count && keys[p] >> 32 == keys[k] >> 32; p++) {
        int j = (int) keys[p];
        if (weight[j] > 0
            && isSameSet(nodes[i], nodeCount[i], nodes[j], nodeCount[j])
            && isSameSet(elements[i], elementCount[i], elements[j], elementCount[j])) {
          merge(j, i);
        }
      }
    }
  }

  private boolean isSameSet(int[] a, int aCount, int[] b, int bCount) {
    boolean same = aCount == bCount;
    stamp++;
    for (int k = 0; same && k < aCount; k++) {
      mark[a[k]] = stamp;
    }
    for (int k = 0; same && k < bCount; k++) {
      same = mark[b[k]] == stamp;
    }
    return same;
  }

  private void merge(int node, int into) {
    nextMerged[lastMerged[into]] = node;
    lastMerged[into] = lastMerged[node];
    weight[into] += weight[node];
    weight[node] = 0;
  }

  private void enlist(int i, int newDegree) {
    degree[i] = newDegree;
    previous[i] = -1;
    next[i] = firstOfDegree[newDegree];
    if (next[i] >= 0) {
      previous[next[i]] = i;
    }
    firstOfDegree[newDegree] = i;
    leastDegree = Math.min(leastDegree, newDegree);
  }

  private void delist(int i) {
    if (next[i] >= 0) {
      previous[next[i]] = previous[i];
    }
    if (previous[i] >= 0) {
      next[previous[i]] = next[i];
    } else {
      firstOfDegree[degree[i]] = next[i];
    }
  }
}
