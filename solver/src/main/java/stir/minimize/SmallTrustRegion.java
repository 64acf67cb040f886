package stir.minimize;

import stir.linear.matrix.Vectors;

/** The trust-region subproblem in a few dimensions, solved exactly, hard case included. */
final class SmallTrustRegion {
  private static final int MAX_NEWTON_STEPS = 100;
  private static final double RADIUS_ACCURACY = 1e-10;

  private final double[][] vectors;
  private final double[] eigenvalues;
  private final double[] slopes;
  private int lowest;
  private double multiplier;

  /** Decomposes the problem of minimizing g'y + y'By / 2, for any radius. */
  SmallTrustRegion(double[][] b, double[] g) {
    int size = g.length;
    vectors = Eigenvectors.of(b);
    eigenvalues = new double[size];
    slopes = new double[size];
    for (int k = 0; k < size; k++) {
      slopes[k] = Vectors.dot(vectors[k], g);
      for (int i = 0; i < size; i++) {
        eigenvalues[k] += vectors[k][i] * Vectors.dot(b[i], vectors[k]);
      }
      lowest = eigenvalues[k] < eigenvalues[lowest] ? k : lowest;
    }
  }

  /** Returns the minimizer within the radius. */
  double[] minimize(double radius) {
    // The unknown is the multiplier's excess over its least value, which cancellation would hide.
    double least = Math.max(0, -eigenvalues[lowest]);
    double excess = 0;
    for (int k = 0; k < slopes.length; k++) {
      excess = Math.max(excess, Math.abs(slopes[k]) / radius - (eigenvalues[k] + least));
    }
    double[] y = new double[slopes.length];
    double length = 0;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double derivative = 0;
      for (int k = 0; k < y.length; k++) {
        double shifted = eigenvalues[k] + least + excess;
        y[k] = shifted > 0 ? -slopes[k] / shifted : 0;
        derivative += shifted > 0 ? y[k] * y[k] / shifted : 0;
      }
      length = Vectors.norm(y);
      if (length <= radius * (1 + RADIUS_ACCURACY)) {
        break;
      }
      // Newton's method on 1 / radius - 1 / length rises monotonically to the root.
      excess += (length / radius - 1) * length * length / derivative;
    }
    if (excess == 0 && least > 0 && length < radius) {
      y[lowest] = Math.sqrt(radius * radius - length * length);
    }
    multiplier = least + excess;
    double[] result = new double[y.length];
    for (int k = 0; k < y.length; k++) {
      Vectors.add(y[k], vectors[k], result);
    }
    return result;
  }

  /** Returns the multiplier of the radius in the last minimization. */
  double multiplier() {
    return multiplier;
  }
}
