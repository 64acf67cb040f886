package example;

import java.util.Optional;
import stir.api.Constrained;
import stir.api.Sparsity;

/**
 * Problem 71 of Hock and Schittkowski: minimize a d (a + b + c) + c, with rows for the product and
 * for the sum of squares of the four variables.
 */
final class HockSchittkowski71 implements Constrained {
  @Override
  public double value(double[] x) {
    return x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2];
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    double sum = x[0] + x[1] + x[2];
    gradient[0] = x[3] * (sum + x[0]);
    gradient[1] = x[0] * x[3];
    gradient[2] = x[0] * x[3] + 1;
    gradient[3] = x[0] * sum;
  }

  @Override
  public void rows(double[] x, double[] values) {
    values[0] = product(x);
    values[1] = x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3];
  }

  @Override
  public Sparsity jacobianPattern() {
    return Sparsity.dense(2, 4);
  }

  @Override
  public void jacobian(double[] x, double[] values) {
    for (int j = 0; j < 4; j++) {
      // The bounds keep every variable positive, and stir never leaves them.
      values[j] = product(x) / x[j];
      values[4 + j] = 2 * x[j];
    }
  }

  /** Leave this method and the next out to do without second derivatives. */
  @Override
  public Optional<Sparsity> lagrangianPattern() {
    int[] rows = {0, 1, 1, 2, 2, 2, 3, 3, 3, 3};
    int[] columns = {0, 0, 1, 0, 1, 2, 0, 1, 2, 3};
    return Optional.of(Sparsity.of(4, rows, columns));
  }

  @Override
  public void lagrangianHessian(double[] x, double weight, double[] rowWeights, double[] values) {
    double[] objective = {2 * x[3], x[3], 0, x[3], 0, 0, 2 * x[0] + x[1] + x[2], x[0], x[0], 0};
    int k = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= i; j++) {
        double rows = i == j ? 2 * rowWeights[1] : rowWeights[0] * product(x) / (x[i] * x[j]);
        values[k] = weight * objective[k] + rows;
        k++;
      }
    }
  }

  private static double product(double[] x) {
    return x[0] * x[1] * x[2] * x[3];
  }
}
