package stir.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static stir.testing.Nl.INF;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Status;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Violation;
import stir.testing.Bench;
import stir.testing.Nl;

/** The verdict on points that are handed over with the best evidence that a method could claim. */
class VerifierTest {
  private static final Nl CIRCLE = new Nl(2).minimize("x0 + x1").atMost("x0^2 + x1^2", 2);

  private static Iterate claimed(double[] duals, double... x) {
    return new Iterate(x, duals, new Evidence.Newton(new double[x.length], 0));
  }

  private static Status judge(Nl model, double dual, double... x) {
    return new Bench(model).verifier.judge(claimed(new double[] {dual}, x)).status;
  }

  @Test
  void aMinimumNeedsItsPointItsDualAndItsEvidence() {
    assertEquals(Status.SOLVED, judge(CIRCLE, -0.5, -1, -1));
    assertEquals(Status.STALLED, judge(CIRCLE, -0.4, -1, -1));
    assertEquals(Status.STALLED, judge(CIRCLE, -0.5, -1.001, -1));
    Iterate bare = new Iterate(new double[] {-1, -1}, new double[] {-0.5}, Evidence.NONE);
    assertEquals(Status.STALLED, new Bench(CIRCLE).verifier.judge(bare).status);
  }

  @Test
  void aDualOfTheWrongSignMarksAMaximum() {
    assertEquals(Status.STALLED, judge(CIRCLE, 0.5, 1, 1));
  }

  @Test
  void aHugeDualExcusesNothing() {
    Nl model = new Nl(2).bounds(0, INF).minimize("log(x0)").equal("x0 + x1", 1);
    assertEquals(Status.STALLED, judge(model, 4e17, 1e-10, 1 - 1e-10));
  }

  /** The objective pulls x0 off the tip by 3 for each unit, and x1 has to follow at its price. */
  @ParameterizedTest
  @CsvSource({"1, STALLED", "4, SOLVED"})
  void theTipOfASquaredConeIsAMinimumOnlyIfLeavingItCosts(double price, Status expected) {
    Nl model = new Nl(2).minimize(price + "*x1 - 3*x0").atMost("(x0 - 50)^2 - x1^2", 0);
    double gap = 0x1p-26;
    assertEquals(expected, judge(model.bound(1, 0, INF), -1.5 / gap, 50 + gap, 0));
  }

  /** The last stretch falls, but only from a wall that the ray has climbed. */
  @Test
  void aFarPointAboveTheStartShowsNoRay() {
    Verifier verifier = new Bench(new Nl(2).minimize("(x0 - 1e21)^2*x1^2 + x1^2")).verifier;
    Verdict start = verifier.judge(new Iterate(new double[2]));
    assertEquals(Optional.empty(), verifier.judgeRay(start, new Iterate(new double[] {1e21, 5})));
  }

  /** Far out, rounding could put any slope into the row's term. The objective falls for ever. */
  @Test
  void aCurvedRowExcusesNoLargeSlope() {
    Nl model = new Nl(3).minimize("x0 + 0.01*x1 - 1e8").equal("x0 - 1e4*(x1 - x2)^2", 0);
    assertNotEquals(0, judge(model, 1, 0, 1e10, 1e10).code() / 100);
  }

  /**
   * At a cusp the dual is huge, and the gradient changes much within the probe but not at the
   * point.
   */
  @Test
  void aCuspExcusesNoSlope() {
    Nl model = new Nl(2).bounds(0, INF).minimize("(x0 - 2)^2 + x1^2").atLeast("(1 - x0)^3 - x1", 0);
    double gap = Math.scalb(1.0, -28);
    assertEquals(Status.SOLVED, judge(model, 2 / (3 * gap * gap), 1 - gap, 0));
    assertNotEquals(Status.SOLVED, judge(model, 2.001 / (3 * gap * gap), 1 - gap, 0));
  }

  @Test
  void aPromisedDecreaseRefutesASmallGradient() {
    Iterate early =
        new Iterate(
            new double[] {-1, -1}, new double[] {-0.5}, new Evidence.Newton(new double[2], 1e-3));
    assertEquals(Status.STALLED, new Bench(CIRCLE).verifier.judge(early).status);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void aRowIsJudgedByItsOwnTerms(double unit) {
    Nl model = new Nl(2).equal(unit + "*x0*x1", 6 * unit);
    assertEquals(Status.SOLVED, judge(model, 0, 2, 3));
    assertEquals(Status.STALLED, judge(model, 0, 2, 3.01));
  }

  @Test
  void aHugeDerivativeBesideAPoleExcusesNothing() {
    assertEquals(Status.STALLED, judge(new Nl(1).equal("1/(x0 - 300)", 0.2), 0, 300 + 1e-10));
  }

  @Test
  void aVanishingRowAtAnAsymptoteIsNoRoot() {
    assertEquals(Status.STALLED, judge(new Nl(1).equal("x0*exp(-x0)", 0), 0, 60));
    assertEquals(Status.STALLED, judge(new Nl(1).equal("x0*exp(-x0)", 0), 0, 6000));
  }

  @Test
  void aPairWithBothSidesZeroMustNotDescendOnEither() {
    Nl pair = new Nl(2).bound(0, 0, INF).complement("x1", 0);
    assertEquals(
        Status.SOLVED,
        judge(new Nl(2).bound(0, 0, INF).complement("x1", 0).minimize("x0 + x1"), 1, 0, 0));
    assertEquals(Status.STALLED, judge(pair.minimize("x1 + (x0 - 1)^2"), 1, 0, 0));
  }

  @Test
  void theUsersLimitsBindBothCodes() {
    Iterate near = claimed(new double[] {-0.5}, -1 - 1e-7, -1);
    assertEquals(Status.ACCEPTABLE, new Bench(CIRCLE).verifier.judge(near).status);
    List<Consumer<Tolerances>> limits =
        List.of(
            given -> given.violation = 1e-9,
            given -> given.dualInfeasibility = 1e-9,
            given -> given.complementarity = 1e-9,
            given -> given.acceptable = 1e-8,
            given -> given.acceptableViolation = 1e-9,
            given -> given.acceptableDualInfeasibility = 1e-9,
            given -> given.acceptableComplementarity = 1e-9,
            given -> given.acceptableObjectiveChange = 1e-9);
    for (Consumer<Tolerances> limit : limits) {
      Tolerances tolerances = new Tolerances();
      limit.accept(tolerances);
      assertEquals(
          Status.STALLED,
          new Bench(CIRCLE, tolerances).verifier.judge(near).status,
          "limit " + limits.indexOf(limit));
    }
  }

  @Test
  void infeasibilityNeedsAStationaryViolation() {
    Bench bench = new Bench(new Nl(2).equal("x0 + x1", 1).equal("x0 + x1", 3));
    Violation violation = new Violation(bench.task.program());
    for (double sum : new double[] {2, 2.5}) {
      double[] x = {sum, 0};
      Verdict verdict =
          bench.verifier.judge(new Iterate(x, new Evidence.LeastViolation(violation, x, 0)));
      assertEquals(sum == 2 ? Status.INFEASIBLE : Status.STALLED, verdict.status);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "(x0 - 1)^2 - log(x1), true",
    "(x0 - 1)^2 + 1/x1, false",
    "(x0 - 1)^2 + (x1/1e15 - 1)^2, false"
  })
  void aRayMustKeepFalling(String objective, boolean unbounded) {
    Verifier verifier = new Bench(new Nl(2).minimize(objective)).verifier;
    Verdict feasible = verifier.judge(new Iterate(new double[] {5, 1}));
    assertEquals(
        unbounded, verifier.judgeRay(feasible, new Iterate(new double[] {1, 1e21})).isPresent());
    assertEquals(
        unbounded, verifier.judgeRay(feasible, new Iterate(new double[] {1, 1e14})).isPresent());
  }
}
