package stir.explain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;
import stir.api.Explanations;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.strategy.Answer;
import stir.testing.Nl;

class ConflictTest {
  private static double[] marks(Result result) {
    return ((Answer) result).conflict.marks();
  }

  /** The judge is Commons Math's simplex method, on the data in its natural units. */
  @Property(tries = 150, seed = "25", maxDiscardRatio = 20)
  void aLinearConflictIsInfeasibleAndFeasibleWithoutAnyMember(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(6);
    double[] units = random.doubles(n).map(u -> Math.pow(10, Math.floor(5 * u) - 2)).toArray();
    Nl nl = new Nl(n).minimize(Nl.sum(0, n, j -> "x" + j + "^2"));
    List<LinearConstraint> lower = new ArrayList<>();
    List<LinearConstraint> upper = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      double[] unit = new double[n];
      unit[j] = 1;
      int most = random.nextInt(4);
      nl.bound(j, 0, most * units[j]);
      lower.add(new LinearConstraint(unit, Relationship.GEQ, 0));
      upper.add(new LinearConstraint(unit, Relationship.LEQ, most));
    }
    List<LinearConstraint> rows = new ArrayList<>();
    for (int i = 1 + random.nextInt(8); i > 0; i--) {
      double[] a = random.ints(n, -2, 3).map(k -> random.nextInt(2) * k).asDoubleStream().toArray();
      a[random.nextInt(n)] = 1;
      double[] written = new double[n];
      Arrays.setAll(written, j -> a[j] / units[j]);
      int value = random.nextInt(4);
      boolean equal = random.nextInt(3) == 0;
      nl.range(value, Nl.linear(written), equal ? value : INF);
      rows.add(new LinearConstraint(a, equal ? Relationship.EQ : Relationship.GEQ, value));
    }
    List<LinearConstraint> all = new ArrayList<>(rows);
    all.addAll(lower);
    all.addAll(upper);
    Assume.that(!isFeasible(all, n));

    Result result = nl.solve();
    assertContains(result.message(), "irreducible conflict");
    List<List<LinearConstraint>> members = new ArrayList<>();
    double[] marks = marks(result);
    for (int k = 0; k < marks.length; k++) {
      switch ((int) marks[k]) {
        case 1 -> members.add(List.of(lower.get(k)));
        case 2 -> members.add(List.of(lower.get(k), upper.get(k)));
        case 3 -> members.add(List.of(upper.get(k)));
        case 4 -> members.add(List.of(rows.get(k - n)));
        default -> assertEquals(0, marks[k]);
      }
    }
    for (int dropped = -1; dropped < members.size(); dropped++) {
      List<LinearConstraint> rest = new ArrayList<>();
      for (int k = 0; k < members.size(); k++) {
        rest.addAll(k == dropped ? List.of() : members.get(k));
      }
      assertEquals(dropped >= 0, isFeasible(rest, n), dropped + " of " + result.message());
    }
  }

  private static boolean isFeasible(List<LinearConstraint> constraints, int n) {
    try {
      return constraints.isEmpty()
          || new SimplexSolver()
                  .optimize(
                      new LinearObjectiveFunction(new double[n], 0),
                      new LinearConstraintSet(constraints),
                      PivotSelectionRule.BLAND)
              != null;
    } catch (NoFeasibleSolutionException e) {
      return false;
    }
  }

  private static Nl blend(double demand) {
    return new Nl(3).bounds(0, 4).minimize("x0 + x2").atLeast("x0 + x1/3", demand);
  }

  @Test
  void theCureCanBeCopiedIntoTheModel() {
    Result result = blend(7).atMost("x1 + x2", 6).solve();
    assertContains(
        result.message(), "r0 can reach 5.333 and not 7 while x0, x1 are at their upper bounds");
    assertArrayEquals(new double[] {3, 3, 0, 4, 0}, marks(result));
    assertArrayEquals(
        new double[] {-1, -1 / 3.0, 0, 1, 0}, ((Answer) result).conflict.multipliers(), 1e-12);
    assertTrue(result.message().startsWith("infeasible: "), result.message());
    assertStatus(Status.SOLVED, blend(5.333).solve());
  }

  @Test
  void theCureCountsWhatIsOutsideTheConflict() {
    assertContains(blend(70).atMost("x1 + x2", 3).solve().message(), "r0 can reach 5 and not 70");
  }

  @Test
  void aSecondConflictIsMentioned() {
    Nl twice = new Nl(4).bounds(0, 1).atLeast("x0 + x1", 3).atLeast("x2 + x3", 4);
    assertContains(twice.solve().message(), "is not enough: another conflict remains");
  }

  @Test
  void aNonlinearConflictIsLocalWithoutAProof() {
    Nl nl = new Nl(2).minimize("x0").atMost("x0^2 - x0*x1 + x1^2", 1).atLeast("x0 + x1", 3);
    assertContains(nl.solve().message(), "locally infeasible", "local conflict", "r0, r1");
  }

  @Test
  void propagationCanProveANonlinearConflict() {
    Result result =
        new Nl(3)
            .minimize("x0 + x2^2")
            .atMost("x0^2 + x1^2", 1)
            .atLeast("x0 + x1", 30)
            .atMost("x0*x2", 5)
            .solve();
    assertContains(result.message(), "\nconflict (", "r1 can reach 1.414 and not 30");
    assertArrayEquals(new double[] {0, 0, 0, 4, 4, 0}, marks(result));
  }

  @Test
  void aConstraintCanConflictWithItself() {
    Result result = new Nl(2).equal("x0^2 + x1^2", -2).atMost("x0 + x1", 9).start(1, 2).solve();
    assertContains(result.message(), "r0 can reach 0 and not -2");
    assertArrayEquals(new double[] {0, 0, 4, 0}, marks(result));
  }

  @Test
  void aSpecificationMayBeABound() {
    Nl nl = new Nl(2).bound(0, 0, 2).bound(1, 0, 0.1).equal("x1*(1 + x0^2)", 1).startAll(0.05);
    assertContains(nl.solve().message(), "can reach", "and not its upper bound of");
  }

  @Test
  void crossedBoundsAreAConflict() {
    Nl rows = new Nl(3).bound(1, 2, 2).atLeast("x0", 5).atLeast("x2", 1).atMost("x0 + x1", 6);
    assertArrayEquals(
        new double[] {0, 2, 0, 4, 0, 4}, marks(assertStatus(Status.CROSSED_BOUNDS, rows.solve())));
    assertArrayEquals(new double[] {0, 2}, marks(new Nl(2).bound(1, 3, 1).solve()));
  }

  @Test
  void aLongChainIsOneConflict() {
    int n = 3000;
    Nl chain = new Nl(n).bound(0, 0, 1).minimize("x0^2");
    for (int j = 1; j < n; j++) {
      chain.atMost("x" + j + " - x" + (j - 1), 1);
    }
    Result result = chain.bound(n - 1, n + 5, INF).solve();
    assertContains(result.message(), "irreducible conflict");
    assertEquals(n + 1, Arrays.stream(marks(result)).filter(mark -> mark > 0).count());
  }

  /** Propagation sees none of these, and the budget ends before the multipliers choose one. */
  @Test
  void ofManyConflictsOneIsNamed() {
    int count = 1500;
    Nl nl = new Nl(3 * count).bounds(0, 1).minimize("x0");
    for (int j = 0; j < 3 * count; j += 3) {
      for (int k = 0; k < 3; k++) {
        nl.atMost("x" + (j + k) + " + x" + (j + (k + 1) % 3), 1);
      }
      nl.atLeast(Nl.sum(j, j + 3, k -> "x" + k), 1.6);
    }
    Result result = nl.solve();
    assertContains(result.message(), "can reach", "irreducible conflict");
    assertEquals(4, Arrays.stream(marks(result)).filter(mark -> mark > 0).count());
  }

  /** The exact form of this proof would be one dense front of 1,680 rows. */
  @Test
  void aConflictMayHaveFarMoreVariablesThanMembers() {
    int n = 40;
    Nl transport = new Nl(n * n).bounds(0, INF).minimize("x0");
    for (int k = 0; k < n; k++) {
      int own = k;
      transport.atMost(Nl.sum(0, n, j -> "x" + (own * n + j)), 10);
      transport.atLeast(Nl.sum(0, n, i -> "x" + (i * n + own)), 10.125);
    }
    Result result = transport.solve();
    assertContains(result.message(), "irreducible conflict");
    assertEquals(2L * n, Arrays.stream(marks(result)).filter(mark -> mark > 0).count());
  }

  @Test
  void aVariableToWhichNothingRespondsIsNamed() {
    for (double coldest : new double[] {3, 70}) {
      Nl reactor = new Nl(2).bound(0, coldest, coldest + 2).bound(1, 0, 1).minimize("x0");
      reactor
          .equal("x1 - 2e9*exp(-7000/x0)*(1 - x1)", 0)
          .atLeast("x1", 0.6)
          .start(coldest + 1, 0.5);
      Result result = reactor.solve();
      assertTrue(marks(result)[0] > 0, result.message());
    }
  }

  @Test
  void anExplanationChangesNothingButTheMessage() {
    Result plain = blend(7).solve(Options.defaults().withExplanations(Explanations.NONE));
    Result explained = blend(7).solve();
    assertFalse(plain.message().contains("conflict"), plain.message());
    assertEquals(plain.status(), explained.status());
    assertEquals(plain.iterations(), explained.iterations());
    assertArrayEquals(plain.x(), explained.x());
  }

  @Test
  void aCancellationEndsTheExplanationAndKeepsTheVerdict() {
    int[] asked = {0};
    Options counting = Options.defaults().withCancellation(() -> ++asked[0] < 0);
    blend(7).solve(counting.withExplanations(Explanations.NONE));
    int[] left = {asked[0] + 2};
    Result result = blend(7).solve(Options.defaults().withCancellation(() -> --left[0] < 0));
    assertStatus(Status.INFEASIBLE, result);
    assertTrue(left[0] < 0 && !result.message().contains("irreducible"), result.message());
  }
}
