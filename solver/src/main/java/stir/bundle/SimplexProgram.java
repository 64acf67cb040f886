package stir.bundle;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;

/** Minimizes w'Qw / 2 + c'w over the weights w that are not negative and sum to 1. */
final class SimplexProgram {
  /** Relative to Q's diagonal, this makes the minimizer unique when vectors repeat. */
  private static final double REGULARIZATION = 1e-14;

  private SimplexProgram() {}

  /** A primal active-set method, from the weights given; Q must be positive semidefinite. */
  static void minimize(double[][] q, double[] c, double[] weights) {
    int size = c.length;
    boolean[] zero = new boolean[size];
    for (int k = 0; k < size; k++) {
      zero[k] = weights[k] == 0;
    }
    for (int round = 0; round < 4 * size; round++) {
      int[] support = Indices.except(zero);
      double[] target = minimizeOnFace(q, c, support);
      if (!Vectors.isFinite(target)) {
        return;
      }
      double share = 1;
      int blocking = -1;
      for (int k = 0; k < support.length; k++) {
        double weight = weights[support[k]];
        if (target[k] < 0 && weight / (weight - target[k]) < share) {
          share = weight / (weight - target[k]);
          blocking = support[k];
        }
      }
      for (int k = 0; k < support.length; k++) {
        weights[support[k]] += share * (target[k] - weights[support[k]]);
      }
      if (blocking >= 0) {
        weights[blocking] = 0;
        zero[blocking] = true;
        continue;
      }
      int entering = -1;
      double lowest = Vectors.dot(q[support[0]], weights) + c[support[0]];
      for (int k = 0; k < size; k++) {
        double slope = Vectors.dot(q[k], weights) + c[k];
        if (zero[k] && slope < lowest) {
          lowest = slope;
          entering = k;
        }
      }
      if (entering < 0) {
        return;
      }
      zero[entering] = false;
    }
  }

  private static double[] minimizeOnFace(double[][] q, double[] c, int[] support) {
    int size = support.length;
    double[][] system = new double[size + 1][size + 1];
    double[] rhs = new double[size + 1];
    for (int k = 0; k < size; k++) {
      Vectors.gather(q[support[k]], support, system[k]);
      system[k][k] = system[k][k] * (1 + REGULARIZATION) + Double.MIN_NORMAL;
      system[k][size] = system[size][k] = 1;
      rhs[k] = -c[support[k]];
    }
    rhs[size] = 1;
    return new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(rhs, false))
        .toArray();
  }
}
