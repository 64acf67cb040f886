package stir.equations;

import stir.linear.matrix.Vectors;

/**
 * The affine-scaling inexact dogleg method AS_ID of Bellavia and Pieraccini. Every step lies on the
 * dogleg path, and must earn its place.
 */
final class InexactDogleg extends RootMethod {
  /** The paper's 0.75 rejects many steps that gain; its other rules are kept. */
  private static final double BETA = 0.1;

  private static final double GOOD = 0.75;
  private static final double LEAST_RADIUS = Math.sqrt(Vectors.EPSILON);

  private double radius = Double.NaN;

  InexactDogleg(Linearization at, NewtonDirection newton) {
    super(at, newton);
  }

  @Override
  boolean iterate() {
    computeNewton();
    if (at.norm() <= at.noise() && at.normAfter(projected) <= at.noise()) {
      takeNewton(at.norm());
      return true;
    }
    double full = at.length(projected);
    radius = Math.max(LEAST_RADIUS, Double.isNaN(radius) ? Math.max(1, full) : radius);
    while (true) {
      double predicted = dogleg(radius);
      if (!isWorthTrying(predicted)) {
        return false;
      }
      length = at.length(step);
      double normAfter = at.normAfter(step);
      double ratio = ratio(normAfter, predicted);
      if (ratio >= BETA) {
        radius = ratio >= GOOD ? Math.max(radius, 2 * length) : radius;
        newton.adapt(length > 0.5 * full);
        at.move(step, normAfter);
        return true;
      }
      radius = Math.min(0.25 * radius, 0.5 * length);
    }
  }
}
