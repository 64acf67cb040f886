package stir.sensitivity;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.sensitivity.Solved.variables;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.api.Table;
import stir.input.AdjustableModel;
import stir.strategy.Session;
import stir.testing.Nl;

/** How many solves a question takes, and that it stops at a limit. */
class WorkTest {
  private static final int N = 200;

  /** The variables from N on are parameters at zero. */
  private static Nl withParameters() {
    Nl model = new Nl(2 * N);
    for (int j = N; j < 2 * N; j++) {
      model.bound(j, 0, 0);
    }
    return model;
  }

  /** Each solve asks once whether it is cancelled, which counts them. */
  private static Table firstByAllInFewSolves(Nl model) {
    AtomicInteger solves = new AtomicInteger();
    Options counting = Options.defaults().withCancellation(() -> solves.incrementAndGet() < 0);
    try (Solved solved = new Solved(model, counting)) {
      solves.set(0);
      Table table =
          solved.sensitivity.derivatives(
              variables(0), Quantity.range(Quantity.Kind.VARIABLE, N, 2 * N));
      assertTrue(solves.get() < 12, solves + " solves");
      return table;
    }
  }

  private static String distances() {
    return Nl.sum(0, N, j -> "(x" + j + " - x" + (N + j) + ")^2");
  }

  @Test
  void weaklyActiveBoundsTakeNoSolvesOfTheirOwn() {
    Nl model = withParameters().minimize(distances());
    for (int j = 0; j < N; j++) {
      model.bound(j, 0, INF);
    }
    Table table = firstByAllInFewSolves(model);
    for (int k = 0; k < N; k++) {
      assertEquals(k == 0 ? NaN : 0, table.get(0, k));
    }
  }

  /** In an isotonic regression of equal data, a fall of any datum lowers the first value. */
  @Test
  void norDoRowsThatPassAChangeOn() {
    Nl model = withParameters().minimize(distances());
    for (int j = 1; j < N; j++) {
      model.atLeast("x" + j + " - x" + (j - 1), 0);
    }
    Table table = firstByAllInFewSolves(model);
    for (int k = 0; k < N; k++) {
      assertEquals(NaN, table.get(0, k));
    }
  }

  @Test
  void norDoRootsOnTheirBounds() {
    Nl model = withParameters();
    for (int j = 0; j < N; j++) {
      model.bound(j, 0, INF).equal("x" + j + (j == 1 ? " + x" : " - x") + (N + j), 0);
    }
    Table table = firstByAllInFewSolves(model);
    assertEquals(1, table.get(0, 0), 1e-12);
    assertContains(
        table.remarks().toString(), "at most for an increase", "x201 hold at most for a decrease");
  }

  @Test
  void aQuestionIsCancelled() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Options options = Options.defaults().withCancellation(cancelled::get);
    try (Solved solved = new Solved(withParameters().minimize(distances()), options)) {
      cancelled.set(true);
      assertThrows(
          SensitivityException.class, () -> solved.sensitivity.inverseReducedHessian(variables(0)));
      cancelled.set(false);
      assertEquals(0.5, solved.sensitivity.inverseReducedHessian(variables(0)).get(0, 0), 1e-12);
    }
  }

  @Test
  void theTimeLimitHolds() {
    AdjustableModel model = (AdjustableModel) new Nl(1).minimize("x0^2").program();
    try (Session session = new Session(Options.defaults().withMaxSeconds(0), model)) {
      assertContains(
          assertThrows(SensitivityException.class, () -> Analysis.ofStart(session)).getMessage(),
          "time limit");
    }
  }
}
