package stir.testing;

import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.Random;

/** A random convex program built around a chosen point, duals and bound multipliers. */
public final class PlantedProgram {
  public final Nl model;
  public final double[] x;
  public final double[] duals;
  public final double[] reducedCosts;
  public final double objective;

  /** Without {@code curved}, it is a linear program, and the point is a vertex. */
  public PlantedProgram(Random random, int n, int m, boolean curved) {
    model = new Nl(n);
    x = Matrices.vector(random, n);
    duals = new double[m];
    reducedCosts = new double[n];
    double[] c = new double[n];
    int active = 0;
    for (int i = 0; i < m; i++) {
      double[] a = Matrices.vector(random, n);
      double value = Matrices.dot(a, x);
      double dual = active < n ? multiplier(random) : 0;
      double[] range =
          dual != 0 && random.nextBoolean()
              ? new double[] {value, value}
              : around(random, value, dual);
      model.range(range[0], Nl.linear(a), range[1]);
      duals[i] = dual;
      active += dual != 0 ? 1 : 0;
      Arrays.setAll(c, j -> c[j] + dual * a[j]);
    }
    for (int j = 0; j < n; j++) {
      if (active < n) {
        reducedCosts[j] = curved ? multiplier(random) : random.nextBoolean() ? 0.7 : -1.3;
        active += reducedCosts[j] != 0 ? 1 : 0;
      }
      double[] range = around(random, x[j], reducedCosts[j]);
      model.bound(j, range[0], range[1]);
    }
    double[][] h =
        curved ? Matrices.symmetric(random, n, Math.min(1, 3.0 / n), 0.1) : new double[n][n];
    double[] hx = Matrices.times(h, x);
    Arrays.setAll(c, j -> c[j] + reducedCosts[j] - hx[j]);
    objective = Matrices.quadratic(h, c, x);
    model.minimize(Nl.quadratic(h, c));
  }

  private static double multiplier(Random random) {
    return (random.nextInt(3) - 1) * random.nextDouble(0.2, 2);
  }

  /** Returns an interval around a value that ends there on the side that the multiplier holds. */
  private static double[] around(Random random, double value, double multiplier) {
    double below = random.nextBoolean() ? INF : random.nextDouble(0.2, 2);
    double above = random.nextBoolean() ? INF : random.nextDouble(0.2, 2);
    return new double[] {
      multiplier > 0 ? value : value - below, multiplier < 0 ? value : value + above
    };
  }
}
