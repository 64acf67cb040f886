package stir.suitesparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import stir.suitesparse.Condensed.Pattern;
import stir.suitesparse.Condensed.Result;

/** Two variables with a diagonal Hessian, and the row x + y. */
class CondensedTest {
  private final Pattern diagonal = new Pattern(new int[] {0, 1, 2}, new int[] {0, 1});
  private final Pattern row = new Pattern(new int[] {0, 2}, new int[] {0, 1});
  private final double[] ones = {1, 1};

  @Test
  void curvatureCountsOnlyAlongTheRow() {
    try (Condensed matrix = new Condensed(2, diagonal, row, 2)) {
      assertEquals(Result.DEFINITE, factor(matrix, 3, -1));
      double[] x = new double[3];
      matrix.solve(new double[] {6, 1, 3}, x);
      assertArrayEquals(new double[] {1, 2, 3}, x, 1e-6);
      assertEquals(Result.NOT_DEFINITE, factor(matrix, 1, -3));
      assertThrows(IllegalStateException.class, () -> matrix.solve(x, x));
    }
  }

  @Test
  void badArgumentsNeverReachTheLibrary() {
    Pattern beyond = new Pattern(new int[] {0, 1}, new int[] {2});
    assertThrows(IllegalArgumentException.class, () -> new Condensed(2, diagonal, beyond, 2));
    assertThrows(IllegalArgumentException.class, () -> new Condensed(3, diagonal, row, 2));
    Condensed matrix = new Condensed(2, diagonal, row, 2);
    factor(matrix, 1, 1);
    assertThrows(IllegalArgumentException.class, () -> matrix.solve(ones, new double[3]));
    matrix.close();
    assertThrows(IllegalStateException.class, () -> factor(matrix, 1, 1));
  }

  private Result factor(Condensed matrix, double... curvatures) {
    return matrix.factor(curvatures, new double[2], ones, new double[1], 1e-8, Team.ALONE);
  }
}
