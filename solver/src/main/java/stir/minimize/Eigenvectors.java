package stir.minimize;

import stir.linear.matrix.Vectors;

/**
 * The eigenvectors of a symmetric matrix of a few rows, by Jacobi's rotations. Commons Math's first
 * matrix loads Java's locale data, which would be a quarter of a small model's run.
 */
final class Eigenvectors {
  /** The rotations converge quadratically, within a handful of sweeps. */
  private static final int MAX_SWEEPS = 30;

  private Eigenvectors() {}

  /** Returns them as orthonormal rows, in no order. */
  static double[][] of(double[][] matrix) {
    int size = matrix.length;
    double[][] a = new double[size][];
    double[][] vectors = new double[size][size];
    for (int i = 0; i < size; i++) {
      a[i] = matrix[i].clone();
      vectors[i][i] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
      rotated = false;
      for (int q = 1; q < size; q++) {
        for (int p = 0; p < q; p++) {
          rotated |= annul(a, vectors, p, q);
        }
      }
    }
    return vectors;
  }

  /** Rotates an entry to zero, unless it is rounding error beside its two diagonal entries. */
  private static boolean annul(double[][] a, double[][] vectors, int p, int q) {
    double entry = a[q][p];
    double beside = Math.sqrt(Math.abs(a[p][p])) * Math.sqrt(Math.abs(a[q][q]));
    if (!(Math.abs(entry) > Vectors.EPSILON * beside)) {
      return false;
    }
    double cotangent = (a[q][q] / 2 - a[p][p] / 2) / entry;
    double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double first = a[p][p] - tangent * entry;
    double second = a[q][q] + tangent * entry;
    rotate(vectors[p], vectors[q], cosine, tangent * cosine);
    rotate(a[p], a[q], cosine, tangent * cosine);
    a[p][p] = first;
    a[q][q] = second;
    a[p][q] = a[q][p] = 0;
    for (int k = 0; k < a.length; k++) {
      a[k][p] = a[p][k];
      a[k][q] = a[q][k];
    }
    return true;
  }

  private static void rotate(double[] u, double[] v, double cosine, double sine) {
    for (int k = 0; k < u.length; k++) {
      double own = u[k];
      u[k] = cosine * own - sine * v[k];
      v[k] = sine * own + cosine * v[k];
    }
  }
}
