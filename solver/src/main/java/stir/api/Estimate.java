package stir.api;

import java.util.List;

/**
 * An immutable estimate of the solution at other parameters. Its error grows with the square of
 * their change. Only the solver implements this interface.
 */
public interface Estimate {
  /** Returns a copy of the variables. */
  double[] x();

  /** Returns a copy of the rows' duals. */
  double[] duals();

  /** Returns a copy of the bounds' multipliers. */
  double[] reducedCosts();

  /** Returns the optimal value, to second order. */
  double objective();

  /** Returns what changed in the active set or crossed a bound, and why a number is NaN. */
  List<String> remarks();
}
