package stir.verify;

import stir.problem.Evidence;
import stir.problem.FirstOrder;

/** Whether gradients from around a point, all valid there, have a convex combination of zero. */
final class KinkCheck {
  private KinkCheck() {}

  /**
   * Checks the cuts. Under a heavy penalty any slope of the objective is small against the terms.
   *
   * @param variation the objective's own, which bounds what slopes that cancel may leave
   */
  static boolean holds(Evidence.Cuts cuts, Accuracy accuracy, double variation) {
    FirstOrder function = cuts.function();
    double[] x = cuts.centre();
    double value = function.value(x);
    Slopes slopes = new Slopes(function.box(), x);
    double[] gradient = new double[x.length];
    double error = 0;
    double noise = 0;
    for (int k = 0; k < cuts.weights().length; k++) {
      double[] point = cuts.points().get(k);
      double predicted = function.value(point);
      function.gradient(point, gradient);
      double terms = Math.max(Math.abs(predicted), function.magnitude());
      for (int j = 0; j < x.length; j++) {
        // On a nonconvex function a far cut may fit by chance.
        if (Math.abs(point[j] - x[j]) > Probe.SHARE * Math.max(1, Math.abs(x[j]))) {
          return false;
        }
        predicted += gradient[j] * (x[j] - point[j]);
        terms += Math.abs(gradient[j] * point[j]);
      }
      slopes.add(cuts.weights()[k], gradient);
      error += cuts.weights()[k] * Math.abs(value - predicted);
      noise += cuts.weights()[k] * Accuracy.ROUNDING * terms;
    }
    double[] displaced = Probe.displaced(function.box(), x, 1);
    double change = Probe.change(value, function.value(displaced));
    function.gradient(displaced, gradient);
    double left = 0;
    for (int j = 0; j < x.length; j++) {
      left += Math.abs(slopes.sums[j]) * Math.min(Math.abs(x[j]), slopes.distance(j));
      // Along the kink the function is smooth, and its slope has no terms to cancel.
      double smooth =
          accuracy.relative()
              * Math.min(1, Probe.change(slopes.sums[j], gradient[j]) / Probe.SHARE);
      error += slopes.cancels(j, accuracy.relative(), smooth) ? 0 : slopes.gain(j, 0);
    }
    return left <= accuracy.relative() * variation + noise
        && error <= accuracy.absolute() * Math.max(1, Math.abs(value)) + noise
        && error <= accuracy.relative() * change / Probe.SHARE + noise;
  }
}
