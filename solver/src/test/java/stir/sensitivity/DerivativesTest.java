package stir.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stir.sensitivity.Solved.column;
import static stir.sensitivity.Solved.rows;
import static stir.sensitivity.Solved.variables;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.Solver;
import stir.api.Options;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.api.Table;
import stir.testing.Nl;

/** Derivatives against their formulas, and the calls that have none. */
class DerivativesTest {
  private static final double NEAR = 1e-8;

  @TempDir Path folder;

  /**
   * Spends a budget b on log x0 + 2 log x1 at the prices p = x2 and 1: x0 = b / 3p, x1 = 2b / 3.
   */
  private static Nl consumer() {
    return new Nl(3)
        .bounds(0, INF)
        .bound(2, 2, 2)
        .startAll(1)
        .atMost("x2*x0 + x1", 12)
        .maximize("log(x0) + 2*log(x1)");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-3})
  void aMaximumMovesWithAPriceAndABudget(double tolerance) {
    try (Solved solved = new Solved(consumer(), tolerance)) {
      List<Quantity> of =
          List.of(
              Quantity.variable(0),
              Quantity.variable(1),
              Quantity.row(0),
              Quantity.dual(0),
              Quantity.reducedCost(2),
              Quantity.objective());
      Table table =
          solved.sensitivity.derivatives(of, List.of(Quantity.variable(2), Quantity.row(0)));
      assertArrayEquals(new double[] {-1, 0, 0, 0, 0.25, -0.5}, column(table, 0), 1e-7);
      assertArrayEquals(
          new double[] {1 / 6.0, 2 / 3.0, 1, -3 / 144.0, 0, 0.25}, column(table, 1), 1e-7);
      assertEquals(List.of(), table.remarks());
    }
  }

  @Test
  void theInverseReducedHessianHasTheObjectivesSign() {
    try (Solved solved = new Solved(consumer())) {
      // Along (1, -2), the curvature is -1/4 - 4 * 2/64.
      double[][] inverse = solved.sensitivity.inverseReducedHessian(variables(0, 1)).toArray();
      assertArrayEquals(new double[] {-8 / 3.0, 16 / 3.0}, inverse[0], 1e-7);
      assertArrayEquals(new double[] {16 / 3.0, -32 / 3.0}, inverse[1], 1e-7);
    }
  }

  @Test
  void aFunctionOfALongSumKeepsItsLowRankForm() {
    int n = 400;
    String sum = Nl.sum(0, n, j -> "x" + j);
    Nl model = new Nl(n + 1).bound(n, 1, 1);
    model.minimize(Nl.sum(0, n, j -> "x" + j + "^2") + " + (" + sum + " - x" + n + ")^2");
    try (Solved solved = new Solved(model)) {
      assertEquals(
          1.0 / (n + 1),
          solved.sensitivity.derivatives(variables(7), variables(n)).get(0, 0),
          1e-12);
    }
  }

  /** A unit source at node k of -u'' = f has the Green's function as its derivative. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFineMeshIsNotTakenForSingular(boolean optimizes) {
    int n = 8000;
    Nl model = new Nl(n + 1).bound(0, 0, 0).bound(n, 0, 0);
    for (int i = 1; i < n; i++) {
      model.equal("2*x" + i + " - x" + (i - 1) + " - x" + (i + 1), 1.0 / n / n);
    }
    if (optimizes) {
      model.minimize("x" + n / 2 + "^2");
    }
    int[] sources = {n / 4, n / 2, n - 10};
    List<Quantity> by = rows(IntStream.of(sources).map(k -> k - 1).toArray());
    try (Solved solved = new Solved(model)) {
      for (List<Quantity> of : List.of(variables(100), variables(100, 200, 300))) {
        Table table = solved.sensitivity.derivatives(of, by);
        assertEquals(List.of(), table.remarks());
        for (int k = 0; k < sources.length; k++) {
          double green = 100.0 * (n - sources[k]) / n;
          assertEquals(green, table.get(0, k), 1e-6 * green);
        }
      }
    }
  }

  /** Minimizes the sum of y^2 + u^2 with y[k] = y[k-1] + u[k], whose gain is the golden ratio's. */
  @Test
  void aLargeRegulatorHasItsRiccatiGain() {
    int steps = 4000;
    Nl model = new Nl(2 * steps + 1).bound(0, 1, 1);
    for (int k = 1; k <= steps; k++) {
      model.equal("x" + 2 * k + " - x" + (2 * k - 2) + " - x" + (2 * k - 1), 0);
    }
    model.minimize(Nl.sum(1, 2 * steps + 1, j -> "x" + j + "^2"));
    try (Solved solved = new Solved(model)) {
      double gain = (Math.sqrt(5) - 1) / 2;
      Table table =
          solved.sensitivity.derivatives(
              variables(1, 2), List.of(Quantity.variable(0), Quantity.row(0)));
      assertArrayEquals(new double[] {-gain, 1 - gain}, column(table, 0), NEAR);
      assertArrayEquals(column(table, 0), column(table, 1), NEAR);
    }
  }

  @Test
  void whatIsNoParameterIsNamed() {
    try (Solved solved = new Solved(consumer())) {
      assertRefused(solved, Quantity.variable(1), "x1 is no parameter, since its bounds differ");
      assertRefused(solved, Quantity.row(1), "there is no constraint 1; the model has 1");
      assertRefused(solved, Quantity.dual(0), "the multiplier of r0 is neither");
      assertThrows(
          IllegalArgumentException.class,
          () -> solved.sensitivity.estimate(rows(0), new double[] {Double.NaN}));
    }
  }

  private static void assertRefused(Solved solved, Quantity parameter, String message) {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> solved.sensitivity.derivatives(variables(0), List.of(parameter)));
    assertContains(refusal.getMessage(), message);
  }

  @Test
  void itBelongsToOneSolution() {
    try (Solved solved = new Solved(consumer())) {
      solved.solveWith(Quantity.variable(2), 2);
      assertEquals(-1, solved.sensitivity.derivatives(variables(0), variables(2)).get(0, 0), NEAR);
      solved.solver.setBounds(solved.solver.bounds());
      assertThrows(IllegalStateException.class, solved.solver::sensitivity);
      solved.sensitivity.close();
      assertThrows(
          IllegalStateException.class, () -> solved.sensitivity.derivatives(rows(0), rows(0)));
    }
  }

  @Test
  void aPointThatIsNoSolutionHasNone() throws IOException {
    Nl infeasible = new Nl(2).atMost("x0^2 + x1^2", 1).atLeast("x0 + x1", 3).minimize("x0");
    assertContains(refusal(infeasible), "need a solution", "infeasible");
    assertContains(refusal(new Nl(1).start(3).minimize("abs(x0 - 1) + 0.1*x0")), "kink");
  }

  private String refusal(Nl model) throws IOException {
    try (Solver solver = Solver.of(model.write(folder), Options.defaults())) {
      solver.solve();
      return assertThrows(SensitivityException.class, solver::sensitivity).getMessage();
    }
  }
}
