package stir.dag;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class QuadraticFormTest {
  /** Gaussian elimination, whose pivots are all positive if the matrix is definite. */
  private static boolean isDefinite(int[] rowStart, int[] columns, double[] values) {
    int n = rowStart.length - 1;
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        a[i][columns[k]] = values[k];
      }
    }
    for (int k = 0; k < n; k++) {
      if (!(a[k][k] > 0)) {
        return false;
      }
      for (int i = k + 1; i < n; i++) {
        for (int j = k + 1; j <= i; j++) {
          a[i][j] -= a[i][k] * a[j][k] / a[k][k];
        }
      }
    }
    return true;
  }

  /** A square of a linear form is singular, so any negative term makes it indefinite. */
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void onlyRoundingIsAllowedFor(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(6);
    double[] a = random.doubles(n, -40, 40).map(e -> Math.sin(9 * e) * Math.pow(10, e)).toArray();
    double sign = random.nextBoolean() ? 1 : -1;
    for (double loss : new double[] {0, 1e-12}) {
      DagBuilder dag = new DagBuilder(n, () -> {});
      QuadraticForm form = new QuadraticForm(false);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double entry = sign * a[i] * a[j] * (i + j == 0 ? 1 - loss : 1);
          form.add(entry, dag.product(dag.variable(i), dag.variable(j), 1));
        }
      }
      assertEquals(
          loss > 0 ? Curvatures.UNKNOWN : Curvatures.signed(sign, Curvatures.CONVEX),
          form.curvature(true, QuadraticFormTest::isDefinite));
    }
  }

  @Test
  void withoutMultiplyingOutEachFactorIsAVariable() {
    DagBuilder dag = new DagBuilder(3, () -> {});
    Vertex a = dag.plus(dag.variable(0), 2, dag.variable(1));
    Vertex b = dag.plus(dag.variable(1), -1, dag.variable(2));
    for (double cross : new double[] {2, 2.1}) {
      QuadraticForm form = new QuadraticForm(false);
      form.add(1, dag.product(a, a, 1));
      form.add(1, dag.product(b, b, 1));
      form.add(cross, dag.product(a, b, 1));
      assertEquals(
          cross > 2 ? Curvatures.UNKNOWN : Curvatures.CONVEX,
          form.curvature(false, QuadraticFormTest::isDefinite));
    }
  }
}
