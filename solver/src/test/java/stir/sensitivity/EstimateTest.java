package stir.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.sensitivity.Solved.variables;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Estimate;
import stir.api.Quantity;
import stir.testing.Matrices;
import stir.testing.Nl;

/** The estimate is the solution of the linearized model, and so exact for a quadratic program. */
class EstimateTest {
  private static double[] flat(Estimate estimate) {
    return Solved.flat(
        estimate.x(), estimate.reducedCosts(), estimate.duals(), estimate.objective());
  }

  private static void assertExact(Nl model, int parameter, double... changes) {
    try (Solved solved = new Solved(model, 1e-10)) {
      for (double change : changes) {
        Estimate estimate =
            solved.sensitivity.estimate(variables(parameter), new double[] {change});
        double[] exact = solved.solveWith(Quantity.variable(parameter), change);
        assertArrayEquals(exact, flat(estimate), 1e-6, estimate.remarks().toString());
      }
    }
  }

  @Property(tries = 25, seed = "5", shrinking = ShrinkingMode.OFF)
  void aQuadraticProgramIsFollowedAcrossItsBounds(@ForAll long seed, @ForAll boolean maximizes) {
    Random random = new Random(seed);
    int n = 8;
    Nl model = new Nl(n + 1).bounds(-0.5, 0.5).bound(n, 0, 0);
    for (int i = 0; i < 3; i++) {
      model.range(-0.2, Nl.linear(Matrices.vector(random, n)) + " + 0.02*x" + n, 0.1);
    }
    String objective =
        Nl.quadratic(Matrices.symmetric(random, n, 0.5, 0.1), Matrices.vector(random, n))
            + " + x"
            + n
            + "*("
            + Nl.linear(Matrices.vector(random, n))
            + ")";
    assertExact(
        maximizes ? model.maximize("0 - (" + objective + ")") : model.minimize(objective),
        n,
        0.01,
        1,
        -4);
  }

  @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
  void aLinearComplementarityProblemIsFollowedAcrossItsPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 6;
    Nl model = new Nl(n + 1).bounds(0, 0.3).bound(0, 0, INF).bound(n, 0, 0);
    for (int i = 0; i < n; i++) {
      double[] slopes = Matrices.vector(random, n + 1);
      slopes[i] += n;
      model.complement(Nl.linear(slopes) + " + " + random.nextDouble(-2, 1), i);
    }
    assertExact(model, n, 0.01, 2, -5);
  }

  @Test
  void aLinearProgramChangesItsVertex() {
    Nl model =
        new Nl(3).bounds(0, 1).bound(2, 0.5, 0.5).atMost("x0 + x1 - x2", 0).maximize("2*x0 + x1");
    assertExact(model, 2, 0.2, 1, 2);
  }

  @Test
  void aFollowerReachesItsBound() {
    Nl model = new Nl(3).bound(1, 0, INF).bound(2, 1, 1).complement("x1 - x0", 1);
    assertExact(model.minimize("(x0 - x2)^2 + (x1 + 0.5)^2"), 2, 0.1, -0.7, -2);
  }

  /** A few changes are exchanged on the factorization, and many go to the solver. */
  @ParameterizedTest
  @ValueSource(ints = {10, 300})
  void anyNumberOfBoundsMayChange(int n) {
    Nl model = new Nl(n + 1).bounds(0, 1).bound(n, 0, 0);
    model.minimize(
        Nl.sum(0, n, j -> "(x" + j + " - x" + n + " - " + (2.0 * j / n - 0.951) + ")^2"));
    try (Solved solved = new Solved(model)) {
      Estimate estimate = solved.sensitivity.estimate(variables(n), new double[] {0.5});
      for (int j = 0; j < n; j++) {
        assertEquals(Math.max(0, Math.min(1, 2.0 * j / n - 0.451)), estimate.x()[j], 1e-8);
      }
      assertContains(estimate.remarks().toString(), "now active: x", "no longer active: x");
    }
  }

  @Test
  void theLinearEstimateSaysWhatItCrosses() {
    Nl model = new Nl(3).bounds(0, 2).bound(2, 1, 1).minimize("(x0 - x2)^2 + (x1 + x2)^2");
    try (Solved solved = new Solved(model)) {
      Estimate estimate = solved.sensitivity.linearEstimate(variables(2), new double[] {-2});
      assertArrayEquals(new double[] {-1, 0, -1}, estimate.x(), 1e-9);
      assertEquals(
          List.of("with a multiplier of the wrong sign: x1", "beyond a bound: x0"),
          estimate.remarks());
    }
  }
}
