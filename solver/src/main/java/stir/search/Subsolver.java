package stir.search;

import stir.box.Box;
import stir.verify.Verdict;

/**
 * Solves the continuous model within other bounds. An answer depends on the arguments alone, and an
 * instance serves one thread at a time.
 */
public interface Subsolver {
  /** How hard a solve tries. */
  enum Effort {
    /** None: the given point is only examined. */
    CHECK,
    /** The first methods of the plan, from the given point alone. */
    BRIEF,
    /** The whole plan, with its restarts. */
    FULL
  }

  /** Returns a verified answer. */
  Verdict solve(Box box, Guess start, Effort effort);

  /** Solves only as far as branch and bound needs, and verifies nothing. */
  Relaxed relax(Box box, Box rowBounds, Guess start, Demand demand);

  /** Returns the iterations of all its solves so far. */
  long iterations();
}
