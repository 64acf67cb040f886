package stir.strategy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stir.Stir;
import stir.api.Bounds;
import stir.api.Equations;
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.api.Sparsity;
import stir.api.Status;
import stir.testing.Nl;
import stir.testing.Notes;

class PipelineTest {
  @ParameterizedTest
  @CsvSource({"1, 2", "-1, 2", "1, -0.5", "-1, -0.5"})
  void aRowOfOneVariableBecomesABoundAndKeepsItsDual(int sense, double slope) {
    Notes notes = new Notes();
    Nl model =
        new Nl(2)
            .range(
                slope > 0 ? 3 * slope + 1 : -INF,
                slope + "*x0 + 1",
                slope > 0 ? INF : 3 * slope + 1)
            .atLeast("x0", 2)
            .atMost("x1", 9);
    Result result =
        (sense > 0 ? model.minimize("x0^2 + (x1 - 1)^2") : model.maximize("-x0^2 - (x1 - 1)^2"))
            .solve(notes.options());
    assertEquals(9 * sense, assertSolved(result, 1e-8, 3, 1).objective(), 1e-7);
    assertArrayEquals(new double[] {6 * sense / slope, 0, 0}, result.duals(), 1e-7);
    assertArrayEquals(new double[2], result.reducedCosts(), 1e-7);
    assertContains(notes.text(), "0 constraints after presolve");
    assertEquals(9 * sense, notes.iterations.get(notes.iterations.size() - 1).objective(), 1e-5);
  }

  @Test
  void aTighterBoundKeepsItsMultiplier() {
    Result result =
        assertSolved(new Nl(1).bounds(4, 9).minimize("x0^2").atLeast("x0", 3).solve(), 1e-8, 4);
    assertEquals(0, result.duals()[0], 0);
    assertEquals(8, result.reducedCosts()[0], 1e-7);
  }

  @Test
  void fixedVariablesHaveMultipliers() {
    Result result =
        new Nl(4)
            .bound(0, 2, 2)
            .minimize("x0*x1 + x1^2 + x2^2 + x3^2")
            .equal("2*x1", 6)
            .equal("x0 + x1 + x2 + x3", 7)
            .solve();
    assertSolved(result, 1e-7, 2, 3, 1, 1);
    assertArrayEquals(new double[] {3, 2}, result.duals(), 1e-6);
    assertArrayEquals(new double[] {1, 0, 0, 0}, result.reducedCosts(), 1e-6);
  }

  @Test
  void aFreeRowMayBeUndefined() {
    Result result =
        assertSolved(
            new Nl(2)
                .minimize("(x0 + 3)^2 + (x1 + x0)^2")
                .range(-INF, "sqrt(x0)", INF)
                .atLeast("x0", -2)
                .solve(),
            1e-7,
            -2,
            2);
    assertArrayEquals(new double[] {0, 2}, result.duals(), 1e-6);
  }

  @Test
  void nothingNeedBeLeftToSolve() {
    assertEquals(
        6,
        assertSolved(
                new Nl(2).bounds(2, 2).minimize("x0*x1 + 2").atMost("x0*x1", 5).solve(), 0, 2, 2)
            .objective());
    assertEquals(7, assertSolved(new Nl(0).minimize("7").solve()).objective());
    assertSolved(new Nl(1).bounds(0, 1).start(0.25).solve(), 0, 0.25);
  }

  @Test
  void theFinalCheckCatchesWhatPresolveFixed() {
    Result result =
        new Nl(2).minimize("x0 + x1").equal("x0", 1).equal("x1", 2).equal("x0*x1", 5).solve();
    assertEquals(2, result.status().code() / 100, result.message());
    assertContains(result.message(), "r2");
  }

  @Test
  void theFinalCheckOverrulesAMethod() {
    // These equations change once the method has its root, as a faulty reformulation would.
    AtomicBoolean found = new AtomicBoolean();
    Equations fickle =
        new Equations() {
          @Override
          public Sparsity jacobianPattern() {
            return Sparsity.dense(1, 1);
          }

          @Override
          public void values(double[] x, double[] values) {
            values[0] = x[0] - (found.get() ? 2 : 1);
          }

          @Override
          public void jacobian(double[] x, double[] values) {
            values[0] = 1;
          }
        };
    Options options =
        Options.defaults().withListener(iteration -> found.set(iteration.infeasibility() < 1e-8));
    assertSolved(Stir.findRoot(fickle, new double[] {5}, Bounds.none(1), options), 1e-8, 2);
  }

  @Test
  void contradictionsAreNamed() {
    assertContains(
        assertStatus(Status.CROSSED_BOUNDS, new Nl(2).bound(1, 3, 2).minimize("x0^2").solve())
            .message(),
        "variable x1");
    assertContains(
        assertStatus(Status.CROSSED_BOUNDS, new Nl(2).range(2, "x0*x1", 1).solve()).message(),
        "constraint r0");
    assertContains(
        assertStatus(Status.CROSSED_BOUNDS, new Nl(1).atLeast("x0", 2).atMost("3*x0", 3).solve())
            .message(),
        "constraint r1",
        "x0");
    assertContains(
        assertStatus(Status.CROSSED_BOUNDS, new Nl(1).bounds(2, 2).atMost("x0^2", 3).solve())
            .message(),
        "constraint r0");
  }

  @Test
  void rowsThatCrossByRoundingFixTheVariable() {
    assertSolved(
        new Nl(1).minimize("x0").atLeast("x0", 0.1 + 0.2).atMost("x0", 0.3).solve(), 1e-15, 0.3);
  }

  @Test
  void objnoPicksTheObjective() {
    Nl model = new Nl(1).bounds(0, 9).minimize("(x0 - 1)^2").maximize("4 - (x0 - 2)^2").start(5);
    assertSolved(model.solve(), 1e-7, 1);
    assertEquals(
        4,
        assertSolved(model.solve(Options.defaults().withObjectiveNumber(2)), 1e-7, 2).objective(),
        1e-12);
    assertSolved(model.solve(Options.defaults().withObjectiveNumber(0)), 0, 5);
    assertContains(
        assertStatus(Status.UNSUPPORTED, model.solve(Options.defaults().withObjectiveNumber(3)))
            .message(),
        "objno=3");
  }

  @Test
  void anUndefinedStartIsMovedOrExplained() {
    assertSolved(new Nl(2).minimize("x0^2 + x1^2 - log(x0 - x1)").solve(), 1e-6, 0.5, -0.5);
    assertContains(
        assertStatus(Status.UNDEFINED, new Nl(2).minimize("x0^2 + log(-1 - x1^2)").solve())
            .message(),
        "f0",
        "log",
        "x1");
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertContains(
        assertStatus(
                Status.UNSUPPORTED,
                new Nl(1).minimize("x0^4").solve(Options.defaults().withMethod(Method.REFLECTIVE)))
            .message(),
        "method=reflective");
    assertStatus(
        Status.UNSUPPORTED,
        new Nl(2)
            .minimize("x0")
            .equal("x0*x1", 1)
            .solve(Options.defaults().withMethod(Method.STIR)));
  }

  static Stream<Nl> classes() {
    String valley = "100*(x1 - x0^2)^2 + (1 - x0)^2";
    return Stream.of(
            new Nl(2).minimize(valley),
            new Nl(2).equal("exp(x0) + x1", 1).equal("x1^3 + x0", 9),
            new Nl(2).minimize(valley).atMost("x0^2 + x1^2", 1),
            new Nl(2).bounds(0, INF).complement("x0^3 - 1", 0).complement("exp(x1) - x0 - 1", 1),
            new Nl(2).bounds(0, INF).minimize(valley).complement("x1", 0))
        .map(model -> model.start(5, 7));
  }

  @ParameterizedTest
  @MethodSource("classes")
  void everyClassKeepsToItsLimitsAndReturnsAPoint(Nl model) {
    for (int limit = 0; limit < 2; limit++) {
      Result result =
          assertStatus(
              Status.ITERATION_LIMIT, model.solve(Options.defaults().withMaxIterations(limit)));
      assertEquals(limit, result.iterations());
      assertContains(result.message(), limit + " iteration");
      assertEquals(2, result.x().length);
    }
    assertEquals(
        2,
        assertStatus(Status.TIME_LIMIT, model.solve(Options.defaults().withMaxSeconds(0)))
            .x()
            .length);
    assertEquals(
        2,
        assertStatus(
                Status.INTERRUPTED, model.solve(Options.defaults().withCancellation(() -> true)))
            .x()
            .length);
  }
}
