package stir.derivatives;

/** The loops that add a block's weighted results to their places. */
final class Scatter {
  private Scatter() {}

  /** Adds to the entries {@code base + offsets[i]} of a vector. */
  static void toVector(double[] target, int base, int[] offsets, double[] weights, double[] terms) {
    for (int i = 0; i < offsets.length; i++) {
      target[base + offsets[i]] += weights[i] * terms[i];
    }
  }

  /** Adds to a sparse matrix, in row {@code base + rows[i]} at {@code places[i]} from its start. */
  static void toRows(
      double[] target,
      int[] start,
      int base,
      int[] rows,
      int[] places,
      double[] weights,
      double[] terms) {
    for (int i = 0; i < rows.length; i++) {
      target[start[base + rows[i]] + places[i]] += weights[i] * terms[i];
    }
  }
}
