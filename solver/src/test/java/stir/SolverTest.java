package stir;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stir.api.Bounds;
import stir.api.Constrained;
import stir.api.LinearSolver;
import stir.api.Options;
import stir.api.Result;
import stir.api.Sparsity;
import stir.api.Status;
import stir.testing.Nl;

/** The least sum in a ball of squared radius r has every entry -sqrt(r / N). */
class SolverTest {
  private static final int N = 4;
  private static final double[] START = {0.5, 0.1, -0.2, 0.3};
  private static final Bounds BOX = Bounds.each(N, -10, 10);

  private static class Ball implements Constrained {
    @Override
    public double value(double[] x) {
      return Arrays.stream(x).sum();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
      Arrays.fill(gradient, 1);
    }

    @Override
    public Sparsity jacobianPattern() {
      return Sparsity.dense(1, N);
    }

    @Override
    public void rows(double[] x, double[] values) {
      values[0] = Arrays.stream(x).map(v -> v * v).sum();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
      Arrays.setAll(values, j -> 2 * x[j]);
    }
  }

  private static class CurvedBall extends Ball {
    @Override
    public Optional<Sparsity> lagrangianPattern() {
      int[] diagonal = IntStream.range(0, N).toArray();
      return Optional.of(Sparsity.of(N, diagonal, diagonal));
    }

    @Override
    public void lagrangianHessian(double[] x, double weight, double[] rowWeights, double[] values) {
      Arrays.fill(values, 2 * rowWeights[0]);
    }
  }

  private static Bounds within(double r) {
    return Bounds.each(1, Double.NEGATIVE_INFINITY, r);
  }

  private static Solver solver(Constrained problem) {
    return Solver.of(problem, START, BOX, within(N), Options.defaults());
  }

  private static Result minimize(Constrained problem) {
    return Stir.minimize(problem, START, BOX, within(N), Options.defaults());
  }

  private static void assertSolves(double r, Result result) {
    assertEquals(Status.SOLVED, result.status(), result.message());
    assertEquals(-Math.sqrt(r * N), result.objective(), 1e-7);
    assertEquals(-Math.sqrt(N / r) / 2, result.duals()[0], 1e-6);
  }

  @Test
  void withoutAHessianTheAnswerIsTheSameButClaimsLess() {
    Result exact = minimize(new CurvedBall());
    Result updated = minimize(new Ball());
    assertSolves(N, exact);
    assertSolves(N, updated);
    assertEquals(
        List.of(false, true),
        List.of(exact.message().contains("saddle"), updated.message().contains("saddle")));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DIRECT"})
  void solvingAgainEqualsAFreshSolve(LinearSolver linear) {
    Options options = Options.defaults().withLinearSolver(linear);
    try (Solver solver = Solver.of(new CurvedBall(), START, BOX, within(1), options)) {
      for (int r = 1; r < 30; r++) {
        solver.setRowBounds(within(r));
        Result again = solver.solve();
        assertSolves(r, again);
        assertArrayEquals(
            Stir.minimize(new CurvedBall(), START, BOX, within(r), options).x(), again.x());
      }
    }
  }

  @Test
  void equalBoundsMakeAParameterUntilTheyAreReplaced() {
    try (Solver solver = solver(new CurvedBall())) {
      solver.setBounds(Bounds.of(new double[] {1, -9, -9, -9}, new double[] {1, 9, 9, 9}));
      Result fixed = solver.solve();
      assertArrayEquals(new double[] {1, -1, -1, -1}, fixed.x(), 1e-7);
      assertEquals(2, fixed.reducedCosts()[0], 1e-6);
      solver.setBounds(BOX);
      assertSolves(N, solver.solve());
    }
  }

  @Test
  void theLastAnswerIsABetterStart() {
    try (Solver solver = solver(new CurvedBall())) {
      Result cold = solver.solve();
      solver.setStart(cold.x(), cold.duals(), cold.reducedCosts());
      solver.setRowBounds(within(4.1));
      Result warm = solver.solve();
      assertSolves(4.1, warm);
      assertTrue(warm.iterations() < cold.iterations());
    }
  }

  @Test
  void aStartNeedsNoMultipliers() {
    try (Solver solver = solver(new CurvedBall())) {
      Result first = solver.solve();
      solver.setStart(START, null, null);
      assertArrayEquals(first.x(), solver.solve().x());
    }
  }

  @Test
  void solversWorkSideBySide() {
    IntStream.range(1, 9)
        .parallel()
        .forEach(
            r -> {
              try (Solver solver = solver(new CurvedBall())) {
                solver.setRowBounds(within(r));
                assertSolves(r, solver.solve());
              }
            });
  }

  @Test
  void theCheckNamesTheWrongEntry() {
    Constrained wrongSlope =
        new CurvedBall() {
          @Override
          public void jacobian(double[] x, double[] values) {
            super.jacobian(x, values);
            values[0] = 3;
          }
        };
    Constrained wrongCurvature =
        new CurvedBall() {
          @Override
          public void lagrangianHessian(double[] x, double weight, double[] y, double[] values) {
            super.lagrangianHessian(x, weight, y, values);
            values[2] = 0;
          }
        };
    assertEquals(List.of(), faultsOf(new CurvedBall()));
    assertEquals(
        List.of("the Jacobian has 3 at (0, 0), but differences give 1"), faultsOf(wrongSlope));
    List<String> faults = faultsOf(wrongCurvature);
    assertEquals(1, faults.size());
    assertTrue(faults.get(0).startsWith("the Hessian has 0 at (2, 2)"), faults.get(0));
  }

  private static List<String> faultsOf(Constrained problem) {
    try (Solver solver = solver(problem)) {
      return solver.checkDerivatives();
    }
  }

  @Test
  void anUndefinedRowIsSteppedBackFrom() {
    assertSolves(
        N,
        minimize(
            new CurvedBall() {
              @Override
              public void rows(double[] x, double[] values) {
                super.rows(x, values);
                values[0] = values[0] > N + 0.5 ? Double.NaN : values[0];
              }
            }));
  }

  @Test
  void aCallbacksExceptionReachesTheCallerAndTheSolverLivesOn() {
    RuntimeException failure = new IllegalStateException("no data");
    boolean[] failing = {true};
    Constrained fragile =
        new CurvedBall() {
          @Override
          public void jacobian(double[] x, double[] values) {
            if (failing[0] && x[0] < 0) {
              throw failure;
            }
            super.jacobian(x, values);
          }
        };
    try (Solver solver = solver(fragile)) {
      assertSame(failure, assertThrows(RuntimeException.class, solver::solve));
      failing[0] = false;
      assertSolves(N, solver.solve());
    }
  }

  @Test
  void wrongSizesAndAClosedSolverAreRefused() {
    Solver solver = solver(new Ball());
    assertThrows(IllegalArgumentException.class, () -> solver.setBounds(Bounds.none(N + 1)));
    assertThrows(IllegalArgumentException.class, () -> solver.setRowBounds(Bounds.none(2)));
    assertThrows(IllegalArgumentException.class, () -> solver.setStart(START, START, START));
    solver.close();
    assertThrows(IllegalStateException.class, solver::solve);
  }

  @Test
  void theCheckKnowsTheCurvatureOfLongSums(@TempDir Path folder) throws IOException {
    Nl model = new Nl(300).minimize("(" + Nl.sum(0, 300, j -> "x" + j) + ")^4").startAll(0.01);
    try (Solver solver = Solver.of(model.write(folder), Options.defaults())) {
      assertEquals(List.of(), solver.checkDerivatives());
    }
  }
}
