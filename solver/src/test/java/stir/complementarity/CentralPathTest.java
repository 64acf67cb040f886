package stir.complementarity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

class CentralPathTest {
  /**
   * A string under the load u'' = 50, with u = 1 at both ends, lies on the floor between 0.2 and
   * 0.8. The parabola 25 (t - 0.2)^2 beside that is exact for central differences.
   */
  @Test
  void aContactRegionSettlesInFewIterationsOnAFineGrid() {
    int n = 1999;
    double h = 1.0 / (n + 1);
    Nl model = new Nl(n).bounds(0, Nl.INF);
    for (int j = 0; j < n; j++) {
      String left = j == 0 ? "1" : "x" + (j - 1);
      String right = j == n - 1 ? "1" : "x" + (j + 1);
      model.complement("2*x" + j + " - " + left + " - " + right + " + " + 50 * h * h, j);
    }
    Result result = model.solve(Options.defaults().withTolerance(1e-11));
    assertEquals(Status.SOLVED, result.status());
    assertTrue(result.iterations() <= 40, result.message());
    double[] expected = new double[n];
    Arrays.setAll(expected, j -> 25 * Math.pow(Math.max(0, Math.abs((j + 1) * h - 0.5) - 0.3), 2));
    assertArrayEquals(expected, result.x(), 1e-6);
  }
}
