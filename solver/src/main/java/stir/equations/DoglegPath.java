package stir.equations;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * The inexact dogleg of Bellavia and Pieraccini, section 3: the minimizer of |F + J p| on the line
 * p(gamma) = p_c + gamma (p_n - p_c) through the scaled Cauchy step and the projected Newton step.
 * Since p_n is inexact and projected, the best gamma may lie outside [0, 1].
 */
final class DoglegPath {
  /** The share of the way to a bound that the path may go. */
  private static final double THETA = 0.99995;

  private final Linearization at;
  private final double[] leg;
  private final double[] point;
  private final double[] cauchyResidual;
  private final double[] legImage;

  DoglegPath(Linearization at) {
    this.at = at;
    leg = new double[at.x.length];
    point = new double[at.x.length];
    cauchyResidual = new double[at.residual.length];
    legImage = new double[at.residual.length];
  }

  /** Writes the best step within the radius, and returns its gamma. */
  double minimize(double[] newton, double radius, double[] step) {
    cauchyStep(radius, step);
    Vectors.combine(newton, -1, step, leg);
    at.jacobian.apply(leg, legImage);
    double gamma = -Vectors.dot(cauchyResidual, legImage) / Vectors.dot(legImage, legImage);
    if (!Double.isFinite(gamma) || gamma == 0) {
      return 0;
    }
    double sign = Math.signum(gamma);
    Vectors.scale(sign, leg, leg);
    Vectors.combine(at.x, 1, step, point);
    double toBound = Interior.stepToBoundary(at.box, point, leg);
    // Both ends are interior, so the part between them needs no margin.
    double longest = Math.max(sign > 0 ? 1 : 0, THETA * toBound);
    double length = Math.min(Math.abs(gamma), Math.min(longest, toRadius(step, radius)));
    Vectors.add(length, leg, step);
    return sign * length;
  }

  /** Equation (8) there, and (9) of Kanzow and Klug. */
  private void cauchyStep(double radius, double[] step) {
    at.steepestDescent(step);
    at.jacobian.apply(step, cauchyResidual);
    double tau =
        -Vectors.dot(at.residual, cauchyResidual) / Vectors.dot(cauchyResidual, cauchyResidual);
    tau = Math.min(tau, radius / at.length(step));
    tau = Math.min(tau, THETA * Interior.stepToBoundary(at.box, at.x, step));
    tau = tau > 0 && Double.isFinite(tau) ? tau : 0;
    Vectors.scale(tau, step, step);
    Vectors.combine(at.residual, tau, cauchyResidual, cauchyResidual);
  }

  /** The positive root of equation (14). */
  private double toRadius(double[] cauchy, double radius) {
    double square = at.dot(leg, leg);
    double cross = at.dot(leg, cauchy);
    double spare = Math.max(0, radius * radius - at.dot(cauchy, cauchy));
    double root = Math.sqrt(cross * cross + square * spare);
    return cross > 0 ? spare / (cross + root) : (root - cross) / square;
  }
}
