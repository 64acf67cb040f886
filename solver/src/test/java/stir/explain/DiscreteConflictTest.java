package stir.explain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import stir.api.Result;
import stir.api.Status;
import stir.strategy.Answer;
import stir.testing.Nl;

class DiscreteConflictTest {
  private static final String DROPPED = "can all hold if the discrete conditions are dropped";

  private static double[] marks(Result result) {
    return ((Answer) result).conflict.marks();
  }

  /** Rows with small whole coefficients over binary variables, and a last one from 0 to 3. */
  private static final class Puzzle {
    static final int SIZE = 5;

    /** No row needs the last variable to be further out than this. */
    static final int FAR = 40;

    final double[][] rows;
    final double[] lower;
    final double[] upper;
    final Nl nl = new Nl(SIZE).bounds(0, 1).bound(SIZE - 1, 0, 3).integers(SIZE);

    /** The model has each row in a unit of its own. */
    Puzzle(Random random) {
      rows = new double[2 + random.nextInt(5)][];
      lower = new double[rows.length];
      upper = new double[rows.length];
      nl.minimize(Nl.sum(0, SIZE, j -> "(x" + j + " - 0.3)^2"));
      for (int i = 0; i < rows.length; i++) {
        rows[i] =
            random.ints(SIZE, -4, 5).map(a -> a * random.nextInt(2)).asDoubleStream().toArray();
        rows[i][random.nextInt(SIZE)] = 2 + random.nextInt(3);
        lower[i] = random.nextInt(-1, 5) + 0.5 * random.nextInt(2);
        upper[i] = random.nextBoolean() ? INF : lower[i] + random.nextInt(3);
        double unit = Math.pow(10, random.nextInt(-3, 8));
        double[] written = Arrays.stream(rows[i]).map(a -> a * unit).toArray();
        nl.range(lower[i] * unit, Nl.linear(written), upper[i] * unit);
      }
    }

    boolean hasPoint(IntPredicate kept, boolean fromZero, boolean toThree) {
      for (int last = fromZero ? 0 : -FAR; last <= (toThree ? 3 : FAR); last++) {
        for (int bits = 0; bits < 1 << (SIZE - 1); bits++) {
          if (holds(kept, bits, last)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean holds(IntPredicate kept, int bits, int last) {
      boolean holds = true;
      for (int i = 0; i < rows.length; i++) {
        double value = rows[i][SIZE - 1] * last;
        for (int j = 0; j < SIZE - 1; j++) {
          value += rows[i][j] * (bits >> j & 1);
        }
        holds &= !kept.test(i) || (lower[i] <= value && value <= upper[i]);
      }
      return holds;
    }
  }

  @Property(tries = 120, seed = "7", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
  void aConflictAgreesWithEnumeration(@ForAll long seed) {
    Puzzle puzzle = new Puzzle(new Random(seed));
    Assume.that(!puzzle.hasPoint(_row -> true, true, true));
    Result result = assertStatus(Status.NO_INTEGER_SOLUTION, puzzle.nl.solve());
    String message = result.message();
    double[] marks = marks(result);
    IntPredicate member = i -> marks[Puzzle.SIZE + i] > 0;
    double last = marks[Puzzle.SIZE - 1];
    boolean fromZero = last == 1 || last == 2;
    boolean toThree = last == 3 || last == 2;
    assertFalse(puzzle.hasPoint(member, fromZero, toThree), message);
    assertEquals(message.contains(DROPPED), !((Answer) result).conflict.proved(), message);
    // Integers may make do with fewer members than a conflict of the relaxation has.
    assertContains(message, message.contains(DROPPED) ? "irreducible conflict" : "conflict (");
    if (message.contains("irreducible")) {
      for (int i = 0; i < puzzle.rows.length; i++) {
        int dropped = i;
        assertEquals(
            member.test(i),
            puzzle.hasPoint(member.and(k -> k != dropped), fromZero, toThree),
            message);
      }
      assertEquals(fromZero, puzzle.hasPoint(member, false, toThree), message);
      assertEquals(toThree, puzzle.hasPoint(member, fromZero, false), message);
    }
  }

  /** Two pumps, x2 and x3, that deliver from 8 to 10 and from 16 to 20 if they are on. */
  private static Nl pumps(double demand) {
    return new Nl(4)
        .bounds(0, 1)
        .bound(0, 0, INF)
        .bound(1, 0, INF)
        .integers(2)
        .minimize("x0^2 + x1^2")
        .atMost("x0 - 10*x2", 0)
        .atLeast("x0 - 8*x2", 0)
        .atMost("x1 - 20*x3", 0)
        .atLeast("x1 - 16*x3", 0)
        .atMost("x2 + 2*x3", 7)
        .equal("x0 + x1", demand);
  }

  @Test
  void aConflictMayNeedTheIntegers() {
    Result result = assertStatus(Status.NO_INTEGER_SOLUTION, pumps(14).solve());
    assertContains(result.message(), DROPPED, "irreducible", "discrete conditions on x2, x3)");
    assertArrayEquals(new double[] {1, 0, 0, 0, 4, 0, 4, 4, 0, 4}, marks(result), result.message());
  }

  @Test
  void integersAreBlamedOnlyIfTheRelaxationIsFeasible() {
    Result result = pumps(31).solve();
    assertArrayEquals(new double[] {0, 0, 3, 3, 4, 0, 4, 0, 0, 4}, marks(result));
    assertTrue(((Answer) result).conflict.proved());
    assertContains(result.message(), "irreducible conflict (these cannot all hold):");
    assertFalse(result.message().contains(DROPPED), result.message());
  }

  @Test
  void aRelaxationThatPropagationCannotRefuteIsSolved() {
    Nl nl = new Nl(3).bounds(0, 1).integers(3).minimize("x0").atLeast("x0 + x1 + x2", 1.6);
    Result result = nl.atMost("x0 + x1", 1).atMost("x1 + x2", 1).atMost("x0 + x2", 1).solve();
    assertContains(result.message(), "r0 can reach 1 and not 1.6", "): r0, r1, r2, r3");
  }

  @Test
  void aConflictOfTheRelaxationIsIrreducibleOnlyIfTheIntegersNeedItAll() {
    Nl nl = new Nl(1).integers(1).minimize("x0").equal("2*x0", 3).atMost("x0", 1);
    assertContains(
        nl.solve().message(), "(these cannot all hold, and perhaps fewer cannot): r0, r1");
  }

  @Test
  void theReachIsOneThatIntegersAttain() {
    Nl sum = new Nl(2).bounds(0, INF).integers(2).minimize("x0").atLeast("x0 + x1", 20);
    assertContains(sum.atMost("2*x0 + 2*x1", 9).solve().message(), "\nr0 can reach 4 and not 20");
    Nl gap = new Nl(2).bounds(0, 9).integers(2).minimize("x0").equal("10*x0 + 30*x1", 47);
    assertContains(gap.solve().message(), "r0 can reach 50 and not 47");
  }

  @Test
  void aReachOfTheRelaxationIsCalledSo() {
    Nl twice = new Nl(3).bounds(0, 9).integers(3).atMost("2*x0 + 2*x1", 9).atLeast("x0 + x1", 6);
    assertContains(
        twice.equal("2*x2", 3).solve().message(),
        "without the discrete conditions, r",
        "not enough");
  }

  @Test
  void aConflictMayNeedASet() {
    Nl nl = new Nl(4).bounds(0, 3).minimize("x0").atLeast("x0 + x1", 1).atMost("x0 + x3", 5);
    nl.atLeast("x2 + x3", 1).suffix("sosno", 1, 1, 1, 1).suffix("ref", 1, 2, 3, 4);
    assertArrayEquals(new double[] {0, 0, 0, 0, 4, 0, 4}, marks(nl.solve()));
  }

  @Test
  void boundsMayLeaveNoInteger() {
    Nl nl = new Nl(2).bound(0, 0, 5).bound(1, 1.2, 1.8).integers(2).minimize("x0 + x1");
    assertArrayEquals(new double[] {0, 2, 0}, marks(nl.atLeast("x0", 1).solve()));
  }

  @Test
  void withoutAProofAConflictIsOnlySuspected() {
    Nl nl = new Nl(2).bounds(0, 3).integers(1).minimize("x0").atMost("x0 + x1", 9);
    Result result = nl.atLeast("sin(x0) + sin(x1)", 1.95).solve();
    assertContains(result.message(), "suspected conflict");
    assertArrayEquals(new double[] {2, 2, 0, 4}, marks(result));
  }

  @Test
  void theDomainOfARowThatIsLeftOutDoesNotCount() {
    Nl nl = new Nl(1).integers(1).minimize("x0^2").atMost("x0", -1).atMost("sqrt(x0)", 9);
    assertArrayEquals(new double[] {0, 4, 4}, marks(nl.solve()));
  }

  @Test
  void aSolvedPuzzleIsNotUnderdetermined() {
    Result result = new Nl(3).bounds(0, 1).integers(3).equal("x0 + 2*x1 + 4*x2", 5).solve();
    assertTrue(((Answer) result).advice.isEmpty(), result.message());
  }
}
