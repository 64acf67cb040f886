package stir.search;

import java.util.ArrayList;
import java.util.List;
import stir.box.Box;

/** The splits that are tried at one node. The best of them gives its children. */
final class Branching {
  /** A branch that is closed at once counts as so many usual gains, while there is no cutoff. */
  private static final double CLOSING_GAINS = 2;

  final TreeNode node;

  /** Two for each split. */
  final List<Relaxations.Visit> visits = new ArrayList<>();

  private final List<Split> splits;
  private final double cutoff;

  Branching(TreeNode node, List<Split> splits, Relaxations relaxations, double cutoff) {
    this.node = node;
    this.splits = splits;
    this.cutoff = cutoff;
    for (Split split : splits) {
      for (int side = 0; side < 2; side++) {
        TreeNode child = new TreeNode(node, split.side(side));
        visits.add(relaxations.new Visit(child, node.relaxed.point(), cutoff));
      }
    }
  }

  /**
   * An integer variable on a bound can leave it only as far as its reduced cost allows below the
   * cutoff. Narrows the node and its box by that.
   */
  static void excludeByReducedCosts(TreeNode node, Box box, int[] integers, double cutoff) {
    Guess point = node.relaxed.point();
    double room = cutoff - node.relaxed.bound();
    for (int k = 0; k < integers.length && point.reducedCosts().length > 0; k++) {
      int j = integers[k];
      double cost = point.reducedCosts()[j];
      double steps = Math.floor(room / Math.abs(cost) + 1e-6);
      if (steps < box.upper[j] - box.lower[j]
          && box.distanceDownhill(j, point.x()[j], cost) < 1e-2
          && box.lower[j] <= point.x()[j]
          && point.x()[j] <= box.upper[j]) {
        if (cost > 0) {
          box.upper[j] = box.lower[j] + steps;
        } else {
          box.lower[j] = box.upper[j] - steps;
        }
        node.changes.with(j, box.lower[j], box.upper[j]);
      }
    }
  }

  /** After the visits: teaches their gains, and returns the two children, the lower first. */
  List<TreeNode> children(PseudoCosts costs) {
    int best = 0;
    double highest = -1;
    for (int s = 0; s < splits.size(); s++) {
      double[] gains = new double[2];
      int closed = 0;
      for (int side = 0; side < 2; side++) {
        gains[side] = gain(visits.get(2 * s + side).node.relaxed, costs);
        closed += visits.get(2 * s + side).node.relaxed.isClosed() ? 1 : 0;
        costs.learn(splits.get(s), side, gains[side]);
      }
      // A split with a closed branch does not widen the tree.
      double score = costs.score(gains[0], gains[1]) * Math.pow(1e30, closed);
      if (score > highest) {
        highest = score;
        best = s;
      }
    }
    TreeNode down = visits.get(2 * best).node;
    TreeNode up = visits.get(2 * best + 1).node;
    return down.relaxed.objective() < up.relaxed.objective()
        ? List.of(down, up)
        : List.of(up, down);
  }

  private double gain(Relaxed child, PseudoCosts costs) {
    double gain = Math.min(child.objective(), cutoff) - node.relaxed.objective();
    return Double.isFinite(gain) ? gain : child.isClosed() ? CLOSING_GAINS * costs.usualGain() : 0;
  }
}
