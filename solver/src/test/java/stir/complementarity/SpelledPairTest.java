package stir.complementarity;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Nl.INF;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.testing.Bench;
import stir.testing.Nl;
import stir.testing.Notes;
import stir.verify.Verifier;

/** Pairs that are written as ordinary rows. */
class SpelledPairTest {
  private static final String NOTE = "state a complementarity";

  /** x1 = max(0, x0), and the objective falls through the corner at 0 on to x0 = 2. */
  private static Nl rectifier(String product) {
    return new Nl(2)
        .bound(0, -1, 2)
        .bound(1, 0, INF)
        .minimize("-x0 - x1")
        .atLeast("x1 - x0", 0)
        .atMost(product, 0)
        .start(-0.5, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x1*(x1 - x0)", "3*x1^2 - 3*x0*x1"})
  void aRectifierIsRecognizedInAnyArrangement(String product) {
    Notes notes = new Notes();
    assertSolved(rectifier(product).solve(notes.options()), 1e-8, 2, 2);
    assertContains(notes.text(), NOTE);
  }

  @Test
  void twoBoundsMayComplementEachOtherInAnEquality() {
    Notes notes = new Notes();
    Nl model =
        new Nl(2)
            .bound(0, 1, 9)
            .bound(1, -9, 3)
            .minimize("(x0 - 4)^2 + (x1 - 2)^2")
            .equal("(x0 - 1)*(3 - x1)", 0);
    assertSolved(model.solve(notes.options()), 1e-8, 4, 3);
    assertContains(notes.text(), NOTE);
  }

  @Test
  void otherProductsAreLeftAlone() {
    Notes notes = new Notes();
    Nl model =
        new Nl(2)
            .bounds(0, 9)
            .minimize("(x0 - 2)^2 + (x1 - 2)^2")
            .atMost("x0*x1", 3)
            .atLeast("x0*x1", 0);
    assertSolved(model.solve(notes.options()));
    assertFalse(notes.text().contains(NOTE), notes.text());
  }

  /** Beside the corner, on either branch, a huge multiplier cancels the slope. */
  @Test
  void aHugeMultiplierBesideTheCornerProvesNothing() {
    Iterate beside =
        new Iterate(
            new double[] {-1e-12, 0},
            new double[] {0, -2e12},
            new Evidence.Newton(new double[0], 0));
    Iterate held =
        new Iterate(
            new double[] {-1e-12, 0},
            new double[] {1, -3e12},
            new Evidence.Newton(new double[0], 0));
    Verifier verifier = new Bench(rectifier("x1*(x1 - x0)")).verifier;
    assertFalse(verifier.judge(beside).isSolution());
    assertFalse(verifier.judge(held).isSolution());
  }
}
