package stir.equations;

import stir.linear.matrix.Vectors;

/**
 * The interior trust-region method for semismooth equations: Algorithm 2.1 of Kanzow and Klug. The
 * projected Newton step is taken whenever it reduces |F| by a fixed factor; otherwise a step in the
 * trust region must earn its place.
 */
final class SemismoothTrustRegion extends RootMethod {
  /**
   * Step (S.1), relative to |F|. Any larger, and it would stop Newton steps that work on an
   * ill-conditioned J.
   */
  private static final double EPSILON = 1e-14;

  private static final double ETA = 0.9;
  private static final double RHO_1 = 1e-4;
  private static final double RHO_POOR = 0.1;
  private static final double RHO_2 = 0.75;
  private static final double OMEGA_1 = 0.25;
  private static final double OMEGA_2 = 2;

  private final boolean usesRegion;
  private double radius = Double.POSITIVE_INFINITY;
  private boolean moved = true;
  private double[] shortened;

  SemismoothTrustRegion(Linearization at, NewtonDirection newton, boolean usesRegion) {
    super(at, newton);
    this.usesRegion = usesRegion;
  }

  @Override
  boolean iterate() {
    if (moved && at.isStationary(EPSILON)) {
      return false;
    }
    if (moved && tryNewton()) {
      return true;
    }
    double predicted = usesRegion ? trustRegionStep() : 0;
    if (!isWorthTrying(predicted)) {
      return false;
    }
    length = at.length(step);
    double normAfter = at.normAfter(step);
    double ratio = ratio(normAfter, predicted);
    if (moved) {
      newton.adapt(ratio >= RHO_POOR && length > 0.5 * at.length(projected));
    }
    moved = ratio >= RHO_1;
    if (!(ratio >= RHO_POOR)) {
      radius = (moved ? 0.5 : OMEGA_1) * length;
    } else if (ratio >= RHO_2) {
      radius = Math.max(radius, OMEGA_2 * length);
    }
    if (moved) {
      at.move(step, normAfter);
    } else {
      kind = "rejected";
    }
    return true;
  }

  /** Step (S.2). */
  private boolean tryNewton() {
    computeNewton();
    double normAfter = at.normAfter(projected);
    if (normAfter <= Math.max(ETA * at.norm(), at.noise())) {
      radius *= OMEGA_2;
      newton.adapt(true);
      takeNewton(normAfter);
      return true;
    }
    double full = at.length(projected);
    if (full > 0) {
      // The full step has been seen; unless it gave some decrease, the next one must be shorter.
      radius = Math.min(radius, normAfter < at.norm() ? full : full / 2);
    }
    return false;
  }

  /**
   * Step (S.3): the dogleg, or the Newton step cut to the radius if the model likes that better.
   */
  private double trustRegionStep() {
    if (radius == Double.POSITIVE_INFINITY) {
      radius = Math.max(1, Vectors.norm(at.x));
    }
    double predicted = dogleg(radius);
    if (shortened == null) {
      shortened = new double[step.length];
    }
    projectNewton(Math.min(1, radius / at.length(direction)), shortened);
    double ofShortened = at.predictedDecrease(shortened);
    if (ofShortened > predicted) {
      Vectors.copy(shortened, step);
      kind = "truncated";
      return ofShortened;
    }
    return predicted;
  }
}
