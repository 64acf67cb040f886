package stir.linear.matrix;

/** The matrix A' diag(w) A: functions of long sums, and penalties on rows. */
public final class OuterProducts {
  public final SparseMatrix vectors;
  public final double[] weights;

  public OuterProducts(SparseMatrix vectors) {
    this.vectors = vectors;
    this.weights = new double[vectors.rowCount()];
  }

  void addProduct(double[] v, double[] product) {
    for (int k = 0; k < weights.length; k++) {
      vectors.addRow(k, weights[k] * vectors.dotRow(k, v), product);
    }
  }
}
