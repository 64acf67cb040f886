package stir.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.dag.Dag;
import stir.presolve.Presolve;
import stir.problem.Evaluation;
import stir.problem.Iterate;
import stir.problem.Model;
import stir.problem.Progress;
import stir.testing.Nl;
import stir.verify.Tolerances;
import stir.verify.Verdict;
import stir.verify.Verifier;

/** Models that tempt a search to close a node without proof. */
class PruningTest {
  private static void assertProved(double optimum, Nl model) {
    Result result = assertStatus(Status.SOLVED, model.solve());
    assertEquals(optimum, result.objective(), 1e-6 * Math.max(1, Math.abs(optimum)));
    assertEquals(optimum, result.bound(), 1e-4 * Math.max(1e-3, Math.abs(optimum)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(x0 - 25)", "exp(2.5*x0 - 80)", "(x0/40)^8"})
  void aRowThatIsFlatAtTheStart(String row) {
    Nl model = new Nl(2).bound(0, 0, INF).bound(1, 0, 4).integers(1).atMost(row, 4);
    assertProved(0.09, model.minimize("(x0 - 12)^2 + (x1 - 2.7)^2"));
  }

  @Test
  void aSlightSlopeThatLeadsFar() {
    Nl model = new Nl(3).bounds(0, INF).bound(1, 0, 10).bound(2, 0, 1).integers(1).start(1);
    model.atLeast("x1 + 1e-7*x0 - 12*x2", 1).atMost("x1 - x0", 1);
    assertProved(-2 + 1e-9 * 3e7, model.minimize("1e-9*x0 - 2*x2"));
  }

  @Test
  void aTermThatUnderflows() {
    assertProved(0, new Nl(1).bounds(0, 900).integers(1).minimize("(x0 - 741)^2 + exp(-x0)"));
  }

  @Test
  void capacitiesThatMeetTheDemandExactly() {
    Nl model = new Nl(6).bounds(0, INF).integers(3).minimize("x3 + 2*x4 + 9*x5");
    double[] capacities = {3_141_592, 2_718_281, 7e6};
    for (int j = 0; j < 3; j++) {
      model.bound(3 + j, 0, 1).atMost("x" + j + " - " + capacities[j] + "*x" + (3 + j), 0);
    }
    assertProved(3, model.atLeast("x0 + x1 + x2", capacities[0] + capacities[1]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-7, 1, 1e9})
  void theUnitOfTheObjectiveDoesNotMatter(double unit) {
    String distance = "(x0 - x1 - 0.3)^2 + (x1 - 4.4)^2 + (x2 + x1 - 7.7)^2";
    Result result =
        new Nl(3).bounds(0, 9).integers(2).minimize(unit + "*(" + distance + ")").solve();
    assertArrayEquals(new double[] {4.3, 4, 4}, assertStatus(Status.SOLVED, result).x(), 1e-6);
  }

  @Test
  void anOptimumOfZeroHasNoGap() {
    Nl model = new Nl(3).bound(1, 0, 5).bound(2, 0, 5).integers(2);
    Result result = model.minimize("exp(x0 - x1) - x0 + x1 - 1 + (x1 + x2 - 3)^2").solve();
    assertEquals(0, assertStatus(Status.SOLVED, result).objective(), 1e-12);
    assertContains(result.message(), "gap 0.0e+00");
  }

  @Test
  void aRelaxationThatIsUnboundedBetweenTheIntegers() {
    Nl model = new Nl(2).bound(0, 0, INF).integers(1).atMost("x0*(x1 - 2.5)^2", 3);
    Result result = model.maximize("x0").solve();
    assertTrue(result.status().isSuccess(), result.message());
    assertEquals(12, result.objective(), 1e-6);
  }

  @Test
  void aRelaxationThatIsLocallyInfeasible() {
    Nl model = new Nl(1).bounds(0, 30).integers(1).atLeast("sin(x0) + 0.001*x0", 1.004);
    assertProved(14, model.minimize("x0"));
    Nl none = new Nl(1).bounds(0, 13).integers(1).atLeast("sin(x0)", 0.995);
    assertStatus(Status.NO_INTEGER_SOLUTION, none.minimize("x0").solve());
  }

  @Test
  void aRelaxationThatIsUndefinedBetweenTheIntegers() {
    Result result = new Nl(1).bounds(1, 6).integers(1).minimize("x0*(-2)^x0").solve();
    assertEquals(-160, result.objective(), result.message());
  }

  @Test
  void aCostThatIsConstantWhereItsUnitIsOff() {
    Nl model = new Nl(4).bound(0, 0, 9).bound(1, 1, 4).bound(2, 0, 9).bound(3, 0, 1).integers(1);
    model.atMost("x0 - 9*x3", 0).atLeast("x0 + x2", 5);
    Result result = model.minimize("(x0/x1)^0.6 + (x1 - 2)^2 + 20*x3 + x2").solve();
    assertEquals(5, result.objective(), 1e-7, result.message());
    assertTrue(result.status().code() < Status.INCOMPLETE_SEARCH.code(), result.message());
  }

  /** Propagation chases the bounds of these integers towards infinity. */
  @Test
  void theClosestVectorOfALattice() {
    Nl model = new Nl(6).integers(3).minimize("x0^2 + x1^2 + x2^2");
    model.equal("x0 - x3 - 0.1*x4 + 0.1*x5", 1.9).equal("x1 + 0.3*x3 - 0.9*x4 + 0.3*x5", -1.5);
    assertProved(0.01 + 0.09 + 0.04, model.equal("x2 - 0.4*x4 - 0.9*x5", -1.1));
  }

  @Test
  void aSolutionWhoseMultipliersDoNotExist() {
    Nl model = new Nl(6).bounds(0, INF).bound(4, 0, 1).bound(5, 0, 1).integers(2);
    model.atMost("x2^2 - x0*x4", 0).atMost("x3^2 - x1*x5", 0).equal("x2 + x3", 2);
    Result result = model.minimize("x0 + x1 + 9*x4 + 5*x5").solve();
    assertEquals(9, assertStatus(Status.MISSING_MULTIPLIERS, result).objective(), 1e-7);
  }

  @Test
  void aSlopeThatRoundingHidesFarOut() {
    Nl model = new Nl(3).bound(0, 1, INF).bound(1, 0, INF).bound(2, 0, 3).integers(1);
    model.atMost("x1 - x0 - x2", 0).minimize("(x2 - 1.3)^2 + (x0 - x1)^2 - 1e-9*x0");
    assertStatus(Status.UNBOUNDED, model.solve());
  }

  @Test
  void aMinimumAtAKinkIsNoBound() {
    Nl model = new Nl(3).bounds(0, 9).integers(1);
    Result result = model.minimize("1e6*abs(x0 - x1) + (x0 - x2)^2 + (x1 - 5)^2 + x2").solve();
    assertFalse(result.bound() > 4.5 + 1e-6, result.message());
  }

  @Test
  void rowsThatAreParallelOrOnlyNearlySo() {
    for (double tilt : new double[] {0, 0x1p-32}) {
      Nl model = new Nl(3).bound(2, 0, 5).integers(1).start(12, 9, 3).minimize("(x2 - 4)^2");
      model.equal("x0 + x1 - x2", 0).equal("x0 + " + (1 + tilt) + "*x1 - x2", 1);
      Result result = model.solve();
      assertEquals(tilt == 0, result.status() == Status.NO_INTEGER_SOLUTION, result.message());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-9})
  void aStartThatIsFeasibleOnlyBecauseItsRowIsSmall(double unit) {
    Nl model = new Nl(3).bound(0, 0, INF).bound(2, 1, 9).integers(1).start(0, 1, 1);
    model.atLeast("x2*x0", 6 * unit).minimize("x2 + (x0/" + unit + ")^2 + (x1 - 1)^2");
    assertProved(4 + 2.25, model);
  }

  /** Every choice misses its row by 1e-8, and there are too many to try. */
  @Test
  void aModelThatIsInfeasibleByTooLittleToMatter() {
    int n = 40;
    Nl model = new Nl(n + 3).bounds(0, 1).bound(0, 1e-8, 1).integers(n).atMost("x0 + x1", 0);
    model.minimize("(x2 - 0.5)^2 + " + Nl.sum(3, n + 3, j -> "(x" + j + " - 0.1)^2"));
    assertEquals(0.01 * n, assertStatus(Status.BEST_FOUND, model.solve()).objective(), 1e-7);
  }

  @Test
  void anExponentialIsNeverZero() {
    Nl model = new Nl(3).bounds(0, INF).bound(2, 0, 1).integers(1).atMost("exp(-x0) - x1", 0);
    assertProved(3, model.atMost("x1 - x2", 0).minimize("3*x2"));
  }

  /** In doubles, 0.8 + 1.6 is just above 2.4. */
  @Test
  void aStartOneRoundingErrorFromAPole() {
    String load = "0.8*x0 + 1.6*x1 + 5*x2";
    Nl model = new Nl(3).bounds(0, 1).integers(3).start(1, 1, 0).atLeast(load, 2.4);
    assertProved(3 + 1 / 2.6, model.minimize("x0 + x1 + 3*x2 + 1/(" + load + " - 2.4)"));
  }

  @Test
  void aSquareThatIsZeroButForRoundingEndsTheSearch() {
    int n = 40;
    Nl model = new Nl(n + 1).bounds(0, 1).bound(0, -INF, INF).integers(n);
    model.minimize("(3*x0 - 0.7 - (" + Nl.sum(1, n + 1, j -> 0.1 * j + "*x" + j) + "))^2");
    Result result = model.solve(Options.defaults().withMaxNodes(500));
    assertEquals(0, assertStatus(Status.SOLVED, result).objective(), 1e-20);
  }

  @Test
  void aFeasiblePointBelowABoundContradictsIt() {
    Nl nl = new Nl(1).bounds(0, 5).minimize("(x0 - 1)^2");
    Model model = nl.program();
    Dag dag = nl.dag();
    Progress progress = new Progress(Options.defaults());
    Domains domains =
        new Domains(model, dag, new Discreteness(new BitSet(), List.of(), new double[0]));
    Pruning pruning =
        new Pruning(new ConvexParts(model, dag, domains, progress), domains, progress.options(), 1);
    Verdict four =
        new Verifier(model, new Presolve(model, 1e-8), 1e-8, new Tolerances())
            .judge(new Iterate(new double[] {3}));
    assertTrue(pruning.contradicts(four, 4.001, new Evaluation(model)));
    assertFalse(pruning.contradicts(four, 4 + 1e-9, new Evaluation(model)));
  }
}
