package stir.search;

/**
 * What is known of a relaxation's minimum. Only {@link Pruning} gives it a bound.
 *
 * @param objective that of the point if it is solved, and otherwise infinite
 * @param estimate what the solver suggests as a bound; minus infinity if nothing
 * @param bound what no point in it is below, by proof
 * @param point its solution, or else wherever the solver has ended; null if it is closed
 * @param rates for each integer variable, how fast the bound rises as it leaves its lower bound, or
 *     if negative its upper one; may be empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Relaxed(
    Kind kind, double objective, double estimate, double bound, Guess point, double[] rates) {
  /** The ways in which its solve can end. */
  enum Kind {
    /** Its bound is proved to reach the cutoff, within the gap. */
    CLOSED,
    SOLVED,
    /** The violation has a local minimum, which proves nothing. */
    INFEASIBLE,
    UNBOUNDED,
    /** The solver has failed, or was not asked. */
    UNDECIDED
  }

  static final double[] NO_RATES = {};
  static final Relaxed EMPTY = closed(Double.POSITIVE_INFINITY);

  static Relaxed closed(double bound) {
    return new Relaxed(Kind.CLOSED, Double.POSITIVE_INFINITY, bound, bound, null, NO_RATES);
  }

  /** Returns one without a solution and without a bound. */
  static Relaxed open(Kind kind, Guess point) {
    double value = kind == Kind.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return new Relaxed(kind, value, value, Double.NEGATIVE_INFINITY, point, NO_RATES);
  }

  /** Returns whether it seems to have no point that is worth having. */
  boolean isHopeless(Cutoff cutoff) {
    return kind == Kind.CLOSED || estimate >= cutoff.threshold();
  }
}
