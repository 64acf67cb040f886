package stir.search;

import stir.verify.Verdict;

/** The best feasible point of a search, and the cutoff that follows from it. */
final class Incumbent {
  /** Null until there is one. */
  Verdict verdict;

  /** The best solution that needs a violation to be tolerated, or null. It closes no node. */
  Verdict lenient;

  Cutoff cutoff = Cutoff.NONE;

  /** Whether a point has been found below a bound that was taken for proved. */
  boolean contradictsBound;

  private Cutoff lenientCutoff = Cutoff.NONE;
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
    if (isUnbounded()) {
      return;
    }
    if (found.isUnbounded() || (found.sound && sense * found.objective < cutoff.value())) {
      replace(found, bound);
    } else if (found.isSolution()
        && !found.sound
        && (lenient == null || sense * found.objective < sense * lenient.objective)) {
      lenient = found;
      lenientCutoff = pruning.cutoff(found, crew.first().evaluation());
    }
  }

  void replace(Verdict found, double bound) {
    contradictsBound |= pruning.contradicts(found, bound, crew.first().evaluation());
    verdict = found;
    cutoff = pruning.cutoff(found, crew.first().evaluation());
  }

  /** Returns what a node's estimate has to beat, so as not to be deferred. */
  Cutoff hope() {
    return exists() ? cutoff : lenientCutoff;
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
