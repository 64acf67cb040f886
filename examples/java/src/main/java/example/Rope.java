package example;

import java.util.stream.IntStream;
import stir.api.Sparsity;
import stir.api.TwiceDifferentiable;

/** The energy of an elastic rope under its own weight, with both ends held at height 0. */
record Rope(int points) implements TwiceDifferentiable {
  private static final double WEIGHT = 8;

  private double spacing() {
    return 1.0 / (points + 1);
  }

  private double height(double[] x, int k) {
    return k < 0 || k == points ? 0 : x[k];
  }

  @Override
  public double value(double[] x) {
    double energy = 0;
    for (int k = 0; k <= points; k++) {
      double rise = height(x, k) - height(x, k - 1);
      energy += rise * rise / (2 * spacing()) + WEIGHT * spacing() * height(x, k);
    }
    return energy;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    for (int k = 0; k < points; k++) {
      double bend = 2 * x[k] - height(x, k - 1) - height(x, k + 1);
      gradient[k] = bend / spacing() + WEIGHT * spacing();
    }
  }

  /** Even entries lie on the diagonal, odd ones below it. */
  @Override
  public Sparsity hessianPattern() {
    int entries = 2 * points - 1;
    return Sparsity.of(
        points,
        IntStream.range(0, entries).map(k -> (k + 1) / 2).toArray(),
        IntStream.range(0, entries).map(k -> k / 2).toArray());
  }

  @Override
  public void hessian(double[] x, double[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] = (k % 2 == 0 ? 2 : -1) / spacing();
    }
  }
}
