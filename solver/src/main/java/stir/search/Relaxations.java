package stir.search;

import stir.box.Box;
import stir.dag.Propagator;
import stir.verify.Verdict;

/** The jobs of branch and bound: solving a node, and completing a point to a solution. */
final class Relaxations {
  private final Domains domains;
  private final Pruning pruning;
  private final double sense;

  /** The user's. */
  private final Guess start;

  Relaxations(Domains domains, Pruning pruning, Guess start, double sense) {
    this.sense = sense;
    this.domains = domains;
    this.pruning = pruning;
    this.start = start;
  }

  /** Work on one node. */
  abstract static class NodeJob implements Crew.Job {
    final TreeNode node;
    final Cutoff cutoff;

    /** The verdict on a point of the node that satisfies the discrete conditions, or null. */
    Verdict found;

    /** The node's bound before the job. */
    final double earlierBound;

    NodeJob(TreeNode node, Cutoff cutoff) {
      this.node = node;
      this.cutoff = cutoff;
      earlierBound = node.bound;
    }
  }

  /** Solves the relaxation of a node. */
  final class Visit extends NodeJob {
    private final Guess from;
    private final boolean onlyIfDecided;

    /** Takes a start, or null for the user's. */
    Visit(TreeNode node, Guess from, Cutoff cutoff, boolean onlyIfDecided) {
      super(node, cutoff);
      this.from = from == null ? start : from;
      this.onlyIfDecided = onlyIfDecided;
    }

    @Override
    public void run(Subsolver solver) {
      Propagator ranges = pruning.propagate(node, cutoff);
      if (ranges == null) {
        pruning.record(node, Relaxed.closed(node.bound));
      } else if (onlyIfDecided && domains.discreteness.count(domains.toBox(ranges)) > 1) {
        pruning.record(node, Relaxed.open(Relaxed.Kind.UNDECIDED, from));
      } else {
        pruning.record(node, pruning.relax(solver, ranges, from, cutoff));
      }
    }
  }

  /** Solves a node that has nothing left to split, with all means, for the verifier to decide. */
  final class Settlement extends NodeJob {
    private final Propagator ranges;

    Settlement(TreeNode node, Propagator ranges, Cutoff cutoff) {
      super(node, cutoff);
      this.ranges = ranges;
    }

    @Override
    public void run(Subsolver solver) {
      Box box = domains.toBox(ranges);
      Relaxed judged = node.relaxed;
      if (judged.kind() != Relaxed.Kind.INFEASIBLE) {
        found = solver.solve(box, judged.point(), Subsolver.Effort.BRIEF);
        judged = pruning.judge(found, ranges, solver);
      }
      if (judged.kind() == Relaxed.Kind.INFEASIBLE || judged.kind() == Relaxed.Kind.UNDECIDED) {
        Verdict again = solver.solve(box, start, Subsolver.Effort.FULL);
        if (found == null || !found.sound || again.isSolution() || again.isUnbounded()) {
          found = again;
          judged = pruning.judge(again, ranges, solver);
        }
      }
      boolean lenient = judged.kind() == Relaxed.Kind.SOLVED && !found.sound;
      pruning.record(node, lenient ? pruning.judgeLenient(judged.point(), ranges) : judged);
    }
  }

  /** Rounds the point of a node, and solves for the continuous variables. */
  final class Completion extends NodeJob {
    private final Guess point;

    Completion(TreeNode node, Cutoff cutoff) {
      super(node, cutoff);
      point = node.relaxed.point();
    }

    @Override
    public void run(Subsolver solver) {
      Propagator ranges = domains.rounded(node, point.x(), cutoff.value());
      if (ranges == null) {
        return;
      }
      // A point that is better by less than the gap is still worth having.
      Cutoff exact = new Cutoff(cutoff.value(), cutoff.value(), cutoff.resolution());
      Relaxed rough = pruning.relax(solver, ranges, point, exact);
      if (rough.objective() < cutoff.value()) {
        // A limit may leave no time to polish this, so it is solved as the final answer would be.
        Box box = domains.toBox(ranges);
        double[] x = box.clamp(rough.point().x());
        found = solver.solve(domains.withDecisionsOf(box), new Guess(x), Subsolver.Effort.BRIEF);
        if (!found.isUnbounded()
            && !(found.isSolution() && found.sound && sense * found.objective < cutoff.value())) {
          Verdict again = solver.solve(box, rough.point(), Subsolver.Effort.BRIEF);
          found = again.sound || again.isUnbounded() || !found.feasible ? again : found;
        }
      }
    }
  }
}
