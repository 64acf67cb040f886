package stir.search;

import java.util.ArrayList;
import java.util.List;

/** The splits that are tried at one node. The best of them gives its children. */
final class Branching {
  /** A branch that is closed at once counts as so many usual gains, while there is no cutoff. */
  private static final double CLOSING_GAINS = 2;

  final TreeNode node;

  /** Two for each split. */
  final List<Relaxations.Visit> visits = new ArrayList<>();

  private final List<Split> splits;
  private final Cutoff cutoff;

  /** Takes whether only children with nothing left to split are solved. */
  Branching(
      TreeNode node,
      List<Split> splits,
      Relaxations relaxations,
      Cutoff cutoff,
      boolean enumerates) {
    this.node = node;
    this.splits = splits;
    this.cutoff = cutoff;
    for (Split split : splits) {
      for (int side = 0; side < 2; side++) {
        TreeNode child = new TreeNode(node, split.side(side));
        visits.add(relaxations.new Visit(child, node.relaxed.point(), cutoff, enumerates));
      }
    }
  }

  /** After the visits: teaches their gains, and returns the two children, the lower first. */
  List<TreeNode> children(PseudoCosts costs) {
    int best = 0;
    int mostClosed = 0;
    double highest = -1;
    for (int s = 0; s < splits.size(); s++) {
      double[] gains = new double[2];
      int closed = 0;
      for (int side = 0; side < 2; side++) {
        Relaxed child = visits.get(2 * s + side).node.relaxed;
        gains[side] = gain(child, costs);
        closed += child.isHopeless(cutoff) ? 1 : 0;
        if (node.relaxed.kind() == Relaxed.Kind.SOLVED && !node.relaxed.isHopeless(cutoff)) {
          costs.learn(splits.get(s), side, gains[side]);
        }
      }
      // A split with a closed branch does not widen the tree.
      double score = costs.score(gains[0], gains[1]);
      if (closed > mostClosed || (closed == mostClosed && score > highest)) {
        mostClosed = closed;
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
    double gain = Math.min(child.objective(), cutoff.value()) - node.relaxed.objective();
    if (Double.isFinite(gain)) {
      return gain;
    }
    return child.isHopeless(cutoff) ? CLOSING_GAINS * costs.usualGain() : 0;
  }
}
