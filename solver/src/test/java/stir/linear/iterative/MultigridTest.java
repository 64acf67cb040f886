package stir.linear.iterative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.api.LinearSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.testing.Notes;

class MultigridTest {
  private final Notes notes = new Notes();

  /** The five-point Laplacian, with the couplings between grid lines times a factor. */
  private static SymmetricMatrix laplacian(int side, double across) {
    int n = side * side;
    int[] rowStart = new int[n + 1];
    int[] columns = new int[3 * n];
    double[] values = new double[3 * n];
    for (int i = 0, k = 0; i < n; i++) {
      if (i >= side) {
        columns[k] = i - side;
        values[k++] = -across;
      }
      if (i % side > 0) {
        columns[k] = i - 1;
        values[k++] = -1;
      }
      columns[k] = i;
      values[k++] = 2 + 2 * across;
      rowStart[i + 1] = k;
    }
    SparseMatrix lower = new SparseMatrix(n, rowStart, columns);
    System.arraycopy(values, 0, lower.values, 0, lower.values.length);
    return new SymmetricMatrix(lower, List.of());
  }

  private static void assertFinds(
      SymmetricSolver solver, SymmetricMatrix matrix, double[] diagonal) {
    double[] wanted = new double[matrix.size()];
    Arrays.setAll(wanted, j -> (1 + Vectors.noise(j)) / (1 + diagonal[j]));
    double[] rhs = new double[wanted.length];
    matrix.multiply(wanted, rhs);
    Vectors.addProduct(diagonal, wanted, rhs);
    double[] x = new double[wanted.length];
    assertTrue(solver.factor(diagonal));
    assertTrue(solver.solve(rhs, x, 1e-9));
    assertArrayEquals(wanted, x, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"40, 1, 0, 25", "200, 1, 0, 25", "200, 0.01, 0, 50", "200, 1, 1e9, 25"})
  void iterationsDoNotGrowWithTheGrid(int side, double across, double pinned, int iterations) {
    SymmetricMatrix matrix = laplacian(side, across);
    double[] diagonal = new double[matrix.size()];
    Arrays.setAll(diagonal, j -> j % side + j / side < side ? pinned : 0);
    ConjugateGradients solver =
        new ConjugateGradients(matrix, new Multigrid(matrix.lower), iterations, notes);
    assertFinds(solver, matrix, diagonal);
    assertFalse(solver.stalled());
  }

  @Test
  void aLargeGridGetsMultigrid() {
    SymmetricMatrix matrix = laplacian(200, 1);
    try (SymmetricSolver solver =
        new LinearAlgebra(LinearSolver.AUTO, 1, notes, new Analyses()).symmetric(matrix)) {
      assertFinds(solver, matrix, new double[matrix.size()]);
    }
    assertContains(notes.text(), "multigrid");
  }

  @Test
  void positiveCouplingsDoNotSuit() {
    SparseMatrix lower = laplacian(20, 1).lower;
    assertTrue(Multigrid.suits(lower));
    Arrays.setAll(lower.values, k -> Math.abs(lower.values[k]));
    assertFalse(Multigrid.suits(lower));
  }
}
