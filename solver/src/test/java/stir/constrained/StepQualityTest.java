package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Nl.INF;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.testing.Nl;
import stir.testing.Notes;

/** Models on which a plain filter method converges too, but in several times as many steps. */
class StepQualityTest {
  private static final Options ALONE = Options.defaults().withMethod(Method.INTERIOR);

  /** Thomson's problem: leaving the sphere always lowers the energy. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void chargesDoNotBuyEnergyByLeavingTheirSphere(int seed) {
    int n = 48;
    Nl model =
        new Nl(3 * n)
            .minimize(Nl.sum(1, n, i -> Nl.sum(0, i, j -> "1/sqrt(" + distance(i, j) + ")")))
            .start(new Random(seed).doubles(3L * n, -0.8, 0.8).toArray());
    for (int i = 0; i < n; i++) {
      model.equal(Nl.sum(3 * i, 3 * i + 3, k -> "x" + k + "^2"), 1);
    }
    Result result = assertSolved(model.solve(ALONE));
    // The least known energy; the other minima are within a few hundredths.
    assertEquals(968.713455, result.objective(), 0.05);
    assertTrue(result.iterations() <= 70, result.message());
  }

  private static String distance(int i, int j) {
    return Nl.sum(0, 3, k -> "(x" + (3 * i + k) + " - x" + (3 * j + k) + ")^2");
  }

  /** A clamped beam buckles between two walls, and its regions of contact have far to travel. */
  @Test
  void aBeamDoesNotCreepAlongItsWalls() {
    int n = 2000;
    double half = 0.5 / n;
    // Node i has the angle x(3i), the offset x(3i + 1) and the bend x(3i + 2).
    Nl model =
        new Nl(3 * n + 3)
            .minimize(
                Nl.sum(
                    0,
                    n + 1,
                    i ->
                        (i % n == 0 ? half : 2 * half)
                            + "*(x%d^2 + 350*cos(x%d))".formatted(3 * i + 2, 3 * i)));
    double[] start = new double[3 * n + 3];
    for (int j = 0; j <= 3 * n; j += 3) {
      double free = j % (3 * n) == 0 ? 0 : 1;
      model.bound(j, -free, free).bound(j + 1, -0.05 * free, 0.05 * free);
      start[j] = start[j + 1] = 0.05 * Math.cos(j / (3.0 * n));
      if (j > 0) {
        model
            .equal(
                "x%d - x%d - %s*(sin(x%d) + sin(x%d))".formatted(j + 1, j - 2, half, j, j - 3), 0)
            .equal("x%d - x%d - %s*(x%d + x%d)".formatted(j, j - 3, half, j + 2, j - 1), 0);
      }
    }
    Result result = assertSolved(model.start(start).solve(ALONE));
    assertEquals(344.876, result.objective(), 1e-3);
    assertTrue(result.iterations() <= 200, result.message());
  }

  @Test
  void oneBlockingBoundDoesNotHoldBackTheOthers() {
    Notes notes = new Notes();
    Nl model =
        new Nl(3)
            .bound(0, 0, INF)
            .minimize("(x0 + 1000)^2 + (x1 - 50)^2")
            .equal("x1 - x2", 20)
            .start(1, 0, 0);
    Result result = assertSolved(model.solve(notes.options()), 1e-7, 0, 50, 30);
    assertArrayEquals(new double[] {2000, 0, 0}, result.reducedCosts(), 1e-6);
    assertEquals("projected", notes.iterations.get(1).kind());
  }
}
