package stir.api;

/**
 * The immutable end of a solve. Without success, the point is the best that was found; the arrays
 * are empty if there is none. Only the solver implements this interface, and it may gain methods.
 */
public interface Result {
  /** Returns how the solve ended. */
  Status status();

  /**
   * Returns AMPL's {@code solve_result_num}. That is the {@linkplain Status#code code of the
   * status}, except after a limit without a feasible point: 470 to 473 then replace 400 to 403.
   */
  default int code() {
    return status().code();
  }

  /** Returns the status in words, and on further lines whatever explains it. */
  String message();

  /** Returns the number of iterations. */
  int iterations();

  /**
   * Returns a copy of the point, in the order of the file or the start. It is within the bounds.
   */
  double[] x();

  /** Returns the objective at the point; NaN without a point. */
  double objective();

  /**
   * Returns a copy of the rows' duals: the rates at which the optimum changes with their bounds.
   */
  double[] duals();

  /**
   * Returns a copy of the bounds' multipliers, with the same meaning; empty without an objective.
   */
  double[] reducedCosts();

  /** Returns the largest violation of a row, in the model's units; NaN without a point. */
  double infeasibility();

  /** Returns the largest violation of the first-order conditions; NaN where they do not apply. */
  double stationarity();

  /**
   * Returns the objective that branch and bound has proved no solution to better; NaN without such
   * a proof.
   */
  default double bound() {
    return Double.NaN;
  }

  /** Returns the distance between the objective and {@link #bound}, relative to the objective. */
  default double gap() {
    return Double.NaN;
  }
}
