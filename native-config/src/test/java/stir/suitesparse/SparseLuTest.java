package stir.suitesparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"KLU", "UMFPACK"})
class SparseLuTest {
  private final String library;

  SparseLuTest(String library) {
    this.library = library;
  }

  @Test
  void solvesWithTheMatrixAndNotItsTranspose() {
    Matrix a = Matrix.of(false, new double[] {0, 2}, new double[] {3, 1});
    try (SparseLu lu = a.lu(library)) {
      assertTrue(lu.factor(a.values));
      double[] x = {4, 5, 99};
      lu.solve(x);
      assertArrayEquals(new double[] {1, 2, 99}, x, 1e-15);
    }
  }

  @Test
  void solvesRandomSystemsWhateverTheScaleOfTheirRows() {
    Random random = new Random(1);
    for (int n = 0; n < 60; n++) {
      Matrix a = Matrix.random(n, false, random);
      try (SparseLu lu = a.lu(library)) {
        for (int round = 0; round < 3; round++) {
          assertTrue(lu.factor(a.values));
          assertEquals(0, a.errorOf(lu::solve), 1e-12);
          for (int i = 0; i < n; i++) {
            double scale = Math.pow(10, random.nextInt(-6, 7));
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
              a.values[k] *= scale;
            }
          }
        }
      }
    }
  }

  @Test
  void dropsPivotsThatHaveBecomeUnstable() {
    Matrix a = Matrix.of(false, new double[] {4, 1}, new double[] {1, 4});
    try (SparseLu lu = a.lu(library)) {
      for (double diagonal : new double[] {4, 1e-14, 1e14, 0}) {
        a.values[0] = diagonal;
        a.values[3] = diagonal;
        assertTrue(lu.factor(a.values));
        assertEquals(0, a.errorOf(lu::solve), 1e-14);
      }
    }
  }

  @Test
  void reportsSingularValuesAndRecovers() {
    Matrix a = Matrix.of(false, new double[] {4, 1}, new double[] {1, 4});
    try (SparseLu lu = a.lu(library)) {
      for (double[] bad : new double[][] {{1, 2, 2, 4}, {0, 0, 1, 1}, {1, Double.NaN, 1, 2}}) {
        assertFalse(lu.factor(bad));
        assertTrue(lu.factor(a.values));
        assertEquals(0, a.errorOf(lu::solve), 1e-15);
      }
    }
  }

  @Test
  void reportsSingularPatterns() {
    Matrix emptyColumn = new Matrix(2, false);
    emptyColumn.add(0, 0, 1);
    emptyColumn.add(1, 0, 2);
    for (Matrix a : new Matrix[] {emptyColumn, new Matrix(3, false)}) {
      try (SparseLu lu = a.lu(library)) {
        assertFalse(lu.factor(a.values));
      }
    }
  }

  @Test
  void estimatesTwiceTheCostOfCholesky() {
    Matrix a = Matrix.grid(60, 2, 4, false);
    try (SparseLu lu = a.lu(library);
        Cholmod cholmod = Matrix.grid(60, 2, 4, true).cholmod(Cholmod.Ordering.AMD, false)) {
      assertEquals(2, lu.flops() / cholmod.flops(), 0.5);
      assertEquals(2, (double) lu.factorNonzeros() / cholmod.factorNonzeros(), 0.5);
      assertTrue(lu.factor(a.values));
      assertEquals(0, a.errorOf(lu::solve), 1e-12);
    }
  }
}
