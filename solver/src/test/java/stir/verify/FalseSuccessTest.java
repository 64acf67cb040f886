package stir.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/** Points where the gradient is small, or the rows seem to hold, and that are no solutions. */
class FalseSuccessTest {
  @Test
  void tinyCostsStillFindTheirVertex() {
    Result result =
        new Nl(2)
            .bounds(0, Nl.INF)
            .minimize("-5e-9*x0 - 4e-9*x1")
            .atMost("x0 + x1", 6)
            .atMost("2*x0 + x1", 10)
            .solve();
    assertEquals(Status.SOLVED, result.status());
    assertArrayEquals(new double[] {4, 2}, result.x(), 1e-4);
  }

  @Test
  void aFarMinimumAlongARowIsReached() {
    Result result = new Nl(2).minimize("(x0/1e9 - 1)^2").equal("x0 - x1", 0).solve();
    assertEquals(Status.SOLVED, result.status());
    assertEquals(1e9, result.x()[0], 1e3);
  }

  @Test
  void aLogarithmAlongARowHasNoMinimum() {
    Result result = new Nl(2).bounds(1, Nl.INF).minimize("-log(x0)").equal("x0 - x1", 0).solve();
    assertFalse(result.status().isSuccess(), result.message());
  }

  @Test
  void hugeVariablesDoNotHideAContradiction() {
    Result result = new Nl(2).startAll(1e13).equal("x0 - x1", 1).equal("x0 - x1", 0).solve();
    assertEquals(Status.INFEASIBLE, result.status());
  }

  @Test
  void aStartOnAPlateauIsLeft() {
    Result result =
        new Nl(3).bounds(0, Nl.INF).maximize("x0*x1*x2").atMost("x0 + x1 + x2", 3).solve();
    assertEquals(Status.SOLVED, result.status());
    assertArrayEquals(new double[] {1, 1, 1}, result.x(), 1e-6);
  }

  @Test
  void anUndefinedDerivativeByAFixedVariableIsOwnedUpTo() {
    Result result = new Nl(2).bound(0, 0, 0).minimize("sqrt(x0) + (x1 - 2)^2").solve();
    assertEquals(Status.MISSING_MULTIPLIERS, result.status());
    assertArrayEquals(new double[] {0, 2}, result.x(), 1e-8);
  }

  @Test
  void aKinkOnARowIsCalledAKink() {
    Result result = new Nl(2).minimize("abs(x0 - 1) + 2*abs(x1)").equal("x0 + x1", 3).solve();
    assertEquals(Status.KINK, result.status());
    assertArrayEquals(new double[] {3, 0}, result.x(), 1e-5);
  }
}
