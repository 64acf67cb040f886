package stir.api;

/** How a solve ended. Each status has its own AMPL result code; see also {@link Result#code}. */
public enum Status {
  /** The optimality conditions, or the equations, hold to the tolerance. */
  SOLVED(0, "optimal solution found"),
  /** No further progress is possible, and the conditions hold to the acceptable tolerance. */
  ACCEPTABLE(1, "solution found, to within 100 times the tolerance"),
  /**
   * The point solves the model with its discrete variables fixed, and branch and bound has found no
   * better one. The model is not proved convex, so there may be one all the same.
   */
  BEST_FOUND(2, "best solution that the search has found"),
  /** The objective has no gradient here, but a mix of the gradients nearby vanishes. */
  KINK(100, "minimum found at a kink, where the gradient does not vanish"),
  /** No decrease is left that rounding would not hide, but the gradient is above the tolerance. */
  ROUNDING(101, "probable minimum: rounding errors keep the gradient above the tolerance"),
  /**
   * The point is a solution, but a derivative by a fixed variable is undefined, and with it a
   * multiplier. After a search, the variable may be one that the constraints fix.
   */
  MISSING_MULTIPLIERS(102, "solution found, but a multiplier of a fixed variable is undefined"),
  /** The point is feasible and the best found, but branch and bound could not solve every node. */
  INCOMPLETE_SEARCH(103, "best point that the search has found; parts of it are undecided"),
  /** The violation of the rows is stationary, and not small. For linear rows that is a proof. */
  INFEASIBLE(200, "locally infeasible: no point that satisfies the constraints was found"),
  /** A lower bound exceeds its upper bound. */
  CROSSED_BOUNDS(201, "infeasible: the bounds contradict each other"),
  /**
   * Branch and bound has proved that no point satisfies both the rows and the discrete conditions.
   */
  NO_INTEGER_SOLUTION(
      202, "infeasible: the constraints and the discrete conditions cannot all hold"),
  /** The point is feasible, and the objective improves without limit from it. */
  UNBOUNDED(300, "unbounded: the objective improves without limit"),
  /** Without its discrete conditions the model is unbounded. With them it may be infeasible. */
  UNBOUNDED_RELAXATION(301, "the relaxation is unbounded"),
  /** {@link Options#maxIterations()} was reached. */
  ITERATION_LIMIT(400, "iteration limit reached"),
  /** {@link Options#maxSeconds()} was reached. */
  TIME_LIMIT(401, "time limit reached"),
  /** The solve was cancelled. */
  INTERRUPTED(402, "interrupted"),
  /** {@link Options#maxNodes()} was reached. */
  NODE_LIMIT(403, "node limit reached"),
  /** No method makes progress, and the best point supports no other claim. */
  STALLED(500, "failure: no further progress, and the point is not a solution"),
  /** The functions cannot be evaluated at or near the start. */
  UNDEFINED(501, "failure: the model cannot be evaluated at or near its start"),
  /** The Java heap or native memory ran out. */
  OUT_OF_MEMORY(502, "failure: out of memory"),
  /** The model, or the method asked for, needs something that stir does not do. */
  UNSUPPORTED(510, "not supported");

  private final int code;
  private final String description;

  Status(int code, String description) {
    this.code = code;
    this.description = description;
  }

  /**
   * Returns AMPL's {@code solve_result_num}; for a limit, that of a solve with a feasible point.
   */
  public int code() {
    return code;
  }

  /** Returns a short phrase for people. */
  public String description() {
    return description;
  }

  /** Returns whether the point was checked to be a solution: the codes below 100. */
  public boolean isSuccess() {
    return code < 100;
  }
}
