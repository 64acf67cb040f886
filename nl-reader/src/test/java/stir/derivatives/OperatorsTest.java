package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.nl.NlFile;

/** Analytic answers where differences say nothing: at kinks, jumps and the edges of domains. */
class OperatorsTest {
  @ParameterizedTest
  @CsvSource({
    // expression, x, value, first and second derivative
    "o15 v0, 0, 0, 1, 0",
    "o15 v0, -2, 2, -1, 0",
    "o6 o2 n3 v0 n3, 1, 0, 3, 0",
    "o11 3 o2 n2 v0 v0 n1, 0, 0, 2, 0",
    "o12 3 n-1 o2 n5 v0 v0, 0, 0, 5, 0",
    "o11 1 v0, 4, 4, 1, 0",
    "o64 3 n-2 n-1 n0.5 n2 n3 v0, -3, 3.5, -2, 0",
    "o64 3 n-2 n-1 n0.5 n2 n3 v0, 2, 1, 0.5, 0",
    "o64 3 n-2 n-1 n0.5 n2 n3 v0, 3, 4, 3, 0",
    "o64 2 n-2 n0 n7 v0, 0, 0, 7, 0",
    "o4 v0 n3, -7, -1, 1, 0",
    "o4 n7 v0, 2, 1, -3, 0",
    "o55 v0 n2, -7, -3, 0, 0",
    "o13 v0, -1.5, -2, 0, 0",
    "o14 v0, -1.5, -1, 0, 0",
    "o56 v0 n2, 1264, 1300, 0, 0",
    "o57 v0 n0, 2.5, 2, 0, 0",
    "o57 v0 n-1, 26, 30, 0, 0",
    "o58 v0 n1, 0.3, 0.3, 0, 0",
    "o58 v0 n1, -1.29, -1.2, 0, 0",
    "o5 v0 n0, 0, 1, 0, 0",
    "o5 v0 n1, 0, 0, 1, 0",
    "o5 v0 n2, 0, 0, 0, 2",
    "o5 v0 n3, 0, 0, 0, 0",
    "o5 v0 n11, -1, -1, 11, -110",
    "o5 v0 o0 n1 n1, 0, 0, 0, 2",
    "o5 v0 o1 n2 n1, 0, 0, 1, 0",
    "o5 o15 v0 n2, 0, 0, 0, 2",
    "o5 o15 v0 n2.3333, 0, 0, 0, 0",
    "o5 o5 v0 n2 o0 o5 v0 n2 n1, 0, 0, 0, 2",
    "o5 n0 v0, 2, 0, 0, 0",
    "o80 v0 n2, -3, -9, 6, -2",
    "o80 v0 n3, 0, 0, 0, 0",
    "o79 v0, -800, 0, 0, 0",
    "o37 v0, 800, 1, 0, 0",
    "o54 0, 1, 0, 0, 0",
    // The side not taken is undefined.
    "o35 o29 v0 n0 o43 v0 o5 v0 n2, -1, 1, -2, 2",
    "o39 o12 2 v0 n0, -1, 0, 0, 0",
    "o5 o6 v0 n0 n1.5, -1, 0, 0, 0",
    "o21 o29 v0 n0 o29 o43 v0 n0, -1, 0, 0, 0",
    "o20 o22 v0 n0 o29 o43 v0 n0, -1, 1, 0, 0",
  })
  void hasTheValueAndDerivatives(String text, double x, double value, double slope, double curve) {
    Dense dense = Dense.of(new NlFile(1).minimize(text));
    double[] point = {x};
    assertEquals(value, dense.evaluator.objective(point), 1e-13);
    assertEquals(slope, dense.gradient(x)[0], 1e-13);
    assertEquals(
        curve, dense.assembledProduct(point, 1, new double[0], new double[] {1})[0], 1e-13);
    assertEquals(Optional.empty(), dense.evaluator.explainUndefined(point));
  }

  @ParameterizedTest
  @CsvSource({
    "o22 v0 v1, 1",
    "o23 v1 v1, 1",
    "o24 v0 v1, 0",
    "o28 v0 v1, 0",
    "o29 v1 v0, 1",
    "o30 v0 v1, 1",
    "o34 v1, 0",
    "o73 v0 v1, 0",
    "o72 v0 n0 n1, 1",
    "o20 v0 v1, 1",
    "o21 v0 v1, 0",
    "o59 3 v0 v1 v1, 2",
    "o60 4 v1 n2 v0 v1, 2",
    "o61 3 ha hb ha, 1",
    "o70 3 v1 v1 v0, 0",
    "o70 1 v1, 1",
    "o71 3 v0 v0 v1, 1",
    "o74 3 v0 v1 n5, 1",
    "o74 3 v0 v1 n2, 0",
    "o75 3 v0 v1 n2, 1",
    "o62 n1 v1, 1",
    "o63 n1 v1, 0",
    "o66 n2 v1, 1",
    "o67 n1 v1, 0",
    "o68 n1 v1, 1",
    "o69 n2 v1, 0"
  })
  void countsAndCompares(String text, double expected) {
    Dense dense = Dense.of(new NlFile(2).minimize(text));
    assertEquals(expected, dense.evaluator.objective(new double[] {0, 2}));
    assertTrue(dense.evaluator.hasKinks() || dense.evaluator.isConstantObjective());
  }

  @ParameterizedTest
  @CsvSource({
    "o44 n1, 0", "o2 n0 v0, 0", "o3 o1 v0 v1 o44 n1, 1", "v2, 1", "o5 v0 n1, 1", "o2 v0 v1, 2",
    "o5 v2 n2, 2", "v3, 2", "o3 o2 v0 v2 n4, 2", "o2 v3 v0, 3", "o3 n1 v0, 3", "o5 v0 n0.5, 3"
  })
  void findsTheDegreeThroughDefinedVariables(String text, int degree) {
    NlFile file =
        new NlFile(2).define("n1", 0, 2, 1, 3).define("o2 v2 v0").minimize(text).row(text);
    Evaluator evaluator = Dense.of(file).evaluator;
    assertEquals(degree == 0, evaluator.isConstantObjective());
    assertEquals(degree <= 1, evaluator.isLinearRow(0));
    assertEquals(degree <= 2, evaluator.isQuadraticObjective());
  }

  @Test
  void seesKinksOnlyOnVariables() {
    assertFalse(Dense.of(new NlFile(1).minimize("o2 o15 n-2 o44 v0")).evaluator.hasKinks());
    assertTrue(Dense.of(new NlFile(1).define("o15 v0").row("v1")).evaluator.hasKinks());
  }

  @Test
  void keepsASmallResidualOfLargeNumbers() {
    Dense dense = Dense.of(new NlFile(2).minimize("o2 n3 o5 o1 v0 v1 n2"));
    double[] x = {1e9 + 0.5, 1e9};
    assertEquals(0.75, dense.evaluator.objective(x));
    assertEquals(3, dense.gradient(x)[0]);
  }

  @ParameterizedTest
  @CsvSource({"o54 3 o5 v0 n2 o5 v1 n2 o16 o5 v0 n2", "v2"})
  void sumsWithCompensationAndReportsTheMagnitude(String text) {
    NlFile file = new NlFile(2).define("o54 3 o5 v0 n2 o5 v1 n2 o16 o5 v0 n2").minimize(text);
    Evaluator evaluator = Dense.of(file).evaluator;
    assertEquals(1, evaluator.objective(new double[] {1e10, 1}));
    assertEquals(2e20, evaluator.objectiveMagnitude(), 1e6);
  }
}
