package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.nl.NlFile;

class UndefinedTest {
  @ParameterizedTest
  @CsvSource({
    "o44 o43 v0", "o2 n0 o43 v0", "o3 n1 o3 n1 v0", "o3 n1 o44 o0 v0 n800", "o49 o5 v0 n-1",
    "o35 o29 o43 v0 n0 n1 n2", "o12 2 n1 o43 v0", "o5 o1 v0 n1 n0.3", "o52 v0", "o55 n1 v0"
  })
  void anErrorIsNeverTurnedBackIntoANumber(String text) {
    Evaluator evaluator = Dense.of(new NlFile(1).minimize(text)).evaluator;
    assertFalse(Double.isFinite(evaluator.objective(new double[1])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o44 o43 o1 v0 v1|constraint _scon[2] is undefined: log(-2.0) with _svar[1] = 0.0, _svar[2] = 2.0",
        "o3 v1 v0|constraint _scon[2] is undefined: 2.0 / 0.0 with _svar[2] = 2.0, _svar[1] = 0.0",
        "o41 v3|constraint _scon[2] is undefined: asin(2.0) with _svar[2] = 2.0",
        "o2 v1 o39 v0|the derivative of constraint _scon[2] is undefined: sqrt(0.0) with _svar[1] = 0.0",
        "o44 v4|the derivative of constraint _scon[2] is undefined: sqrt(0.0) with _svar[1] = 0.0",
        "o5 v0 n1.5|the second derivative of constraint _scon[2] is undefined: 0.0 ^ 1.5 with _svar[1] = 0.0",
        "o2 n1e308 v1|constraint _scon[2] is undefined: a coefficient or the sum of its terms is not finite",
      })
  void explainsWhatIsUndefined(String text, String expected) {
    NlFile file = new NlFile(2).define("o51 v1").define("o2 n2 v2").define("o39 v0");
    Evaluator evaluator = Dense.of(file.minimize("v0").row("v1").row(text)).evaluator;
    assertEquals(Optional.of(expected), evaluator.explainUndefined(new double[] {0, 2}));
  }

  @Test
  void explainsValuesBeforeDerivativesAndTheObjectiveFirst() {
    NlFile file = new NlFile(1).minimize("o39 v0").row("o43 v0");
    Evaluator evaluator = Dense.of(file).evaluator;
    assertEquals(
        Optional.of("constraint _scon[1] is undefined: log(0.0) with _svar[1] = 0.0"),
        evaluator.explainUndefined(new double[] {0}));
    assertEquals(
        Optional.of("objective _sobj[1] is undefined: sqrt(-1.0) with _svar[1] = -1.0"),
        evaluator.explainUndefined(new double[] {-1}));
  }

  @ParameterizedTest
  @CsvSource({"o2 v1 o39 v0", "o2 v1 v2", "o44 v2"})
  void aFunctionWithWeightZeroPoisonsNothing(String undefined) {
    NlFile file = new NlFile(2).define("o39 v0").minimize(undefined).row(undefined).row("o2 v0 v1");
    Dense dense = Dense.of(file);
    double[] x = {-1, 3};
    double[] y = {0, 2};
    double[] v = {1, 10};
    assertArrayEquals(new double[] {Double.NaN, -3}, dense.rows(x));
    assertArrayEquals(new double[] {20, 2}, dense.product(x, 0, y, v));
    assertArrayEquals(new double[] {20, 2}, dense.assembledProduct(x, 0, y, v));
  }

  @Test
  void aDefinedVariableInABranchNotTakenPoisonsNothing() {
    String branch = "o35 o29 v0 n0 o2 v1 v2 o5 v1 n2";
    Dense dense = Dense.of(new NlFile(2).define("o39 v0").minimize(branch).row(branch));
    double[] x = {-1, 3};
    double[] y = {1};
    assertEquals(9, dense.evaluator.objective(x));
    assertArrayEquals(new double[] {0, 12}, dense.lagrangianGradient(x, 1, y));
    assertArrayEquals(new double[] {0, 4}, dense.product(x, 1, y, new double[] {1, 1}));
    assertArrayEquals(new double[] {0, 4}, dense.assembledProduct(x, 1, y, new double[] {1, 1}));
    assertEquals(Optional.empty(), dense.evaluator.explainUndefined(x));
  }

  @Test
  void anInfiniteSlopeStaysWithItsVariable() {
    Dense dense = Dense.of(new NlFile(2).minimize("o5 o0 o39 v0 v1 n2"));
    double[] x = {0, 3};
    assertArrayEquals(new double[] {Double.NaN, 6}, dense.gradient(x));
    assertEquals(2, dense.product(x, 1, new double[0], new double[] {0, 1})[1]);
  }
}
