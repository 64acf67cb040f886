package stir.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Region;
import stir.api.Result;
import stir.api.Scaling;
import stir.api.Status;
import stir.testing.Matrices;
import stir.testing.Nl;
import stir.testing.Notes;

class RootFinderTest {
  static Stream<Options> ways() {
    List<Options> ways = new ArrayList<>();
    for (Method method : List.of(Method.SEMISMOOTH, Method.DOGLEG)) {
      Options options = Options.defaults().withMethod(method);
      for (Scaling scaling : List.of(Scaling.COLEMAN_LI, Scaling.MINIMUM)) {
        for (Region region : List.of(Region.SPHERICAL, Region.ELLIPTICAL)) {
          ways.add(options.withScaling(scaling).withRegion(region));
        }
      }
      ways.add(options.withLinearSolver(LinearSolver.DIRECT));
      ways.add(options.withLinearSolver(LinearSolver.CG));
    }
    ways.add(Options.defaults());
    return ways.stream();
  }

  @ParameterizedTest
  @MethodSource("ways")
  void boundsPickTheRoot(Options options) {
    assertSolved(
        new Nl(2)
            .bound(0, 0, 3.5)
            .bound(1, 0, INF)
            .equal("x0^2 + x1^2", 25)
            .equal("x0*x1", 12)
            .start(0.1, 9)
            .solve(options),
        1e-7,
        3,
        4);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void convergesWhereNewtonAloneDiverges(Options options) {
    assertSolved(
        new Nl(2).equal("atan(x0)", 0).equal("atan(x1 - x0)", 0).start(10, -20).solve(options),
        1e-7,
        0,
        0);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void takesKinksAndARootOnABound(Options options) {
    assertSolved(
        new Nl(2)
            .bounds(0, 9)
            .equal("abs(x0 - 2) + 3*x0 + x1", 2)
            .equal("max(x1, 2*x1 - 5) - min(x0, 1)", 0)
            .start(7, 8)
            .solve(options),
        1e-7,
        0,
        0);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void solvesSingularSystems(Options options) {
    Nl powell =
        new Nl(4)
            .equal("x0 + 10*x1", 0)
            .equal("x2 - x3", 0)
            .equal("(x1 - 2*x2)^2", 0)
            .equal("(x0 - x3)^2", 0)
            .start(3, -1, 0, 1);
    assertSolved(powell.solve(options), 1e-3, 0, 0, 0, 0);
    double[] x =
        assertSolved(new Nl(2).equal("x0*x1", 2).equal("3*x0*x1", 6).start(3, 5).solve(options))
            .x();
    assertEquals(2, x[0] * x[1], 1e-8);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void solvesSystemsThatAreNotSquare(Options options) {
    assertSolved(
        new Nl(2)
            .equal("x0 + x1", 3)
            .equal("x0*x1", 2)
            .equal("x0^2 - x1", 3)
            .start(5, 0)
            .solve(options),
        1e-7,
        2,
        1);
    double[] x =
        assertSolved(new Nl(3).bounds(0.1, 1).equal("x0^2 + x1^2 + x2^2", 1).solve(options)).x();
    assertEquals(1, Matrices.dot(x, x), 1e-8);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void meetsInequalities(Options options) {
    double[] x =
        assertSolved(
                new Nl(2)
                    .atMost("x0^2 + x1^2", 1)
                    .atLeast("x0 + x1", 1.3)
                    .range(0.1, "x0 - x1", 0.2)
                    .start(-4, 7)
                    .solve(options))
            .x();
    assertTrue(Matrices.dot(x, x) <= 1 + 1e-8 && x[0] + x[1] >= 1.3 - 1e-8);
    assertEquals(0.15, x[0] - x[1], 0.05 + 1e-8);
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void rowsScaledOverTwelveOrdersDoNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 13;
    double[] root = Matrices.vector(random, n);
    Nl model = new Nl(n).bounds(-2, 2).startAll(1.9);
    for (int i = 0; i < n; i++) {
      int next = (i + 1) % n;
      double factor = Math.pow(10, i - 6);
      model.equal(
          factor + "*(3*x" + i + " + x" + i + "^3 + sin(x" + next + "))",
          factor * (3 * root[i] + Math.pow(root[i], 3) + Math.sin(root[next])));
    }
    ways().forEach(options -> assertSolved(model.solve(options), 1e-7, root));
  }

  /** Bratu's problem u'' + exp(u) = 0 has a closed form. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SEMISMOOTH", "DOGLEG", "LAGRANGIAN"})
  void solvesABoundaryValueProblem(Method method) {
    int n = 400;
    Nl model = new Nl(n + 1).bounds(0, 1).bratu(1);
    double theta = 1;
    for (int k = 0; k < 50; k++) {
      theta = Math.sqrt(2) * Math.cosh(theta / 4);
    }
    assertEquals(
        2 * Math.log(Math.cosh(theta / 4)),
        assertSolved(model.solve(Options.defaults().withMethod(method))).x()[n / 2],
        1e-5);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aLeastSquaresPointIsNoSolution(Options options) {
    Result result =
        assertStatus(
            Status.INFEASIBLE,
            new Nl(2).equal("x0^3 + x0", 2).equal("x1^2", -1).start(3, 2).solve(options));
    assertContains(result.message(), "most violated constraints are r1");
    assertEquals(1, result.infeasibility(), 1e-3);
  }

  @Test
  void aRootOutsideTheBoundsIsNone() {
    assertEquals(
        1,
        assertStatus(Status.INFEASIBLE, new Nl(1).bounds(0, 1).equal("exp(x0)", 5).solve()).x()[0],
        1e-6);
  }

  @Test
  void structuralFaultsAreNamed() {
    Result result =
        assertStatus(
            Status.INFEASIBLE,
            new Nl(3).equal("x0^3", 1).equal("exp(x0)", 9).equal("x1*x2", 1).startAll(2).solve());
    assertContains(
        result.message(), "2 equations in 1 variable (", "variable): r0, r1", "equation): x1, x2");
  }

  @Test
  void escapesAStationaryPointOfTheResidual() {
    assertSolved(
        new Nl(1).equal("x0^3 - 2*x0", -2).start(Math.sqrt(2.0 / 3)).solve(),
        1e-7,
        -1.7692923542386314);
    assertEquals(2, Math.abs(assertSolved(new Nl(1).equal("x0^2", 4).solve()).x()[0]), 1e-8);
  }

  /** Freudenstein and Roth's system has one root, and a valley that leads away from it. */
  @Test
  void aFewStuckBlocksDoNotSpoilTheRest() {
    int blocks = 100;
    Nl model = new Nl(2 * blocks);
    double[] start = new double[2 * blocks];
    for (int b = 0; b < blocks; b++) {
      String u = "x" + 2 * b;
      String v = "x" + (2 * b + 1);
      model
          .equal(u + " + ((5 - " + v + ")*" + v + " - 2)*" + v, 13)
          .equal(u + " + ((" + v + " + 1)*" + v + " - 14)*" + v, 29);
      start[2 * b] = 0.5;
      start[2 * b + 1] = b % 20 == 0 ? -2 - 0.01 * b : 5;
    }
    assertSolved(
        model.start(start).solve(),
        1e-6,
        IntStream.range(0, 2 * blocks).mapToDouble(j -> 5 - j % 2).toArray());
  }

  /**
   * The solve is cancelled inside the first linear solve, which must not be taken for a failed one.
   */
  @Test
  void aCancellationStartsNothingDearer() {
    int side = 30;
    Nl model = new Nl(side * side);
    for (int j = 0; j < side * side; j++) {
      model.equal(
          "4.01*x"
              + j
              + " - 1.5*x"
              + Math.max(0, j - 1)
              + " - 0.5*x"
              + Math.min(side * side - 1, j + 1)
              + " - x"
              + (j + side) % (side * side)
              + " - x"
              + (j + side * side - side) % (side * side),
          j % 7);
    }
    Notes notes = new Notes();
    int[] polls = {0};
    Options options =
        notes
            .options()
            .withLinearSolver(LinearSolver.CG)
            .withCancellation(() -> !notes.iterations.isEmpty() && ++polls[0] > 2);
    assertEquals(0, assertStatus(Status.INTERRUPTED, model.solve(options)).iterations());
    assertEquals(
        1,
        notes.text().lines().filter(line -> line.startsWith("Linear solver")).count(),
        notes.text());
  }

  @Test
  void anUnderdeterminedSystemEndsNearItsStart() {
    assertSolved(new Nl(2).equal("x0^2 + x1^2", 25).start(3.3, 4.4).solve(), 1e-6, 3, 4);
  }
}
