package stir.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stir.api.LinearSolver;
import stir.linear.kkt.Analyses;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Allowance;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Notes;

class KktSolverTest {
  private final Notes notes = new Notes();

  /** A transport problem near its solution, where no variable passes the test for a pivot. */
  private static KktMatrix transport(int n) {
    double[][] rows = new double[2 * n][n * n];
    for (int j = 0; j < n * n; j++) {
      rows[j / n][j] = rows[n + j % n][j] = 1;
    }
    KktMatrix matrix =
        new KktMatrix(
            new SymmetricMatrix(SparseMatrix.diagonal(n * n), List.of()), Matrices.sparse(rows));
    Arrays.fill(matrix.diagonal, 1e-9);
    Arrays.fill(matrix.rowDiagonal, 1);
    return matrix;
  }

  @Test
  void delayedPivotsDoNotFillTheMatrix() {
    KktMatrix matrix = transport(40);
    Allowance taken = Allowance.unlimited();
    KktSolver solver =
        new LinearAlgebra(LinearSolver.DENSE, 1, notes, new Analyses(), taken).kkt(matrix);
    assertEquals(Inertia.CORRECT, solver.factor());
    assertTrue(taken.entries() < 500_000, taken.entries() + " entries");
    double[] rhs = Matrices.vector(new Random(1), matrix.size());
    double[] x = new double[rhs.length];
    double[] product = new double[rhs.length];
    solver.refine(rhs, x, 1e-8);
    matrix.multiply(x, product);
    assertArrayEquals(rhs, product, 1e-4);
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE", "DIRECT"})
  void anAllowanceEndsTheSolve(LinearSolver choice) {
    for (Allowance small : List.of(new Allowance(1, 20), new Allowance(1e-9, 1_000_000))) {
      try (Analyses analyses = new Analyses();
          KktSolver solver =
              new LinearAlgebra(choice, 1, notes, analyses, small).kkt(transport(6))) {
        assertThrows(StopRequest.class, solver::factor);
      }
    }
  }

  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithADenseSolve(@ForAll long seed, @ForAll LinearSolver choice) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 25);
    int m = random.nextInt(1, n);
    double[][] h = Matrices.symmetric(random, n, 0.3, 0.1);
    double[][] a = Matrices.random(random, m, n, 0.3);
    double[][] whole = new double[n + m][n + m];
    for (int i = 0; i < m; i++) {
      a[i][i] += 4;
      for (int j = 0; j < n; j++) {
        whole[n + i][j] = whole[j][n + i] = a[i][j];
      }
    }
    KktMatrix matrix =
        new KktMatrix(new SymmetricMatrix(Matrices.lower(h), List.of()), Matrices.sparse(a));
    for (int j = 0; j < n; j++) {
      System.arraycopy(h[j], 0, whole[j], 0, n);
      matrix.diagonal[j] = Math.pow(10, random.nextInt(-8, 5));
      whole[j][j] += matrix.diagonal[j];
    }
    double[] rhs = Matrices.vector(random, n + m);
    double[] x = new double[n + m];
    try (KktSolver solver = new LinearAlgebra(choice, 1, notes, new Analyses()).kkt(matrix)) {
      assertEquals(Inertia.CORRECT, solver.factor());
      solver.estimate(rhs, x);
      assertTrue(solver.improve(rhs, x, 1e-10) <= 1e-7);
    }
    double[] expected = Matrices.solve(whole, rhs);
    assertArrayEquals(expected, x, 1e-6 * Vectors.largest(expected));
  }

  /** diag(1, -1) curves upwards along the first axis only. */
  @ParameterizedTest
  @EnumSource(names = {"DENSE", "DIRECT"})
  void theInertiaIsThatOfTheCurvatureAlongTheRows(LinearSolver choice) {
    for (int fixed = 0; fixed < 2; fixed++) {
      SymmetricMatrix hessian =
          new SymmetricMatrix(Matrices.lower(new double[][] {{1, 0}, {0, -1}}), List.of());
      KktMatrix matrix =
          new KktMatrix(hessian, Matrices.sparse(new double[][] {{1 - fixed, fixed}}));
      try (KktSolver solver = new LinearAlgebra(choice, 1, notes, new Analyses()).kkt(matrix)) {
        assertEquals(fixed == 1 ? Inertia.CORRECT : Inertia.INDEFINITE, solver.factor());
      }
    }
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void aPenalizedSolverAddsTheSquares(@ForAll long seed, @ForAll LinearSolver choice) {
    Random random = new Random(seed);
    double[][] h = Matrices.symmetric(random, 12, 0.3, 0.1);
    double[][] a = Matrices.random(random, 5, 12, 0.5);
    OuterProducts squares = new OuterProducts(Matrices.sparse(a));
    Arrays.fill(squares.weights, 1);
    double[] expected = Matrices.vector(random, 12);
    double[] rhs = Matrices.times(h, expected);
    for (double[] row : a) {
      Vectors.add(Matrices.dot(row, expected), row, rhs);
    }
    double[] x = new double[12];
    try (SymmetricSolver solver =
        new LinearAlgebra(choice, 1, notes, new Analyses())
            .penalized(new SymmetricMatrix(Matrices.lower(h), List.of()), squares)) {
      assertTrue(solver.factor(new double[12]) && solver.solve(rhs, x, 1e-12));
    }
    assertArrayEquals(expected, x, 1e-7);
  }
}
