package stir.suitesparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.suitesparse.Cholmod.Ordering.AMD;
import static stir.suitesparse.Cholmod.Ordering.NATURAL;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.suitesparse.Cholmod.Ordering;

class CholmodTest {
  @Test
  void solvesInPlaceAndLeavesTheRestOfTheArray() {
    Matrix a = Matrix.of(true, new double[] {4}, new double[] {2, 3});
    try (Cholmod cholmod = a.cholmod(AMD, false)) {
      assertEquals(0, cholmod.factor(a.values, Team.ALONE));
      double[] x = {8, 8, 99};
      cholmod.solve(x);
      assertArrayEquals(new double[] {1, 2, 99}, x, 1e-15);
      assertEquals(3, cholmod.factorNonzeros());
      assertEquals(2 * 2 + 1, cholmod.flops());
    }
  }

  @Property(tries = 200, seed = "1")
  void solvesRandomSystems(
      @ForAll @IntRange(max = 150) int n,
      @ForAll Ordering ordering,
      @ForAll boolean indefinite,
      @ForAll long seed) {
    Matrix a = Matrix.random(n, true, new Random(seed));
    try (Cholmod cholmod = a.cholmod(ordering, indefinite)) {
      assertEquals(0, cholmod.factor(a.values, Team.ALONE));
      assertEquals(0, a.errorOf(cholmod::solve), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5000,1,NATURAL,false",
    "5000,1,AMD,false",
    "60,2,AMD,true",
    "20,3,AMD,true",
    "20,3,METIS,true"
  })
  void recoversFromBreakdowns(int side, int dimensions, Ordering ordering, boolean supernodal) {
    Matrix a = Matrix.grid(side, dimensions, 7, true);
    try (Cholmod cholmod = a.cholmod(ordering, false)) {
      assertEquals(supernodal, cholmod.supernodal());
      for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
        double[] values = a.values.clone();
        values[a.start[a.n / 2] - 1] = bad;
        assertEquals(-1, cholmod.factor(values, Team.ALONE));
        assertThrows(IllegalStateException.class, () -> cholmod.solve(new double[a.n]));
        assertEquals(0, cholmod.factor(a.values, Team.ALONE));
        assertEquals(0, a.errorOf(cholmod::solve), 1e-13);
      }
    }
  }

  @Test
  void countsNegativeEigenvalues() {
    int n = 3000;
    double diagonal = 0.7;
    int negative = 0;
    for (int k = 1; k <= n; k++) {
      negative += diagonal < 2 * Math.cos(k * Math.PI / (n + 1)) ? 1 : 0;
    }
    Matrix a = Matrix.grid(n, 1, diagonal, true);
    try (Cholmod cholmod = a.cholmod(AMD, true)) {
      assertFalse(cholmod.supernodal());
      assertEquals(negative, cholmod.factor(a.values, Team.ALONE));
      assertEquals(0, a.errorOf(cholmod::solve), 1e-8);
    }
  }

  @Test
  void singularMatrixBreaksDownEvenIfIndefinite() {
    Matrix a = Matrix.of(true, new double[] {1}, new double[] {1, 1});
    try (Cholmod cholmod = a.cholmod(NATURAL, true)) {
      assertEquals(-1, cholmod.factor(a.values, Team.ALONE));
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void factorBeyondTheIndicesIsAClearError(boolean indefinite) {
    Matrix a = Matrix.arrow(100_000);
    SuiteSparseException e =
        assertThrows(
            SuiteSparseException.class,
            () -> {
              try (Cholmod cholmod = a.cholmod(NATURAL, indefinite)) {
                cholmod.factor(a.values, Team.ALONE);
              }
            });
    assertTrue(e.outOfMemory());
    assertTrue(e.getMessage().contains("order 100000"), e.getMessage());
  }

  @Test
  void misuseThrowsAndDoesNotCrash() {
    int[] start = {0, 1, 3};
    for (int[] columns : new int[][] {{0, 1, 0}, {0, -1, 1}, {1, 0, 1}, {0, 0}}) {
      assertThrows(
          IllegalArgumentException.class, () -> Cholmod.analyze(2, start, columns, AMD, false));
    }
    Cholmod cholmod = Cholmod.analyze(2, start, new int[] {0, 0, 1}, AMD, false);
    assertThrows(IllegalArgumentException.class, () -> cholmod.factor(new double[2], Team.ALONE));
    cholmod.close();
    cholmod.close();
    assertThrows(IllegalStateException.class, () -> cholmod.factor(new double[3], Team.ALONE));
  }
}
