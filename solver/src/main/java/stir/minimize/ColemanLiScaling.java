package stir.minimize;

import java.util.Arrays;
import stir.box.AffineScaling;
import stir.box.Box;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.problem.Objective;

/**
 * D and C of Coleman and Li, which make the model's minimizer a Newton step for D^-2 g = 0.
 *
 * <p>Their C = |g| / distance only halves the distance to a bound whose multiplier is near zero.
 * For a variable on its own, with curvature h, the exact step has C = max(0, |g| / distance - h).
 * So the curvature that a variable has whatever the others do is taken off C. A discretized
 * Laplacian has none, and there C keeps its full strength, which it needs.
 */
final class ColemanLiScaling {
  /** tau_g of Coleman and Li's (3.3): it keeps the matrix regular at a degenerate bound. */
  private static final double DEGENERATE = 1e-12;

  /** Gershgorin's bound on a variable's own curvature is a low one. */
  private static final double DOMINANCE_FACTOR = 2;

  private static final double LEAST_SHARE_OF_C = 0.01;

  /** Going closer early jams variables at bounds that they must leave again. */
  private static final double SMALLEST_FRACTION = 0.95;

  private static final double LOOSEST_FORCING = 0.01;
  private static final double TIGHTEST_FORCING = 1e-4;

  private final Box box;
  private final SymmetricOperator hessian;
  private final boolean bounded;

  /** The variables' own curvatures, if the Hessian is constant; else empty. */
  private final double[] kept;

  private double largestSize;

  /** The root of the scaled gradient relative to its largest so far. The margins vanish with it. */
  private double remaining = 1;

  ColemanLiScaling(Objective objective, boolean constantHessian) {
    box = objective.box();
    kept = new double[constantHessian ? box.size() : 0];
    hessian = objective.hessian();
    boolean any = false;
    for (int j = 0; j < box.size() && !any; j++) {
      any = !box.isFree(j);
    }
    bounded = any;
  }

  /** Fills in D^2, so that the trust region is {@code |D s| <= radius}, and C. */
  void fill(double[] x, double[] gradient, double[] metric, double[] curvature) {
    double[] own = kept.length > 0 ? kept : curvature;
    if (bounded && hessian instanceof SymmetricMatrix matrix) {
      if (kept.length == 0 || largestSize == 0) {
        matrix.dominance(own, metric);
      }
    } else {
      Arrays.fill(own, 0);
    }
    double squares = 0;
    for (int j = 0; j < x.length; j++) {
      double distance = box.distanceDownhill(j, x[j], gradient[j]);
      double steepness = Math.abs(gradient[j]);
      double scale = AffineScaling.colemanLi(box, j, x[j], gradient[j]);
      squares += steepness * scale * steepness * scale;
      if (steepness < DEGENERATE && steepness + Math.sqrt(distance) <= DEGENERATE) {
        steepness += DEGENERATE;
      }
      double full = steepness / distance;
      metric[j] = 1 / scale;
      double reduced = full - DOMINANCE_FACTOR * own[j];
      curvature[j] = reduced > LEAST_SHARE_OF_C * full ? reduced : LEAST_SHARE_OF_C * full;
    }
    double size = Math.sqrt(squares);
    largestSize = Math.max(largestSize, size);
    remaining = size < largestSize ? Math.sqrt(size / largestSize) : 1;
  }

  double fractionToBoundary() {
    return Math.max(SMALLEST_FRACTION, 1 - remaining);
  }

  /** Returns the relative residual to which the Newton system is solved. */
  double forcing() {
    return Math.max(TIGHTEST_FORCING, Math.min(LOOSEST_FORCING, remaining));
  }
}
