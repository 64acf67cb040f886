package stir.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Box;
import stir.dag.Propagator;

/**
 * The state of branch and bound. It advances in rounds: some nodes are chosen, all their jobs run
 * at once, and the results are taken in a fixed order. So the threads have no say in the path.
 *
 * <p>A node that only a local minimum speaks against is not closed, but deferred.
 */
final class Tree {
  /** So many discrete points are few enough to be tried one by one. */
  static final int FEW_POINTS = 1024;

  /** A round takes a node for so many open ones, within these limits. */
  private static final int OPEN_PER_NODE = 16;

  private static final int NARROWEST = 2;
  private static final int WIDEST = 32;

  /** One in so many of a round's nodes dives: it is the better child of one in the last round. */
  private static final int NODES_PER_DIVE = 4;

  /** After so many rounds, a fractional point is rounded in the hope of a solution. */
  private static final int ROUNDS_PER_ROUNDING = 8;

  /** Without bounds, a path can be endless. It is given up so far beyond one branch per object. */
  private static final int SPARE_DEPTH = 1000;

  /** So many unbounded nodes are split at an integer variable without bounds. */
  private static final int MOST_ENDLESS_SPLITS = 32;

  /** No search gets to more deferred nodes than this. */
  private static final int MOST_DEFERRED = 16 * FEW_POINTS;

  /** How many nodes could neither be solved nor split, and their lowest bound. */
  int undecided;

  double undecidedBound = Double.POSITIVE_INFINITY;

  /** Whether one of those is unbounded, and has an integer variable without bounds. */
  boolean endless;

  /** Whether some relaxation has had a solution. */
  boolean hasSolved;

  private final SearchState search;
  private final OpenNodes open = new OpenNodes();
  private final OpenNodes deferred = new OpenNodes();
  private List<TreeNode> diving = new ArrayList<>();

  /** The nodes of a round that has not ended. */
  private final List<TreeNode> current = new ArrayList<>();

  /** The lowest bound of the nodes that were closed. */
  private double closedBound = Double.POSITIVE_INFINITY;

  /** The same for those that were dropped without a proof; at first, for the whole model. */
  private double unprovedBound = Double.NEGATIVE_INFINITY;

  private int endlessSplits;
  private long rounds;

  Tree(SearchState search) {
    this.search = search;
  }

  private Cutoff cutoff() {
    return search.incumbent.cutoff;
  }

  /** Returns the lowest estimate of a node that is not deferred. */
  double estimate() {
    double lowest = Math.min(Math.min(endedBound(), undecidedBound), open.estimate());
    for (List<TreeNode> list : List.of(diving, current)) {
      for (TreeNode node : list) {
        lowest = Math.min(lowest, node.estimate);
      }
    }
    return lowest;
  }

  private double endedBound() {
    return Math.min(cutoff().value(), closedBound);
  }

  /** Returns what no solution is below, by proof; for a point, what that is not below. */
  double bound(double[] point) {
    double lowest = Math.min(endedBound(), Math.min(undecidedBound, unprovedBound));
    for (Iterable<TreeNode> nodes : List.of(open.all(), deferred.all(), diving, current)) {
      for (TreeNode node : nodes) {
        if (point == null || search.domains.holds(node, cutoff().value(), point)) {
          lowest = Math.min(lowest, node.bound);
        }
      }
    }
    return lowest;
  }

  int openCount() {
    return open.size() + diving.size() + current.size();
  }

  boolean hasDeferred() {
    return deferred.size() > 0;
  }

  /** Visits the root. Until {@link #plant} it is open, whatever that has shown. */
  TreeNode visitRoot(Changes changes, Guess from) {
    TreeNode root = new TreeNode(changes);
    current.add(root);
    unprovedBound = Double.POSITIVE_INFINITY;
    search.crew.run(List.of(search.relaxations.new Visit(root, from, cutoff(), false)));
    return root;
  }

  void plant(TreeNode root) {
    add(root, true);
    current.clear();
  }

  private void add(TreeNode node, boolean dives) {
    node.number = search.nodes++;
    keep(node, dives);
  }

  private void keep(TreeNode node, boolean dives) {
    hasSolved |= node.relaxed != null && node.relaxed.kind() == Relaxed.Kind.SOLVED;
    if (search.pruning.closes(node.bound, cutoff())) {
      close(node);
    } else if (isHopeless(node.estimate)) {
      defer(node);
    } else if (dives) {
      diving.add(node);
    } else {
      open.add(node);
    }
  }

  private boolean isHopeless(double estimate) {
    return search.pruning.closes(estimate, search.incumbent.hope());
  }

  private void close(TreeNode node) {
    closedBound = Math.min(closedBound, node.bound);
  }

  private void defer(TreeNode node) {
    if (deferred.size() < MOST_DEFERRED) {
      deferred.add(node);
    } else {
      unprovedBound = Math.min(unprovedBound, node.bound);
    }
  }

  /** Gives the memory of the nodes back, and keeps their bound. */
  void abandon() {
    unprovedBound = Math.min(open.clear(), Math.min(deferred.clear(), unprovedBound));
    unprovedBound = bound(null);
    diving.clear();
    current.clear();
  }

  /** The work of one round. */
  final class Round {
    private final List<Relaxations.NodeJob> jobs = new ArrayList<>();
    private final List<Branching> branchings = new ArrayList<>();

    /** The nodes that are looked at again after their jobs. */
    private final List<TreeNode> returning = new ArrayList<>();

    private final int width =
        Math.max(NARROWEST, Math.min(WIDEST, NARROWEST + open.size() / OPEN_PER_NODE));

    /** Takes open nodes; if there are none, deferred ones. */
    Round() {
      boolean late = openCount() == 0;
      List<TreeNode> divers = diving;
      diving = new ArrayList<>();
      for (int k = 0; current.size() < width || k < divers.size(); k++) {
        TreeNode node = k < divers.size() ? divers.get(k) : (late ? deferred : open).take();
        if (node == null) {
          break;
        }
        if (late ? search.pruning.closes(node.bound, cutoff()) : isHopeless(node.estimate)) {
          keep(node, false);
        } else {
          current.add(node);
        }
      }
      for (TreeNode node : current) {
        plan(node, late);
      }
      rounds++;
    }

    private void plan(TreeNode node, boolean late) {
      if (node.relaxed == null) {
        revisit(search.relaxations.new Visit(node, null, cutoff(), false));
        return;
      }
      if (!node.rounded && !late && round(node)) {
        return;
      }
      Propagator ranges = search.pruning.propagate(node, cutoff());
      if (ranges == null) {
        close(node);
        return;
      }
      search.pruning.excludeByReducedCosts(node, ranges, cutoff());
      Box box = search.domains.toBox(ranges);
      Discreteness discreteness = search.domains.discreteness;
      double[] x = node.relaxed.point().x();
      boolean guided = !late && node.relaxed.kind() == Relaxed.Kind.SOLVED;
      List<Split> splits = guided ? search.costs.choose(x, box) : discreteness.halves(x, box);
      if (splits.isEmpty()) {
        settle(node, ranges, late);
      } else if (isEndless(node, splits.get(0), box)) {
        giveUp(node);
      } else {
        boolean enumerates = late && discreteness.count(box) <= FEW_POINTS;
        Branching branching = new Branching(node, splits, search.relaxations, cutoff(), enumerates);
        branchings.add(branching);
        jobs.addAll(branching.visits);
      }
    }

    private void revisit(Relaxations.NodeJob job) {
      jobs.add(job);
      returning.add(job.node);
    }

    /** Rounds a node's point if that is promising, and returns whether the node waits for that. */
    private boolean round(TreeNode node) {
      Relaxed.Kind kind = node.relaxed.kind();
      boolean waits =
          kind == Relaxed.Kind.UNBOUNDED
              || (kind == Relaxed.Kind.SOLVED && search.isWhole(node.relaxed.point().x()));
      if (waits || (rounds % ROUNDS_PER_ROUNDING == 0 && jobs.isEmpty())) {
        node.rounded = true;
        jobs.add(search.relaxations.new Completion(node, cutoff()));
        if (waits) {
          returning.add(node);
        }
      }
      return waits;
    }

    /** Deals with a node that has nothing left to split, and is not closed. */
    private void settle(TreeNode node, Propagator ranges, boolean late) {
      Relaxed.Kind kind = node.relaxed.kind();
      // Propagation may have decided a node away from its point.
      Box box = search.domains.toBox(ranges);
      double[] x = node.relaxed.point().x();
      boolean known =
          late
              && kind == Relaxed.Kind.SOLVED
              && search.isWhole(x)
              && Arrays.equals(x, box.clamp(x))
              && !search.domains.isPoint(box)
              && !search.pruning.convex.all();
      if (!node.settled && !known) {
        node.settled = node.rounded = true;
        revisit(search.relaxations.new Settlement(node, ranges, cutoff()));
      } else if (late) {
        unprovedBound = Math.min(unprovedBound, node.bound);
      } else {
        giveUp(node);
      }
    }

    private boolean isEndless(TreeNode node, Split split, Box box) {
      Discreteness discreteness = search.domains.discreteness;
      if (node.relaxed.kind() == Relaxed.Kind.UNBOUNDED
          && discreteness.count(split.object(), box) == Double.POSITIVE_INFINITY
          && ++endlessSplits > MOST_ENDLESS_SPLITS) {
        endless = true;
        return true;
      }
      return node.depth > SPARE_DEPTH + discreteness.objectCount();
    }

    private void giveUp(TreeNode node) {
      undecided++;
      undecidedBound = Math.min(undecidedBound, node.bound);
    }

    void run() {
      search.crew.run(jobs);
      for (Relaxations.NodeJob job : jobs) {
        if (job.found != null) {
          search.incumbent.offer(job.found, job.earlierBound);
        }
      }
    }

    /** Takes the results, unless a limit has cut the jobs short. */
    void finish() {
      int dives = (width + NODES_PER_DIVE - 1) / NODES_PER_DIVE;
      for (TreeNode node : returning) {
        keep(node, true);
      }
      for (Branching branching : branchings) {
        List<TreeNode> children = branching.children(search.costs);
        branching.node.relaxed = null;
        add(children.get(0), dives-- > 0);
        add(children.get(1), false);
      }
      current.clear();
      // A first incumbent may be worse than the lenient point for which these were put off.
      while (hasDeferred() && !isHopeless(deferred.estimate())) {
        open.add(deferred.take());
      }
    }
  }
}
