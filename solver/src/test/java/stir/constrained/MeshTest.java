package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Result;
import stir.testing.Nl;

/** A finer mesh is the same problem, and should take about as many iterations. */
class MeshTest {
  /**
   * Steers y' = u - y^3 from 1 towards 0 with a bounded control. Node i has y = x(2i) and u = x(2i
   * + 1).
   */
  @ParameterizedTest
  @ValueSource(ints = {100, 1000, 10_000, 100_000})
  void aControlProblemTakesFewIterationsOnAnyMesh(int n) {
    double h = 1.0 / n;
    Nl model = new Nl(2 * n + 1).bound(0, 1, 1);
    model.minimize(
        Nl.sum(0, n, i -> h + "*x" + (2 * i + 2) + "^2 + " + h / 10 + "*x" + (2 * i + 1) + "^2"));
    for (int j = 0; j < 2 * n; j += 2) {
      model.bound(j + 1, -1, 1);
      model.equal("x%d - x%d - %s*x%d + %s*x%d^3".formatted(j + 2, j, h, j + 1, h, j + 2), 0);
    }
    Result result = assertSolved(model.solve());
    assertEquals(-1, result.x()[1], 1e-6);
    assertTrue(result.iterations() <= 20, result.message());
  }

  /** The objective is concave in y, but convex on the rows -y'' = u: one Newton step is exact. */
  @ParameterizedTest
  @ValueSource(ints = {300, 3000, 10_000})
  void aQuadraticThatIsConvexOnItsRowsIsNotShifted(int n) {
    double h = 1.0 / n;
    Nl model = new Nl(2 * n).bound(0, 0, 0).bound(n, 0, 0);
    model.minimize(
        Nl.sum(
            1,
            n,
            i ->
                "%s*x%d^2 - %s*(x%d - %s)^2"
                    .formatted(0.01 * h, n + i, h / 2, i, Math.sin(Math.PI * i * h))));
    for (int i = 1; i < n; i++) {
      model.equal("2*x%d - x%d - x%d - %s*x%d".formatted(i, i - 1, i + 1, h * h, n + i), 0);
    }
    Result result = assertSolved(model.solve());
    assertEquals(-1 / (0.02 * Math.pow(Math.PI, 4) - 1), result.x()[n / 2], 1e-3);
    assertTrue(result.iterations() <= 3, result.message());
  }

  /** The objective is concave in x0, and only the long row keeps x0 from running away. */
  @Test
  void aQuadraticThatIsConvexOnALongRowIsNotShifted() {
    int n = 12_000;
    Nl model =
        new Nl(n + 1)
            .minimize(
                "-0.25*x0^2 + " + Nl.sum(1, n + 1, j -> n + "*(x" + j + " - " + 1.0 / n + ")^2"))
            .equal("-x0 + " + Nl.sum(1, n + 1, j -> "x" + j), 0);
    Result result = assertSolved(model.solve());
    assertEquals(4.0 / 3, result.x()[0], 1e-7);
    assertTrue(result.iterations() <= 2, result.message());
  }
}
