package stir.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The nodes that wait to be branched on, the lowest first. Their memory is bounded: beyond one
 * limit they forget their points, and beyond another the search goes depth first.
 */
final class OpenNodes {
  /** Nodes keep their points, for warm starts, up to so many numbers in all: 64 MB. */
  private static final long MOST_NUMBERS = 1 << 23;

  /** With their branches, so many nodes take about as much again. */
  private static final int MOST_ORDERED = 1 << 18;

  private final PriorityQueue<TreeNode> ordered = new PriorityQueue<>(new Lowest());
  private final ArrayDeque<TreeNode> stacked = new ArrayDeque<>();
  private long numbers;

  private static final class Lowest implements Comparator<TreeNode> {
    @Override
    public int compare(TreeNode a, TreeNode b) {
      if (a.estimate == b.estimate) {
        return Long.compare(b.number, a.number);
      }
      return a.estimate < b.estimate ? -1 : 1;
    }
  }

  void add(TreeNode node) {
    if (ordered.size() >= MOST_ORDERED) {
      stacked.push(node);
      return;
    }
    if (numbers + weight(node) > MOST_NUMBERS) {
      node.relaxed = null;
    }
    numbers += weight(node);
    ordered.add(node);
  }

  private static long weight(TreeNode node) {
    return node.relaxed == null ? 0 : node.relaxed.point().size();
  }

  /** Returns null if there is none. */
  TreeNode take() {
    if (!stacked.isEmpty() || ordered.isEmpty()) {
      return stacked.poll();
    }
    numbers -= weight(ordered.peek());
    return ordered.poll();
  }

  int size() {
    return ordered.size() + stacked.size();
  }

  /** Returns the lowest estimate; infinite if there is no node. */
  double estimate() {
    double lowest = ordered.isEmpty() ? Double.POSITIVE_INFINITY : ordered.peek().estimate;
    for (TreeNode node : stacked) {
      lowest = Math.min(lowest, node.estimate);
    }
    return lowest;
  }

  List<TreeNode> all() {
    List<TreeNode> all = new ArrayList<>(ordered);
    all.addAll(stacked);
    return all;
  }

  /** Drops all nodes, with no need for memory, and returns their lowest bound. */
  double clear() {
    double lowest = Double.POSITIVE_INFINITY;
    for (TreeNode node = take(); node != null; node = take()) {
      lowest = Math.min(lowest, node.bound);
    }
    return lowest;
  }
}
