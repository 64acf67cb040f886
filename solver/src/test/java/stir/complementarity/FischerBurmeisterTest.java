package stir.complementarity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FischerBurmeisterTest {
  enum Pair {
    LOWER(-1, INF),
    UPPER(-INF, 2),
    BOTH(-1, 2),
    FREE(-INF, INF);
    final double lower;
    final double upper;

    Pair(double lower, double upper) {
      this.lower = lower;
      this.upper = upper;
    }

    FischerBurmeister at(double x, double f) {
      FischerBurmeister phi = new FischerBurmeister();
      phi.evaluate(lower, upper, x, f);
      return phi;
    }
  }

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void derivativesAgreeWithDifferences(@ForAll long seed, @ForAll Pair pair) {
    Random random = new Random(seed);
    double x = random.nextDouble(-3, 4);
    double f = random.nextDouble(-3, 3);
    double h = 1e-6;
    assertEquals(
        (pair.at(x + h, f).value - pair.at(x - h, f).value) / (2 * h),
        pair.at(x, f).byVariable,
        1e-7);
    assertEquals(
        (pair.at(x, f + h).value - pair.at(x, f - h).value) / (2 * h), pair.at(x, f).byRow, 1e-7);
  }

  @ParameterizedTest
  @EnumSource
  void hasTheSignOfTheNaturalResidual(Pair pair) {
    for (double x : new double[] {-2, -1, 0, 2, 3}) {
      for (double f : new double[] {-5, -1e-9, 0, 1e-9, 5}) {
        FischerBurmeister phi = pair.at(x, f);
        assertEquals(
            Math.signum(x - Math.max(pair.lower, Math.min(pair.upper, x - f))),
            Math.signum(phi.value),
            0);
        assertTrue(phi.byVariable >= 0 && phi.byRow >= 0 && phi.byVariable + phi.byRow > 0);
      }
    }
  }
}
