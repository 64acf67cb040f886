package stir.complementarity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import stir.api.Options;
import stir.api.Result;
import stir.testing.Matrices;
import stir.testing.Nl;

/** Generated markets, in units of quantity and price that vary with the seed. */
class EquilibriumTest {
  private static double unit(Random random) {
    return Math.pow(10, random.nextInt(-4, 7));
  }

  /**
   * Solves min c'x with Ax >= b and x >= 0 as an equilibrium, and compares with the simplex method.
   */
  private static void assertMatchesSimplex(double[] c, double[][] a, double[] b, Random random) {
    int n = c.length;
    double quantity = unit(random);
    double price = unit(random);
    Nl model = new Nl(n + b.length).bounds(0, INF);
    List<LinearConstraint> rows = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      int column = j;
      model.complement(
          price * c[j]
              + " - ("
              + Nl.sum(0, b.length, i -> a[i][column] == 0 ? "0" : a[i][column] + "*x" + (n + i))
              + ")",
          j);
    }
    for (int i = 0; i < b.length; i++) {
      model.complement(Nl.linear(a[i]) + " - " + quantity * b[i], n + i);
      rows.add(new LinearConstraint(a[i], Relationship.GEQ, b[i]));
    }
    double cost =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(c, 0),
                new LinearConstraintSet(rows),
                new NonNegativeConstraint(true))
            .getValue();
    Result result = solved(model, 120);
    assertEquals(cost, Matrices.dot(c, Arrays.copyOf(result.x(), n)) / quantity, 1e-6 * cost);
  }

  private static Result solved(Nl model, int iterations) {
    Result result = model.solve(Options.defaults().withMaxIterations(iterations));
    assertTrue(result.status().isSuccess(), result.message());
    return result;
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void transport(@ForAll long seed) {
    Random random = new Random(seed);
    int plants = random.nextInt(2, 7);
    int markets = random.nextInt(2, 9);
    double[][] a = new double[plants + markets][plants * markets];
    double[] b = random.doubles(a.length, 1, 10).toArray();
    for (int k = 0; k < plants * markets; k++) {
      a[k / markets][k] = -1;
      a[plants + k % markets][k] = 1;
    }
    Arrays.fill(b, 0, plants, -1.2 * Arrays.stream(b, plants, b.length).sum() / plants);
    assertMatchesSimplex(random.doubles(a[0].length, 1, 3).toArray(), a, b, random);
  }

  /** Capacities come first among the variables, then the output of each plant in each period. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void capacityAndDispatch(@ForAll long seed) {
    Random random = new Random(seed);
    int plants = random.nextInt(2, 5);
    int periods = random.nextInt(2, 7);
    double[] c = random.doubles(plants * (periods + 1L), 1, 20).toArray();
    double[][] a = new double[periods * (plants + 1)][c.length];
    double[] b = new double[a.length];
    for (int k = 0; k < plants * periods; k++) {
      a[k % periods][plants + k] = 1;
      b[k % periods] = random.nextDouble(1, 10);
      a[periods + k][k / periods] = 1;
      a[periods + k][plants + k] = -1;
    }
    assertMatchesSimplex(c, a, b, random);
  }

  /** With the price a - Q, each firm that sells at all sells the price less its cost. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void cournot(@ForAll long seed) {
    Random random = new Random(seed);
    double[] costs = random.doubles(random.nextInt(2, 12), 1, 8).toArray();
    double quantity = unit(random);
    double price = unit(random);
    Nl model = new Nl(costs.length).bounds(0, INF);
    for (int j = 0; j < costs.length; j++) {
      model.complement(
          price
              + "*("
              + costs[j]
              + " - 10 + (x"
              + j
              + " + "
              + Nl.sum(0, costs.length, k -> "x" + k)
              + ")/"
              + quantity
              + ")",
          j);
    }
    double[] x = solved(model, 100).x();
    double market = 10 - Arrays.stream(x).sum() / quantity;
    for (int j = 0; j < costs.length; j++) {
      assertEquals(Math.max(0, market - costs[j]), x[j] / quantity, 1e-6);
    }
  }

  /** Consumer i owns good i and spends fixed shares of its value; the first price is 1. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void exchange(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 8);
    double[] stock = new double[n];
    Arrays.setAll(stock, i -> Math.pow(10, random.nextDouble(-2, 2)));
    double[] tastes = random.doubles(n, 1, 5).toArray();
    double total = Arrays.stream(tastes).sum();
    Nl model = new Nl(n).bounds(0, INF).bound(0, 1, 1).startAll(1);
    for (int j = 1; j < n; j++) {
      model.complement(
          stock[j] + " - " + tastes[j] / total + "*(" + Nl.linear(stock) + ")/x" + j, j);
    }
    double[] x = solved(model, 300).x();
    for (int j = 1; j < n; j++) {
      assertEquals(1, x[j] * stock[j] / tastes[j] / (stock[0] / tastes[0]), 1e-6);
    }
  }

  /**
   * A game is not monotone. At an equilibrium no strategy costs less than those that are played.
   */
  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void bimatrixGame(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 9);
    double[][] costs = new double[2 * n][2 * n];
    Nl model = new Nl(2 * n).bounds(0, INF);
    for (int i = 0; i < 2 * n; i++) {
      System.arraycopy(random.doubles(n, 1, 10).toArray(), 0, costs[i], i < n ? n : 0, n);
      model.complement(Nl.linear(costs[i]) + " - 1", i);
    }
    double[] x = solved(model, 5000).x();
    for (int i = 0; i < 2 * n; i++) {
      assertEquals(0, Math.min(x[i], Matrices.dot(costs[i], x) - 1), 1e-7);
    }
  }
}
