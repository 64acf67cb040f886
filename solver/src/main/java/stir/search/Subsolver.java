package stir.search;

import java.util.function.Supplier;
import stir.box.Box;
import stir.problem.Bracket;
import stir.problem.Evaluation;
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
    /** As {@link #BRIEF}, with no search for a point below a flat minimum: for an estimate. */
    ROUGH,
    /** The first methods of the plan, from the given point alone. */
    BRIEF,
    /** The whole plan, with its restarts, and with units that are chosen for this solve alone. */
    FULL
  }

  /** Sees the iterates of a solve, and may end it. */
  interface Reader {
    boolean isEnough(Bracket bracket, Supplier<Guess> iterate);

    /** Returns whether a minimum would count as a bound, and so is worth every test. */
    boolean takesMinimumAsBound();
  }

  /** Returns a verified answer. */
  Verdict solve(Box box, Guess start, Effort effort);

  /**
   * Runs the interior method, if that suits the model, and shows its iterates to a reader. Returns
   * the verdict on where it has ended; null if the reader has ended it, or if it has no point.
   */
  Verdict relax(Box box, Box rowBounds, Guess start, Reader reader);

  /** Returns the model as it was written, for its thread to evaluate. */
  Evaluation evaluation();

  /** Returns the iterations of all its solves so far. */
  long iterations();
}
