package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/** Modified preconditioned conjugate gradients: Figure 12 of Branch, Coleman and Li. */
public final class ConjugateGradients implements SymmetricSolver {
  private final SymmetricOperator operator;
  private final Preconditioner preconditioner;
  private final Observer observer;
  private final int maxIterations;
  private final double[] residual;
  private final double[] direction;
  private final double[] work;
  private double[] diagonal;
  private boolean stalled;

  public ConjugateGradients(
      SymmetricOperator operator,
      Preconditioner preconditioner,
      int maxIterations,
      Observer observer) {
    this.operator = operator;
    this.preconditioner = preconditioner;
    this.maxIterations = maxIterations;
    this.observer = observer;
    residual = new double[operator.size()];
    direction = new double[operator.size()];
    work = new double[operator.size()];
  }

  @Override
  public boolean factor(double[] diagonal) {
    this.diagonal = diagonal;
    preconditioner.update(diagonal);
    return true;
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    Arrays.fill(x, 0);
    Vectors.copy(rhs, residual);
    preconditioner.apply(residual, direction);
    double size = Vectors.dot(residual, direction);
    double enough = accuracy * accuracy * size;
    stalled = false;
    for (int iteration = 0; size > enough; iteration++) {
      observer.checkStop();
      if (iteration == maxIterations) {
        stalled = true;
        break;
      }
      operator.multiply(direction, work);
      Vectors.addProduct(diagonal, direction, work);
      double curvature = Vectors.dot(direction, work);
      if (!(curvature > 0)) {
        Vectors.copy(direction, x);
        return false;
      }
      Vectors.add(size / curvature, direction, x);
      Vectors.add(-size / curvature, work, residual);
      preconditioner.apply(residual, work);
      double previous = size;
      size = Vectors.dot(residual, work);
      Vectors.combine(work, size / previous, direction, direction);
    }
    // A preconditioner that is not positive definite has failed too.
    stalled |= !(size >= 0);
    return true;
  }

  /** Returns whether the last solve ran out of iterations. */
  public boolean stalled() {
    return stalled;
  }

  @Override
  public boolean isDirect() {
    return false;
  }
}
