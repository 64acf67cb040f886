package stir.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;

/** Models that are infeasible by too little to matter. */
class ToleratedRowTest {
  private static Nl flows(double total) {
    return new Nl(3).bounds(0, INF).equal("x0 + x1", total).equal("x2^2 + x0", 4).startAll(1);
  }

  @Test
  void roundingInTheDataNeedsNoRemark() {
    Result result = flows(0.3 - 0.1 - 0.2).minimize("x0 + 2*x1 + x2").solve();
    assertArrayEquals(new double[] {0, 0, 2}, assertStatus(Status.ACCEPTABLE, result).x(), 1e-12);
    assertFalse(result.message().contains("violated"), result.message());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aViolationWithinTheAcceptableToleranceIsNamed(boolean objective) {
    Result result = (objective ? flows(-1e-7).minimize("x0 + 2*x1 + x2") : flows(-1e-7)).solve();
    assertArrayEquals(new double[] {0, 0, 2}, assertStatus(Status.ACCEPTABLE, result).x(), 1e-6);
    assertContains(result.message(), "constraint r0 is violated by 1e-7");
    assertTrue(result.iterations() <= (objective ? 100 : 250), result.message());
  }

  @Test
  void aLargerOneIsInfeasible() {
    assertStatus(Status.INFEASIBLE, flows(-1e-4).minimize("x0 + 2*x1 + x2").solve());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(x0 + 1)", "1/(x0 + 1)^2"})
  void aViolationThatFadesAtInfinityIsNotTolerated(String positive) {
    Nl model = new Nl(2).bound(0, 0, Nl.INF).start(1, 0);
    Result result = model.equal("x1 + " + positive, 0).complement("x1", 0).solve();
    assertFalse(result.status().isSuccess(), result.message());
  }
}
