package stir.problem;

import stir.linear.FactorizationFailure;
import stir.linear.matrix.StopRequest;

/** One run of a method. Whatever cuts it short, it ends with a point. */
public abstract class IterativeMethod {
  protected final Progress progress;

  protected IterativeMethod(Progress progress) {
    this.progress = progress;
  }

  /** Iterates until the goal is met, no progress is left, or {@link Progress#isSpent}. */
  protected abstract Outcome iterate();

  /** Returns the present point, for a run that ends here. */
  protected abstract Iterate current();

  public final Outcome run() {
    try {
      return iterate();
    } catch (StopRequest | FactorizationFailure | OutOfMemoryError e) {
      progress.abort(e);
      return ended(Ending.STOPPED);
    }
  }

  protected final Outcome ended(Ending ending) {
    return new Outcome(ending, current());
  }
}
