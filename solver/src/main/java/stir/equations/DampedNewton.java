package stir.equations;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * Newton's method with Deuflhard's natural monotonicity test: a step is good if the Newton
 * correction after it, with the same Jacobian, is shorter than the one before. No scaling of the
 * rows changes that test, and it lets |F| rise on the way to a root.
 */
final class DampedNewton extends RootMethod {
  /** Where steps must be shorter than this, the Newton path leads to a singular Jacobian. */
  private static final double SHORTEST = 1e-3;

  /** A step that stops short passes about one bound, so it is no way past more than these. */
  private static final int MANY_BOUNDS = 50;

  private static final double FRACTION = 0.99;

  /** Outside these shares of a step, a bound that blocks it is active, and projection is right. */
  private static final double SHORTEST_STEP = 0.01;

  private static final double NEARLY_FULL = 0.9;

  private final double[] next;
  private boolean opening = true;

  DampedNewton(Linearization at, NewtonDirection newton) {
    super(at, newton);
    next = new double[at.x.length];
  }

  @Override
  boolean iterate() {
    computeNewton();
    double before = relativeLength(direction);
    for (double share = firstShare(); share >= SHORTEST && before > 0; share /= 2) {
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

  /**
   * Projection turns a step off the Newton path, and can lead across a fold to a root far from the
   * start. So the first steps stop short of the bounds as a whole, as long as that gets them
   * anywhere.
   */
  private double firstShare() {
    if (opening && projectNewton(1, projected) <= MANY_BOUNDS) {
      double longest = FRACTION * Interior.stepToBoundary(at.box, at.x, direction);
      if (longest >= SHORTEST_STEP && longest < NEARLY_FULL) {
        return longest;
      }
    }
    opening = false;
    return 1;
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
