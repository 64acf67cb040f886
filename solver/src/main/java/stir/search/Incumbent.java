package stir.search;

import stir.verify.Verdict;

/** The best feasible point of a search, and the cutoff that follows from it. */
final class Incumbent {
  /** Null until there is one. */
  Verdict verdict;

  Cutoff cutoff = Cutoff.NONE;

  /** Whether a point has been found below a bound that was taken for proved. */
  boolean contradictsBound;

  private final Pruning pruning;
  private final Crew crew;
  private final double sense;
  private final boolean optimizes;

  Incumbent(Pruning pruning, Crew crew, double sense, boolean optimizes) {
    this.pruning = pruning;
    this.crew = crew;
    this.sense = sense;
    this.optimizes = optimizes;
  }

  /** Takes the verdict on a point that satisfies the discrete conditions, and its node's bound. */
  void offer(Verdict found, double bound) {
    if (found.feasible
        && !isUnbounded()
        && (found.isUnbounded() || sense * found.objective < cutoff.value())) {
      replace(found, bound);
    }
  }

  void replace(Verdict found, double bound) {
    contradictsBound |= pruning.contradicts(found, bound, crew.first().evaluation());
    verdict = found;
    cutoff = pruning.cutoff(found, crew.first().evaluation());
  }

  boolean exists() {
    return verdict != null;
  }

  boolean isUnbounded() {
    return exists() && verdict.isUnbounded();
  }

  /** Returns whether it cannot be bettered, whatever is still open. */
  boolean isFinal() {
    return exists() && (verdict.isUnbounded() || !optimizes);
  }
}
