package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.derivatives.Dense.assertClose;
import static stir.imported.Argument.CONSTANT;
import static stir.imported.Argument.MIXED;
import static stir.imported.Argument.STRING;
import static stir.imported.Argument.VARYING;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stir.imported.Callee;
import stir.nl.NlException;
import stir.nl.NlFile;
import stir.nl.NlFile.Form;
import stir.nl.NlModel;
import stir.parallel.Workers;

/** In these expressions {@code fN} calls the model's one function with N arguments. */
class ImportedFunctionsTest {
  private static final double[] X = {0.3, -0.7, 1.1};
  private static final double[] NO_ROWS = {};

  private final List<String> calls = new ArrayList<>();
  private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

  /** sin(r1 + 2 r2 + 3 r3 + ...): a derivative in the wrong place shows. */
  private String wave(double[] reals, String[] strings, int order, double[] results) {
    callers.add(Thread.currentThread());
    calls.add(String.join("", strings) + Arrays.toString(reals));
    double sum = IntStream.range(0, reals.length).mapToDouble(j -> (j + 1) * reals[j]).sum();
    results[0] = Math.sin(sum);
    for (int j = 0; order > 0 && j < reals.length; j++) {
      results[1 + j] = (j + 1) * Math.cos(sum);
      for (int i = 0; order > 1 && i <= j; i++) {
        results[1 + reals.length + i + j * (j + 1) / 2] = -(i + 1) * (j + 1) * results[0];
      }
    }
    return null;
  }

  private static NlFile file(int variables) {
    return new NlFile(variables).function("wave");
  }

  private static Dense linked(NlModel model, Callee callee, Workers workers) {
    model.signatures().forEach(signature -> signature.link(callee, true));
    return Dense.of(model, workers);
  }

  private Dense linked(NlFile file) {
    return linked(file.read(), this::wave, new Workers(1));
  }

  @Test
  void aFunctionWithoutAHessianGetsOneFromDifferencesOfItsGradient() {
    NlFile file = file(3).minimize("o2 v0 f3 v0 v1 v2");
    NlModel model = file.read();
    Callee firstOrder =
        (reals, strings, order, results) ->
            order > 1 ? "no Hessian" : wave(reals, strings, order, results);
    model.signatures().forEach(signature -> signature.link(firstOrder, false));
    double[] v = {1, -2, 0.5};
    Dense differenced = Dense.of(model, new Workers(1));
    // The differences go towards the point that was evaluated before.
    differenced.evaluator.objective(v);
    assertClose(
        linked(file).assembledProduct(X, 2, NO_ROWS, v),
        differenced.assembledProduct(X, 2, NO_ROWS, v),
        1e-5);
  }

  private static void assertSame(Dense expected, Dense actual, double[] x, double... y) {
    double[] v = IntStream.range(0, x.length).mapToDouble(j -> Math.cos(j)).toArray();
    assertEquals(expected.evaluator.objective(x), actual.evaluator.objective(x), 1e-12);
    assertClose(expected.rows(x), actual.rows(x), 1e-12);
    assertClose(expected.lagrangianGradient(x, 2, y), actual.lagrangianGradient(x, 2, y), 1e-12);
    assertClose(expected.product(x, 2, y, v), actual.product(x, 2, y, v), 1e-12);
    assertClose(expected.product(x, 2, y, v), actual.assembledProduct(x, 2, y, v), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "f3 v0 v1 v2, o41 o54 3 v0 o2 n2 v1 o2 n3 v2",
    "f3 v2 n5 v0, o41 o54 3 v2 n10 o2 n3 v0",
    "f4 ha v1 hb v0, o41 o0 v1 o2 n2 v0",
    "f3 v0 v0 v0, o41 o2 n6 v0",
    "f2 o2 v0 v1 o44 v2, o41 o0 o2 v0 v1 o2 n2 o44 v2",
    "o2 v2 o5 f1 v0 n3, o2 v2 o5 o41 v0 n3",
    "f2 f1 f1 v0 f1 v1, o41 o0 o41 o41 v0 o2 n2 o41 v1",
    "o2 v0 o0 f0 f1 o16 n2, o2 v0 o41 n-2",
    "o35 o22 f1 v0 n0 f1 v1 f1 v2, o41 v2",
    "o35 o22 v0 n0 f1 o43 v1 o2 v1 f1 v2, o2 v1 o41 v2",
    "o2 f1 v2 o60 3 f1 v0 f1 v0 v1, o41 v2",
    "o2 f1 v2 o61 3 ha hb ha, o41 v2",
  })
  void aCallActsAsItsFormula(String call, String formula) {
    Dense actual = linked(file(3).minimize(call).row(call));
    assertSame(Dense.of(new NlFile(3).minimize(formula).row(formula)), actual, X, -3);
    actual.assertHessianMatchesDifferences(X, 1, new double[] {2}, new double[] {1, 2, -1});
  }

  @ParameterizedTest
  @EnumSource
  void callsReadAndFeedDefinedVariables(Form form) {
    NlFile file = file(3).define("o2 v0 v1").define("f3 v3 hé v2", 0, 2).minimize("o2 v4 f1 v4");
    NlFile plain = new NlFile(3).define("o41 o0 o2 v0 v1 o2 n2 v2", 0, 2).minimize("o2 v3 o41 v3");
    assertSame(Dense.of(plain), linked(file.read(form), this::wave, new Workers(1)), X);
    assertTrue(calls.get(0).startsWith("é["), calls.get(0));
  }

  @Test
  void aCallMayHaveMoreArgumentsThanAShape() {
    int n = 40;
    StringBuilder call = new StringBuilder("f" + n);
    StringBuilder formula = new StringBuilder("o41 o54 " + n);
    for (int j = 0; j < n; j++) {
      call.append(" v" + j);
      formula.append(" o2 n" + (j + 1) + " v" + j);
    }
    assertSame(
        Dense.of(new NlFile(n).minimize(formula.toString())),
        linked(file(n).minimize(call.toString())),
        Dense.filled(n, 0.01));
  }

  @Test
  void callsNestWithoutLimit() {
    int depth = 50_000;
    double value = 1;
    for (int k = 0; k < depth; k++) {
      value = Math.sin(value);
    }
    Dense dense = linked(file(1).minimize("f1 ".repeat(depth) + "v0"));
    assertEquals(value, dense.evaluator.objective(new double[] {1}));
  }

  @Test
  void equalCallsAreMadeOnceForAllRowsAndOrders() {
    String call = "f2 o2 v0 v0 v1";
    Dense dense = linked(file(3).minimize(call).row("o2 v2 " + call).row(call).row("f1 v2"));
    double[] y = {1, 2, 3};
    for (double[] x : new double[][] {{2, 3, 5}, {2, 3, 6}, {2, 3, 5}}) {
      dense.evaluator.objective(x);
      dense.rows(x);
      dense.lagrangianGradient(x, 1, y);
      dense.assembledProduct(x, 1, y, x);
      assertTrue(dense.evaluator.explainUndefined(x).isEmpty());
    }
    assertEquals(List.of("[4.0, 3.0]", "[5.0]", "[6.0]"), calls.stream().sorted().toList());
  }

  @Test
  void aLargeModelCallsFromOneThreadAndForgetsOldPoints() {
    int n = 30_000;
    NlFile file = file(n);
    IntStream.range(0, n).forEach(j -> file.row("f1 v" + j));
    try (Workers workers = new Workers(3)) {
      Dense dense = linked(file.read(), this::wave, workers);
      for (int point : new int[] {0, 1, 2, 3, 4, 3, 0}) {
        double[] x = IntStream.range(0, n).mapToDouble(j -> j + point / 8.0).toArray();
        double[] ones = Dense.filled(n, 1);
        assertClose(
            Arrays.stream(x).map(Math::cos).toArray(), dense.lagrangianGradient(x, 0, ones), 0);
        assertClose(
            Arrays.stream(x).map(t -> -Math.sin(t)).toArray(), dense.product(x, 0, ones, ones), 0);
      }
    }
    assertEquals(6 * n, calls.size());
    assertEquals(Set.of(Thread.currentThread()), callers);
  }

  @ParameterizedTest
  @CsvSource({
    "o35 o29 v0 n0 f1 v1 f1 v2, 1, [2.0]",
    "o35 o29 v0 n0 f1 v1 f1 v2, -1, [3.0]",
    "o35 o29 v0 n0 o35 v1 f1 v1 n0 f1 v2, -1, [3.0]",
    "o0 o35 v0 f1 v1 n0 f1 v2, 0, [3.0]",
    "o21 v0 f1 v1, 0, ''",
    "o21 v0 f1 v1, 1, [2.0]",
    "o20 v0 f1 v1, 1, ''",
    "o20 v0 f1 v1, 0, [2.0]",
    "o35 o43 v0 f1 v1 f1 v2, -1, ''",
    "f1 o43 v0, -1, ''",
    "f2 o65 v0 hice hsteam v1, 1, ice[2.0]",
    "f2 o65 v0 hice hsteam v1, 0, steam[2.0]",
  })
  void onlyTheBranchTakenIsCalled(String expression, double first, String expected) {
    linked(file(3).minimize(expression)).gradient(first, 2, 3);
    assertEquals(expected, String.join(" ", calls));
  }

  @Test
  void signaturesTellWhatEachArgumentIs() {
    NlModel model = file(1).row("f5 v0 n1 o16 n1 ha o65 v0 ha n1").row("f1 v0").row("f1 v0").read();
    assertEquals(
        List.of(List.of(VARYING, CONSTANT, CONSTANT, STRING, MIXED), List.of(VARYING)),
        model.signatures().stream().map(signature -> signature.arguments).toList());
    assertEquals(List.of(), file(1).minimize("v0").read().signatures());
  }

  @Test
  void aCallIsNonlinearAndMayHideAKink() {
    NlModel model = file(1).row("f1 v0").read();
    Evaluator evaluator = Dense.of(model, new Workers(1)).evaluator;
    assertFalse(evaluator.isLinearRow(0) || evaluator.isSmooth() || evaluator.hasKinks());
    assertTrue(NonlinearVariables.of(model).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"0, , ``", "1, ', `the derivative of `", "2, \", `the second derivative of `"})
  void anErrorUndefinesItsOrderAndIsExplained(int failing, String mark, String subject) {
    Callee callee =
        (reals, strings, order, results) ->
            order >= failing && reals[0] > 1
                ? (mark == null ? "" : mark) + "too\ncold\n"
                : wave(reals, strings, order, results);
    Dense dense = linked(file(2).row("v0").row("o44 f2 hice v1").read(), callee, new Workers(1));
    double[] x = {1, 2};
    double[] y = {1, 1};
    // The function shows that it has second derivatives where it is warmer.
    dense.product(new double[] {1, 0.5}, 0, y, y);
    double value = Math.exp(Math.sin(2));
    assertArrayEquals(
        new double[] {
          failing > 0 ? value : Double.NaN,
          failing > 1 ? value * Math.cos(2) : Double.NaN,
          Double.NaN
        },
        new double[] {
          dense.rows(x)[1], dense.lagrangianGradient(x, 0, y)[1], dense.product(x, 0, y, y)[1]
        },
        1e-14);
    assertEquals(
        subject
            + "constraint _scon[2] is undefined: wave('ice', 2.0) with _svar[2] = 2.0;"
            + " the library says: too cold",
        dense.evaluator.explainUndefined(x).orElseThrow());
  }

  @Test
  void anUndefinedArgumentIsBlamedAndNotTheCall() {
    Dense dense = linked(file(1).minimize("f1 o39 v0"));
    assertEquals(
        "objective _sobj[1] is undefined: sqrt(-1.0) with _svar[1] = -1.0",
        dense.evaluator.explainUndefined(new double[] {-1}).orElseThrow());
    assertTrue(Double.isNaN(dense.product(new double[] {-1}, 1, NO_ROWS, new double[] {1})[0]));
  }

  @Test
  void malformedAndOversizedCallsAreNamed() {
    String text = file(1).function("other").minimize("f1 v0").text();
    assertTrue(failure(text.replace("F0 1 -1 wave\n", "")).endsWith("before its F segment"));
    assertTrue(failure(text.replace("F1", "F0")).endsWith("function 0 is declared twice"));
    String many = IntStream.range(0, 2001).mapToObj(k -> " v0").collect(Collectors.joining());
    assertEquals(
        "The model has a call of wave with more than 2000 arguments, which stir cannot handle.",
        file(1).minimize("f2001" + many).read().unsupportedFeature().orElseThrow());
  }

  private static String failure(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return assertThrows(NlException.class, () -> NlFile.read(bytes, 1)).getMessage();
  }
}
