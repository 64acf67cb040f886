package stir.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import stir.problem.Iterate;
import stir.testing.Bench;
import stir.testing.Nl;

/** A fixed variable is a datum: it has no error of its own, and adds nothing to a row's size. */
class FixedDataTest {
  private static boolean holds(Nl model, double... free) {
    return new Bench(model).verifier.judge(new Iterate(free)).feasible;
  }

  @Test
  void aFactorThatIsExactlyZeroExplainsNoViolation() {
    assertFalse(holds(new Nl(2).equal("1000*x0*(x1 - 1)", 1).bound(1, 1, 1), -1e15));
  }

  @Test
  void aBigMThatCancelsHidesNoViolation() {
    Nl model = new Nl(3).atMost("1e-9*x0 - 1e-9*x1 + 0.1*x2", 0.1).bound(2, 1, 1);
    assertFalse(holds(model, 7, 2));
    assertTrue(holds(model, 2, 2));
  }

  @Test
  void dataThatCancelToRoundingHold() {
    Nl model = new Nl(4).equal("0.1*x2 + 0.2*x3 + x0 + x1", 0.3).bound(2, 1, 1).bound(3, 1, 1);
    assertTrue(holds(model, 0, 0));
    model = new Nl(3).equal("1e10*x1 + 1e10*x2", 3e9).bound(1, 0.1, 0.1).bound(2, 0.2, 0.2);
    assertTrue(holds(model, 0));
  }
}
