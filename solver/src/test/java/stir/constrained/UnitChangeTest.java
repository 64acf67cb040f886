package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;

import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import stir.api.Result;
import stir.testing.Nl;

/** Pa and W should cost no more than bar and MW. */
class UnitChangeTest {
  private static final int STEPS = 20;

  /** Heats a tank that radiates. Step i has the temperature x(2i + 2) and the power x(2i + 1). */
  private static Result solve(double temperature, double power, double balance, double cost) {
    IntFunction<String> natural =
        j -> "(" + 1 / (j % 2 == 0 ? temperature : power) + "*x" + j + ")";
    Nl model = new Nl(2 * STEPS + 1).bound(0, temperature, temperature);
    double[] start = new double[2 * STEPS + 1];
    for (int j = 0; j < 2 * STEPS; j += 2) {
      model.bound(j + 1, 0, 3 * power).bound(j + 2, 0.5 * temperature, 1.9 * temperature);
      start[j + 2] = temperature;
      String next = natural.apply(j + 2);
      model.equal(
          "%s*(%s - %s - 0.1*%s + 0.01*%s^4)"
              .formatted(balance, next, natural.apply(j), natural.apply(j + 1), next),
          0);
    }
    String terms =
        Nl.sum(
            0,
            STEPS,
            i -> "(" + natural.apply(2 * i + 2) + " - 2)^2 + 0.01*" + natural.apply(2 * i + 1));
    return assertSolved(model.minimize(cost + "*(" + terms + ")").start(start).solve());
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void otherUnitsTakeAboutAsManyIterations(@ForAll long seed) {
    double[] units = new Random(seed).doubles(4, -4, 6).map(power -> Math.pow(10, power)).toArray();
    Result natural = solve(1, 1, 1, 1);
    Result changed = solve(units[0], units[1], units[2], units[3]);
    assertEquals(natural.objective(), changed.objective() / units[3], 1e-6);
    assertTrue(
        changed.iterations() <= natural.iterations() + 6,
        changed.iterations() + " for " + natural.iterations());
  }

  /** A length times a heat flux is a duty. One variable is free, so the units choose the root. */
  private static double[] rootFrom(double flux) {
    Nl model = new Nl(4).equal("x0*x1 - x2", 0).equal("x1 - x0*x3", 0).equal("x0^2", 144);
    return assertSolved(model.start(12, flux, 12 * flux, 40).solve()).x();
  }

  @Test
  void theResidueOfAZeroTellsNoSize() {
    assertArrayEquals(rootFrom(0), rootFrom(1e-37), 1e-6);
  }
}
