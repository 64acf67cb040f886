package stir.linear.matrix;

/**
 * Narrows down the least shift that makes a matrix definite. With nearly that shift, a few inverse
 * iterations find a direction of negative curvature among any number of others.
 */
public final class ShiftBracket {
  private static final double TIGHT = 1.2;
  private static final double STRIDE = 1000;

  private final double negligible;
  private double works;
  private double fails;

  /** Begins with a shift that works, and ends without a failure at one that is negligible. */
  public ShiftBracket(double works, double negligible) {
    this.works = works;
    this.negligible = negligible;
  }

  public boolean isOpen() {
    return works > TIGHT * fails && works > negligible;
  }

  /** Returns the shift to try. */
  public double next() {
    return fails == 0 ? works / STRIDE : Math.sqrt(works * fails);
  }

  /** Hears whether that shift has worked. */
  public void record(boolean definite) {
    if (definite) {
      works = next();
    } else {
      fails = next();
    }
  }

  /** Returns the least shift that is known to work. */
  public double least() {
    return works;
  }

  /** Returns whether some shift was too small, so that there is negative curvature. */
  public boolean hasFailed() {
    return fails > 0;
  }
}
