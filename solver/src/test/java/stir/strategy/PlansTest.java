package stir.strategy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stir.api.Method;
import stir.api.Result;
import stir.api.Status;
import stir.box.Box;
import stir.complementarity.Pairs;
import stir.linear.matrix.Vectors;
import stir.problem.ScalingFactors;
import stir.testing.Bench;
import stir.testing.Nl;
import stir.testing.Notes;
import stir.verify.Verdict;

class PlansTest {
  /** Newton's method has a root to find here, but every descent from this start is stuck. */
  private static final Nl STUCK = new Nl(1).equal("x0^3 - 2*x0", -2).start(Math.sqrt(2.0 / 3));

  @ParameterizedTest
  @EnumSource(names = {"SEMISMOOTH", "DOGLEG", "INTERIOR"})
  void aChosenMethodRunsAlone(Method method) {
    Notes notes = new Notes();
    Result result = STUCK.solve(notes.options().withMethod(method));
    assertEquals(
        1,
        notes
            .text()
            .lines()
            .filter(line -> line.startsWith("Method:") && !line.contains("least squares"))
            .count(),
        notes.text() + result.message());
  }

  @Test
  void lagrangianIsAnotherNameForInterior() {
    for (ModelClass modelClass : ModelClass.values()) {
      assertEquals(
          Plans.forced(Method.INTERIOR, modelClass), Plans.forced(Method.LAGRANGIAN, modelClass));
    }
  }

  @Test
  void aFailureSaysWhatWasTried() {
    Result result = assertStatus(Status.STALLED, new Nl(1).equal("exp(-x0)", 0).solve());
    assertContains(result.message(), "tried damped Newton", "the interior method", "restarts");
  }

  @Test
  void linearRowsGetNoRestarts() {
    Notes notes = new Notes();
    Result result =
        new Nl(3)
            .bounds(0, INF)
            .minimize("x0^2 + x2")
            .atMost("x0 + x1 + x2", 1)
            .atLeast("x0 + x1", 3)
            .solve(notes.options());
    assertTrue(assertStatus(Status.INFEASIBLE, result).iterations() <= 50, result.message());
    assertFalse(notes.text().contains("restart"), notes.text());
  }

  /** Bratu's problem has no solution beyond a parameter of 3.52. */
  @Test
  void aLargeModelGetsFewRestarts() {
    int n = 600;
    Nl model = new Nl(n + 1).bratu(5);
    Result result = assertStatus(Status.INFEASIBLE, model.solve());
    assertTrue(result.iterations() <= 300, result.message());
  }

  @Test
  void theBlockWithoutARootIsNamed() {
    Nl model =
        new Nl(4)
            .equal("x0^3", 8)
            .equal("x1^2 + x2^2 + x0", 1)
            .equal("x1 - x2^3", 0)
            .equal("x3 - x1*x2", 0)
            .startAll(1);
    assertContains(
        assertStatus(Status.INFEASIBLE, model.solve()).message(),
        "the first block without a root has the constraints r1, r2");
  }

  /** Newton's method diverges on each row, unless the one before it holds. */
  @Test
  void aChainIsSolvedBlockByBlock() {
    int n = 12;
    Nl model = new Nl(n).equal("x0^3", 1).startAll(4);
    for (int j = 1; j < n; j++) {
      model.equal("atan(x" + j + " - x" + (j - 1) + "^5)", 0);
    }
    Bench bench = new Bench(model);
    BlockSolve blocks = new BlockSolve(bench.task, ScalingFactors.NONE, Vectors.filled(n, 4));
    assertEquals(1, blocks.run().iterate().x[2], 1e-6);
    assertEquals(0, blocks.failedRows.length);
  }

  @Test
  void aPairWithBothSidesZeroIsCrossed() {
    Nl model = new Nl(2).bound(0, 0, INF).minimize("(x0 - 1)^2 + (x1 + 1)^2").complement("x1", 0);
    Bench bench = new Bench(model);
    Pairs pairs = new Pairs(new int[] {0}, new Box(new double[] {0}, new double[] {INF}));
    Verdict verdict =
        bench.verifier.judge(
            new Branches(bench.task, pairs, ScalingFactors.NONE)
                .search(new double[] {0, 1})
                .iterate());
    assertEquals(Status.SOLVED, verdict.status);
    assertArrayEquals(new double[] {1, 0}, verdict.x, 1e-7);
  }
}
