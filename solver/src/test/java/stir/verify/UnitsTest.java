package stir.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/**
 * Convex models with one known solution, in units from 1e-12 to 1e12 and from far starts. A run may
 * fail, but whatever it claims must be true.
 */
class UnitsTest {
  private static final int ORDERS = 12;

  /** Units for the variables, and formulas for their values in natural ones. */
  private static final class Rescaled {
    final Random random;
    final Nl model;
    final double[] units;
    final double[] solution;

    Rescaled(long seed) {
      random = new Random(seed);
      int n = random.nextInt(2, 6);
      model = new Nl(n);
      solution = random.doubles(n, 0.5, 2).toArray();
      units = new double[n];
      double common = unit();
      boolean alike = random.nextBoolean();
      Arrays.setAll(units, j -> alike ? common : unit());
      double[] start = new double[n];
      int kind = random.nextInt(3);
      Arrays.setAll(
          start,
          j -> kind == 0 ? 0 : units[j] * Math.pow(kind == 1 ? 3 : 1e3, random.nextDouble(-1, 1)));
      model.bounds(0, INF).start(start);
    }

    double unit() {
      return random.nextInt(4) == 0 ? 1 : Math.pow(10, random.nextDouble(-ORDERS, ORDERS));
    }

    String natural(int j) {
      return "(" + 1 / units[j] + "*x" + j + ")";
    }

    /** A convex function whose gradient at the solution is a constant in every entry. */
    String bowl(double slope) {
      return Nl.sum(
          0,
          units.length,
          j -> "(" + natural(j) + " - " + solution[j] + ")^2 + " + slope + "*" + natural(j));
    }

    String total() {
      return Nl.sum(0, units.length, this::natural);
    }

    void assertTrueClaim() {
      Result result = model.solve(Options.defaults().withMaxIterations(600));
      int code = result.status().code();
      assertTrue(code < 200 || code >= 400, result.message());
      for (int j = 0; code < 200 && j < units.length; j++) {
        assertEquals(solution[j], result.x()[j] / units[j], 1e-2, result.message());
      }
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void aMinimumInABox(@ForAll long seed) {
    Rescaled planted = new Rescaled(seed);
    planted.model.minimize(planted.unit() + "*(" + planted.bowl(0) + ")");
    planted.assertTrueClaim();
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void aMinimumOnARow(@ForAll long seed, @ForAll boolean equality) {
    Rescaled planted = new Rescaled(seed);
    double unit = planted.unit();
    double least = unit * Arrays.stream(planted.solution).sum();
    planted
        .model
        .minimize(planted.unit() + "*(" + planted.bowl(1) + ")")
        .range(least, unit + "*(" + planted.total() + ")", equality ? least : INF);
    planted.assertTrueClaim();
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void aRootOrAnEquilibrium(@ForAll long seed, @ForAll boolean paired) {
    Rescaled planted = new Rescaled(seed);
    double[] root = planted.solution;
    for (int j = 0; j < root.length; j++) {
      int next = (j + 1) % root.length;
      double value = 3 * root[j] + Math.pow(root[j], 3) + root[next];
      String row =
          planted.unit()
              + "*(3*"
              + planted.natural(j)
              + " + "
              + planted.natural(j)
              + "^3 + "
              + planted.natural(next)
              + " - "
              + value
              + ")";
      if (paired) {
        planted.model.complement(row, j);
      } else {
        planted.model.equal(row, 0);
      }
    }
    planted.assertTrueClaim();
  }

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void aContradictionIsNeverSolved(@ForAll long seed, @ForAll boolean objective) {
    Rescaled planted = new Rescaled(seed);
    double first = planted.unit();
    double second = planted.unit();
    planted
        .model
        .atLeast(first + "*(" + planted.total() + ")", 3 * first)
        .atMost(second + "*(" + planted.total() + ")", 2 * second);
    Nl model =
        objective
            ? planted.model.minimize(planted.unit() + "*(" + planted.bowl(1) + ")")
            : planted.model;
    Result result = model.solve(Options.defaults().withMaxIterations(600));
    assertTrue(
        result.status() == Status.INFEASIBLE || result.status().code() >= 400, result.message());
  }
}
