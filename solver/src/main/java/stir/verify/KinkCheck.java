package stir.verify;

import stir.problem.Evidence;
import stir.problem.FirstOrder;

/**
 * Whether gradients from around a point, all valid there, have a convex combination of zero. Across
 * a steep kink any slope along it is small against the gradients that cancel, so what the
 * combination leaves is judged by what it could gain, against the objective itself.
 */
final class KinkCheck {
  /** The weights come from a factorization, so gradients cancel only to this share at best. */
  private static final double CANCELLED = 16 * Accuracy.ROUNDING;

  /** An objective that tends to zero has the size of this share of its variation. */
  private static final double VANISHED = 1e-6;

  private KinkCheck() {}

  static boolean holds(Evidence.Cuts cuts, Accuracy accuracy) {
    FirstOrder function = cuts.function();
    double[] x = cuts.centre();
    double value = function.value(x);
    Slopes slopes = new Slopes(function.box(), x);
    double[] gradient = new double[x.length];
    double error = 0;
    double noise = 0;
    for (int k = 0; k < cuts.weights().length; k++) {
      double[] point = cuts.points().get(k);
      if (!Evidence.Cuts.isNear(x, point)) {
        return false;
      }
      double predicted = function.value(point);
      function.gradient(point, gradient);
      double terms = Math.max(Math.abs(predicted), function.magnitude());
      for (int j = 0; j < x.length; j++) {
        predicted += gradient[j] * (x[j] - point[j]);
        terms += Math.abs(gradient[j] * point[j]);
      }
      slopes.add(cuts.weights()[k], gradient);
      error += cuts.weights()[k] * Math.abs(value - predicted);
      noise += cuts.weights()[k] * Accuracy.ROUNDING * terms;
    }
    double[] bends = bends(function, x);
    double left = 0;
    for (int j = 0; j < x.length; j++) {
      // Along the kink the function is smooth, and its curvature soon turns a small slope.
      double smooth = accuracy.relative() * Math.min(1, bends[j] / Probe.SHARE);
      if (!slopes.cancels(j, accuracy.relative(), smooth)) {
        error += slopes.gain(j, 0);
      } else if (!slopes.cancels(j, CANCELLED, smooth)) {
        double size = Math.max(1, Math.abs(x[j]));
        left += Math.abs(slopes.sums[j]) * Math.min(size, slopes.distance(j));
      }
    }
    double change = Probe.change(value, function.value(Probe.displaced(function.box(), x, 1)));
    double size = Math.max(Math.abs(value), VANISHED * change / Probe.SHARE);
    return error <= accuracy.absolute() * Math.max(1, Math.abs(value)) + noise
        && error + left <= accuracy.relative() * size + noise;
  }

  /** Returns how much each entry of the gradient changes in a probe beside the kink. */
  private static double[] bends(FirstOrder function, double[] x) {
    double[][] gradients = new double[3][x.length];
    for (int k = 0; k < gradients.length; k++) {
      double[] point = function.box().displaced(x, (k + 1) * Probe.SHARE, 1, 1);
      function.value(point);
      function.gradient(point, gradients[k]);
    }
    return Probe.steadyChanges(gradients[0], gradients[1], gradients[2]);
  }
}
