package stir.minimize;

import java.util.Arrays;
import stir.linear.matrix.Vectors;

/**
 * Minimizes the local model in the trust region, within the span of the Newton step, the scaled
 * gradient and a direction of negative curvature: (4.1) of Branch, Coleman and Li.
 */
final class Subspace {
  /** A vector that keeps less than this share of its length adds nothing but rounding error. */
  private static final double DEPENDENT = 1e-10;

  private final LocalModel model;
  private final double[][] basis = new double[3][];
  private int dimension;
  private boolean spanned;
  private SmallTrustRegion reduced;
  private double multiplier;

  Subspace(LocalModel model) {
    this.model = model;
  }

  /** Forgets the basis, after the model has changed. */
  void reset() {
    spanned = false;
  }

  /** Writes the minimizer, and returns whether it is the plain Newton step. */
  boolean minimize(double radius, double[] direction) {
    multiplier = 0;
    if (model.isConvex() && model.norm(model.newton) <= radius) {
      Vectors.copy(model.newton, direction);
      return true;
    }
    if (!spanned) {
      span();
    }
    Arrays.fill(direction, 0);
    if (dimension > 0) {
      double[] y = reduced.minimize(radius);
      multiplier = reduced.multiplier();
      for (int k = 0; k < dimension; k++) {
        Vectors.add(y[k], basis[k], direction);
      }
    }
    return false;
  }

  /** Returns the multiplier of the radius in the last minimization. */
  double multiplier() {
    return multiplier;
  }

  private void span() {
    spanned = true;
    dimension = 0;
    Vectors.copy(model.newton, next());
    orthonormalize();
    if (model.negativeCurvature() != null) {
      Vectors.copy(model.negativeCurvature(), next());
      orthonormalize();
    }
    model.steepestDescent(next());
    orthonormalize();

    double[][] curvatures = new double[dimension][dimension];
    double[] slopes = new double[dimension];
    for (int k = 0; k < dimension; k++) {
      slopes[k] = Vectors.dot(basis[k], model.gradient);
      double[] product = model.hessianTimes(basis[k]);
      Vectors.addProduct(model.curvature, basis[k], product);
      for (int i = k; i < dimension; i++) {
        double entry = Vectors.dot(basis[i], product);
        curvatures[i][k] = curvatures[k][i] = Double.isFinite(entry) ? entry : 0;
      }
    }
    reduced = dimension == 0 ? null : new SmallTrustRegion(curvatures, slopes);
  }

  private double[] next() {
    if (basis[dimension] == null) {
      basis[dimension] = new double[model.x.length];
    }
    return basis[dimension];
  }

  /** Takes the next vector into the basis, unless it depends on those before. */
  private void orthonormalize() {
    double[] vector = basis[dimension];
    Vectors.scale(1 / Vectors.largest(vector), vector, vector);
    double before = model.norm(vector);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < dimension; k++) {
        Vectors.add(-Vectors.dot(basis[k], model.metric, vector), basis[k], vector);
      }
    }
    double after = model.norm(vector);
    if (after > DEPENDENT * before) {
      Vectors.scale(1 / after, vector, vector);
      dimension++;
    }
  }
}
