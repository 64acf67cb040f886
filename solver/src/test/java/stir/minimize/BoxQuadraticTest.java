package stir.minimize;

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
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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

class BoxQuadraticTest {
  static Stream<Options> ways() {
    return Arrays.stream(LinearSolver.values())
        .flatMap(
            solver ->
                Stream.of(Method.STIR, Method.REFLECTIVE)
                    .filter(method -> method == Method.STIR || solver != LinearSolver.PRODUCTS)
                    .map(method -> Options.defaults().withMethod(method).withLinearSolver(solver)));
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void reachesAPlantedOptimumToTwelveDigits(@ForAll long seed) {
    Random random = new Random(seed);
    PlantedProgram planted = new PlantedProgram(random, random.nextInt(1, 40), 0, true);
    ways()
        .forEach(
            options -> {
              Result result =
                  assertSolved(planted.model.solve(options.withTolerance(1e-12)), 1e-9, planted.x);
              assertEquals(
                  planted.objective,
                  result.objective(),
                  1e-12 * Math.max(1, Math.abs(planted.objective)));
              assertArrayEquals(planted.reducedCosts, result.reducedCosts(), 1e-9);
            });
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void anIndefiniteOneEndsAtASecondOrderPoint(@ForAll long seed, @ForAll boolean saddleStart) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 20);
    double[][] h = Matrices.symmetric(random, n, 0.3, -1);
    double[] c = saddleStart ? new double[n] : Matrices.vector(random, n);
    Nl model = new Nl(n).bounds(-1, 1).minimize(Nl.quadratic(h, c));
    ways()
        .forEach(
            options -> {
              double[] x = assertSolved(model.solve(options)).x();
              double[] hx = Matrices.times(h, x);
              for (int j = 0; j < n; j++) {
                assertEquals(x[j], Math.max(-1, Math.min(1, x[j] - hx[j] - c[j])), 1e-5);
              }
              int[] free = IntStream.range(0, n).filter(j -> Math.abs(x[j]) < 1 - 1e-5).toArray();
              assertTrue(
                  free.length == 0
                      || Matrices.lowestEigenvalue(
                              MatrixUtils.createRealMatrix(h).getSubMatrix(free, free).getData())
                          > -1e-6);
            });
  }

  @ParameterizedTest
  @MethodSource("ways")
  void raysAreUnbounded(Options options) {
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("x0^2 - x1^2").solve(options));
    assertStatus(
        Status.UNBOUNDED,
        new Nl(2).bounds(0, INF).minimize("x0^2 + x1^2 - 3*x0*x1").startAll(1).solve(options));
    assertStatus(Status.UNBOUNDED, new Nl(2).bounds(0, INF).minimize("x0^2 - x1").solve(options));
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("x0 + 2*x1").solve(options));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aFlatSlopingValleyIsUnbounded(Options options) {
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("(x0 - x1)^2 - x0 - x1").solve(options));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aHugeMinimumInABoxIsFinite(Options options) {
    Result result =
        new Nl(2).bounds(-1e15, 1e15).minimize("-x0^2 - x1^2").start(1, -1).solve(options);
    assertEquals(-2, assertSolved(result).objective() / 1e30, 1e-7);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void degenerateBoundsAreReached(Options options) {
    assertSolved(
        new Nl(3)
            .bounds(0, 5)
            .minimize("x0^2 + (x0 - x1)^2 + (x2 - 5)^2")
            .start(3, 1, 2)
            .solve(options),
        1e-4,
        0,
        0,
        5);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aValleyOfMinimaIsReached(Options options) {
    assertEquals(
        0,
        assertSolved(new Nl(3).minimize("(x0 + x1 + x2 - 3)^2").solve(options)).objective(),
        1e-14);
  }

  /** -u'' = load with u = 0 at the ends; differences are exact for its parabola. */
  @ParameterizedTest
  @MethodSource("ways")
  void aSmallGradientEverywhereDoesNotEndADiscretizedProblem(Options options) {
    int n = 400;
    double h = 1.0 / n;
    double load = 1e-3;
    Nl model =
        new Nl(n + 1)
            .bounds(-1, 1)
            .bound(0, 0, 0)
            .bound(n, 0, 0)
            .minimize(
                Nl.sum(
                    0,
                    n,
                    i -> "0.5*(x" + (i + 1) + " - x" + i + ")^2 - " + load * h * h + "*x" + i));
    assertSolved(
        model.solve(options),
        1e-3 * load,
        IntStream.rangeClosed(0, n).mapToDouble(i -> load * i * h * (1 - i * h) / 2).toArray());
  }

  @Test
  void aSquaredLongSumStaysOutOfTheFactor() {
    int n = 5000;
    Notes notes = new Notes();
    Nl model =
        new Nl(n)
            .bounds(0, 2)
            .minimize(
                Nl.sum(0, n, j -> "(x" + j + " - 1)^2")
                    + " + ("
                    + Nl.sum(0, n, j -> "x" + j)
                    + ")^2");
    assertSolved(model.solve(notes.options()), 1e-9, Vectors.filled(n, 1.0 / (n + 1)));
    assertContains(notes.text(), "reflective Newton", "long sums kept apart");
  }

  /** A beam over an obstacle has a condition of n^4. Its load is chosen to plant the solution. */
  @Test
  void aBeamFindsItsObstacle() {
    int n = 1000;
    double[] u = IntStream.range(0, n).mapToDouble(i -> Math.sin(Math.PI * i / (n - 1))).toArray();
    Nl model = new Nl(n);
    StringBuilder energy = new StringBuilder("0");
    double stiffness = Math.pow(n, 3);
    double optimum = 0;
    for (int i = 1; i < n - 1; i++) {
      double bend = u[i - 1] - 2 * u[i] + u[i + 1];
      energy.append(
          " + " + stiffness + "*(x" + (i - 1) + " - 2*x" + i + " + x" + (i + 1) + " - " + bend
              + ")^2");
      double clearance = Math.max(0, Math.abs(i - n / 2.0) / n - 0.1);
      model.bound(i, u[i] - 20 * clearance * clearance, INF);
      if (clearance == 0) {
        energy.append(" + x" + i);
        optimum += u[i];
      }
    }
    Notes notes = new Notes();
    Result result =
        model.bound(0, 0, 0).bound(n - 1, 0, 0).minimize(energy.toString()).solve(notes.options());
    assertTrue(result.status().code() < 200, result.message());
    assertEquals(optimum, result.objective(), 1e-6 * optimum);
    assertArrayEquals(u, result.x(), 1e-3);
    assertContains(notes.text(), "interior point");
  }
}
