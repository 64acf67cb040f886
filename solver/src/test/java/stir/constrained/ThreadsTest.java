package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static stir.testing.Checks.assertStatus;

import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

class ThreadsTest {
  /** Large enough that threads share the loops, the Hessian's two copies and the factor. */
  @Test
  void theAnswerHasTheSameBitsOnAnyThreads() {
    int side = 135;
    int n = side * side;
    Nl model = new Nl(n).bounds(0, 1);
    model.minimize(Nl.sum(0, n, j -> "(x" + j + " - " + (1 + Math.sin(j)) + ")^2"));
    for (int k = 0; k + side < n; k++) {
      int j = (int) (k * 7919L % (n - side));
      model.atMost("exp(x" + j + " + x" + (j + 1) + " - x" + (j + side) + ")", 2);
    }
    Result alone = assertStatus(Status.SOLVED, model.solve(Options.defaults().withThreads(1)));
    Result shared = model.solve(Options.defaults().withThreads(3));
    assertArrayEquals(alone.x(), shared.x());
    assertArrayEquals(alone.duals(), shared.duals());
  }
}
