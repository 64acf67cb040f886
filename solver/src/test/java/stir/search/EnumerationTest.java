package stir.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;

/** Compares the search with enumeration, and lets no round of it rule the optimum out. */
class EnumerationTest {
  private record Auditor(RandomIntegerModel model, double error) implements Listener, Audit {
    @Override
    public void iteration(Iteration iteration) {}

    @Override
    public double[] solution() {
      return model.solution == null ? new double[0] : model.solution;
    }

    @Override
    public void allows(double objective) {
      assertTrue(objective <= model.best + error, objective + " cuts off " + model.best);
    }
  }

  /** Checks every claim, and returns the result. */
  static Result check(RandomIntegerModel model) {
    double size = Math.abs(model.best) + model.unit;
    Result result =
        model.nl.solve(Options.defaults().withListener(new Auditor(model, 1e-6 * size)));
    String story = result.message() + "\nand not " + model.sense * model.best;
    if (model.best == INF) {
      assertTrue(result.status().code() >= 200, story);
      return result;
    }
    assertTrue(result.status().code() < 200 || result.status() == Status.STALLED, story);
    assertTrue(!(model.sense * result.bound() > model.best + 1e-6 * size), story);
    if (result.status() == Status.SOLVED || result.status() == Status.ACCEPTABLE) {
      assertEquals(model.best, model.sense * result.objective(), 1.1e-4 * size, story);
    }
    return result;
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void noClaimIsFalse(@ForAll long seed) {
    check(new RandomIntegerModel(seed));
  }

  @Test
  @Tag("slow")
  void noClaimIsFalseInThousandsOfModelsAndFewAreMissing() {
    int missing = 0;
    for (int seed = 0; seed < 5000; seed++) {
      Status status = check(new RandomIntegerModel(seed)).status();
      missing += status == Status.STALLED || status == Status.INCOMPLETE_SEARCH ? 1 : 0;
    }
    assertTrue(missing <= 50, missing + " undecided");
  }
}
