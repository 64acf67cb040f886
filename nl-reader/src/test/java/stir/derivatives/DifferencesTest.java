package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.derivatives.Dense.DIFFERENCE_TOLERANCE;
import static stir.derivatives.Dense.STEP;
import static stir.derivatives.RandomModel.ROWS;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import stir.nl.NlFile.Form;
import stir.parallel.Workers;

/** Random models against an independent evaluation and its finite differences. */
class DifferencesTest {
  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void smallModels(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int n, @ForAll Form form) {
    check(new Random(seed), n, form);
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void modelsLargeEnoughForLowRankTerms(@ForAll long seed) {
    check(new Random(seed), 400, Form.TEXT);
  }

  private static void check(Random random, int n, Form form) {
    RandomModel model = new RandomModel(random, n);
    Dense dense = Dense.of(model.file().read(form), new Workers(1));
    // Three points, because some results are cached from the second call on.
    for (int point = 0; point < 3; point++) {
      double[] x = random.doubles(n, -1, 1).toArray();
      double[] v = random.doubles(n, -1, 1).toArray();
      double[] y = random.doubles(ROWS + 1, -2, 2).toArray();
      y[random.nextInt(y.length)] = 0;
      double[] values = model.values(x);
      Dense.assertClose(Arrays.copyOf(values, ROWS), dense.rows(x), 1e-12);
      assertEquals(values[ROWS], dense.evaluator.objective(x), 1e-12);

      double ahead = dot(y, model.values(Dense.moved(x, STEP, v)));
      double behind = dot(y, model.values(Dense.moved(x, -STEP, v)));
      double slope = dot(v, dense.lagrangianGradient(x, y[ROWS], y));
      assertEquals((ahead - behind) / (2 * STEP), slope, DIFFERENCE_TOLERANCE);
      dense.assertHessianMatchesDifferences(x, y[ROWS], y, v);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
