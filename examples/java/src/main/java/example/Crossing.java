package example;

import stir.api.Equations;
import stir.api.Sparsity;

/** Where a circle of radius 5 meets the line x - y = 1. */
final class Crossing implements Equations {
  @Override
  public Sparsity jacobianPattern() {
    return Sparsity.dense(2, 2);
  }

  @Override
  public void values(double[] x, double[] values) {
    values[0] = x[0] * x[0] + x[1] * x[1] - 25;
    values[1] = x[0] - x[1] - 1;
  }

  @Override
  public void jacobian(double[] x, double[] values) {
    values[0] = 2 * x[0];
    values[1] = 2 * x[1];
    values[2] = 1;
    values[3] = -1;
  }
}
