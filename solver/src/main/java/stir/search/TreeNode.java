package stir.search;

import stir.dag.Propagator;

/** A part of the model: what the branches from the root have left. */
final class TreeNode {
  final TreeNode parent;
  final int depth;

  /** Its own branch, and what its reduced costs have excluded since. */
  final Changes changes;

  /** Orders nodes whose bounds are equal. */
  long number;

  /** No point of it is lower, if the model is convex. */
  double bound;

  /** Its relaxation. That is given up after branching, and where memory is short. */
  Relaxed relaxed;

  /** Whether its point has been rounded already. */
  boolean rounded;

  /** Whether it has been solved again, with nothing left to split. */
  boolean settled;

  TreeNode(TreeNode parent, Changes changes) {
    this.parent = parent;
    this.changes = changes;
    depth = parent == null ? 0 : parent.depth + 1;
    bound = parent == null ? Double.NEGATIVE_INFINITY : parent.bound;
  }

  void take(Relaxed solved) {
    relaxed = solved;
    bound = Math.max(bound, solved.bound());
  }

  void applyTo(Propagator bounds) {
    for (TreeNode node = this; node != null; node = node.parent) {
      node.changes.applyTo(bounds);
    }
  }
}
