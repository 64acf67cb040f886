package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import stir.api.Status;
import stir.problem.ScalingFactors;
import stir.testing.Bench;
import stir.testing.Nl;
import stir.verify.Verdict;

class AugmentedLagrangianTest {
  private static Verdict solve(Nl model, double... start) {
    Bench bench = new Bench(model);
    return bench.verifier.judge(
        AugmentedLagrangian.solve(bench.task, ScalingFactors.NONE, start).iterate());
  }

  @Test
  void findsAMinimumAndItsDual() {
    Verdict verdict = solve(new Nl(2).minimize("x0 + x1").equal("x0^2 + x1^2", 2), 3, -1);
    assertEquals(Status.SOLVED, verdict.status);
    assertArrayEquals(new double[] {-1, -1}, verdict.x, 1e-7);
    assertEquals(-0.5, verdict.duals[0], 1e-7);
  }

  @Test
  void needsNeitherIndependentRowsNorAnInterior() {
    Nl model =
        new Nl(2)
            .bounds(0, INF)
            .minimize("(x0 - 3)^2 + x1^2")
            .atMost("x0*x1", 1)
            .atLeast("x0*x1", 1)
            .equal("x0 - 4*x1", 0)
            .equal("2*x0 - 8*x1", 0);
    Verdict verdict = solve(model, 1, 5);
    assertEquals(Status.SOLVED, verdict.status);
    assertArrayEquals(new double[] {2, 0.5}, verdict.x, 1e-7);
  }
}
