package stir.minimize;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * The exact line search for a quadratic along a piecewise linear path, over a bounded number of
 * breakpoints: "improve" of Coleman and Li, after their Algorithm 7. At a breakpoint one entry of
 * the direction changes, so slope and curvature are updated from a few entries of the Hessian.
 */
final class BreakpointWalk {
  /** k_u of Coleman and Li. */
  private static final int MAX_BREAKPOINTS = 20;

  private final Box box;
  private final SymmetricMatrix hessian;
  private final double[] product;
  private final int[] variables = new int[MAX_BREAKPOINTS + 1];
  private final double[] times = new double[MAX_BREAKPOINTS + 1];
  private int count;

  BreakpointWalk(Box box, SymmetricMatrix hessian) {
    this.box = box;
    this.hessian = hessian;
    product = new double[box.size()];
  }

  /**
   * Returns how far the first local minimizer, or else the last breakpoint allowed, is from the
   * point; infinity if the quadratic falls without limit.
   *
   * @param gradient the gradient at the point
   * @param reflect whether a variable bounces off its bound, or stays at it
   */
  double minimize(double[] point, double[] gradient, double[] direction, boolean reflect) {
    findBreakpoints(point, direction);
    hessian.multiply(direction, product);
    double slope = Vectors.dot(gradient, direction);
    double curvature = Vectors.dot(product, direction);
    // At time t, the gradient of breakpoint variable k is offsets[k] + t rates[k].
    int[] walked = Arrays.copyOf(variables, count);
    double[] offsets = Vectors.gather(gradient, walked);
    double[] rates = Vectors.gather(product, walked);
    double time = 0;
    double horizon = count > MAX_BREAKPOINTS ? times[MAX_BREAKPOINTS] : Double.POSITIVE_INFINITY;
    for (int k = 0; slope < 0; k++) {
      double end = k < count ? Math.min(times[k], horizon) : horizon;
      if (curvature > 0 && time - slope / curvature <= end) {
        return time - slope / curvature;
      }
      if (end == horizon) {
        return end;
      }
      int j = variables[k];
      double change = (reflect ? -2 : -1) * direction[j];
      slope += (end - time) * curvature + change * (offsets[k] + end * rates[k]);
      curvature += change * (2 * rates[k] + change * hessian.entry(j, j));
      for (int later = k + 1; later < count; later++) {
        double rate = change * hessian.entry(variables[later], j);
        rates[later] += rate;
        offsets[later] -= end * rate;
      }
      if (reflect) {
        horizon = Math.min(horizon, end + (box.upper[j] - box.lower[j]) / Math.abs(direction[j]));
      }
      time = end;
    }
    return time;
  }

  /** Keeps the earliest breakpoints, in order. */
  private void findBreakpoints(double[] point, double[] direction) {
    count = 0;
    double latest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < point.length; j++) {
      double distance = box.distanceDownhill(j, point[j], -direction[j]);
      if (distance < latest * Math.abs(direction[j])) {
        double time = distance / Math.abs(direction[j]);
        int slot = count < times.length ? count++ : count - 1;
        for (; slot > 0 && times[slot - 1] > time; slot--) {
          times[slot] = times[slot - 1];
          variables[slot] = variables[slot - 1];
        }
        times[slot] = time;
        variables[slot] = j;
        latest = count == times.length ? times[count - 1] : latest;
      }
    }
  }
}
