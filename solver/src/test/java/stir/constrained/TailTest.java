package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.api.Iteration;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;
import stir.testing.Notes;

/** Small models of the kinds on which an interior method may crawl, or end in the wrong place. */
class TailTest {
  private static Result assertQuick(int most, Result result) {
    assertTrue(result.iterations() <= most, result.message());
    return result;
  }

  @ParameterizedTest
  @CsvSource({"10, true", "3000, true", "3000, false"})
  void aSaddleIsLeftAmongAnyNumberOfVariables(int n, boolean withRow) {
    Nl model =
        new Nl(n + 3)
            .minimize(
                "(x0 - 1)^2 + (x1 - 1)^2 - 0.01*x2^2 + 0.0001*x2^4 + "
                    + Nl.sum(3, n + 3, j -> "0.01*x" + j + "^2"))
            .start(1, 1);
    assertEquals(
        -0.25,
        assertSolved((withRow ? model.equal("x0 + x1", 2) : model).solve()).objective(),
        1e-8);
  }

  @Test
  void aRowThatNeverBindsDoesNotHoldTheStepsBack() {
    Nl model =
        new Nl(2)
            .bounds(0, 10)
            .minimize("-x0^2 - 0.1*x1^2")
            .atMost("1000*x0*x1 + 500*x1^2", 1e7)
            .startAll(0.01);
    assertSolved(assertQuick(25, model.solve()), 1e-7, 10, 10);
  }

  /** Denoises a step by its smoothed total variation, on which full Newton steps overshoot. */
  @Test
  void totalVariationConverges() {
    int n = 60;
    Nl model =
        new Nl(2 * n)
            .minimize(
                Nl.sum(
                        0,
                        n,
                        j ->
                            "(x"
                                + (n + j)
                                + " - "
                                + (2 + 2 * j / n + 0.3 * Math.sin(j * j))
                                + ")^2")
                    + " + "
                    + Nl.sum(1, n, j -> "sqrt((x" + j + " - x" + (j - 1) + ")^2 + 0.0001)"))
            .startAll(1);
    for (int j = 0; j < n; j++) {
      model.bound(j, 0.1, 20).equal("x" + (n + j) + " - x" + j + " - 0.1*x" + j + "^2", 0);
    }
    assertQuick(80, assertSolved(model.solve()));
  }

  @Test
  void givenMultipliersSaveIterations() {
    Nl model =
        new Nl(3)
            .bounds(0, 5)
            .minimize("(x0 - 1)^4 + exp(x1) + x2")
            .atLeast("x0*x1 + x1", 3)
            .startAll(1);
    Result cold = assertSolved(model.solve());
    double[] near = cold.x();
    near[0] *= 1.01;
    int primal = assertSolved(model.start(near).solve()).iterations();
    assertQuick(Math.min(4, primal), assertSolved(model.duals(cold.duals()).solve()));
  }

  @Test
  void anExponentialFallsWithoutLimitBesideRows() {
    Nl loose = new Nl(2).bounds(0, INF).minimize("x1 - exp(3*x0)").atLeast("x0 + x1", 2);
    Nl tied = new Nl(2).bounds(0, INF).minimize("x1 - exp(3*x0)").equal("x0 - 4*x1", 1);
    assertStatus(Status.UNBOUNDED, loose.solve());
    assertStatus(Status.UNBOUNDED, tied.solve());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 9})
  void aLimitReturnsTheBestPointVisited(int limit) {
    Notes notes = new Notes();
    Nl model = new Nl(2).minimize("x0").equal("x0^2 + x1^2", -1).start(3, 2);
    Result result = model.solve(notes.options().withMaxIterations(limit));
    double least =
        notes.iterations.stream().mapToDouble(Iteration::infeasibility).min().orElseThrow();
    assertEquals(least, result.infeasibility(), 1e-12);
  }

  @Test
  void aSquareSystemReachesTheInteriorMethodBeforeItsBlocks() {
    Notes notes = new Notes();
    new Nl(2).equal("x0^2 + exp(x0)", -1).equal("x1^3 + x0", 2).startAll(1).solve(notes.options());
    int interior = notes.text().indexOf("interior point");
    assertTrue(interior >= 0 && interior < notes.text().indexOf("blocks in turn"), notes.text());
  }
}
