package stir.problem;

/** A point that a method hands over. Nobody changes its arrays afterwards. */
public final class Iterate {
  public final double[] x;

  /** The rows' multipliers y, such that the gradient is J'y plus the bounds'; or empty. */
  public final double[] duals;

  public final Evidence evidence;

  public Iterate(double[] x, double[] duals, Evidence evidence) {
    this.x = x;
    this.duals = duals;
    this.evidence = evidence;
  }

  /** A point without duals. */
  public Iterate(double[] x, Evidence evidence) {
    this(x, new double[0], evidence);
  }

  /** A point about which nothing is known. */
  public Iterate(double[] x) {
    this(x, Evidence.NONE);
  }
}
