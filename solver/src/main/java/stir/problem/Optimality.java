package stir.problem;

import stir.box.Box;

/**
 * The plain measures of a point, in the units that its model was written in. The log shows them.
 */
public final class Optimality {
  /** From this size on, a variable counts as infinite. */
  public static final double HUGE = 1e20;

  /** A bound of this size or more is none, as in Ipopt. */
  public static final double NO_BOUND = 1e19;

  /** An objective below minus this has passed any limit, whatever its units. */
  public static final double HUGE_OBJECTIVE = 1e100;

  private Optimality() {}

  /** Returns the stationarity of x in a box. */
  public static double stationarity(Box box, double[] x, double[] gradient) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      double slope = Math.abs(gradient[j]);
      if (!(slope <= worst || slope * box.distanceDownhill(j, x[j], gradient[j]) <= worst)) {
        worst = Math.max(worst, stationarity(box, j, x[j], gradient[j], slope));
      }
    }
    return worst;
  }

  /**
   * Returns a variable's reduced gradient, relative to the terms summed in it where those exceed 1,
   * times the distance to the bound that stops it where that is below 1.
   */
  public static double stationarity(Box box, int j, double x, double reduced, double terms) {
    double distance = Math.min(1, box.distanceDownhill(j, x, reduced) / Math.max(1, Math.abs(x)));
    return distance == 0 ? 0 : Math.abs(reduced) / Math.max(1, terms) * distance;
  }

  /** Returns the natural residual of "x in [lower, upper] complements value". */
  public static double naturalResidual(double lower, double upper, double x, double value) {
    return Math.abs(Math.max(x - upper, Math.min(x - lower, value)));
  }
}
