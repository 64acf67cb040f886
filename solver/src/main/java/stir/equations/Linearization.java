package stir.equations;

import stir.box.AffineScaling;
import stir.box.Box;
import stir.box.Interior;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.EquationSystem;

/**
 * An interior point x with the linear model F + J p around it, the gradient g = J'F of |F|^2 / 2,
 * and the affine scaling d.
 */
final class Linearization {
  private static final double NOISE = 10 * Vectors.EPSILON;

  final Box box;
  final SparseMatrix jacobian;
  final double[] x;
  final double[] residual;
  boolean minimumScaling;
  boolean elliptical;
  private final EquationSystem system;
  private final double[] trial;
  private final double[] trialResidual;
  private double[] image;

  private double[] gradient;
  private double[] scaling;
  private boolean hasGradient;
  private double norm;
  private double gain = 1;

  Linearization(EquationSystem system, double[] start) {
    this.system = system;
    box = system.box();
    jacobian = system.jacobian();
    x = start.clone();
    trial = new double[x.length];
    residual = new double[jacobian.rowCount()];
    trialResidual = new double[residual.length];
    system.linearize(x, EquationSystem.Rescale.ALWAYS, residual);
    norm = Vectors.norm(residual);
  }

  /** Returns |F|. */
  double norm() {
    return norm;
  }

  /** Returns the size below which |F| is mostly rounding error, and cannot judge a step. */
  double noise() {
    return NOISE * Vectors.norm(x);
  }

  /** Returns the product of the factors by which the steps so far changed |F|. */
  double gain() {
    return gain;
  }

  /** Returns F at the point of the last {@link #normAfter}. */
  double[] trialResidual() {
    return trialResidual;
  }

  /** Returns |F| after an interior step; NaN where it is undefined. */
  double normAfter(double[] step) {
    Interior.move(box, x, step, trial);
    system.residual(trial, trialResidual);
    return Vectors.norm(trialResidual);
  }

  /** Takes a step that leads to a known norm. */
  void move(double[] step, double normAfter) {
    Interior.move(box, x, step, x);
    gain *= normAfter / norm;
    system.linearize(x, EquationSystem.Rescale.AFTER_DRIFT, residual);
    norm = Vectors.norm(residual);
    hasGradient = false;
  }

  /** Returns g. Newton steps that succeed never need it, so it is computed on demand. */
  double[] gradient() {
    if (gradient == null) {
      gradient = new double[x.length];
      scaling = new double[x.length];
    }
    if (!hasGradient) {
      hasGradient = true;
      jacobian.multiplyTransposed(residual, gradient);
      for (int j = 0; j < x.length; j++) {
        scaling[j] =
            minimumScaling
                ? AffineScaling.minimum(box, j, x[j], gradient[j])
                : AffineScaling.colemanLi(box, j, x[j], gradient[j]);
      }
    }
    return gradient;
  }

  /** Returns whether |sqrt(d) g| is at most this share of |F|. */
  boolean isStationary(double share) {
    double[] slopes = gradient();
    return Math.sqrt(Vectors.dot(slopes, scaling, slopes)) <= share * norm;
  }

  /** Sets the direction -d g. */
  void steepestDescent(double[] direction) {
    double[] slopes = gradient();
    for (int j = 0; j < x.length; j++) {
      direction[j] = -scaling[j] * slopes[j];
    }
  }

  /** Returns the inner product whose unit ball is the trust region of radius 1. */
  double dot(double[] a, double[] b) {
    if (!elliptical) {
      return Vectors.dot(a, b);
    }
    gradient();
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += a[j] * b[j] / scaling[j];
    }
    return sum;
  }

  double length(double[] step) {
    return Math.sqrt(dot(step, step));
  }

  /** Returns (|F|^2 - |F + J p|^2) / 2, without the cancellation of that formula. */
  double predictedDecrease(double[] step) {
    if (image == null) {
      image = new double[residual.length];
    }
    jacobian.apply(step, image);
    return -Vectors.dot(residual, image) - Vectors.dot(image, image) / 2;
  }
}
