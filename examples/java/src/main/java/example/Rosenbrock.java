package example;

import stir.api.Differentiable;

/** A curved valley. It gives no Hessian, so stir takes differences of its gradient. */
final class Rosenbrock implements Differentiable {
  @Override
  public double value(double[] x) {
    return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    gradient[1] = 200 * (x[1] - x[0] * x[0]);
    gradient[0] = -2 * x[0] * gradient[1] - 2 * (1 - x[0]);
  }
}
