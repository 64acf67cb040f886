package stir.search;

import stir.dag.Propagator;

/** A part of the model: what the branches from the root have left. */
final class TreeNode {
  final TreeNode parent;
  final int depth;

  /** Its own branch, and what its reduced costs have excluded since. */
  final Changes changes;

  /** Orders nodes whose estimates are equal. */
  long number;

  /** No point of it is lower, by proof. */
  double bound;

  /** Its bound if the model is convex, and otherwise what the last local minimum suggests. */
  double estimate;

  /** Its relaxation. That is given up after branching, and where memory is short. */
  Relaxed relaxed;

  /** Whether its point has been rounded already. */
  boolean rounded;

  /** Whether it has been solved again, with nothing left to split. */
  boolean settled;

  /** Makes a root. */
  TreeNode(Changes changes) {
    this.changes = changes;
    parent = null;
    depth = 0;
    bound = estimate = Double.NEGATIVE_INFINITY;
  }

  TreeNode(TreeNode parent, Changes changes) {
    this.parent = parent;
    this.changes = changes;
    depth = parent.depth + 1;
    bound = parent.bound;
    estimate = parent.estimate;
  }

  void applyTo(Propagator bounds) {
    for (TreeNode node = this; node != null; node = node.parent) {
      node.changes.applyTo(bounds);
    }
  }
}
