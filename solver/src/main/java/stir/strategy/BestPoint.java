package stir.strategy;

import java.util.Optional;
import stir.api.LinearSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.StopRequest;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.Progress;
import stir.problem.Visits;
import stir.verify.Verdict;
import stir.verify.Verifier;

/**
 * The best point of a solve: a solution, else the lowest feasible point, else a minimum of the
 * violation, else the least violated point.
 */
final class BestPoint {
  private final Verifier verifier;
  private final double sense;
  private final Visits visits;

  /** The start, until it has been judged. A solve that succeeds at once never needs that. */
  private Iterate start;

  private Verdict verdict;
  private Iterate iterate;

  /** The feasible point that came first, which is of ordinary size if any is. */
  private Verdict firstFeasible;

  /** Where a method ran away or stalled, while no feasible point is known to start a ray from. */
  private Iterate runaway;

  /** A minimum must be no higher than this, since a point as high has been refuted. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private boolean untested;
  private boolean refuted;

  BestPoint(Verifier verifier, Iterate start, double sense, Visits visits) {
    this.visits = visits;
    this.start = start;
    this.verifier = verifier;
    this.sense = sense;
  }

  Verdict verdict() {
    judgeStart();
    return verdict;
  }

  /** Returns the point as the methods see it. */
  Iterate iterate() {
    judgeStart();
    return iterate;
  }

  /** Returns whether no further stage is called for. */
  boolean isSettled() {
    return verdict != null
        && ((verdict.isSolution() && !verdict.isProvisional()) || verdict.isUnbounded());
  }

  /** Returns whether a method has run away, and only a feasible point is lacking for a verdict. */
  boolean lacksFeasiblePoint() {
    return runaway != null && firstFeasible == null;
  }

  /** Judges how a stage ended, and the best point on its way. */
  void offer(Outcome outcome) {
    Verdict offered = verifier.judge(outcome.iterate());
    if (offered.isSolution() && sense * offered.objective > ceiling) {
      offered = verifier.judge(new Iterate(outcome.iterate().x));
    }
    Optional<Iterate> visited = visits.take();
    if (!offered.isSolution()) {
      judgeStart();
      if (visited.isPresent() && outcome.ending() != Ending.DIVERGED) {
        keep(visited.get(), verifier.judge(visited.get()));
      }
    }
    start = null;
    if (outcome.ending() == Ending.DIVERGED) {
      runaway = outcome.iterate();
    } else {
      keep(outcome.iterate(), offered);
    }
    Iterate far = runaway != null ? runaway : outcome.iterate();
    // Far out, rounding hides a slope, and a point on a ray passes for a minimum.
    if (firstFeasible != null && (!verdict.isSolution() || verdict.isFarBeyond(firstFeasible))) {
      Optional<Verdict> ray = verifier.judgeRay(firstFeasible, far);
      verdict = (ray.isPresent() ? ray : verifier.judgeRay(firstFeasible, iterate)).orElse(verdict);
    }
  }

  /** Puts a new best point to the test of a minimum. If it fails, the best point is a lower one. */
  boolean isRefuted(Progress progress) {
    if (!untested) {
      return false;
    }
    untested = false;
    Verdict claim = verdict;
    try (Analyses analyses = new Analyses()) {
      LinearAlgebra unlogged = new LinearAlgebra(LinearSolver.AUTO, 1, progress.silent(), analyses);
      Optional<Iterate> lower = verifier.refute(claim, unlogged);
      if (lower.isPresent()) {
        withdrawFor(lower.get());
        ceiling = sense * (claim.objective + verdict.objective) / 2;
        refuted = true;
      }
    } catch (StopRequest e) {
      // A limit has ended the test, so the claim does not stand.
      withdrawFor(new Iterate(iterate.x, iterate.duals, Evidence.NONE));
    }
    return refuted;
  }

  private void withdrawFor(Iterate unproved) {
    iterate = unproved;
    verdict = verifier.judge(unproved);
  }

  /** Returns whether a claim has been refuted since the last call. */
  boolean resumes() {
    boolean resumes = refuted;
    refuted = false;
    return resumes;
  }

  private void judgeStart() {
    if (start != null) {
      keep(start, verifier.judge(start));
      start = null;
    }
  }

  private void keep(Iterate candidate, Verdict offered) {
    if (firstFeasible == null && offered.feasible) {
      firstFeasible = offered;
    }
    if (verdict == null || isBetter(offered)) {
      verdict = offered;
      iterate = candidate;
      untested = true;
    }
  }

  private boolean isBetter(Verdict offered) {
    if (rank(offered) != rank(verdict)) {
      return rank(offered) > rank(verdict);
    }
    return offered.feasible
        ? sense * offered.objective <= sense * verdict.objective
        : offered.infeasibility <= verdict.infeasibility;
  }

  private static int rank(Verdict verdict) {
    return verdict.isSolution()
        ? (verdict.isRounded() ? 4 : verdict.tolerated ? 5 : 6)
        : verdict.feasible ? (verdict.tolerated ? 2 : 3) : verdict.isInfeasible() ? 1 : 0;
  }
}
