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
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Nl;
import stir.testing.Notes;
import stir.testing.PlantedProgram;

class InteriorPointTest {
  private static final Options ALONE = Options.defaults().withMethod(Method.INTERIOR);

  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsPlantedSolutionsAndDuals(@ForAll long seed, @ForAll boolean curved) {
    Random random = new Random(seed);
    assertFinds(
        new PlantedProgram(random, random.nextInt(2, 15), random.nextInt(1, 12), curved), ALONE);
  }

  @ParameterizedTest
  @EnumSource
  void worksWithEachLinearSolver(LinearSolver solver) {
    assertFinds(new PlantedProgram(new Random(1), 25, 10, true), ALONE.withLinearSolver(solver));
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
    Result cold = assertSolved(planted.model.solve(ALONE));
    Result warm =
        assertSolved(
            planted.model.start(cold.x()).duals(cold.duals()).solve(ALONE), 1e-4, planted.x);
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
    Result base = assertSolved(product(40).solve(ALONE));
    assertEquals(17.0140173, base.objective(), 1e-6);
    Result cold = assertSolved(product(40.01).solve(ALONE));
    Result warm =
        assertSolved(
            product(40.01).start(base.x()).duals(base.duals()).solve(ALONE), 1e-6, cold.x());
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
                .solve(ALONE),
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
            .solve(ALONE),
        1e-7,
        2,
        1);
  }

  @Test
  void aRowWithoutAGradientAtTheSolutionIsMet() {
    Result result =
        new Nl(2).minimize("(x0 - 1)^2 + x1^2").equal("(x0 - x1)^2", 0).start(3, 1).solve(ALONE);
    assertTrue(result.status().code() < 200, result.message());
    assertArrayEquals(new double[] {0.5, 0.5}, result.x(), 1e-5);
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
            .solve(ALONE.withListener(notes).withLinearSolver(LinearSolver.DIRECT));
    assertEquals(
        1 - Math.log(n), assertSolved(result, 1e-8, Vectors.filled(n, 1.0 / n)).duals()[0], 1e-5);
    assertContains(notes.text(), "long constraints kept apart");
  }

  @Test
  void aCurvedRowDoesNotShortenTheSteps() {
    Result maratos =
        new Nl(2)
            .minimize("2*(x0^2 + x1^2 - 1) - x0")
            .equal("x0^2 + x1^2", 1)
            .start(Math.cos(1), Math.sin(1))
            .solve(ALONE);
    assertEquals(1.5, assertSolved(maratos, 1e-7, 1, 0).duals()[0], 1e-6);
    assertTrue(maratos.iterations() <= 12, maratos.message());
  }

  @Test
  void leavesAMaximumOnTheRows() {
    assertSolved(
        new Nl(2).minimize("x0").equal("x0^2 + x1^2", 1).start(1, 0).solve(ALONE), 1e-6, -1, 0);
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
                .solve(ALONE));
    assertContains(result.message(), "r1 by", "r2 by");
    assertEquals(1, result.infeasibility(), 0.01);
    assertStatus(
        Status.INFEASIBLE,
        new Nl(2).minimize("x0").atMost("x0^2 + x1^2", 1).atLeast("x0 + x1", 2).solve(ALONE));
  }

  @Test
  void aFeasibleRayIsUnbounded() {
    assertStatus(
        Status.UNBOUNDED,
        new Nl(2).bounds(0, INF).minimize("-x0 - x1").atMost("x0 - x1", 1).solve(ALONE));
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("x0").equal("x0 + 2*x1", 1).solve(ALONE));
    assertStatus(
        Status.UNBOUNDED,
        new Nl(2).minimize("-x0*x1").equal("x0 - x1", 0).startAll(1).solve(ALONE));
  }

  @Test
  void anInfeasibleRayIsNot() {
    assertStatus(
        Status.INFEASIBLE,
        new Nl(3).minimize("x2").atMost("x0 + x1", 1).atLeast("x0 + x1", 3).solve(ALONE));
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
            .solve(ALONE);
    assertEquals(1e-5, assertSolved(result, 100, 1e5, 2e5, 3e5).duals()[0], 1e-8);
    assertSolved(
        new Nl(2)
            .bounds(0, INF)
            .maximize("3*x0 + 5*x1")
            .atMost("x0 + 2*x1", 8e5)
            .atMost("3*x0 + 2*x1", 12e5)
            .solve(ALONE),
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
        model.solve(ALONE), 1e-4, Vectors.filled(n, Arrays.stream(data).average().orElseThrow()));
  }

  @Test
  void aLinearQuadraticModelTakesOneNewtonStep() {
    int n = 2000;
    Nl model =
        new Nl(2 * n + 1)
            .bound(0, 1, 1)
            .minimize(Nl.sum(1, 2 * n + 1, j -> 1.0 / n + "*x" + j + "^2"));
    for (int i = 1; i <= n; i++) {
      model.equal(n + "*x" + i + " - " + n + "*x" + (i - 1) + " - x" + (n + i), 0);
    }
    Result result = assertSolved(model.solve(ALONE));
    assertEquals(Math.tanh(1), result.objective(), 1e-3);
    assertEquals(1, result.iterations());
  }

  @Test
  void activeVariablesEndExactlyOnTheirBounds() {
    assertEquals(1, assertSolved(product(40).solve(ALONE)).x()[0], 0);
  }

  /** Supply equals demand, so a constant can be added to every price. */
  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void pricesThatAreNotUniqueAreSmall(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 9);
    Nl model =
        new Nl(n * n)
            .bounds(0, INF)
            .minimize(Nl.linear(random.doubles((long) n * n, 1, 3).toArray()));
    for (int i = 0; i < n; i++) {
      int place = i;
      model
          .atMost(Nl.sum(0, n, j -> "x" + (place * n + j)), 10)
          .atLeast(Nl.sum(0, n, j -> "x" + (j * n + place)), 10);
    }
    Result result = assertSolved(model.solve(ALONE));
    assertTrue(Vectors.largest(result.duals()) <= 9, Arrays.toString(result.duals()));
  }

  @Test
  void aRayAlongACurveIsUnbounded() {
    assertStatus(Status.UNBOUNDED, new Nl(2).maximize("x0").atLeast("x1 - x0^2", 0).solve(ALONE));
  }

  /** Wächter and Biegler's example, on which steps that keep to the linearized rows get stuck. */
  @Test
  void aRestorationFreesStepsThatTheBoundsBlock() {
    Notes notes = new Notes();
    Nl model =
        new Nl(3)
            .bounds(0, INF)
            .bound(0, -INF, INF)
            .minimize("x0")
            .equal("x0^2 - x1", 1)
            .equal("x0 - x2", 0.5)
            .start(-4, 1, 1);
    Result result = model.solve(notes.options());
    assertSolved(result, 1e-7, 1, 0, 0.5);
    assertTrue(notes.iterations.stream().anyMatch(step -> step.kind().equals("restoration")));
  }
}
