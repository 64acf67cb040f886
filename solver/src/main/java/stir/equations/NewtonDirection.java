package stir.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.box.AffineScaling;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/**
 * The Newton direction -J^-1 F. For a system that is singular or not square, the regularized
 * Gauss-Newton direction takes its place:
 *
 * <pre>
 *   (J'J + C + lambda D^2) p = -g,   lambda = damping |F|,
 * </pre>
 *
 * with Coleman and Li's C and D, which keep it from running into bounds. Since lambda vanishes with
 * F, convergence stays quadratic.
 */
final class NewtonDirection implements AutoCloseable {
  private static final double FIRST_DAMPING = 1e-4;
  private static final double LEAST_DAMPING = 1e-14;
  private static final double MOST_DAMPING = 1e6;

  /** J'J has entries near 1, so a smaller lambda would be lost in their rounding. */
  private static final double LEAST_LAMBDA = 1e-15;

  /**
   * A Newton step this many times longer than x comes from a matrix that is singular but for
   * rounding.
   */
  private static final double ABSURD = 1e10;

  /**
   * After this many Newton directions in a row that could not be followed, regularized ones get a
   * turn.
   */
  private static final int MISSES_ALLOWED = 3;

  /** The normal equations square the condition, so a loose residual would say little. */
  private static final double NORMAL_ACCURACY = 1e-6;

  private final SparseMatrix jacobian;
  private final LinearAlgebra algebra;
  private final SquareSolver square;
  private SymmetricSolver normal;
  private double[] diagonal;
  private double damping = FIRST_DAMPING;
  private boolean regularized;
  private boolean factored;
  private boolean computed;
  private int misses;

  /** Takes over the solver for the Jacobian; without one, every direction is regularized. */
  NewtonDirection(SparseMatrix jacobian, Optional<SquareSolver> square, LinearAlgebra algebra) {
    this.jacobian = jacobian;
    this.square = square.orElse(null);
    this.algebra = algebra;
  }

  /** Writes the direction, which is zero if there is none. */
  void compute(Linearization at, double accuracy, double[] direction) {
    computed = true;
    regularized =
        square == null
            || misses >= MISSES_ALLOWED
            || !square.factor()
            || !square.solve(at.residual, direction, accuracy)
            || Vectors.largest(direction) > ABSURD * Math.max(1, Vectors.largest(at.x));
    if (regularized) {
      regularize(at, direction);
    }
    Vectors.scale(-1, direction, direction);
  }

  /** Writes the direction from the last factorization at a newer point; false if there is none. */
  boolean reuse(Linearization at, double accuracy, double[] direction) {
    if (!computed || (regularized && !factored)) {
      return false;
    }
    boolean solved =
        regularized
            ? normal.solve(at.gradient(), direction, accuracy)
            : square.solve(at.residual, direction, accuracy);
    Vectors.scale(-1, direction, direction);
    return solved && Vectors.isFinite(direction);
  }

  /**
   * Writes the Newton correction for another residual, but for its sign; false if there is none.
   */
  boolean correct(double[] residual, double[] correction) {
    return !regularized && square.solve(residual, correction, 1e-2);
  }

  boolean isRegularized() {
    return regularized;
  }

  /** Learns whether the last direction could be followed in full. */
  void adapt(boolean followed) {
    misses =
        followed
            ? (regularized ? Math.max(0, misses - 1) : 0)
            : Math.min(misses + 1, MISSES_ALLOWED);
    if (regularized) {
      damping =
          Math.min(MOST_DAMPING, Math.max(LEAST_DAMPING, followed ? damping / 10 : damping * 10));
    }
  }

  private void regularize(Linearization at, double[] direction) {
    if (normal == null) {
      OuterProducts squares = new OuterProducts(jacobian);
      Arrays.fill(squares.weights, 1);
      normal =
          algebra.penalized(
              new SymmetricMatrix(SparseMatrix.diagonal(at.x.length), List.of()), squares);
      diagonal = new double[at.x.length];
    }
    double[] gradient = at.gradient();
    for (double lambda = Math.max(LEAST_LAMBDA, damping * Math.min(1, at.norm()));
        lambda < 1 / LEAST_LAMBDA;
        lambda *= 100) {
      for (int j = 0; j < diagonal.length; j++) {
        double distance = at.box.distanceDownhill(j, at.x[j], gradient[j]);
        diagonal[j] =
            (distance < 1 ? Math.abs(gradient[j]) / distance : 0)
                + lambda / AffineScaling.colemanLi(at.box, j, at.x[j], gradient[j]);
      }
      factored = normal.factor(diagonal);
      if (factored
          && normal.solve(gradient, direction, NORMAL_ACCURACY)
          && Vectors.isFinite(direction)) {
        return;
      }
    }
    Arrays.fill(direction, 0);
  }

  @Override
  public void close() {
    if (square != null) {
      square.close();
    }
    if (normal != null) {
      normal.close();
    }
  }
}
