package stir.search;

import java.util.ArrayList;
import java.util.List;
import stir.api.Options;
import stir.box.Box;
import stir.dag.Propagator;
import stir.verify.Verdict;

/**
 * The state of branch and bound. It advances in rounds: some nodes are chosen, all their jobs run
 * at once, and the results are taken in a fixed order. So the threads have no say in the path.
 */
final class Tree {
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

  /** The best feasible point, or null. */
  Verdict incumbent;

  long nodes;

  /** How many nodes could neither be solved nor split, and their lowest bound. */
  int undecided;

  double undecidedBound = Double.POSITIVE_INFINITY;

  /** Whether a node was closed on the word of the solver, and not by propagation alone. */
  boolean reliesOnSolver;

  private final Relaxations relaxations;
  private final Discreteness discreteness;
  private final Crew crew;
  private final Options options;
  private final Guess start;
  private final PseudoCosts costs;
  private final OpenNodes open = new OpenNodes();
  private List<TreeNode> diving = new ArrayList<>();

  /** The nodes of a round that has not ended. */
  private final List<TreeNode> current = new ArrayList<>();

  /** The lowest bound of the nodes that were dropped, as within the gap or for want of memory. */
  private double droppedBound = Double.POSITIVE_INFINITY;

  private long rounds;

  Tree(Relaxations relaxations, Crew crew, Options options, Guess start) {
    this.relaxations = relaxations;
    this.crew = crew;
    this.options = options;
    this.start = start;
    discreteness = relaxations.discreteness;
    costs = new PseudoCosts(discreteness);
  }

  /** Returns the incumbent's objective, as minimized; infinite without one. */
  double cutoff() {
    return incumbent == null ? Double.POSITIVE_INFINITY : relaxations.sense * incumbent.objective;
  }

  /** Returns what no solution is below, if the model is convex. */
  double bound() {
    double lowest =
        Math.min(Math.min(cutoff(), open.bound()), Math.min(droppedBound, undecidedBound));
    for (List<TreeNode> list : List.of(diving, current)) {
      for (TreeNode node : list) {
        lowest = Math.min(lowest, node.bound);
      }
    }
    return lowest;
  }

  /** Returns whether the incumbent cannot be bettered, whatever is still open. */
  boolean isOver() {
    return incumbent != null && (incumbent.isUnbounded() || !relaxations.optimizes);
  }

  int openCount() {
    return open.size() + diving.size() + current.size();
  }

  boolean isWithinGap(double bound) {
    double cutoff = cutoff();
    return incumbent != null
        && cutoff - bound <= Math.max(options.absoluteGap(), options.gap() * Math.abs(cutoff));
  }

  void offer(Verdict found) {
    if (found != null && (found.isUnbounded() || relaxations.sense * found.objective < cutoff())) {
      incumbent = incumbent != null && incumbent.isUnbounded() ? incumbent : found;
    }
  }

  /** Takes a node that has been solved. */
  void add(TreeNode node, boolean dives) {
    node.number = nodes++;
    if (!relaxations.isConvex() && node.relaxed.kind() == Relaxed.Kind.SOLVED) {
      // A child's local minimum may lie below its parent's.
      node.bound = node.relaxed.bound();
    }
    keep(node, dives ? diving : null);
  }

  private void keep(TreeNode node, List<TreeNode> divers) {
    if (node.relaxed.isClosed()) {
      reliesOnSolver |= node.relaxed.kind() == Relaxed.Kind.CUT_OFF;
    } else if (divers != null) {
      divers.add(node);
    } else {
      open.add(node);
    }
  }

  /** Gives the memory of the open nodes back, and keeps their bound. */
  void abandon() {
    droppedBound = bound();
    open.clear();
    diving.clear();
    current.clear();
  }

  /** The work of one round. */
  final class Round {
    private final List<Crew.Job> jobs = new ArrayList<>();
    private final List<Relaxations.Completion> completions = new ArrayList<>();
    private final List<Branching> branchings = new ArrayList<>();

    /** The nodes that are looked at again after their jobs. */
    private final List<TreeNode> returning = new ArrayList<>();

    private final int width =
        Math.max(NARROWEST, Math.min(WIDEST, NARROWEST + open.size() / OPEN_PER_NODE));

    Round() {
      List<TreeNode> divers = diving;
      diving = new ArrayList<>();
      for (int k = 0; current.size() < width || k < divers.size(); k++) {
        TreeNode node = k < divers.size() ? divers.get(k) : open.take();
        if (node == null) {
          break;
        }
        if (isWithinGap(node.bound)) {
          droppedBound = Math.min(droppedBound, node.bound);
        } else {
          current.add(node);
          plan(node);
        }
      }
      rounds++;
    }

    private void plan(TreeNode node) {
      if (node.relaxed == null) {
        jobs.add(relaxations.new Visit(node, start, cutoff()));
        returning.add(node);
        return;
      }
      Guess point = node.relaxed.point();
      boolean integral = discreteness.holds(point.x(), options.integerTolerance());
      if (!node.rounded && (integral || (rounds % ROUNDS_PER_ROUNDING == 0 && jobs.isEmpty()))) {
        complete(node);
        if (integral) {
          returning.add(node);
          return;
        }
      }
      Propagator bounds = relaxations.domains.of(node, cutoff());
      if (bounds == null) {
        return;
      }
      Box box = relaxations.domains.toBox(bounds);
      if (incumbent != null
          && relaxations.isConvex()
          && node.relaxed.kind() == Relaxed.Kind.SOLVED) {
        Branching.excludeByReducedCosts(node, box, discreteness.integers, cutoff());
      }
      List<Split> splits = costs.choose(point.x(), box);
      if (splits.isEmpty() && !node.settled) {
        // Narrower bounds have decided all that the point had left open.
        node.settled = true;
        node.rounded = false;
        jobs.add(relaxations.new Visit(node, point, cutoff()));
        returning.add(node);
      } else if (splits.isEmpty() || node.depth > SPARE_DEPTH + discreteness.objectCount()) {
        giveUp(node);
      } else {
        branchings.add(new Branching(node, splits, relaxations, cutoff()));
        jobs.addAll(branchings.get(branchings.size() - 1).visits);
      }
    }

    private void complete(TreeNode node) {
      node.rounded = true;
      completions.add(relaxations.new Completion(node, node.relaxed.point(), cutoff()));
      jobs.add(completions.get(completions.size() - 1));
    }

    /** A node that is solved, with nothing left to split, has only the solver's own gap. */
    private void giveUp(TreeNode node) {
      double objective = node.relaxed.objective();
      if (node.relaxed.kind() == Relaxed.Kind.SOLVED && isWithinGap(objective + noise(objective))) {
        droppedBound = Math.min(droppedBound, node.bound);
      } else {
        undecided++;
        undecidedBound = Math.min(undecidedBound, node.bound);
      }
    }

    private static double noise(double objective) {
      return 1e-6 * Math.max(1, Math.abs(objective));
    }

    void run() {
      crew.run(jobs);
      for (Relaxations.Completion completion : completions) {
        offer(completion.found);
      }
    }

    /** Takes the results, unless a limit has cut the jobs short. */
    void finish() {
      int dives = (width + NODES_PER_DIVE - 1) / NODES_PER_DIVE;
      for (TreeNode node : returning) {
        keep(node, diving);
      }
      for (Branching branching : branchings) {
        List<TreeNode> children = branching.children(costs);
        branching.node.relaxed = null;
        add(children.get(0), dives-- > 0);
        add(children.get(1), false);
      }
      current.clear();
    }
  }
}
