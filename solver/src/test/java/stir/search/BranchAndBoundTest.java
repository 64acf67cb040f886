package stir.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.Stir;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;
import stir.testing.Notes;

class BranchAndBoundTest {
  private static final Options EXACT = Options.defaults().withGap(0);

  /** A convex model whose last three of five variables are integers from 0 to 2. */
  private static Nl convex(long seed) {
    Random random = new Random(seed);
    Nl model = new Nl(5).bounds(0, 2).bound(0, -4, 4).bound(1, 0, INF);
    model.minimize(
        Nl.sum(0, 3, _k -> "(" + linear(random) + " - " + random.nextDouble(3) + ")^2")
            + " + exp(0.3*("
            + linear(random)
            + ")) + x1");
    model.atMost("x1 - 3*x" + (2 + random.nextInt(3)), 0);
    model.range(random.nextDouble(-1, 1), linear(random), random.nextDouble(1, 1.5));
    model.atMost(Nl.sum(0, 5, j -> "(x" + j + " - " + random.nextDouble(2) + ")^2"), 1.3);
    return model.atLeast("log(1 + x1) + " + linear(random), -2);
  }

  private static String linear(Random random) {
    return Nl.linear(random.doubles(5, -1, 1).toArray());
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithEnumeration(@ForAll long seed) {
    double best = INF;
    for (int k = 0; k < 27; k++) {
      Nl fixed = convex(seed);
      for (int j = 2, rest = k; j < 5; j++, rest /= 3) {
        fixed.bound(j, rest % 3, rest % 3);
      }
      Result result = fixed.solve(Options.defaults().withMaxIterations(40));
      best = result.status().isSuccess() ? Math.min(best, result.objective()) : best;
    }
    Result found = convex(seed).integers(3).solve(EXACT);
    if (best == INF) {
      assertStatus(Status.NO_INTEGER_SOLUTION, found);
      return;
    }
    assertStatus(Status.SOLVED, found);
    assertEquals(best, found.objective(), 1e-5);
    assertTrue(found.bound() <= best + 1e-7 && found.bound() >= best - 1e-4, found.message());
    for (int j = 2; j < 5; j++) {
      assertEquals(Math.rint(found.x()[j]), found.x()[j]);
    }
  }

  /** Chooses 6 of 14 items whose weights are to come near two targets. */
  private static Nl selection() {
    Random random = new Random(2);
    String first = Nl.linear(random.doubles(14, 0, 9).toArray());
    String second = Nl.linear(random.doubles(14, 0, 9).toArray());
    return new Nl(14)
        .bounds(0, 1)
        .integers(14)
        .minimize("(" + first + " - 25)^2 + (" + second + " - 31)^2")
        .equal(Nl.sum(0, 14, j -> "x" + j), 6);
  }

  @Test
  void thePathIsTheSameOnAnyThreads() {
    Result alone = selection().solve(EXACT.withThreads(1));
    Result shared = selection().solve(EXACT.withThreads(3));
    assertEquals(alone.message(), shared.message());
    assertArrayEquals(alone.x(), shared.x());
  }

  @Test
  void aLimitReturnsTheIncumbentAndTheBound() {
    double best = selection().solve(EXACT).objective();
    AtomicInteger asked = new AtomicInteger();
    for (Result result :
        new Result[] {
          assertStatus(Status.NODE_LIMIT, selection().solve(EXACT.withMaxNodes(20))),
          assertStatus(
              Status.INTERRUPTED,
              selection().solve(EXACT.withCancellation(() -> asked.incrementAndGet() > 500)))
        }) {
      assertTrue(result.bound() <= best && best <= result.objective(), result.message());
      assertEquals(0, result.infeasibility());
    }
  }

  /** The search may be stopped anywhere, even before it has a root. */
  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void anEarlyStopProvesNothing(@ForAll @IntRange(max = 60) int questions) {
    int n = 3000;
    Nl model = new Nl(n).bounds(0, 1).integers(n).atLeast(Nl.sum(0, n, j -> "2*x" + j), 5);
    model.minimize(Nl.sum(0, n, j -> (1 + j % 7) + "*x" + j));
    AtomicInteger asked = new AtomicInteger();
    Result result = model.solve(EXACT.withCancellation(() -> asked.incrementAndGet() > questions));
    assertFalse(assertStatus(Status.INTERRUPTED, result).bound() > 3, result.message());
  }

  @Test
  void aFeasibleStartIsTheFirstIncumbent() {
    double[] start = {1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0};
    Result result = selection().start(start).solve(EXACT.withMaxNodes(0));
    assertArrayEquals(start, assertStatus(Status.NODE_LIMIT, result).x());
  }

  @Test
  void withoutConvexityNothingIsCalledOptimal() {
    Result result =
        new Nl(3).bounds(0, 3).integers(1).maximize("x0*x1*x2").atMost("x0 + x1 + x2", 5).solve();
    assertStatus(Status.BEST_FOUND, result);
    assertArrayEquals(new double[] {1.5, 1.5, 2}, result.x(), 1e-7);
    assertContains(result.message(), "no proof", "not proved concave");
    assertFalse(result.message().contains("optimal"));
    assertTrue(Double.isNaN(result.bound()));
  }

  @Test
  void aTinyFractionDoesNotLeakThroughABigFactor() {
    Result result =
        new Nl(2)
            .bounds(0, 1)
            .integers(1)
            .minimize("10*(x0 - 1)^2 + 20*x1")
            .atMost("x0 - 1000000*x1", 0)
            .solve();
    assertEquals(10, assertStatus(Status.SOLVED, result).objective(), 1e-7);
  }

  @Test
  void orderedSetsLeaveOneMemberOrTwoNeighbours() {
    for (int number : new int[] {1, -1}) {
      Result result =
          new Nl(4)
              .bounds(-5, 5)
              .minimize("(x0 - 3)^2 + (x1 + 2)^2 + (x2 - 2.5)^2 + (x3 - 1)^2")
              .suffix("sosno", number, number, number, number)
              .suffix("ref", 1, 3, 4, 2)
              .solve();
      double[] expected = number > 0 ? new double[] {3, 0, 0, 0} : new double[] {0, -2, 2.5, 0};
      assertArrayEquals(expected, assertStatus(Status.SOLVED, result).x(), 1e-7);
    }
  }

  @Test
  void weightsMayBeFractionsThoughTheyAreDeclaredAsIntegers(@TempDir Path folder) throws Exception {
    Nl model = new Nl(3).bounds(0, 1).maximize("3*x0 + 2*x1 + x2");
    Path file = model.suffix("sosno", -1, -1, -1).suffix("ref", 0.25, 0.75, 0.5).write(folder);
    Files.writeString(file, model.text().replace("S4 ", "S0 "));
    assertEquals(4, Stir.solve(file, Options.defaults()).objective(), 1e-9);
  }

  @Test
  void theSetsThatAmplAddsToAModelWithBinariesAreLeftAside() {
    Nl model = new Nl(2).bounds(0, 1).integers(2).suffix("sos", 18, 18).suffix("sosref", 0, 1);
    Result result = model.equal("x0 + x1", 1).minimize("2*x0 + 3*x1").solve();
    assertEquals(2, assertStatus(Status.SOLVED, result).objective());
  }

  @Test
  void theHighestPriorityIsBranchedOnFirst() {
    for (int first = 0; first < 2; first++) {
      Result result =
          new Nl(2)
              .bounds(0, 1)
              .integers(2)
              .minimize("(x0 - 0.4)^2 + 2*(x1 - 0.4)^2")
              .startAll(0.5)
              .suffix("priority", 1 - first, first)
              .solve(EXACT.withMaxNodes(2));
      assertEquals(0.16 * (1 + first), result.bound(), 1e-3);
    }
  }

  @Test
  void integersWithoutBounds() {
    Result near = new Nl(2).integers(2).minimize("(x0 - 1234.4)^2 + (x0 + x1 + 0.7)^2").solve();
    assertArrayEquals(new double[] {1234, -1235}, assertStatus(Status.SOLVED, near).x());
    Result endless = new Nl(2).integers(2).minimize("x0^2").equal("2*x0 - 2*x1", 1).solve();
    assertStatus(Status.NO_INTEGER_SOLUTION, endless);
    assertEquals(0, endless.x().length);
  }

  @Test
  void anUnboundedRelaxation() {
    assertStatus(
        Status.UNBOUNDED, new Nl(2).bound(1, 0, 1).integers(1).minimize("x1 - x0").solve());
    assertStatus(Status.UNBOUNDED_RELAXATION, new Nl(1).integers(1).minimize("-x0").solve());
  }

  @Test
  void integersWithoutAnObjective() {
    Result result =
        new Nl(2).bounds(1, 20).integers(2).equal("3*x0 + 7*x1", 47).atMost("x0", 5).solve();
    assertArrayEquals(new double[] {4, 5}, assertStatus(Status.SOLVED, result).x());
  }

  @Test
  void integersBesideAPair() {
    Nl model = new Nl(2).bounds(0, INF).bound(1, 0, 5).integers(1).minimize("(x0 - 1.2)^2");
    Result result = model.complement("x0 - x1 + 1", 0).solve();
    assertArrayEquals(new double[] {1, 2}, assertStatus(Status.BEST_FOUND, result).x(), 1e-7);
    Result refused = model.complement("x0", 1).solve();
    assertContains(assertStatus(Status.UNSUPPORTED, refused).message(), "r1 complements x1");
  }

  @Test
  void theLogFollowsTheTree() {
    Notes notes = new Notes();
    selection().solve(notes.options());
    assertContains(notes.text(), "14 integer variables", "proved convex", "incumbent", "\ntree ");
  }
}
