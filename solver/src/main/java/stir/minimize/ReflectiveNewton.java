package stir.minimize;

import stir.box.Interior;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Optimality;

/**
 * The reflective Newton method for a quadratic in a box: Algorithms 5, 6 and 8 of Coleman and Li.
 *
 * <p>The direction is that of STIR, but no step is ever rejected: the quadratic q is its own model,
 * so a line search minimizes it along the reflected path, and along the projected one too. The
 * search shortens or lengthens the step, and then walks over the nearest breakpoints.
 */
final class ReflectiveNewton implements Descent {
  private static final int MAX_HALVINGS = 40;
  private static final int MAX_EXTENSIONS = 10;
  private static final double EXTENSION = 1.4;

  /**
   * Another length must beat the unit step by this factor. Only that step removes the error in the
   * variables that no bound disturbs, which a slightly lower q does not make up for.
   */
  private static final double UNIT_STEP_BONUS = 1.05;

  /** A unit step with this share of the Newton step's predicted decrease is not worth a search. */
  private static final double GOOD_SHARE = 0.9;

  /** Curvature below this share of its terms' size may be rounding error in a zero. */
  private static final double FLAT = 1e-12;

  /** So many Newton steps may miss their predicted decrease, as the last ones do. */
  private static final int MOST_MISSES = 10;

  private final LocalModel model;
  private final Subspace subspace;
  private final BreakpointWalk walk;
  private final double[] direction;
  private final double[] step;
  private final double[] candidate;
  private final double[] trial;
  private double lastLength;
  private int misses;
  private double best;
  private double bestLength;
  private boolean bestReflected;

  ReflectiveNewton(LocalModel model, SymmetricMatrix hessian) {
    this.model = model;
    subspace = new Subspace(model);
    walk = new BreakpointWalk(model.box, hessian);
    direction = new double[model.x.length];
    step = new double[model.x.length];
    candidate = new double[model.x.length];
    trial = new double[model.x.length];
  }

  @Override
  public Step step() {
    model.build();
    subspace.reset();
    boolean newton = subspace.minimize(radius(), direction);
    if (!newton && fallsAlongRay()) {
      Vectors.scale(100 * Optimality.HUGE / Vectors.largest(candidate), candidate, candidate);
      Interior.move(model.box, model.x, candidate, model.x);
      model.refresh();
      return new Step(Step.Fate.ACCEPTED, Double.POSITIVE_INFINITY, "ray", false);
    }
    boolean blocked = Interior.stepToBoundary(model.box, model.x, direction) < 1;
    best = 0;
    double enough = newton ? -GOOD_SHARE * model.newtonDecrease() : Double.NEGATIVE_INFINITY;
    searchPath(false, enough);
    if (blocked && best > enough) {
      searchPath(true, enough);
    }
    if (best < 0 && (best > enough || bestLength != 1)) {
      improve();
    }
    if (!(best < 0)) {
      return Step.notTaken(Step.Fate.EXHAUSTED, 0);
    }
    lastLength = model.norm(step);
    double before = model.value();
    Vectors.copy(model.x, trial);
    Interior.move(model.box, model.x, step, model.x);
    model.refresh();
    boolean missed = Math.abs(model.value() - before - best) > model.noise() - best / 2;
    misses += missed ? 1 : 0;
    boolean soared = model.value() > before + Math.max(1, Math.abs(before));
    if (missed && (!newton || soared || misses > MOST_MISSES)) {
      // q is its own model, unless rounding errors in the Hessian have made up this curvature.
      Vectors.copy(trial, model.x);
      model.refresh();
      return Step.notTaken(Step.Fate.EXHAUSTED, 0);
    }
    String kind = bestReflected ? "reflected" : newton ? "newton" : "curvature";
    return new Step(Step.Fate.ACCEPTED, lastLength, kind, blocked);
  }

  @Override
  public void reopen() {
    // The radius is never below 1.
  }

  /**
   * Step 1 of Algorithm 5, except that it keeps up with long steps and never cuts a Newton step.
   */
  private double radius() {
    if (model.isConvex()) {
      return Double.POSITIVE_INFINITY;
    }
    double squares = 0;
    for (double weight : model.metric) {
      squares += 1 / (weight * weight);
    }
    return Math.max(Math.max(1, Math.sqrt(squares)), lastLength);
  }

  /** Returns whether q is concave along the part of the direction that no bound stops. */
  private boolean fallsAlongRay() {
    for (int j = 0; j < direction.length; j++) {
      boolean open =
          model.box.distanceDownhill(j, model.x[j], -direction[j]) == Double.POSITIVE_INFINITY;
      candidate[j] = open ? direction[j] : 0;
    }
    double[] product = model.hessianTimes(candidate);
    double size = Vectors.norm(candidate) * Vectors.norm(product);
    return size == 0
        ? Vectors.dot(model.gradient, candidate)
            < -FLAT * Vectors.norm(candidate) * Vectors.norm(model.gradient)
        : Vectors.dot(candidate, product) < -Math.sqrt(FLAT) * size
            && size > FLAT * Vectors.dot(candidate, candidate);
  }

  /** Shortens the unit step unless that gains enough, and lengthens it unless shortening helped. */
  private void searchPath(boolean reflected, double enough) {
    double previous = offer(1, reflected);
    double length = 1;
    boolean shorterHelped = false;
    boolean promising = previous <= enough;
    for (int k = 0; k < MAX_HALVINGS && !promising; k++) {
      length /= 2;
      double change = offer(length, reflected);
      if (change >= previous && previous < 0) {
        break;
      }
      shorterHelped = true;
      previous = change;
    }
    length = 1;
    for (int k = 0; k < MAX_EXTENSIONS && !shorterHelped; k++) {
      length *= EXTENSION;
      double change = offer(length, reflected);
      if (!(change < previous)) {
        break;
      }
      previous = change;
    }
  }

  /** Evaluates q at a point of a path, and keeps the step if it is the best so far. */
  private double offer(double length, boolean reflected) {
    Interior.follow(
        model.box,
        model.x,
        length,
        direction,
        model.scaling.fractionToBoundary(),
        reflected,
        candidate);
    double change = offerCandidate();
    if (change == best) {
      bestLength = length;
      bestReflected = reflected;
    }
    return change;
  }

  private double offerCandidate() {
    double change =
        Vectors.dot(model.gradient, candidate)
            + Vectors.dot(candidate, model.hessianTimes(candidate)) / 2;
    if (change < best * (bestLength == 1 ? UNIT_STEP_BONUS : 1)) {
      best = change;
      Vectors.copy(candidate, step);
    }
    return change;
  }

  /** Walks on from the best point so far, forwards or backwards, whichever is downhill. */
  private void improve() {
    for (int j = 0; j < direction.length; j++) {
      double move = bestLength * direction[j];
      if (bestReflected) {
        direction[j] *= Interior.heading(model.box, j, model.x[j], move);
      } else if (Math.abs(move)
          > model.scaling.fractionToBoundary() * model.box.distanceDownhill(j, model.x[j], -move)) {
        direction[j] = 0;
      }
    }
    Interior.move(model.box, model.x, step, trial);
    double[] gradient = model.hessianTimes(step);
    Vectors.add(1, model.gradient, gradient);
    if (Vectors.dot(gradient, direction) > 0) {
      Vectors.scale(-1, direction, direction);
    }
    double length = Math.min(bestLength, walk.minimize(trial, gradient, direction, bestReflected));
    if (length > 0) {
      Interior.follow(
          model.box,
          trial,
          length,
          direction,
          model.scaling.fractionToBoundary(),
          bestReflected,
          candidate);
      Vectors.add(1, step, candidate);
      Interior.project(
          model.box, model.x, 1, candidate, model.scaling.fractionToBoundary(), candidate);
      offerCandidate();
    }
  }
}
