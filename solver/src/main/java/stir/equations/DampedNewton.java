package stir.equations;

import stir.linear.matrix.Vectors;

/**
 * Newton's method with Deuflhard's natural monotonicity test: a step is good if the Newton
 * correction after it, with the same Jacobian, is shorter than the one before. No scaling of the
 * rows changes that test, and it lets |F| rise on the way to a root.
 */
final class DampedNewton extends RootMethod {
  /** Where steps must be shorter than this, the Newton path leads to a singular Jacobian. */
  private static final double SHORTEST = 1e-3;

  private final double[] next;

  DampedNewton(Linearization at, NewtonDirection newton) {
    super(at, newton);
    next = new double[at.x.length];
  }

  @Override
  boolean iterate() {
    computeNewton();
    double before = relativeLength(direction);
    for (double share = 1; share >= SHORTEST && before > 0; share /= 2) {
      projectNewton(share, projected);
      double normAfter = at.normAfter(projected);
      boolean falls = normAfter <= Math.max((1 - share / 10) * at.norm(), at.noise());
      if (falls
          || (Double.isFinite(normAfter)
              && newton.correct(at.trialResidual(), next)
              && relativeLength(next) <= (1 - share / 4) * before)) {
        newton.adapt(share == 1 || !newton.isRegularized());
        if (share == 1) {
          takeNewton(normAfter);
        } else {
          length = Vectors.norm(projected);
          kind = "damped";
          at.move(projected, normAfter);
        }
        return true;
      }
    }
    return false;
  }

  private double relativeLength(double[] v) {
    double sum = 0;
    for (int j = 0; j < v.length; j++) {
      double relative = v[j] / Math.max(1, Math.abs(at.x[j]));
      sum += relative * relative;
    }
    return Math.sqrt(sum);
  }
}
