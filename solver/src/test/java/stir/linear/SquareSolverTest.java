package stir.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stir.api.LinearSolver;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Notes;

class SquareSolverTest {
  enum Shape {
    GENERAL,
    PERMUTED,
    SYMMETRIZABLE,
    SYMMETRIC_INDEFINITE
  }

  private final Notes notes = new Notes();

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithADenseSolve(
      @ForAll long seed,
      @ForAll LinearSolver choice,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 40) int n) {
    Random random = new Random(seed);
    double[][] a = sample(random, shape, n);
    SparseMatrix matrix = Matrices.sparse(a);
    try (SquareSolver solver = solver(choice, matrix)) {
      assertSolves(solver, a, random);
      // The same pattern with other values, which are no longer symmetric.
      for (double[] row : a) {
        Arrays.setAll(row, j -> row[j] * random.nextDouble(0.99, 1.01));
      }
      Vectors.copy(Matrices.sparse(a).values, matrix.values);
      assertSolves(solver, a, random);
    }
  }

  @ParameterizedTest
  @CsvSource({"SYMMETRIZABLE, CHOLMOD", "GENERAL, KLU", "SYMMETRIC_INDEFINITE, KLU"})
  void theFactorizationFollowsTheMatrix(Shape shape, String name) {
    Random random = new Random(1);
    double[][] a = sample(random, shape, 30);
    try (SquareSolver solver = solver(LinearSolver.DIRECT, Matrices.sparse(a))) {
      assertSolves(solver, a, random);
    }
    assertContains(notes.text(), name);
  }

  @Test
  void aFullFactorGoesToUmfpack() {
    Random random = new Random(1);
    double[][] a = Matrices.random(random, 250, 250, 1);
    try (SquareSolver solver = solver(LinearSolver.DIRECT, Matrices.sparse(a))) {
      assertSolves(solver, a, random);
    }
    assertContains(notes.text(), "UMFPACK");
  }

  @ParameterizedTest
  @EnumSource
  void aStructurallySingularMatrixIsRefused(LinearSolver choice) {
    try (SquareSolver solver =
        solver(choice, Matrices.sparse(new double[][] {{1, 2, 3}, {1, 0, 0}, {2, 0, 0}}))) {
      assertFalse(solver.factor());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE", "DIRECT"})
  void aSingularMatrixIsRefusedUntilItsValuesChange(LinearSolver choice) {
    SparseMatrix matrix = Matrices.sparse(new double[][] {{1, 1}, {1, 1}});
    try (SquareSolver solver = solver(choice, matrix)) {
      assertFalse(solver.factor());
      matrix.values[1] = 3;
      assertSolves(solver, new double[][] {{1, 3}, {1, 1}}, new Random(1));
    }
  }

  private SquareSolver solver(LinearSolver choice, SparseMatrix matrix) {
    LinearAlgebra algebra = new LinearAlgebra(choice, 1, notes, new Analyses());
    return algebra.square(matrix, LinearAlgebra.Preference.FACTOR);
  }

  private static double[][] sample(Random random, Shape shape, int n) {
    double[][] a = Matrices.random(random, n, n, 0.15);
    for (int i = 0; i < n; i++) {
      for (int j = 0;
          j < i && (shape == Shape.SYMMETRIZABLE || shape == Shape.SYMMETRIC_INDEFINITE);
          j++) {
        a[j][i] = a[i][j];
      }
    }
    for (int i = 0; i < n; i++) {
      double[] row = a[i];
      row[i] =
          (1 + Arrays.stream(row).map(Math::abs).sum())
              * (shape == Shape.SYMMETRIC_INDEFINITE && i % 2 == 0 ? -1 : 1);
      double factor =
          shape == Shape.SYMMETRIZABLE
              ? Math.copySign(Math.pow(10, random.nextDouble(-1, 1)), random.nextGaussian())
              : 1;
      Arrays.setAll(row, j -> factor * row[j]);
    }
    if (shape == Shape.PERMUTED) {
      Collections.shuffle(Arrays.asList(a), random);
    }
    return a;
  }

  private static void assertSolves(SquareSolver solver, double[][] a, Random random) {
    double[] b = Matrices.vector(random, a.length);
    double[] x = new double[a.length];
    assertTrue(solver.factor());
    assertTrue(solver.solve(b, x, 1e-11));
    assertArrayEquals(Matrices.solve(a, b), x, 1e-8);
  }
}
