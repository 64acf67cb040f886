package stir.search;

import stir.box.Box;
import stir.dag.Propagator;
import stir.linear.matrix.StopRequest;
import stir.problem.Progress;
import stir.search.Subsolver.Effort;
import stir.verify.SearchRecord.Check;
import stir.verify.Verdict;

/** The last solve of a search: the model as written, with only the incumbent's decisions fixed. */
final class Polishing {
  /** It may move the incumbent by this share, for its tighter tolerance. */
  private static final double SAME = 1e-6;

  private final SearchState search;
  private final Progress progress;
  private final Verdict rough;

  Polishing(SearchState search, Progress progress) {
    this.search = search;
    this.progress = progress;
    rough = search.incumbent.verdict;
  }

  /** Replaces the incumbent if it can, and returns what that is known to be. */
  Check run(double bound) {
    Domains domains = search.domains;
    Box box = domains.discreteness.decided(domains.box, rough.x);
    Guess cold = new Guess(rough.x);
    // Where the rows leave no interior, a node's multipliers are huge. They are the second choice.
    if (improves(box, cold, Effort.BRIEF, bound)
        || improves(box, Guess.of(rough, search.sense), Effort.BRIEF, bound)
        || improves(box, cold, Effort.FULL, bound)) {
      return Check.SOLUTION;
    }
    if (progress.limit().isPresent()) {
      return rough.isSolution() ? Check.SOLUTION : Check.FEASIBLE;
    }
    return rough.isSolution() || improves(implied(box), cold, Effort.BRIEF, bound)
        ? Check.WITHOUT_MULTIPLIERS
        : Check.FEASIBLE;
  }

  /** Returns a box that also fixes the variables that the rows leave no choice. */
  private Box implied(Box box) {
    Changes decisions = new Changes();
    for (int j = 0; j < box.size(); j++) {
      decisions.with(j, box.lower[j], box.upper[j]);
    }
    try {
      Propagator ranges = search.domains.of(new TreeNode(decisions), Double.POSITIVE_INFINITY);
      return ranges == null ? box : search.domains.toBox(ranges);
    } catch (StopRequest e) {
      return box;
    }
  }

  private boolean improves(Box box, Guess start, Effort effort, double bound) {
    if (progress.limit().isPresent()) {
      return false;
    }
    Verdict verdict = search.crew.first().solve(box, start, effort);
    boolean convex =
        search.pruning.convex.all() && verdict.isStrictMinimum() && rough.isStrictMinimum();
    if (!verdict.isSolution() || !verdict.sound || !(convex || isAsGood(verdict))) {
      return false;
    }
    search.incumbent.replace(verdict, bound);
    return true;
  }

  private boolean isAsGood(Verdict polished) {
    double loss = search.sense * (polished.objective - rough.objective);
    // Two minima in one place differ by noise, which is all there is of an objective of zero.
    boolean same = rough.isSolution();
    for (int j = 0; j < rough.x.length && same; j++) {
      same = Math.abs(polished.x[j] - rough.x[j]) <= SAME * (1 + Math.abs(rough.x[j]));
    }
    double allowed = search.incumbent.cutoff.value() - search.incumbent.cutoff.threshold();
    return same || loss <= Math.max(allowed, SAME * Math.abs(rough.objective));
  }
}
