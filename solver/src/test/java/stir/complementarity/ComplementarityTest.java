package stir.complementarity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Iteration;
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Matrices;
import stir.testing.Nl;
import stir.testing.Notes;

class ComplementarityTest {
  /** A monotone problem with all four kinds of pair, written directly or with Pyomo's helpers. */
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsAPlantedSolution(@ForAll long seed, @ForAll boolean helpers, @ForAll boolean dogleg) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 12);
    double[][] m = Matrices.symmetric(random, n, 0.4, 0.5);
    double[] x = Matrices.vector(random, n);
    double[] solution = Arrays.copyOf(x, helpers ? 2 * n : n);
    Nl model = new Nl(solution.length);
    for (int j = 0; j < n; j++) {
      double f = random.nextInt(3) - 1;
      model.bound(
          j,
          f > 0 ? x[j] : random.nextBoolean() ? -INF : -2,
          f < 0 ? x[j] : random.nextBoolean() ? INF : 2);
      double constant = f - Matrices.dot(m[j], x) - Math.pow(x[j], 3);
      String body = Nl.linear(m[j]) + " + x" + j + "^3";
      if (helpers) {
        solution[n + j] = f;
        model.complement("x" + (n + j), j).equal("x" + (n + j) + " - (" + body + ")", constant);
      } else {
        model.complement(body + " + " + constant, j);
      }
    }
    assertSolved(
        model.solve(Options.defaults().withMethod(dogleg ? Method.DOGLEG : Method.AUTO)),
        1e-6,
        solution);
  }

  private static Nl kojimaShindo() {
    return new Nl(4)
        .bounds(0, INF)
        .complement("3*x0^2 + 2*x0*x1 + 2*x1^2 + x2 + 3*x3 - 6", 0)
        .complement("2*x0^2 + x0 + x1^2 + 10*x2 + 2*x3 - 2", 1)
        .complement("3*x0^2 + x0*x1 + 2*x1^2 + 2*x2 + 9*x3 - 9", 2)
        .complement("x0^2 + 3*x1^2 + 2*x2 + 3*x3 - 3", 3);
  }

  @Test
  void kojimaShindoConvergesQuadraticallyToItsDegenerateSolution() {
    Notes notes = new Notes();
    assertSolved(
        kojimaShindo().start(1.5, 0.2, 0.1, 1).solve(notes.options().withTolerance(1e-14)),
        1e-12,
        Math.sqrt(6) / 2,
        0,
        0,
        0.5);
    double[] errors = notes.iterations.stream().mapToDouble(Iteration::infeasibility).toArray();
    assertTrue(errors.length <= 10, Arrays.toString(errors));
    for (int k = 1; k < errors.length; k++) {
      assertTrue(errors[k] <= 50 * errors[k - 1] * errors[k - 1] + 1e-14, Arrays.toString(errors));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 10, 100})
  void kojimaShindoIsSolvedFromAfar(double start) {
    Result result = assertSolved(kojimaShindo().startAll(start).solve());
    assertSolved(
        result,
        1e-6,
        result.x()[2] > 1 ? new double[] {1, 0, 3, 0} : new double[] {Math.sqrt(6) / 2, 0, 0, 0.5});
  }

  @Test
  void aFixedVariableFreesItsRow() {
    assertSolved(
        new Nl(2)
            .bound(0, 2, 2)
            .bound(1, 0, INF)
            .complement("x0 + x1 + 7", 0)
            .complement("x1 - x0", 1)
            .solve(),
        1e-8,
        2,
        2);
  }

  @Test
  void aProblemWithoutASolutionIsInfeasible() {
    assertContains(
        assertStatus(Status.INFEASIBLE, new Nl(1).bounds(0, INF).complement("-x0 - 1", 0).solve())
            .message(),
        "r0");
  }

  @Test
  void anObjectiveChoosesAmongTheBranches() {
    Result result =
        new Nl(2)
            .bound(0, 0, INF)
            .minimize("(x0 - 2)^2 + (x1 - 1)^2")
            .complement("x1", 0)
            .start(1.5, 0.5)
            .solve();
    assertEquals(0, assertSolved(result, 1e-7, 2, 0).x()[0] * result.x()[1], 1e-8);
  }

  /** The follower answers x0 with x1 = max(0, x0 - 1), so the leader takes x0 = 2.5. */
  @Test
  void solvesABilevelProgram() {
    assertSolved(
        new Nl(2)
            .bound(1, 0, INF)
            .minimize("(x0 - 3)^2 + (x1 - 1)^2")
            .complement("x1 - x0 + 1", 1)
            .start(2, 2)
            .solve(),
        1e-6,
        2.5,
        1.5);
  }

  @Test
  void bothSidesOfAPairMayVanish() {
    Result result =
        new Nl(2)
            .bound(0, 0, INF)
            .minimize("(x0 + 1)^2 + (x1 + 1)^2")
            .complement("x1", 0)
            .startAll(1)
            .solve();
    assertSolved(result, 1e-7, 0, 0);
  }

  @Test
  void aRowKeepsItsSignWhenItsVariableHasASecondBound() {
    Nl model =
        new Nl(2).bound(0, 0, 4).minimize("(x0 - 9)^2 + (x1 + 3)^2").complementAbove("x1", 0);
    assertSolved(model.solve(), 1e-7, 4, 0);
  }
}
