package stir.problem;

import stir.api.Status;

/** What a method returns. */
public final class Outcome {
  public final Status status;

  /** The solution, or else the best point that was found. */
  public final double[] x;

  /** The rows' multipliers y, such that the gradient is J'y plus the bounds' multipliers. */
  public final double[] duals;

  public Outcome(Status status, double[] x, double[] duals) {
    this.status = status;
    this.x = x;
    this.duals = duals;
  }

  /** Returns the same point with another status. */
  public Outcome with(Status other) {
    return new Outcome(other, x, duals);
  }

  /**
   * Returns whether a limit or a cancellation ended the method, so that nothing more may be tried.
   */
  public boolean isCutShort() {
    return status == Status.ITERATION_LIMIT
        || status == Status.TIME_LIMIT
        || status == Status.INTERRUPTED;
  }
}
