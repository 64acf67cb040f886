package stir.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/** Points where the gradient is small, or the rows seem to hold, and that are no solutions. */
class FalseSuccessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1/(x0 - 40) | 0.25 | 44", "log(x0 - 40) | 0 | 41"})
  void aStartBesideAPoleIsNoRoot(String row, double value, double root) {
    assertSolved(new Nl(1).bounds(40, 100).equal(row, value).solve(), 1e-7, root);
  }

  @Test
  void aRootIsFoundBehindAnAsymptote() {
    assertSolved(new Nl(1).equal("(x0 - 1)*exp(-x0)", 0).start(4).solve(), 1e-7, 1);
  }

  @Test
  void rowsThatAreDependentButForRoundingHideNoSlope() {
    assertSolved(
        new Nl(3)
            .minimize("(x0 - 1)^2")
            .equal("0.3*x0 + 0.7*x1", 1)
            .equal("0.1*x1 + x2", 1)
            .equal("0.3*x0 + 0.8*x1 + x2", 2)
            .solve(),
        1e-6,
        1,
        1,
        0.9);
  }

  @Test
  void aTinyRowStillBinds() {
    assertSolved(
        new Nl(2).minimize("x0^2 + x1^2").atLeast("1e-11*x0 + 1e-11*x1", 6e-11).solve(),
        1e-6,
        3,
        3);
  }

  @Test
  void anObjectiveThatFlattensIsFollowedToItsEnd() {
    Result result = new Nl(2).minimize("exp(-x0) + exp(-x1)").atMost("x0 + x1", 50).solve();
    assertTrue(result.status().isSuccess(), result.message());
    assertArrayEquals(new double[] {25, 25}, result.x(), 1e-4);
  }

  @Test
  void aSmoothFallIsNoKink() {
    assertStatus(Status.UNBOUNDED, new Nl(2).minimize("x0 + x1 + cos(x0 - x1)").solve());
  }

  @Test
  void theTipOfAConeIsAKink() {
    Result result =
        assertStatus(
            Status.KINK,
            new Nl(3)
                .minimize("x2 + 0.3*x0")
                .atMost("sqrt(x0^2 + x1^2) - x2", 0)
                .start(2, 1, 4)
                .solve());
    assertArrayEquals(new double[3], result.x(), 1e-6);
  }

  @Test
  void aLimitDoesNotTurnAMaximumIntoAMinimum() {
    Options none = Options.defaults().withMaxIterations(0);
    assertStatus(
        Status.ITERATION_LIMIT,
        new Nl(2).minimize("x0").equal("x0^2 + x1^2", 1).start(1, 0).solve(none));
    assertStatus(
        Status.ITERATION_LIMIT,
        new Nl(1).minimize("x0 + 2*cos(x0)").start(Math.PI / 6).solve(none));
  }

  @Test
  void aRootJustBeyondATinyBoundIsAcceptableAndNamesIt() {
    Result result =
        assertStatus(
            Status.ACCEPTABLE,
            new Nl(2).bounds(1e-8, 9).equal("x0*x1", 0).equal("x1 + x0", 2).startAll(1.5).solve());
    assertEquals(1e-8, Math.min(result.x()[0], result.x()[1]), 0);
    assertContains(result.message(), "beyond its bound of 1e-8");
  }

  @Test
  void tinyCostsStillFindTheirVertex() {
    Result result =
        new Nl(2)
            .bounds(0, Nl.INF)
            .minimize("-5e-9*x0 - 4e-9*x1")
            .atMost("x0 + x1", 6)
            .atMost("2*x0 + x1", 10)
            .solve();
    assertEquals(Status.SOLVED, result.status());
    assertArrayEquals(new double[] {4, 2}, result.x(), 1e-4);
  }

  @Test
  void aFarMinimumAlongARowIsReached() {
    Result result = new Nl(2).minimize("(x0/1e9 - 1)^2").equal("x0 - x1", 0).solve();
    assertEquals(Status.SOLVED, result.status());
    assertEquals(1e9, result.x()[0], 1e3);
  }

  @Test
  void aLogarithmAlongARowHasNoMinimum() {
    Result result = new Nl(2).bounds(1, Nl.INF).minimize("-log(x0)").equal("x0 - x1", 0).solve();
    assertFalse(result.status().isSuccess(), result.message());
  }

  @Test
  void hugeVariablesDoNotHideAContradiction() {
    Result result = new Nl(2).startAll(1e13).equal("x0 - x1", 1).equal("x0 - x1", 0).solve();
    assertEquals(Status.INFEASIBLE, result.status());
  }

  @Test
  void aStartOnAPlateauIsLeft() {
    Result result =
        new Nl(3).bounds(0, Nl.INF).maximize("x0*x1*x2").atMost("x0 + x1 + x2", 3).solve();
    assertEquals(Status.SOLVED, result.status());
    assertArrayEquals(new double[] {1, 1, 1}, result.x(), 1e-6);
  }

  @Test
  void anUndefinedDerivativeByAFixedVariableIsOwnedUpTo() {
    Result result = new Nl(2).bound(0, 0, 0).minimize("sqrt(x0) + (x1 - 2)^2").solve();
    assertEquals(Status.MISSING_MULTIPLIERS, result.status());
    assertArrayEquals(new double[] {0, 2}, result.x(), 1e-8);
  }

  @Test
  void aKinkOnARowIsCalledAKink() {
    Result result = new Nl(2).minimize("abs(x0 - 1) + 2*abs(x1)").equal("x0 + x1", 3).solve();
    assertEquals(Status.KINK, result.status());
    assertArrayEquals(new double[] {3, 0}, result.x(), 1e-5);
  }

  @Test
  void aBoundOf1e19IsNone() {
    Nl model = new Nl(2).bound(0, -1e20, 1e19).bound(1, 0, 1e20).range(-1e20, "x0*x1", 1e20);
    assertStatus(Status.UNBOUNDED, model.minimize("(x1 - 1)^2 - x0").solve());
  }

  @Test
  void aSlackDoesNotHideAnUnderflow() {
    Nl model = new Nl(2).bound(0, 0, Nl.INF).complement("x1", 0).equal("x1 + exp(-x0)", 0);
    assertNotEquals(Status.SOLVED, model.start(800, 0).solve().status());
  }

  @Test
  void aValueThatOtherRowsFixMayUnderflow() {
    Nl model = new Nl(2).equal("x1 - exp(-x0^2)", 0).equal("x0^3", 1e6).start(90, 0);
    assertTrue(model.solve().status().isSuccess());
  }
}
