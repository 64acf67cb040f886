package stir.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import stir.linear.kkt.Analyses;
import stir.linear.kkt.CondensedKkt;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktFactor;
import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.TransposedKkt;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;

/** The condensed forms against the whole matrix, dense. */
class KktFactorTest {
  private static final int N = 150;
  private static final int M = 30;

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void longRowsAndLongSumsAreKeptApart(@ForAll long seed, @ForAll boolean longSum) {
    Random random = new Random(seed);
    double[][] a = rows(random, 0.02);
    a[3] = Matrices.vector(random, N);
    a[7] = Matrices.vector(random, N);
    double[][] sums = Matrices.random(random, 2, N, 0.03);
    sums[1] = longSum ? Matrices.vector(random, N) : sums[1];
    OuterProducts update = new OuterProducts(Matrices.sparse(sums));
    update.weights[0] = 2;
    update.weights[1] = 3;
    double[][] h = Matrices.symmetric(random, N, 0.02, 0.1);
    KktMatrix matrix = matrix(random, h, List.of(update), a);
    try (KktFactor factor = new CondensedKkt(matrix, new Analyses())) {
      assertTrue(factor.describe().contains("2 long constraints"), factor.describe());
      assertEquals(longSum, factor.describe().contains("1 long sums"));
      check(random, matrix, factor);
    }
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void supernodesSolveForPairs(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] h = Matrices.symmetric(random, N, 0.08, 0.1);
    KktMatrix matrix = matrix(random, h, List.of(), rows(random, 0.1));
    try (KktFactor factor = new CondensedKkt(matrix, new Analyses())) {
      assertTrue(factor.describe().contains("supernodal"), factor.describe());
      check(random, matrix, factor);
    }
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void theVariablesOfASeparableModelAreEliminated(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] h = Matrices.symmetric(random, N, 0, 0.1);
    KktMatrix matrix = matrix(random, h, List.of(), rows(random, 0.05));
    try (KktFactor factor = TransposedKkt.analyze(matrix, new Analyses())) {
      check(random, matrix, factor);
      matrix.hessian.lower.values[5] = -1e3;
      assertEquals(Inertia.UNKNOWN, factor.factor());
    }
  }

  @Test
  void coupledVariablesAreNot() {
    Random random = new Random(1);
    double[][] h = Matrices.symmetric(random, N, 0.02, 0.1);
    assertNull(
        TransposedKkt.analyze(matrix(random, h, List.of(), rows(random, 0.05)), new Analyses()));
  }

  private static double[][] rows(Random random, double density) {
    double[][] a = Matrices.random(random, M, N, density);
    for (int i = 0; i < M; i++) {
      a[i][i] += 4;
    }
    return a;
  }

  private static KktMatrix matrix(
      Random random, double[][] h, List<OuterProducts> updates, double[][] a) {
    KktMatrix matrix =
        new KktMatrix(new SymmetricMatrix(Matrices.lower(h), updates), Matrices.sparse(a));
    for (int j = 0; j < N; j++) {
      matrix.diagonal[j] = random.nextDouble(1, 10);
    }
    for (int i = 0; i < M; i += 2) {
      matrix.rowDiagonal[i] = random.nextDouble();
    }
    return matrix;
  }

  private static void check(Random random, KktMatrix matrix, KktFactor factor) {
    double[][] whole = new double[N + M][N + M];
    for (int j = 0; j < N; j++) {
      for (int k = 0; k < N; k++) {
        whole[j][k] = matrix.hessian.entry(j, k) + (j == k ? matrix.diagonal[j] : 0);
      }
      for (int i = 0; i < M; i++) {
        whole[N + i][j] = whole[j][N + i] = matrix.jacobian.entry(i, j);
        whole[N + i][N + i] = -matrix.rowDiagonal[i];
      }
    }
    assertEquals(Inertia.CORRECT, factor.factor());
    double[][] exact = {Matrices.vector(random, N + M), Matrices.vector(random, N + M)};
    double[][] sides = {Matrices.times(whole, exact[0]), Matrices.times(whole, exact[1])};
    double[][] found = new double[3][N + M];
    factor.solve(sides[0], found[0], sides[1], found[1]);
    factor.solve(sides[1], found[2]);
    assertArrayEquals(exact[0], found[0], 1e-4);
    assertArrayEquals(exact[1], found[1], 1e-4);
    assertArrayEquals(exact[1], found[2], 1e-4);

    double[] sizes = new double[N + M];
    factor.multiply(exact[0], found[0], null);
    factor.multiply(exact[0], found[1], sizes);
    assertArrayEquals(sides[0], found[0], 1e-12 * Vectors.largest(sizes));
    assertArrayEquals(found[0], found[1]);
    for (int k = 0; k < sizes.length; k++) {
      assertTrue(Math.abs(found[1][k]) <= (1 + 1e-12) * sizes[k]);
    }
  }
}
