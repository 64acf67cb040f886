package stir.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import stir.derivatives.Dense;
import stir.derivatives.Evaluator;
import stir.derivatives.RandomModel;
import stir.nl.NlFile.Form;
import stir.parallel.Workers;

/**
 * Any bytes end in a one-line error or in a model that can be evaluated. With JAZZER_FUZZ=1 in the
 * environment, Jazzer searches from the seeds; otherwise seeded mutations stand in for it.
 */
class ReaderFuzzTest {
  private static final int MUTATIONS = 600;

  static Stream<byte[]> textSeeds() {
    return seeds(Form.TEXT);
  }

  static Stream<byte[]> binarySeeds() {
    return Arrays.stream(Form.values()).skip(1).flatMap(ReaderFuzzTest::seeds);
  }

  @MethodSource("textSeeds")
  @FuzzTest(maxDuration = "2m")
  void text(byte[] bytes) {
    survives(bytes);
  }

  @MethodSource("binarySeeds")
  @FuzzTest(maxDuration = "2m")
  void binary(byte[] bytes) {
    survives(bytes);
  }

  @ParameterizedTest
  @EnumSource
  void mutations(Form form) {
    Random random = new Random(1);
    byte[][] seeds = seeds(form).toArray(byte[][]::new);
    int models = 0;
    for (int k = 0; k < MUTATIONS; k++) {
      byte[] bytes = seeds[k % seeds.length].clone();
      for (int change = random.nextInt(2); change >= 0; change--) {
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(3)) {
          case 0 -> bytes[at] = (byte) random.nextInt();
          case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(4));
          default -> bytes[at] = bytes[random.nextInt(bytes.length)];
        }
      }
      models += survives(bytes) ? 1 : 0;
    }
    assertTrue(models > 0 && models < MUTATIONS, "both outcomes must be exercised");
  }

  private static Stream<byte[]> seeds(Form form) {
    NlFile random = new RandomModel(new Random(1), 4).file();
    return Stream.of(Samples.everySegment(), Samples.unsupported(), random).map(f -> f.bytes(form));
  }

  private static boolean survives(byte[] bytes) {
    NlModel model;
    try {
      model = NlFile.read(bytes, 1);
    } catch (NlException e) {
      assertEquals(1, e.getMessage().lines().count());
      return false;
    }
    model.unsupportedFeature().ifPresent(text -> assertEquals(1, text.lines().count()));
    Evaluator evaluator = Evaluator.compile(model, model.objectiveCount() - 1, new Workers(1));
    double[] x = model.start();
    double[] weights = new double[model.rowCount()];
    Arrays.fill(weights, 1);
    Dense dense = new Dense(evaluator, x.length, weights.length);
    dense.lagrangianGradient(x, 1, weights);
    dense.assembledProduct(x, 1, weights, x);
    dense.product(x, 1, weights, x);
    boolean explained = evaluator.explainUndefined(x).isPresent();
    assertTrue(explained || Double.isFinite(evaluator.objective(x)));
    return true;
  }
}
