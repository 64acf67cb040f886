package stir.sensitivity;

import java.util.BitSet;

/** The inverse of a reduced Hessian: how the values of some items answer to forces on them. */
final class InverseHessian {
  private InverseHessian() {}

  /** Returns its multiple. A held item has zeros, and one that is not determined has NaN. */
  static double[][] of(ActiveSystem system, BitSet undetermined, int[] items, double factor) {
    double[][] matrix = new double[items.length][items.length];
    Response change = system.newResponse();
    for (int k = 0; k < items.length; k++) {
      boolean missing = undetermined.get(items[k]);
      boolean moves = !missing && !system.active.isHeld(items[k]);
      if (moves) {
        system.respondTo(items[k], change);
      }
      for (int l = 0; l <= k; l++) {
        matrix[k][l] =
            missing || undetermined.get(items[l])
                ? Double.NaN
                : moves ? factor * change.values[items[l]] + 0.0 : 0;
        matrix[l][k] = matrix[k][l];
      }
    }
    return matrix;
  }
}
