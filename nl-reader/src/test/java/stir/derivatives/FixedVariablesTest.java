package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stir.nl.NlFile;

/** The variable v0 is fixed at 0 and v1 is 3; v2 is defined as v0 / v1, and v3 as 2 v2 + v0. */
class FixedVariablesTest {
  private static final double[] POINT = {0, 3};
  private static final double[] ROW_WEIGHT = {1};
  private static final double[] ALONG = {0, 1};

  private static Dense withFixedZero(String text) {
    NlFile file = new NlFile(2).define("o3 v0 v1").define("o2 n2 v2", 0, 1);
    Dense dense = Dense.of(file.minimize(text).row(text));
    dense.evaluator.fix(BitSet.valueOf(new long[] {1}));
    return dense;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o5 o3 v0 v1 n0.6",
        "o5 o2 v0 v1 n1.3",
        "o5 o2 v0 v1 v1",
        "o39 o2 v0 o43 v1",
        "o39 o5 v0 v1",
        "o2 v0 o39 o1 v1 n3",
        "o53 o5 v1 v0",
        "o51 o46 o2 v1 v0",
        "o39 o48 v0 v1",
        "o39 o35 v0 v1 n0",
        "o5 v2 n0.6",
        "o39 o2 v3 v1"
      })
  void aTermThatIsConstantAddsNoDerivatives(String constant) {
    // The logarithm undoes the exponential, and keeps the constant inside one term: v1^3 + c v1.
    Dense dense = withFixedZero("o43 o44 o2 v1 o0 o5 v1 n2 " + constant);
    double c = dense.evaluator.objective(POINT) / 3 - 9;
    assertEquals(2 * (27 + c), dense.lagrangianGradient(POINT, 1, ROW_WEIGHT)[1], 1e-10);
    assertEquals(36, dense.product(POINT, 1, ROW_WEIGHT, ALONG)[1], 1e-10);
    double[] lower = Dense.dirty(dense.evaluator.hessianStructure().columns().length);
    dense.evaluator.hessian(POINT, 1, ROW_WEIGHT, lower, new double[0], new double[0]);
    assertEquals(36, lower[lower.length - 1], 1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"o39 o0 v0 o1 v1 n3", "o5 o0 v0 o5 o1 v1 n3 n3 n0.2"})
  void aRootOfWhatMovesKeepsItsInfiniteSlope(String text) {
    assertEquals(Double.NaN, withFixedZero(text).gradient(POINT)[1]);
  }

  @Test
  void whatIsUndefinedAtTheFixedValueStaysSo() {
    assertEquals(Double.NaN, withFixedZero("o2 v0 o43 v0").evaluator.objective(POINT));
    assertEquals(Double.NaN, withFixedZero("o39 o2 v0 v1").gradient(POINT)[0]);
  }

  @Test
  void aVariableThatIsReleasedMovesAgain() {
    Dense dense = withFixedZero("o39 o2 v3 v1");
    assertEquals(0, dense.gradient(POINT)[1]);
    dense.evaluator.fix(new BitSet());
    assertEquals(Double.NaN, dense.gradient(POINT)[1]);
  }
}
