package stir.search;

/**
 * What is known of a relaxation's minimum.
 *
 * @param bound what no point in it is below, if it is convex
 * @param point the solution, or for an undecided one wherever the solver ended; otherwise null
 */
public record Relaxed(Kind kind, double objective, double bound, Guess point) {
  /** The ways in which its solve can end. */
  public enum Kind {
    SOLVED,
    /** Bound propagation has shown that it has no point below the cutoff. */
    EXCLUDED,
    /** The solver has found no such point, which is a proof only for a convex model. */
    CUT_OFF,
    UNBOUNDED,
    UNDECIDED
  }

  static final Relaxed EXCLUDED = without(Kind.EXCLUDED);
  public static final Relaxed CUT_OFF = without(Kind.CUT_OFF);

  private static Relaxed without(Kind kind) {
    return new Relaxed(kind, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
  }

  /** Returns one that gives no bound. */
  public static Relaxed open(Kind kind, double[] x) {
    return new Relaxed(kind, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, new Guess(x));
  }

  boolean isClosed() {
    return point == null;
  }
}
