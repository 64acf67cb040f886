package stir.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertStatus;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Result;
import stir.api.Status;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.ProgramObjective;
import stir.testing.Bench;
import stir.testing.Nl;

/** Code 100 is for points where an operator has a kink, and for no others. */
class KinkTest {
  private static boolean isNear(String formula, double x, double step) {
    return new Nl(1)
        .minimize(formula)
        .program()
        .hasKinkNear(new double[] {x}, new double[] {x + step});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"abs(x0 - 2) | 2", "sqrt((x0 - 3)^2) | 3", "(x0^2)^0.7 | 0"})
  void aKinkIsNearOnlyWhereItsOperatorSwitches(String formula, double kink) {
    assertTrue(isNear(formula, kink + 1e-9, 1e-8));
    assertFalse(isNear(formula, kink + 0.5, 1e-3));
  }

  @Test
  void polesAndHighPowersAreNoKinks() {
    assertFalse(isNear("x0^-0.5 + x0^2.5", 1e-9, 1e-8));
  }

  @Test
  void cutsAroundASmoothMinimumSupportNoClaim() {
    Bench bench = new Bench(new Nl(1).bounds(0.1, 10).minimize("x0^0.5 + x0^-0.5"));
    double[] centre = {1};
    Evidence cuts =
        new Evidence.Cuts(
            new ProgramObjective(bench.task.program(), false),
            centre,
            List.of(new double[] {1 - 1e-7}, new double[] {1 + 1e-7}),
            new double[] {0.5, 0.5});
    assertEquals(Status.STALLED, bench.verifier.judge(new Iterate(centre, cuts)).status);
  }

  @ParameterizedTest
  @CsvSource({"1e5, 1", "1e7, 1", "1e5, 1e-9", "1e5, 1e6"})
  void aSteepKinkDoesNotHideTheSlopeAlongIt(double weight, double unit) {
    Nl model = new Nl(2).minimize(unit + "*(" + weight + "*abs(x0-x1) + (x0-3)^2 + (x1-4)^2)");
    Result result = assertStatus(Status.KINK, model.bounds(0, 10).solve());
    assertEquals(0.5, result.objective() / unit, 1e-6);
  }

  @Test
  void cutsAcrossASteepKinkSupportNoClaimOnASlope() {
    Bench bench = new Bench(new Nl(2).minimize("1e8*abs(x0 - x1) + (x0 - 3)^2 + (x1 - 4)^2"));
    double[] centre = {1, 1};
    Evidence cuts =
        new Evidence.Cuts(
            new ProgramObjective(bench.task.program(), false),
            centre,
            List.of(new double[] {1 - 1e-9, 1}, new double[] {1 + 1e-9, 1}),
            new double[] {0.5, 0.5});
    assertEquals(Status.STALLED, bench.verifier.judge(new Iterate(centre, cuts)).status);
  }

  @Test
  void aJumpOfTheGradientIsNoCurvature() {
    Nl model =
        new Nl(2)
            .minimize(
                "1e-7*(abs(2.0044*x0 + 0.001*x1 - 9.16) + abs(2.003*x0 + 0.001*x1 - 5.47)"
                    + " + abs(2.0036*x0 + 0.001*x1 - 9.39) + abs(2.0043*x0 + 0.001*x1 - 9.84)"
                    + " + abs(2.0001*x0 + 0.001*x1 - 11) + abs(2.0024*x0 + 0.001*x1 - 8.85))");
    assertEquals(6.198e-7, assertStatus(Status.KINK, model.solve()).objective(), 1e-12);
  }

  @Test
  void aMedianIsFoundInAnyUnit() {
    Nl model = new Nl(1).minimize("abs(1e-5*x0 - 3) + abs(1e-5*x0 - 20) + abs(1e-5*x0 - 21)");
    assertEquals(18, assertStatus(Status.KINK, model.solve()).objective(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abs(x1 - x0^2) + x0^3", "abs(x0 + x1) - (x0 - x1)^2/4"})
  void aLedgeOrASaddleAlongAKinkIsLeft(String formula) {
    assertEquals(-1, new Nl(2).minimize(formula).bounds(-1, 1).solve().objective(), 1e-6);
  }

  @Test
  void aTrueKinkKeepsItsCode() {
    assertStatus(
        Status.KINK, new Nl(2).minimize("abs(x0 - 1) + (x1 - x0)^2 + 0.5*x0").start(3, 0).solve());
  }
}
