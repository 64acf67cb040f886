package stir.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.dag.Dag;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.problem.Progress;
import stir.testing.Nl;

class LagrangianBoundTest {
  private static LagrangianBound judge(Nl nl) {
    Model model = nl.program();
    Dag dag = nl.dag();
    Progress progress = new Progress(Options.defaults());
    Domains domains =
        new Domains(model, dag, new Discreteness(new BitSet(), List.of(), new double[0]));
    return new LagrangianBound(
        new Evaluation(model),
        new ConvexParts(model, dag, domains, progress),
        model.rowBounds(),
        domains.of(new TreeNode(new Changes()), INF));
  }

  private static Guess offer(double x0, double x1, double... duals) {
    return new Guess(new double[] {x0, x1}, duals, new double[0]);
  }

  /** The minimum is 2, at (1, 1), with the multiplier 2. */
  private static Nl nearest() {
    return new Nl(2).minimize("x0^2 + x1^2").atLeast("x0 + x1", 2);
  }

  @Test
  void aSolutionGivesItsObjective() {
    assertEquals(2, judge(nearest().bounds(-9, 9)).ofObjective(offer(1, 1, 2)), 1e-11);
  }

  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void noOfferGivesMore(@ForAll long seed) {
    Random random = new Random(seed);
    double reach = Math.pow(10, random.nextDouble(0.1, 15));
    LagrangianBound judge = judge(nearest().bounds(-reach, reach));
    for (int k = 0; k < 200; k++) {
      double error = Math.pow(10, random.nextDouble(-17, 17));
      double[] off = random.doubles(3, -error, error).toArray();
      Guess offer = offer(1 + off[0], 1 + off[1], 2 + off[2]);
      assertTrue(judge.ofObjective(offer) <= 2);
      assertFalse(judge.provesInfeasible(offer, 0));
    }
  }

  @Test
  void aSlopeTowardsAnInfiniteBoundGivesNothingHoweverSmall() {
    assertEquals(-INF, judge(nearest()).ofObjective(offer(1, 1, 2 + 1e-12)));
  }

  @Test
  void aRowCountsOnlyOnItsConvexSide() {
    Nl outside = new Nl(2).bounds(-1, 2).minimize("x0").atLeast("x0^2 + x1^2", 1);
    assertEquals(-1, judge(outside).ofObjective(offer(1, 0, 0.5)), 1e-11);
  }

  @Test
  void rowsContradictEachOtherOnlyBeyondTheTolerance() {
    for (double miss : new double[] {1e-6, 1e-9}) {
      Nl nl = new Nl(2).bounds(-9, 9).minimize("x0").atLeast("x0 + x1", 1 + miss);
      LagrangianBound judge = judge(nl.atMost("2*x0 + 2*x1", 2));
      assertEquals(miss > 1e-8, judge.provesInfeasible(offer(0, 0, 2, -1), 1e-8));
    }
  }
}
