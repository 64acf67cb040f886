package stir.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Checks.assertStatus;

import org.junit.jupiter.api.Test;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/** Terms that have no derivative by a fixed variable, and need none. */
class FixedTermsTest {
  private static void assertSolvedButForMultipliers(Nl model, double... x) {
    Result result = assertStatus(Status.MISSING_MULTIPLIERS, model.solve());
    assertArrayEquals(x, result.x(), 1e-6);
  }

  private static Nl exchanger() {
    return new Nl(3).minimize("(x0/x1)^0.6 + (x1 - 7)^2 + (x2 - 2)^2").bounds(0, 50);
  }

  @Test
  void theOnlyPointIsTheMinimum() {
    Nl model = new Nl(3).bounds(1, 1).bound(0, 0, Nl.INF).minimize("(1/x0 - 7.5)^2");
    Result result = model.equal("x0 - " + 1 / 14.1 + "*x1 - " + 1 / 17.2 + "*x2", 0).solve();
    assertEquals(1 / 14.1 + 1 / 17.2, assertStatus(Status.SOLVED, result).x()[0], 1e-15);
  }

  @Test
  void aRowThatMissesABoundByRoundingDoesNotContradictIt() {
    Nl model = new Nl(1).bound(0, 7e8, Nl.INF).atMost("1e-9*x0", 0.7).minimize("x0");
    assertEquals(7e8, assertStatus(Status.SOLVED, model.solve()).objective());
  }

  @Test
  void aUnitThatIsSwitchedOffCostsNothing() {
    assertSolvedButForMultipliers(exchanger().bound(0, 0, 0), 0, 7, 2);
    assertSolvedButForMultipliers(exchanger().bound(0, 0, 0).atLeast("x1 + x2", 11), 0, 8, 3);
  }

  @Test
  void aRowMaySwitchItOff() {
    assertSolvedButForMultipliers(exchanger().atMost("3*x0", 0), 0, 7, 2);
  }

  @Test
  void aNegativeBaseMayHaveAFixedWholeExponent() {
    Nl model = new Nl(2).minimize("x0^x1 + 6*x0 + (-1)^x1").bound(0, -9, -1).bound(1, 2, 2);
    assertSolvedButForMultipliers(model, -3, 2);
  }

  @Test
  void aModelWithEverythingFixedNeedsOnlyValues() {
    Nl model = new Nl(2).minimize("(-2)^x0 + sqrt(x1)").atMost("(-1)^x0 + (x0*x1)^0.3", 0);
    assertSolvedButForMultipliers(model.bound(0, 3, 3).bound(1, 0, 0), 3, 0);
  }

  @Test
  void aRootOfALongFixedSumAddsNoCurvature() {
    int n = 400;
    Nl model =
        new Nl(n + 2)
            .minimize("sqrt(" + Nl.sum(2, n + 2, j -> "x" + j) + ") + (x0 - 1)^2 + cos(x1)")
            .bounds(0, 0)
            .bound(0, -5, 5)
            .bound(1, 1, 5);
    double[] x = new double[n + 2];
    x[0] = 1;
    x[1] = Math.PI;
    assertSolvedButForMultipliers(model, x);
  }
}
