package stir.box;

/**
 * Puts variables exactly where a method's steps would only take them in the limit. That is how an
 * interior method reaches a bound, and how a point whose terms all vanish can be recognized without
 * a unit to call them small in.
 */
public final class Snap {
  /** A Newton step takes a variable that a bound holds nearly all the way there. */
  private static final double HELD = 0.9;

  /** Towards a zero of multiplicity k, it goes 1 / k of the way. */
  private static final double VANISHING = 0.1;

  private Snap() {}

  /** Returns x, with the variables that the step shows to be held on their bounds. */
  public static double[] toBounds(Box box, double[] x, double[] step) {
    double[] point = x.clone();
    for (int j = 0; j < x.length; j++) {
      point[j] = toBound(box, j, x[j], step[j], HELD);
    }
    return point;
  }

  /** Returns x, with the variables that the step sends towards a bound or zero put there. */
  public static double[] toLimits(Box box, double[] x, double[] step) {
    double[] point = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      boolean vanishes = Math.abs(step[j]) >= VANISHING * Math.abs(x[j]);
      point[j] = vanishes ? box.clamp(j, 0) : toBound(box, j, x[j], step[j], VANISHING);
    }
    return point;
  }

  private static double toBound(Box box, int j, double x, double step, double share) {
    if (box.distance(j, x) <= Math.max(4 * Interior.CLOSEST, Math.ulp(x))) {
      return box.nearerBound(j, x);
    }
    double bound = step < 0 ? box.lower[j] : box.upper[j];
    return Math.abs(step) >= share * Math.abs(bound - x) ? bound : x;
  }
}
