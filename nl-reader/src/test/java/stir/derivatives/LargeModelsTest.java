package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stir.nl.NlException;
import stir.nl.NlFile;
import stir.nl.NlFile.Form;
import stir.parallel.Workers;

/** Models on which recursion would overflow the stack, or a quadratic method would never end. */
class LargeModelsTest {
  private static final double[] NO_ROWS = {};
  private static final double[] ONE = {1};

  private final Random random = new Random(1);

  @Test
  void aMillionNestedFunctions() {
    int depth = 1_000_000;
    Dense dense = Dense.of(new NlFile(1).minimize("o41 ".repeat(depth) + "v0"));
    double value = 1;
    double slope = 1;
    double curve = 0;
    for (int k = 0; k < depth; k++) {
      curve = Math.cos(value) * curve - Math.sin(value) * slope * slope;
      slope *= Math.cos(value);
      value = Math.sin(value);
    }
    assertEquals(value, dense.evaluator.objective(ONE), 1e-9 * value);
    assertEquals(slope, dense.gradient(ONE)[0], 1e-9 * slope);
    assertEquals(curve, dense.assembledProduct(ONE, 1, NO_ROWS, ONE)[0], -1e-9 * curve);
  }

  @Test
  void longChainsOfBinarySumsOutsideAndInsideATerm() {
    int depth = 200_000;
    String left = "o1 ".repeat(depth) + "n0" + " v0".repeat(depth);
    String right = "o1 v0 o16 ".repeat(depth) + "n0";
    Dense dense = Dense.of(new NlFile(1).row(left).row(right).row("o5 " + left + " n2"));
    assertArrayEquals(new double[] {-depth, depth, (double) depth * depth}, dense.rows(1));
  }

  @Test
  void aChainOfDefinedVariablesEachUsedTwiceWithARowOnEveryLink() {
    int length = 100_000;
    NlFile file = new NlFile(1);
    double value = 1;
    for (int k = 0; k < length; k++) {
      file.define("o2 n0.5 o0 v" + k + " o41 v" + k).row("v" + (k + 1));
      value = 0.5 * value + 0.5 * Math.sin(value);
    }
    Dense dense = Dense.of(file.minimize("o5 v" + length + " n2"));
    assertEquals(value * value, dense.evaluator.objective(ONE), 1e-12);
    dense.assertHessianMatchesDifferences(ONE, 1, Dense.filled(length, 1), ONE);
  }

  @Test
  void aChainThatGathersVariablesHasAJacobianAndProductsButNoSmallHessian() {
    int n = 100_000;
    NlFile file = new NlFile(n).define("v0");
    for (int k = 1; k < n; k++) {
      file.define("o2 n0.5 o0 v" + (n + k - 1) + " o41 v" + (n + k - 1), k, 1);
    }
    Dense dense = Dense.of(file.row("v" + (2 * n - 1)));
    double[] x = vector(n);
    double[] v = vector(n);
    double[] ahead = dense.lagrangianGradient(Dense.moved(x, Dense.STEP, v), 0, ONE);
    double[] behind = dense.lagrangianGradient(Dense.moved(x, -Dense.STEP, v), 0, ONE);
    Arrays.setAll(ahead, j -> (ahead[j] - behind[j]) / (2 * Dense.STEP));
    Dense.assertClose(ahead, dense.product(x, 0, ONE, v), Dense.DIFFERENCE_TOLERANCE);
    assertTrue(dense.evaluator.hessianEntryBound() >= n * (n + 1L) / 2);
  }

  @Test
  void everyTermWithItsOwnShape() {
    int n = 20_000;
    IntFunction<String> term =
        j -> Integer.toBinaryString(j).replace("0", "s").replace("1", "o46 ").replace("s", "o41 ");
    assertHessian(new NlFile(n).minimize(sum(n, j -> term.apply(j) + "v" + j)), n, 0);
  }

  @Test
  void theSquareOfALongSumHasRankOne() {
    int n = 100_000;
    Dense dense = assertHessian(new NlFile(n).minimize("o5 " + sum(n, j -> "v" + j) + " n2"), n, 1);
    assertEquals(2L * n, dense.evaluator.hessianEntryBound());
    assertTrue(dense.evaluator.isQuadraticObjective());
  }

  @Test
  void aProductOfLongNonlinearSumsHasRankTwo() {
    int n = 5000;
    String product = "o2 " + sum(n, j -> "o41 v" + j) + " " + sum(n / 2, j -> "o44 v" + 2 * j);
    assertHessian(new NlFile(n).minimize(product), n, 2);
  }

  @Test
  void deviationsFromADefinedMeanHaveRankTwo() {
    int n = 5000;
    NlFile file = new NlFile(n).define("o3 " + sum(n, j -> "v" + j) + " n" + n);
    assertHessian(file.minimize(sum(n, j -> "o5 o1 v" + j + " v" + n + " n4")), n, 2);
  }

  @Test
  void manyOverlappingSumsAreAssembledWithinTheirBand() {
    int n = 2000;
    int width = 60;
    String squares = sum(n - width, i -> "o5 " + sum(width, j -> "v" + (i + j)) + " n2");
    Dense dense = assertHessian(new NlFile(n).minimize(squares), n, 0);
    assertTrue(dense.evaluator.hessianEntryBound() <= n * (width + 1L));
  }

  @Test
  void aVariableTimesALongSumIsAssembled() {
    int n = 1000;
    String form = sum(3, i -> "o2 v" + i + " " + sum(n, j -> "o2 n" + (i - j) + " v" + j));
    assertHessian(new NlFile(n).minimize(form), n, 0);
  }

  @Test
  void resultsHaveTheSameBitsForAnyNumberOfThreads() throws NlException {
    int n = 60_000;
    IntFunction<String> near = j -> "o2 v" + j + " o41 o1 v" + (j + 1) % n + " v" + (j + 7) % n;
    NlFile file = new NlFile(n).minimize(sum(2 * n, j -> j < n ? near.apply(j) : far(n)));
    for (int i = 0; i < n; i++) {
      file.row("o0 " + near.apply(i) + " " + far(n));
    }
    byte[] bytes = file.bytes(Form.TEXT);
    double[] x = vector(n);
    double[] y = vector(n);
    double[][] first = null;
    for (int threads : new int[] {1, 2, 5}) {
      try (Workers workers = new Workers(threads)) {
        Dense dense = Dense.of(NlFile.read(bytes, threads), workers);
        double[][] results = {
          {dense.evaluator.objective(x)},
          dense.rows(x),
          dense.lagrangianGradient(x, 2, y),
          dense.assembledProduct(x, 2, y, y),
          dense.product(x, 2, y, y)
        };
        first = first == null ? results : first;
        assertArrayEquals(first, results);
        dense.assertHessianMatchesDifferences(x, 2, y, y);
      }
    }
  }

  private String far(int n) {
    return "o2 v" + random.nextInt(n) + " v" + random.nextInt(n);
  }

  private Dense assertHessian(NlFile file, int n, int rank) {
    Dense dense = Dense.of(file);
    assertEquals(rank, dense.rank());
    dense.assertHessianMatchesDifferences(vector(n), -1.5, NO_ROWS, vector(n));
    return dense;
  }

  private double[] vector(int n) {
    return random.doubles(n, -1, 1).toArray();
  }

  private static String sum(int count, IntFunction<String> term) {
    return IntStream.range(0, count)
        .mapToObj(term)
        .collect(Collectors.joining(" ", "o54 " + count + " ", ""));
  }
}
