package stir.search;

/** What branch and bound wants to know of a relaxation. */
public final class Demand {
  /** A point that misses integrality by this much is branched on, however well it converges. */
  private static final double CLEARLY_FRACTIONAL = 0.02;

  /** A minimum from here up is of no use. */
  public final double cutoff;

  /** Whether the whole model is proved convex, and whether each row is on its own. */
  public final boolean convex;

  public final boolean convexRows;

  private final Discreteness discreteness;

  Demand(double cutoff, boolean convex, boolean convexRows, Discreteness discreteness) {
    this.cutoff = cutoff;
    this.convex = convex;
    this.convexRows = convexRows;
    this.discreteness = discreteness;
  }

  /** Returns whether a rough solution will do, since it is going to be branched on. */
  public boolean isContentWith(double[] x) {
    return !discreteness.holds(x, CLEARLY_FRACTIONAL);
  }
}
