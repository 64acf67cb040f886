package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.LinearSolver;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Nl;
import stir.testing.Notes;
import stir.testing.PlantedProgram;

class AugmentedLagrangianTest {
  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsPlantedSolutionsAndDuals(@ForAll long seed, @ForAll boolean curved) {
    Random random = new Random(seed);
    assertFinds(
        new PlantedProgram(random, random.nextInt(2, 15), random.nextInt(1, 12), curved),
        Options.defaults());
  }

  @ParameterizedTest
  @EnumSource
  void worksWithEachLinearSolver(LinearSolver solver) {
    assertFinds(
        new PlantedProgram(new Random(1), 25, 10, true),
        Options.defaults().withLinearSolver(solver));
  }

  private static void assertFinds(PlantedProgram planted, Options options) {
    Result result = assertSolved(planted.model.solve(options), 1e-4, planted.x);
    assertEquals(
        planted.objective, result.objective(), 1e-7 * Math.max(1, Math.abs(planted.objective)));
    assertArrayEquals(planted.duals, result.duals(), 1e-4);
    assertArrayEquals(planted.reducedCosts, result.reducedCosts(), 1e-4);
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void solvingAgainFromASolutionTakesAtMostTwoIterations(
      @ForAll long seed, @ForAll boolean curved) {
    PlantedProgram planted = new PlantedProgram(new Random(seed), 8, 5, curved);
    Result cold = assertSolved(planted.model.solve());
    Result warm =
        assertSolved(planted.model.start(cold.x()).duals(cold.duals()).solve(), 1e-4, planted.x);
    assertTrue(warm.iterations() <= 2, warm.message());
  }

  private static Nl product(double radius) {
    return new Nl(4)
        .bounds(1, 5)
        .minimize("x0*x3*(x0 + x1 + x2) + x2")
        .atLeast("x0*x1*x2*x3", 25)
        .equal("x0^2 + x1^2 + x2^2 + x3^2", radius)
        .start(1, 5, 5, 1);
  }

  @Test
  void aDualIsTheSlopeOfTheOptimumAndAWarmStartSavesIterations() {
    Result base = assertSolved(product(40).solve());
    assertEquals(17.0140173, base.objective(), 1e-6);
    Result cold = assertSolved(product(40.01).solve());
    Result warm =
        assertSolved(product(40.01).start(base.x()).duals(base.duals()).solve(), 1e-6, cold.x());
    assertEquals(base.duals()[1], (warm.objective() - base.objective()) / 0.01, 1e-3);
    assertTrue(
        2 * warm.iterations() <= cold.iterations(),
        warm.iterations() + " against " + cold.iterations());
  }

  @Test
  void redundantRowsShareADual() {
    Result result =
        assertSolved(
            new Nl(3)
                .minimize("x0^2 + x1^2 + x2^2")
                .equal("x0 + x1 + x2", 3)
                .equal("2*x0 + 2*x1 + 2*x2", 6)
                .atLeast("x0 + x1 + x2", 3)
                .solve(),
            1e-6,
            1,
            1,
            1);
    assertEquals(2, Matrices.dot(result.duals(), new double[] {1, 2, 1}), 1e-6);
  }

  @Test
  void thereMayBeMoreEquationsThanVariables() {
    assertSolved(
        new Nl(2)
            .minimize("x0 + x1^2")
            .equal("x0 + x1", 3)
            .equal("x0*x1", 2)
            .equal("x0^2 - x1", 3)
            .equal("x0 - x1", 1)
            .solve(),
        1e-7,
        2,
        1);
  }

  @Test
  void aRowWithoutAGradientAtTheSolutionIsMet() {
    assertSolved(
        new Nl(2).minimize("(x0 - 1)^2 + x1^2").equal("(x0 - x1)^2", 0).start(3, 1).solve(),
        1e-3,
        0.5,
        0.5);
  }

  @Test
  void aDenseRowStaysOutOfTheFactor() {
    int n = 3000;
    Notes notes = new Notes();
    Result result =
        new Nl(n)
            .bounds(0, INF)
            .minimize(Nl.sum(0, n, j -> "x" + j + "*log(x" + j + ")"))
            .equal(Nl.sum(0, n, j -> "x" + j), 1)
            .startAll(1)
            .solve(notes.options());
    assertEquals(
        1 - Math.log(n), assertSolved(result, 1e-8, Vectors.filled(n, 1.0 / n)).duals()[0], 1e-5);
    assertContains(notes.text(), "long rows kept apart");
  }

  @Test
  void aCurvedRowDoesNotShortenTheSteps() {
    Result maratos =
        new Nl(2)
            .minimize("2*(x0^2 + x1^2 - 1) - x0")
            .equal("x0^2 + x1^2", 1)
            .start(Math.cos(1), Math.sin(1))
            .solve();
    assertEquals(1.5, assertSolved(maratos, 1e-7, 1, 0).duals()[0], 1e-6);
    assertTrue(maratos.iterations() <= 12, maratos.message());
  }

  @Test
  void leavesAMaximumOnTheRows() {
    assertSolved(new Nl(2).minimize("x0").equal("x0^2 + x1^2", 1).start(1, 0).solve(), 1e-6, -1, 0);
  }

  @Test
  void infeasibleRowsAreNamedAtTheLeastInfeasiblePoint() {
    Result result =
        assertStatus(
            Status.INFEASIBLE,
            new Nl(3)
                .minimize("x0 + x2^2")
                .atLeast("x2 + x0", -50)
                .atMost("x0 + x1", 1)
                .atLeast("x0 + x1", 3)
                .solve());
    assertContains(result.message(), "r1 by", "r2 by");
    assertEquals(1, result.infeasibility(), 0.01);
    assertStatus(
        Status.INFEASIBLE,
        new Nl(2).minimize("x0").atMost("x0^2 + x1^2", 1).atLeast("x0 + x1", 2).solve());
  }

  @Test
  void aFeasibleRayIsUnbounded() {
    assertStatus(
        Status.UNBOUNDED,
        new Nl(2).bounds(0, INF).minimize("-x0 - x1").atMost("x0 - x1", 1).solve());
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("x0").equal("x0 + 2*x1", 1).solve());
    assertStatus(
        Status.UNBOUNDED, new Nl(2).minimize("-x0*x1").equal("x0 - x1", 0).startAll(1).solve());
  }

  @Test
  void anInfeasibleRayIsNot() {
    assertStatus(
        Status.INFEASIBLE,
        new Nl(3).minimize("x2").atMost("x0 + x1", 1).atLeast("x0 + x1", 3).solve());
  }

  @Test
  void largeVariablesMeetLinearRows() {
    Result result =
        new Nl(3)
            .bounds(0, INF)
            .maximize("log(x0) + 2*log(x1) + 3*log(x2)")
            .atMost("x0 + x1 + x2", 6e5)
            .atLeast("x2 - x0", 1e4)
            .startAll(1)
            .solve();
    assertEquals(1e-5, assertSolved(result, 100, 1e5, 2e5, 3e5).duals()[0], 1e-8);
    assertSolved(
        new Nl(2)
            .bounds(0, INF)
            .maximize("3*x0 + 5*x1")
            .atMost("x0 + 2*x1", 8e5)
            .atMost("3*x0 + 2*x1", 12e5)
            .solve(),
        0.1,
        2e5,
        3e5);
  }

  /** The nearest convex sequence to a concave one is its least-squares line: here, its mean. */
  @ParameterizedTest
  @ValueSource(ints = {50, 500, 2000})
  void solvesAChainOfSecondDifferences(int n) {
    double[] data =
        IntStream.range(0, n).mapToDouble(i -> Math.sin(Math.PI * i / (n - 1))).toArray();
    Nl model = new Nl(n).minimize(Nl.sum(0, n, i -> "(x" + i + " - " + data[i] + ")^2"));
    for (int i = 1; i < n - 1; i++) {
      model.atLeast("x" + (i - 1) + " - 2*x" + i + " + x" + (i + 1), 0);
    }
    assertSolved(
        model.solve(), 1e-4, Vectors.filled(n, Arrays.stream(data).average().orElseThrow()));
  }
}
