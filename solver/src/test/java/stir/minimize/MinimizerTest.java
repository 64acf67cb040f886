package stir.minimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

class MinimizerTest {
  private static final String ROSENBROCK = "100*(x1 - x0^2)^2 + (1 - x0)^2";

  private static Options with(LinearSolver solver) {
    return Options.defaults().withMethod(Method.STIR).withLinearSolver(solver);
  }

  @ParameterizedTest
  @EnumSource
  void followsACurvedValley(LinearSolver solver) {
    assertSolved(new Nl(2).minimize(ROSENBROCK).start(-1.2, 1).solve(with(solver)), 1e-6, 1, 1);
    Result held =
        assertSolved(
            new Nl(2).bound(0, -2, 0.5).minimize(ROSENBROCK).start(-1.2, 1).solve(with(solver)),
            1e-6,
            0.5,
            0.25);
    assertArrayEquals(new double[] {-1, 0}, held.reducedCosts(), 1e-5);
  }

  @ParameterizedTest
  @EnumSource
  void leavesASaddleAndAMaximum(LinearSolver solver) {
    assertEquals(
        -1,
        assertSolved(new Nl(2).minimize("x0^2 + x1^4 - 2*x1^2").solve(with(solver))).objective(),
        1e-9);
    assertEquals(
        -2,
        assertSolved(new Nl(2).minimize("cos(x0) + cos(x1)").solve(with(solver))).objective(),
        1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void reachesASingularMinimum(LinearSolver solver) {
    Nl powell =
        new Nl(4)
            .minimize("(x0 + 10*x1)^2 + 5*(x2 - x3)^2 + (x1 - 2*x2)^4 + 10*(x0 - x3)^4")
            .start(3, -1, 0, 1);
    assertEquals(0, assertSolved(powell.solve(with(solver)), 1e-2, 0, 0, 0, 0).objective(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-6, 1e6, 1e12})
  void theSizeOfTheObjectiveDoesNotMatter(double factor) {
    assertSolved(
        new Nl(2).minimize(factor + "*(" + ROSENBROCK + ")").start(-1.2, 1).solve(), 1e-3, 1, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abs(x0 - 1) + 2*abs(x1 + 0.5) + 3 | 3",
        "max(x0^2 + x1^4, (2 - x0)^2 + (2 - x1)^2, 2*exp(x1 - x0)) | 1.9522245",
        "abs(x0 - x1) + 0.1*(x0 + x1 - 2)^2 | 0"
      })
  void findsAMinimumAtAKink(String formula, double minimum) {
    Result result = new Nl(2).minimize(formula).start(3.3, -1.7).solve();
    assertTrue(result.status().code() < 200, result.message());
    assertEquals(minimum, result.objective(), 1e-6);
  }

  @Test
  void aKinkIsNotCalledASmoothMinimum() {
    assertEquals(
        Math.sqrt(2),
        assertStatus(Status.KINK, new Nl(1).minimize("max(x0^2 - 2, 4 - 2*x0^2)").start(3).solve())
            .x()[0],
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"log(x0)", "-1/x0", "log(x0) + x0^2"})
  void aPoleOnABoundIsUnbounded(String formula) {
    assertStatus(Status.UNBOUNDED, new Nl(1).bounds(0, 2).minimize(formula).start(1).solve());
  }

  @Test
  void anInfiniteSlopeOnABoundIsNoPole() {
    assertSolved(new Nl(1).bounds(0, 2).minimize("sqrt(x0)").start(1).solve(), 1e-10, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-x0) - x0",
        "sqrt(1 + x0^2) - 2*x0",
        "1/x0 - x0",
        "-x0^3",
        "-exp(x0)",
        "-sqrt(x0)"
      })
  void aFallWithoutEndIsUnbounded(String formula) {
    assertStatus(Status.UNBOUNDED, new Nl(1).bounds(0.5, INF).minimize(formula).start(1).solve());
  }

  @Test
  void aHugeMinimumInABoxIsFinite() {
    assertSolved(new Nl(1).bounds(0, 100).minimize("-exp(x0)").start(1).solve(), 1e-6, 100);
  }

  @Test
  void anUndefinedTrialPointShortensTheStep() {
    assertSolved(new Nl(1).minimize("x0 - log(x0)").start(30).solve(), 1e-6, 1);
  }

  @Test
  void entropyIsMinimizedFromItsBounds() {
    assertSolved(
        new Nl(2).bounds(0, INF).minimize("x0*log(x0) + x1*log(x1) + 10*x1").solve(),
        1e-7,
        Math.exp(-1),
        Math.exp(-11));
  }
}
