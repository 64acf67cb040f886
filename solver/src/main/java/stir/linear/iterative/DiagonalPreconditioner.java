package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.Vectors;

/** The magnitude of the diagonal, estimated from a few products since the matrix is not at hand. */
public final class DiagonalPreconditioner implements Preconditioner {
  private static final int PROBES = 4;

  private final SymmetricOperator operator;
  private final double[] inverse;
  private final double[] probe;
  private final double[] product;

  public DiagonalPreconditioner(SymmetricOperator operator) {
    this.operator = operator;
    inverse = new double[operator.size()];
    probe = new double[operator.size()];
    product = new double[operator.size()];
  }

  /**
   * For random signs z, the mean of (Hz)^2 is the squared norm of each row. That stands in for the
   * diagonal: it has the same scale and, unlike the mean of z (Hz), does not cancel.
   */
  @Override
  public void update(double[] diagonal) {
    int n = inverse.length;
    Arrays.fill(inverse, 0);
    for (int k = 0; k < PROBES; k++) {
      for (int j = 0; j < n; j++) {
        double noise = Vectors.noise((long) k * n + j);
        probe[j] = Math.copySign(0.75, noise) + 0.5 * noise;
      }
      operator.multiply(probe, product);
      Vectors.addProduct(product, product, inverse);
    }
    for (int j = 0; j < n; j++) {
      double size = Math.sqrt(inverse[j] / PROBES) + diagonal[j];
      inverse[j] = size > 0 ? 1 / size : 1;
    }
  }

  @Override
  public void apply(double[] residual, double[] result) {
    for (int j = 0; j < inverse.length; j++) {
      result[j] = inverse[j] * residual[j];
    }
  }
}
