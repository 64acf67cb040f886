package stir.minimize;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * STIR, the subspace trust-region interior reflective method: Figure 5 of Branch, Coleman and Li.
 *
 * <p>An iteration minimizes the model psi in a subspace within {@code |D s| <= radius}, finds an
 * interior step along that direction, and compares the actual decrease with psi. Unlike Figure 6,
 * any real decrease is accepted and the radius follows the length of the last step.
 */
final class SubspaceTrustRegion implements Descent {
  private static final double ACCEPT = 1e-4;
  private static final double POOR = 0.25;
  private static final double GOOD = 0.75;

  /** The radius with which negative curvature is first followed, relative to |x|. */
  private static final double OPENING = 0.1;

  /**
   * A subspace is a poor guide once the radius is below this share of the Newton step. The next
   * Newton step is then shifted by a share of the radius's multiplier, as the exact solution would
   * be.
   */
  private static final double FAR_INSIDE = 0.2;

  private static final double MULTIPLIER_SHARE = 0.5;

  /** Within this many rounding errors, a difference of values says nothing about a step. */
  private static final double HIDDEN = 100;

  /** A rise that cancellation inside the terms can explain, in rounding errors of their sum. */
  private static final double NOISE_FACTOR = 1e5;

  private final LocalModel model;
  private final Correction[] corrections;
  private final Subspace subspace;
  private final PathSearch paths;
  private final double[] direction;
  private final double[] step;
  private final double[] trial;
  private double radius;

  SubspaceTrustRegion(LocalModel model) {
    this.model = model;
    corrections = new Correction[] {new ValleyCorrection(model), new Extrapolation(model)};
    subspace = new Subspace(model);
    paths = new PathSearch(model);
    direction = new double[model.x.length];
    step = new double[model.x.length];
    trial = new double[model.x.length];
  }

  @Override
  public Step step() {
    prepare();
    boolean newton = subspace.minimize(radius, direction);
    double predicted = -paths.search(direction, radius, step, trial);
    double length = model.norm(step);
    if (!(predicted > 0)) {
      // Rounding in the curvature can spoil a long step and still leave a short one.
      radius = Math.min(radius, model.norm(direction)) / 16;
      return Step.notTaken(length > 0 ? Step.Fate.REJECTED : Step.Fate.EXHAUSTED, length);
    }
    Interior.move(model.box, model.x, step, trial);
    double value = model.objective.value(trial);
    for (Correction correction : corrections) {
      value = correction.improve(trial, value, predicted);
    }
    double decrease = decreaseTo(value, predicted);
    double ratio = (decrease - Vectors.dot(step, model.curvature, step) / 2) / predicted;
    if (!(decrease > ACCEPT * predicted)) {
      radius = Math.min(radius, length) / 4;
      return Step.notTaken(Step.Fate.REJECTED, length);
    }
    updateRadius(ratio, length);
    boolean farInside = !newton && model.norm(direction) < FAR_INSIDE * model.norm(model.newton);
    model.damp(farInside ? MULTIPLIER_SHARE * subspace.multiplier() : 0);
    model.moveTo(trial, value);
    subspace.reset();
    String kind = newton ? "newton" : model.isConvex() ? "subspace" : "curvature";
    return new Step(
        Step.Fate.ACCEPTED, length, paths.kind().orElse(kind), paths.kind().isPresent());
  }

  private void prepare() {
    model.build();
    if (radius == 0) {
      reopen();
    }
  }

  @Override
  public void reopen() {
    subspace.reset();
    radius = Math.max(radius, Math.max(1, OPENING * Vectors.norm(model.x)));
    if (model.isConvex()) {
      radius = Math.max(radius, model.norm(model.newton));
    }
  }

  /**
   * Returns the actual decrease, or NaN; if it is positive, the trial gradient has been computed.
   */
  private double decreaseTo(double value, double predicted) {
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    double decrease = model.value() - value;
    double noise = model.noise();
    boolean hidden =
        Math.max(predicted, Math.abs(decrease)) < NOISE_FACTOR * noise
            && (predicted < HIDDEN * noise || decrease < POOR * predicted);
    if (!hidden && decrease <= 0) {
      return decrease;
    }
    double[] gradient = model.gradientAt(trial);
    if (!Vectors.isFinite(gradient)) {
      return Double.NaN;
    }
    return hidden ? decreaseByGradients(gradient) : decrease;
  }

  /**
   * The trapezoid rule has no cancellation, and is exact for a quadratic; a logarithm defeats it.
   */
  private double decreaseByGradients(double[] trialGradient) {
    double sum = 0;
    for (int j = 0; j < trial.length; j++) {
      sum += (model.gradient[j] + trialGradient[j]) * (model.x[j] - trial[j]);
    }
    return sum / 2;
  }

  private void updateRadius(double ratio, double length) {
    if (ratio < POOR) {
      radius = length / 2;
    } else if (ratio > GOOD) {
      radius = Math.max(radius, 2 * length);
    }
  }
}
