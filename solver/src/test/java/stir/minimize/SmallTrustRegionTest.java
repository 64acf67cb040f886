package stir.minimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;

class SmallTrustRegionTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void noPointOfTheBallIsLower(@ForAll long seed, @ForAll boolean hardCase) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 4);
    double lowest = random.nextDouble(-2, 1);
    double[][] b = Matrices.symmetric(random, n, 1, lowest);
    double[] g = Matrices.vector(random, n);
    if (hardCase) {
      double[] eigenvector =
          new EigenDecomposition(MatrixUtils.createRealMatrix(b)).getEigenvector(n - 1).toArray();
      Vectors.add(-Matrices.dot(g, eigenvector), eigenvector, g);
    }
    double radius = Math.pow(10, random.nextDouble(-2, 2));
    SmallTrustRegion problem = new SmallTrustRegion(b, g);
    double[] y = problem.minimize(radius);
    assertTrue(Vectors.norm(y) <= radius * (1 + 1e-9));
    double value = Matrices.quadratic(b, g, y);
    for (int k = 0; k < 300; k++) {
      double[] other = Matrices.vector(random, n);
      Vectors.scale(radius * Math.min(1, random.nextDouble(2)) / Vectors.norm(other), other, other);
      assertTrue(value <= Matrices.quadratic(b, g, other) + 1e-8 * Math.abs(value));
    }
    // The conditions of More and Sorensen, which prove a global minimum.
    double multiplier = problem.multiplier();
    double[] residual = Matrices.times(b, y);
    Arrays.setAll(residual, k -> residual[k] + multiplier * y[k] + g[k]);
    assertArrayEquals(new double[n], residual, 1e-8 * (1 + radius));
    assertTrue(multiplier >= Math.max(0, -lowest - 1e-10));
    assertEquals(0, multiplier * (radius - Vectors.norm(y)), 1e-7);
  }

  @Test
  void entriesWhoseSquaresOverflowOrUnderflowAreTaken() {
    double[][] tiny = {{1, -2.7e-155}, {-2.7e-155, 0.1}};
    assertArrayEquals(
        new double[] {1, 10}, new SmallTrustRegion(tiny, new double[] {-1, -1}).minimize(20), 1e-9);
    double[][] huge = {{2e200, 1e200}, {1e200, 2e200}};
    assertArrayEquals(
        new double[] {1, 1},
        new SmallTrustRegion(huge, new double[] {-3e200, -3e200}).minimize(20),
        1e-9);
  }

  @Test
  void theHardCaseFillsTheRadiusAlongTheEigenvector() {
    double[] y =
        new SmallTrustRegion(new double[][] {{-1, 0}, {0, 1}}, new double[] {0, -6}).minimize(5);
    assertEquals(4, Math.abs(y[0]), 1e-9);
    assertEquals(3, y[1], 1e-9);
  }
}
