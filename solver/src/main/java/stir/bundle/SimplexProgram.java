package stir.bundle;

import java.util.Arrays;
import java.util.Comparator;
import stir.linear.matrix.Vectors;

/**
 * Minimizes |Gw|^2 / 2 + c'w over the weights w that are not negative and sum to 1. It works on G
 * and not on G'G, which would lose a gentle slope along a steep kink.
 */
final class SimplexProgram {
  private SimplexProgram() {}

  /** A primal active-set method, from the weights given. Returns Gw. */
  static double[] minimize(double[][] vectors, double[] c, double[] weights) {
    Face face = faceOf(vectors, c, weights);
    double[] combined = new double[vectors[0].length];
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 4 * c.length && settle(face, weights, combined); round++) {
      double reached = Vectors.dot(combined, combined) / 2 + Vectors.dot(c, weights);
      int entering = entering(vectors, c, weights, combined);
      // Without a decrease, only rounding is choosing the vectors.
      if (entering < 0 || reached >= least) {
        break;
      }
      least = reached;
      face.add(entering);
    }
    return combined;
  }

  /** Puts the heavy vectors first: they are the least likely to leave and undo the factors. */
  private static Face faceOf(double[][] vectors, double[] c, double[] weights) {
    Integer[] order = new Integer[c.length];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, Comparator.comparingDouble(k -> -weights[k]));
    Face face = new Face(vectors, c);
    for (int k : order) {
      if (weights[k] > 0) {
        face.add(k);
      }
    }
    return face;
  }

  /** Moves to the best weights on the face, which loses the members whose weights reach zero. */
  private static boolean settle(Face face, double[] weights, double[] combined) {
    while (true) {
      double[] target = face.minimize(combined);
      if (!Vectors.isFinite(target)) {
        return false;
      }
      double share = 1;
      int blocking = -1;
      for (int k = 0; k < face.size; k++) {
        double weight = weights[face.members[k]];
        if (target[k] <= 0 && (weight == 0 || weight / (weight - target[k]) <= share)) {
          share = weight == 0 ? 0 : weight / (weight - target[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < face.size; k++) {
        double moved = (1 - share) * weights[face.members[k]] + share * target[k];
        weights[face.members[k]] = k == blocking ? 0 : Math.max(0, moved);
      }
      if (blocking < 0) {
        return true;
      }
      face.remove(blocking);
    }
  }

  /** Returns the vector with the lowest slope if it has no weight yet, or -1. */
  private static int entering(double[][] vectors, double[] c, double[] weights, double[] combined) {
    int entering = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < c.length; k++) {
      double slope = Vectors.dot(vectors[k], combined) + c[k];
      if (slope < lowest) {
        lowest = slope;
        entering = weights[k] > 0 ? -1 : k;
      }
    }
    return entering;
  }
}
