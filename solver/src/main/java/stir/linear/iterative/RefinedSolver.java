package stir.linear.iterative;

import stir.linear.matrix.Observer;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;

/**
 * A factorization used as the preconditioner of a few conjugate gradient steps. Penalty terms swamp
 * the rest of an assembled matrix, but products keep them apart, and so win the lost digits back.
 */
public final class RefinedSolver implements SymmetricSolver, Preconditioner {
  private static final int MAX_STEPS = 8;

  private final SymmetricSolver direct;
  private final ConjugateGradients refinement;

  public RefinedSolver(SymmetricOperator operator, SymmetricSolver direct, Observer observer) {
    this.direct = direct;
    refinement = new ConjugateGradients(operator, this, MAX_STEPS, observer);
  }

  @Override
  public boolean factor(double[] diagonal) {
    return direct.factor(diagonal) && refinement.factor(diagonal);
  }

  @Override
  public boolean solve(double[] rhs, double[] x, double accuracy) {
    return accuracy >= ROUGH ? direct.solve(rhs, x, accuracy) : refinement.solve(rhs, x, accuracy);
  }

  @Override
  public void update(double[] diagonal) {
    // The factorization came first, since it can fail.
  }

  @Override
  public void apply(double[] residual, double[] result) {
    direct.solve(residual, result, ROUGH);
  }

  @Override
  public boolean isDirect() {
    return true;
  }

  @Override
  public void close() {
    direct.close();
  }
}
