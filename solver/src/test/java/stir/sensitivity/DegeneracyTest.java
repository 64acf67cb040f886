package stir.sensitivity;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stir.sensitivity.Solved.column;
import static stir.sensitivity.Solved.rows;
import static stir.sensitivity.Solved.variables;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.api.Table;
import stir.testing.Nl;

/** Derivatives that do not exist or are not unique are NaN and named; the others are given. */
class DegeneracyTest {
  private static String check(Solved solved, List<Quantity> of, Quantity by, double... expected) {
    Table table = solved.sensitivity.derivatives(of, List.of(by));
    assertArrayEquals(expected, column(table, 0), 1e-7, table.remarks().toString());
    return String.join("; ", table.remarks());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7, 1e7})
  void dependentRowsLeaveTheVariablesDetermined(double unit) {
    Nl model =
        new Nl(4)
            .bound(3, 1, 1)
            .start(1, 1, 0.9, 1)
            .equal("0.3*x0 + 0.7*x1", 1)
            .equal(unit + "*(0.1*x1 + x2)", unit)
            .equal("0.3*x0 + 0.8*x1 + x2", 2)
            .minimize("(x0 - x3)^2");
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1, 2), Quantity.variable(3), 1, -3 / 7.0, 3 / 70.0),
          "linearly dependent: r0, r1, r2");
      check(solved, List.of(Quantity.dual(1)), Quantity.variable(3), NaN);
      assertContains(check(solved, variables(0), Quantity.row(0), NaN), "no derivatives by r0");
      assertThrows(
          SensitivityException.class,
          () -> solved.sensitivity.linearEstimate(rows(0), new double[] {0.1}));
      double[] x = solved.sensitivity.estimate(rows(0, 2), new double[] {0.7, 0.7}).x();
      assertArrayEquals(new double[] {1, 2, 0.8, 1}, x, 1e-7);
    }
  }

  /** Both rows hold x1 up at x0 = 0, and the one that binds beside it depends on the side. */
  @Test
  void dependentRowsThatCurveMakeTheHessianAmbiguous() {
    Nl model =
        new Nl(3)
            .bound(2, 0, 0)
            .atLeast("x1 - x0^2", 0)
            .atLeast("x1 - 3*x0^2", 0)
            .minimize("x1 + (x0 - x2)^2");
    try (Solved solved = new Solved(model)) {
      assertContains(check(solved, variables(0, 1), Quantity.variable(2), NaN, 0), "r0, r1");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 1e6})
  void aCurvedValleyLeavesItsVariablesUndetermined(double unit) {
    Nl model =
        new Nl(4)
            .bound(3, 2, 2)
            .start(1 / unit, 3, 0, 2)
            .minimize("(" + unit + "*x0*x1 - 2)^2 + (x2 - x3)^2");
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1, 2), Quantity.variable(3), NaN, NaN, 1),
          "the reduced Hessian is singular, and does not determine x0, x1");
    }
  }

  /** The solver stops where the Hessian is small but regular. At the minimum it is zero. */
  @Test
  void aFlatMinimumIsSeenFromBesideIt() {
    Nl model = new Nl(3).bound(2, 1, 1).start(3, 0, 1).minimize("(x0 - 1)^4 + (x1 - x2)^2");
    try (Solved solved = new Solved(model)) {
      assertContains(check(solved, variables(0, 1), Quantity.variable(2), NaN, 1), "x0");
      assertArrayEquals(
          new double[] {NaN, 0.5},
          column(solved.sensitivity.inverseReducedHessian(variables(0, 1)), 1),
          1e-9);
    }
  }

  @Test
  void aWeaklyActiveBoundHasTwoSides() {
    Nl model =
        new Nl(4)
            .bound(0, 0, INF)
            .bound(2, 0, 0)
            .bound(3, 1, 1)
            .start(1, 0, 0, 1)
            .minimize("(x0 - x2)^2 + (x1 - x2 - x3)^2");
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1), Quantity.variable(2), NaN, 1),
          "multiplier of zero: x0",
          "by x2 differ by side");
      assertEquals("", check(solved, variables(0, 1), Quantity.variable(3), 0, 1));
      Table adjoint = solved.sensitivity.derivatives(variables(0), variables(2, 3));
      assertArrayEquals(new double[] {NaN, 0}, adjoint.toArray()[0]);
      for (double change : new double[] {-0.5, 0.5}) {
        double[] x = solved.sensitivity.estimate(variables(2), new double[] {change}).x();
        assertEquals(Math.max(0, change), x[0], 1e-8);
      }
    }
  }

  /** The two rows hold x1 up once x2 rises, though neither alone can replace its bound. */
  @Test
  void weaklyActiveRowsCanReleaseABound() {
    Nl model =
        new Nl(3)
            .bound(1, 0, INF)
            .bound(2, 0, 0)
            .atLeast("x1 + x0 - x2", 0)
            .atLeast("x1 - x0 - x2", 0)
            .minimize("x0^2 + (x1 + 1)^2");
    try (Solved solved = new Solved(model)) {
      for (Quantity of : List.of(Quantity.variable(1), Quantity.objective())) {
        check(solved, List.of(of), Quantity.variable(2), NaN);
        assertEquals(NaN, solved.sensitivity.derivatives(List.of(of), variables(2, 2)).get(0, 0));
      }
    }
  }

  @Test
  void aRootOnItsBoundMovesOneWay() {
    Nl model =
        new Nl(3).bounds(0, INF).bound(2, 0, 0).equal("x0 - x2", 0).equal("x1 - x0^2 - 2*x0", 1);
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1), Quantity.variable(2), 1, 2), "only for an increase");
      Exception failure =
          assertThrows(
              SensitivityException.class,
              () -> solved.sensitivity.estimate(variables(2), new double[] {-1}));
      assertContains(failure.getMessage(), "there is no estimate");
    }
  }

  @Test
  void anInitialConditionWinsOverItsBound() {
    Nl model =
        new Nl(3).bound(0, 0, INF).bound(2, 1, 1).equal("x0", 0).minimize("x0 + (x1 - x2)^2");
    try (Solved solved = new Solved(model)) {
      assertEquals("", check(solved, variables(0, 1), Quantity.variable(2), 0, 1));
      assertContains(check(solved, variables(0, 1), Quantity.row(0), 1, 0), "increase");
    }
  }

  @Test
  void aPairWithBothSidesZeroHasTwoSides() {
    Nl model =
        new Nl(3).bound(0, 0, INF).bound(2, 0, 0).complement("x0 - x2", 0).equal("x1 - 3*x2", 1);
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1), Quantity.variable(2), NaN, 3), "differ by side");
    }
  }

  @Test
  void aSystemWithTooFewEquationsDeterminesSomeVariables() {
    Nl model = new Nl(3).startAll(1).equal("x0^2", 4).equal("x1 + x2", 1);
    try (Solved solved = new Solved(model)) {
      assertContains(
          check(solved, variables(0, 1, 2), Quantity.row(0), 0.25, NaN, NaN),
          "the Jacobian is singular, and does not determine x1, x2");
    }
  }

  @Test
  void aLargeModelNamesItsDependentRows() {
    int n = 6000;
    Nl model = new Nl(n + 1).bound(n, 1, 1);
    for (int i = 0; i < n - 1; i++) {
      model.equal("x" + i + " - x" + (i + 1), 0);
    }
    model.equal("x5 - x7", 0).minimize(Nl.sum(0, n, j -> "(x" + j + " - x" + n + ")^2"));
    try (Solved solved = new Solved(model)) {
      assertContains(check(solved, variables(9), Quantity.variable(n), 1), ": r5, r6, r5999");
    }
  }

  @Test
  void anInfiniteSlopeSpoilsOnlyItsOwnDerivatives() {
    Nl model = new Nl(3).bound(1, 0, 0).bound(2, 1, 1).minimize("(x0 - x2)^2 + x1^1.5 + x0*x1");
    try (Solved solved = new Solved(model)) {
      assertEquals("", check(solved, variables(0), Quantity.variable(2), 1));
      assertContains(check(solved, variables(0), Quantity.variable(1), NaN), "by x1 is undefined");
    }
  }
}
