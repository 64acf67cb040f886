package stir.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.api.LinearSolver;
import stir.linear.iterative.Lanczos;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Notes;

class SymmetricSolverTest {
  private final Notes notes = new Notes();

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithADenseSolve(
      @ForAll long seed, @ForAll LinearSolver choice, @ForAll @IntRange(min = 1, max = 30) int n) {
    Random random = new Random(seed);
    Sample sample = new Sample(random, n, random.nextInt(4));
    try (SymmetricSolver solver = solver(choice, sample.matrix)) {
      sample.assertSolves(solver, 0.05);
      Arrays.setAll(sample.matrix.lower.values, k -> -2 * sample.matrix.lower.values[k]);
      sample.sign = -2;
      sample.assertSolves(solver, 1);
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsOutThatAMatrixIsIndefinite(
      @ForAll long seed, @ForAll LinearSolver choice, @ForAll @IntRange(min = 1, max = 30) int n) {
    Random random = new Random(seed);
    Sample sample = new Sample(random, n, random.nextInt(4));
    double[] diagonal = sample.diagonalFor(-0.1);
    try (SymmetricSolver solver = solver(choice, sample.matrix)) {
      boolean factored = solver.factor(diagonal);
      assertEquals(!solver.isDirect(), factored);
      if (factored) {
        double[] x = new double[n];
        assertFalse(solver.solve(Matrices.vector(random, n), x, 1e-12));
        assertTrue(Matrices.dot(x, Matrices.times(sample.dense(diagonal), x)) <= 0);
      }
      sample.assertSolves(solver, 0.5);
    }
  }

  /** I + w 11' has the eigenvalue 1 + w n, and Sherman and Morrison give its inverse. */
  @ParameterizedTest
  @CsvSource({"5, true", "1e-9, true", "0, true", "-0.9, true", "-1.1, false"})
  void longRowsOfEitherSignStayInABorder(double wn, boolean definite) {
    int n = 3000;
    OuterProducts update =
        new OuterProducts(
            Matrices.sparse(new double[][] {Vectors.filled(n, 1), Vectors.filled(n, 1)}));
    update.weights[0] = (wn + 0.5) / n;
    update.weights[1] = -0.5 / n;
    SymmetricMatrix matrix = new SymmetricMatrix(SparseMatrix.diagonal(n), List.of(update));
    try (SymmetricSolver solver = solver(LinearSolver.DIRECT, matrix)) {
      assertEquals(definite, solver.factor(Vectors.filled(n, 1)));
      assertContains(notes.text(), "CHOLMOD", "2 long sums");
      if (definite) {
        double[] b = Matrices.vector(new Random(1), n);
        double shift = wn / n * Arrays.stream(b).sum() / (1 + wn);
        double[] x = new double[n];
        assertTrue(solver.solve(b, x, 1e-12));
        assertArrayEquals(Arrays.stream(b).map(entry -> entry - shift).toArray(), x, 1e-10);
      }
    }
  }

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void lanczosFindsNegativeCurvatureOnlyWhereThereIsSome(
      @ForAll long seed, @ForAll boolean definite, @ForAll @IntRange(min = 1, max = 30) int n) {
    Sample sample = new Sample(new Random(seed), n, 1);
    double[] diagonal = sample.diagonalFor(definite ? 0.01 : -0.1);
    double[] direction = new double[n];
    assertEquals(!definite, Lanczos.findNegativeCurvature(sample.matrix, diagonal, direction));
    assertTrue(
        definite || Matrices.dot(direction, Matrices.times(sample.dense(diagonal), direction)) < 0);
  }

  private SymmetricSolver solver(LinearSolver choice, SymmetricMatrix matrix) {
    SymmetricOperator products =
        new SymmetricOperator() {
          @Override
          public int size() {
            return matrix.size();
          }

          @Override
          public void multiply(double[] v, double[] product) {
            matrix.multiply(v, product);
          }
        };
    return new LinearAlgebra(choice, 1, notes, new Analyses())
        .symmetric(choice == LinearSolver.PRODUCTS ? products : matrix);
  }

  /** An indefinite sparse matrix plus outer products of either sign. */
  private static final class Sample {
    final Random random;
    final double[][] base;
    final double[][] vectors;
    final double[] weights;
    final SymmetricMatrix matrix;
    double sign = 1;

    Sample(Random random, int n, int rank) {
      this.random = random;
      base = Matrices.symmetric(random, n, 0.15, -1);
      vectors = Matrices.random(random, rank, n, 0.6);
      weights = Matrices.vector(random, rank);
      SymmetricMatrix plain = new SymmetricMatrix(Matrices.lower(base), List.of());
      matrix = rank == 0 ? plain : plain.plus(new OuterProducts(Matrices.sparse(vectors)));
      matrix.updates.forEach(update -> System.arraycopy(weights, 0, update.weights, 0, rank));
    }

    double[][] dense(double[] diagonal) {
      RealMatrix sum =
          MatrixUtils.createRealMatrix(base)
              .scalarMultiply(sign)
              .add(MatrixUtils.createRealDiagonalMatrix(diagonal));
      for (int k = 0; k < weights.length; k++) {
        ArrayRealVector vector = new ArrayRealVector(vectors[k]);
        sum = sum.add(vector.outerProduct(vector).scalarMultiply(weights[k]));
      }
      return sum.getData();
    }

    double[] diagonalFor(double lowestEigenvalue) {
      return Vectors.filled(
          base.length,
          lowestEigenvalue - Matrices.lowestEigenvalue(dense(new double[base.length])));
    }

    void assertSolves(SymmetricSolver solver, double lowestEigenvalue) {
      double[] diagonal = diagonalFor(lowestEigenvalue);
      double[] b = Matrices.vector(random, base.length);
      double[] x = new double[b.length];
      assertTrue(solver.factor(diagonal));
      assertTrue(solver.solve(b, x, 1e-12));
      assertArrayEquals(Matrices.solve(dense(diagonal), b), x, 1e-8);
    }
  }
}
