package stir.box;

/**
 * The diagonal scalings d(x) for which d g = 0 is the first-order condition in a box. Both are
 * capped at 1, their value for a free variable, so that a far bound is as good as none.
 */
public final class AffineScaling {
  private AffineScaling() {}

  /** The distance to the bound that descent runs into: (2.2) of Branch, Coleman and Li. */
  public static double colemanLi(Box box, int j, double x, double slope) {
    double distance = box.distanceDownhill(j, x, slope);
    return distance < 1 ? distance : 1;
  }

  /** The minimum scaling, (6) of Kanzow and Klug with gamma = 1; it is continuous in the slope. */
  public static double minimum(Box box, int j, double x, double slope) {
    double below = x - box.lower[j] + Math.max(0, -slope);
    double above = box.upper[j] - x + Math.max(0, slope);
    return Math.min(1, Math.min(below, above));
  }
}
