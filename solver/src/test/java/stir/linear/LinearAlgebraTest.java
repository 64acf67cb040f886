package stir.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.api.LinearSolver;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Notes;

/** The automatic choice of a solver. */
class LinearAlgebraTest {
  private final Notes notes = new Notes();
  private final LinearAlgebra algebra =
      new LinearAlgebra(LinearSolver.AUTO, 1, notes, new Analyses());

  @ParameterizedTest
  @CsvSource({"20, 0, dense Cholesky", "5000, 0, CHOLMOD", "4000, 4, CG"})
  void followsThePredictedCost(int n, int links, String name) {
    SymmetricMatrix matrix = chain(n, links, 1);
    try (SymmetricSolver solver = algebra.symmetric(matrix)) {
      assertSolves(solver, matrix, 1);
      assertEquals(!name.equals("CG"), solver.isDirect());
    }
    assertContains(notes.text(), "Linear solver: " + name);
  }

  @Test
  void turnsToAFactorizationWhenCgStalls() {
    SymmetricMatrix matrix = chain(4000, 4, 1e-9);
    // Second differences are beyond an incomplete factor, which leaves out long outer products.
    int n = matrix.size();
    int width = 40;
    int[] rowStart = IntStream.rangeClosed(0, n - width).map(i -> i * width).toArray();
    int[] columns =
        IntStream.range(0, (n - width) * width).map(k -> k / width + k % width).toArray();
    OuterProducts averages = new OuterProducts(new SparseMatrix(n, rowStart, columns));
    Arrays.fill(averages.vectors.values, 1);
    Arrays.fill(averages.weights, 1);
    SymmetricMatrix hard = matrix.plus(averages);
    try (SymmetricSolver solver = algebra.symmetric(hard)) {
      assertFalse(solver.isDirect(), notes.text());
      assertSolves(solver, hard, 1e-5);
      assertTrue(solver.isDirect(), notes.text());
    }
    assertContains(notes.text(), "CG stalled");
  }

  @Test
  void penaltyTermsAreFactoredEvenIfThatIsDear() {
    try (SymmetricSolver solver =
        algebra.penalized(chain(4000, 4, 1), new OuterProducts(SparseMatrix.diagonal(4000)))) {
      assertTrue(solver.factor(Vectors.filled(4000, 1)));
      assertTrue(solver.isDirect());
    }
  }

  /** The Laplacian of a chain with random further links, which fill the factor. */
  private static SymmetricMatrix chain(int n, int links, double weight) {
    Random random = new Random(1);
    int[] rowStart = new int[n + 1];
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Set<Integer> row = new TreeSet<>(List.of(Math.max(0, i - 1), i));
      random.ints(links, 0, i + 1).forEach(row::add);
      columns.addAll(row);
      rowStart[i + 1] = columns.size();
    }
    SparseMatrix lower = new SparseMatrix(n, rowStart, columns.stream().mapToInt(j -> j).toArray());
    for (int i = 0; i < n; i++) {
      for (int k = rowStart[i]; k < rowStart[i + 1] - 1; k++) {
        lower.values[k] = -weight;
        lower.values[rowStart[i + 1] - 1] += weight;
        lower.values[rowStart[lower.columns[k] + 1] - 1] += weight;
      }
    }
    return new SymmetricMatrix(lower, List.of());
  }

  private static void assertSolves(SymmetricSolver solver, SymmetricMatrix matrix, double shift) {
    double[] expected = Matrices.vector(new Random(2), matrix.size());
    double[] b = new double[expected.length];
    matrix.multiply(expected, b);
    Vectors.add(shift, expected, b);
    double[] x = new double[b.length];
    assertTrue(solver.factor(Vectors.filled(b.length, shift)));
    assertTrue(solver.solve(b, x, 1e-12));
    assertArrayEquals(expected, x, 1e-6);
  }
}
