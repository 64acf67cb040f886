package stir.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/** Stationary points where a curvature vanishes, or is lost in rounding errors. */
class FlatPointTest {
  private static void assertMinimum(double least, Nl model) {
    Result result = model.solve();
    assertTrue(result.status().isSuccess(), result.message());
    assertEquals(least, result.objective(), 1e-5 * Math.abs(least), result.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x0^3 + x1^2 | 0",
        "x0^3 + x1^2 | 1",
        "x0^5 + x1^2 | 1",
        "x1^2 - x0^4 | 0",
        "(x0 - 700)^3 + x1^2 + 50 | 701",
        "(x0 + x1 - 1)^2 + (x0 - x1)^3 | 3",
        "(x0 + x1 - 3)^2 - (x0 - x1)^4 | 1",
        "1e-6*x0^3 + 1e4*x1^2 | 1",
        "(1000*x0)^3 + 1e-4*x1^2 | 0.01",
        "x1^2 + 10*x2^4 - x0^4 | 0",
        "x0^3 + x1^4 + x2^4 | 1",
        "x1^2 + x0*x2*x3 | 0",
        "x1^2 + x0*x2*x3*x4 | 0",
        "(x1 - x0^2)*(x1 - 2*x0^2) | 0",
        "(x1 - x0^2)*(x1 - 2*x0^2) + 7 | 0",
        "x0^4 + x1^4 - 2.1*x0^2*x1^2 + 100 | 0",
        "x0*x1*x2*x3 + 0.2*(x0^4 + x1^4 + x2^4 + x3^4) + 3 | 1"
      })
  void aFlatPointOnTheWayDownIsPassed(String objective, double start) {
    assertStatus(Status.UNBOUNDED, new Nl(5).minimize(objective).start(start, 1).solve());
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "1e-9, 1, 0", "1e6, 1e3, 0", "1, 1e-3, 0", "1, 1, 5000"})
  void theSolveGoesOnToTheMinimumInAnyUnits(double height, double rate, double centre) {
    String u = "(" + rate + "*(x0 - " + centre + "))";
    assertMinimum(
        -4 * height / 27,
        new Nl(2).minimize(height + "*(x1^2 - " + u + "^4 + " + u + "^6)").start(centre, 1));
  }

  @Test
  void boundsAndRowsAreKept() {
    assertMinimum(-8, new Nl(2).minimize("x0^3 + x1^2").bounds(-2, 2).start(1, 1));
    assertMinimum(-8, new Nl(4).minimize("(x3 - 1)^2 - x0*x1*x2").bounds(0, 2));
    assertMinimum(-8, new Nl(2).minimize("x1").equal("x1 - x0^3", 0).bound(0, -2, 2));
    assertMinimum(-8, new Nl(2).minimize("x1").atLeast("x1 - x0^3", 0).bound(0, -2, 9).start(2, 9));
    assertMinimum(-1, new Nl(2).minimize("x0^3 + x1^2").atMost("x0^2 + x1^2", 1).start(0, 0.5));
    assertMinimum(
        -8, new Nl(3).minimize("x0*x1*x2").equal("x0 - x1", 0).equal("x1 - x2", 0).bounds(-2, 2));
    assertMinimum(
        -16, new Nl(2).minimize("x1 - x0^2 - x0^4").equal("x1 - x0^2", 0).bound(0, -2, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 25_000})
  void everyFlatVariableOfManyIsFound(int n) {
    String cubics = Nl.sum(0, 8, j -> "4*x" + j + "^3 + 3*x" + j + "^4");
    assertMinimum(-8, new Nl(n).minimize(cubics + " + " + Nl.sum(8, n, j -> "(x" + j + " - 1)^2")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x0^4 + x1^2",
        "x0^4 - x0^6 + x1^2",
        "(x0*x1 - 1)^2",
        "x0^2*x1^2 + x1^4",
        "(x1 - x0^2)^2 + x0^6",
        "(x0 + x1 - 1)^2"
      })
  void aFlatMinimumStaysOne(String objective) {
    assertEquals(
        0, assertSolved(new Nl(3).minimize(objective).start(0.3, 1).solve()).objective(), 1e-8);
  }

  @Test
  void aBoundMayMakeAFlatPointAMinimum() {
    assertSolved(new Nl(2).minimize("x0^3 + x1^2").bound(0, 0, 5).start(1, 1).solve(), 1e-3, 0, 0);
  }

  /** The residuals are a cubic that is orthogonal to every parabola on the seven points. */
  @ParameterizedTest
  @CsvSource({"2460000, 4", "1.7e9, 14400", "738000, 1", "1e6, 7", "45000, 1"})
  void aParabolaOnDatesIsFitted(double first, double spacing) {
    int[] cubic = {-1, 1, 1, 0, -1, -1, 1};
    String squares =
        Nl.sum(
            0,
            cubic.length,
            k -> {
              double t = first + spacing * k;
              return "(x0 + " + t + "*x1 + " + t * t + "*x2 - " + (9 + k * k + cubic[k]) + ")^2";
            });
    Result result = new Nl(3).minimize(squares).solve();
    assertTrue(result.status().code() <= Status.ROUNDING.code(), result.message());
    assertEquals(6, result.objective(), 0.01, result.message());
  }

  /** The line through (-1, 1), (0, 3) and (1, 2) leaves squares that sum to 1.5. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9})
  void aCollinearFitIsFinishedInAnyUnitAndWithRows(double unit) {
    String fit =
        unit + "*((x0 + 0.9999999*x1 - 1)^2 + (x0 + x1 - 3)^2 + (x0 + 1.0000001*x1 - 2)^2)";
    assertMinimum(1.5 * unit, new Nl(2).minimize(fit));
    assertMinimum(1.5 * unit, new Nl(2).minimize(fit).atMost("x0 + x1", 40));
  }

  @Test
  void aValleyThatFallsForEverHasNoMinimum() {
    Result result = new Nl(2).minimize("(x0 - x1)^2 - 1e-9*x0 + 0.2").atMost("x1 - x0", 2).solve();
    assertFalse(result.status().isSuccess(), result.message());
  }

  /** The form is negative only where x0 is 0, and least at (0, 1/3, 1). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aSaddleIsLeftAlongLimitsWithoutMultipliers(double start) {
    String form = "x0^2 + 9*x0*x1 + 5*x0*x2 + 3*x1^2 - 2*x1*x2";
    assertMinimum(-1.0 / 3, new Nl(3).minimize(form).bounds(0, 1).start(start, start, start));
    Nl rows = new Nl(4).minimize(form).bound(1, 0, 1).bound(2, 0, 1).bound(3, 0, 1);
    assertMinimum(-1.0 / 3, rows.atLeast("x0 - x3", 0).start(start, start, start));
  }

  @Test
  void theTipOfAConeIsAMinimumOnlyIfNoEdgeFalls() {
    for (double slope : new double[] {1.02, 0.9}) {
      Nl model =
          new Nl(3).minimize("x1 + " + slope + "*x0 + x2").atMost("(x0 - 3)^2 - (x1 - 3)^2", 0);
      Result result = model.bound(1, 3, 5).bound(2, 3, 5).start(4, 4, 4).solve();
      if (slope > 1 || result.status().isSuccess()) {
        assertEquals(
            Math.min(8 + slope, 6 + 3 * slope), result.objective(), 1e-3, result.message());
      }
    }
  }

  @Test
  void aNarrowWellFarFromZeroIsAMinimum() {
    String well = "-1/(1 + ((x0 - 7e9)/50)^2) - 1/(1 + ((x0 - 7000000010.1)/70)^2)";
    assertEquals(7e9 + 3.4, assertSolved(new Nl(1).minimize(well).start(7e9).solve()).x()[0], 0.1);
  }

  @Test
  void rowsThatConflictFarFromZeroAreInfeasible() {
    Nl model = new Nl(2).minimize("3*x0 + x1").atMost("x0 - x1", 1).atLeast("x0 - x1", 6);
    assertStatus(Status.INFEASIBLE, model.bounds(2e9, 7e9).solve());
  }
}
