package stir.minimize;

import java.util.Optional;
import stir.api.Status;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Objective;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;

/**
 * Minimizes in a box, and decides when to stop.
 *
 * <p>A small gradient is not enough, since a discretized problem has one everywhere. Success also
 * needs that nothing worth having is left: either the model is convex and promises nothing, or a
 * step from a wide trust region, along whatever negative curvature there is, gained nothing.
 */
public final class Minimizer {
  /**
   * What is known of the objective, and of the caller.
   *
   * @param quadratic whether to use the reflective Newton method, which needs an assembled Hessian
   * @param kinked whether the objective may have kinks, along which steps creep
   * @param hasFallback whether to give up on blocked or creeping steps, since the caller has
   *     another way
   */
  public record Traits(boolean quadratic, boolean kinked, boolean hasFallback) {}

  /** How often a standstill that rounding seems to cause gets a wide trust region again. */
  private static final int MAX_REOPENINGS = 2;

  /** A step shorter than this is creeping. */
  private static final double CREEPING = 1e-5;

  /** Iterations without a gain in value or stationarity after which the method has stalled. */
  private static final int PATIENCE = 30;

  /** The share of the tolerance below which a decrease is not worth another iteration. */
  private static final double NEGLIGIBLE = 0.1;

  /** A variable this close to a bound, relative to its size, may end exactly on it. */
  private static final double SNAP = 1e-7;

  /** A minimization that ends this close to a bound, and still falling, has found a pole. */
  private static final double POLE = 1e-25;

  /** At a standstill, a promise of this many negligible decreases refutes a small gradient. */
  private static final double REFUTING = 1e5;

  private final LocalModel model;
  private final Traits traits;
  private final Descent descent;
  private final Optimality optimality;
  private final Progress progress;
  private final double tolerance;
  private final double startValue;

  /** Out there, the start is lost in rounding. */
  private final double farAway;

  private double stationarity;
  private double markedValue = Double.POSITIVE_INFINITY;
  private double markedStationarity = Double.POSITIVE_INFINITY;
  private int idle;
  private int reopenings;
  private boolean probing;

  private Minimizer(LocalModel model, Traits traits, Optimality optimality, Progress progress) {
    this.model = model;
    this.traits = traits;
    descent =
        traits.quadratic()
            ? new ReflectiveNewton(model, (SymmetricMatrix) model.objective.hessian())
            : new SubspaceTrustRegion(model, new ValleyCorrection(model), new Extrapolation(model));
    this.optimality = optimality;
    this.progress = progress;
    tolerance = progress.options().tolerance();
    startValue = model.value();
    farAway = Math.max(1, Vectors.largest(model.x)) / Vectors.EPSILON;
    stationarity = optimality.stationarity(model.box, model.x, model.gradient);
  }

  /** Minimizes from x, which is taken over and must be strictly inside the box. */
  public static Outcome minimize(
      Objective objective,
      double[] x,
      Traits traits,
      Optimality optimality,
      LinearAlgebra algebra,
      Progress progress) {
    try (SymmetricSolver solver = algebra.symmetric(objective.hessian())) {
      LocalModel model =
          new LocalModel(
              objective,
              new ColemanLiScaling(objective, traits.quadratic()),
              solver,
              traits.quadratic(),
              x);
      Minimizer minimizer = new Minimizer(model, traits, optimality, progress);
      Status status = minimizer.run();
      boolean ended = status.isSuccess() || status == Status.STALLED || status == Status.ROUNDING;
      if ((ended && Optimality.isAtPole(model.box, x, model.gradient, model.value(), POLE))
          || (status == Status.STALLED && minimizer.isFarDown())) {
        status = Status.UNBOUNDED;
      } else if (status.isSuccess()) {
        minimizer.snapToBounds();
      }
      return new Outcome(status, x, new double[0]);
    }
  }

  private Status run() {
    progress.start(model.value(), Double.NaN, stationarity);
    while (true) {
      if (stationarity <= tolerance && !probing && nothingIsPromised() && !progress.mustStop()) {
        return Status.SOLVED;
      }
      Optional<Status> limit = progress.limit();
      if (limit.isPresent()) {
        return limit.get();
      }
      double before = model.value();
      Step step = descent.step();
      if (step.fate() == Step.Fate.EXHAUSTED) {
        return progress.mustStop() ? progress.limit().orElseThrow() : verdictAtStandstill();
      }
      stationarity = optimality.stationarity(model.box, model.x, model.gradient);
      progress.iterate(model.value(), Double.NaN, stationarity, step.length(), step.kind());
      if (step.fate() == Step.Fate.UNBOUNDED || hasRunAway()) {
        return Status.UNBOUNDED;
      }
      if (probing && step.fate() == Step.Fate.ACCEPTED) {
        probing = false;
        if (before - model.value() <= negligible() && stationarity <= tolerance) {
          return Status.SOLVED;
        }
      }
      if (isIdle(step)) {
        if (model.value() < markedValue - negligible()) {
          // Blocked but still falling: however small the gradient is, this is not the end.
          return Status.STALLED;
        }
        Status verdict = verdictAtStandstill();
        if (verdict != Status.ROUNDING || reopenings++ == MAX_REOPENINGS) {
          return verdict;
        }
        // The model is nearly done, so a plain Newton step may yet remove the gradient.
        descent.reopen();
        idle = 0;
      }
    }
  }

  /**
   * At a stationary point: asks the model, and starts a probe if it cannot say that all is done.
   */
  private boolean nothingIsPromised() {
    model.build();
    if (model.isConvex() && model.newtonDecrease() > negligible()) {
      return false;
    }
    if (!model.examineCurvature() && model.isConvex()) {
      return true;
    }
    probing = true;
    descent.reopen();
    return false;
  }

  /** An objective that is small throughout is judged by how far it has fallen. */
  private double negligible() {
    double size = Math.max(Math.abs(model.value()), Math.min(1, startValue - model.value()));
    return Math.max(NEGLIGIBLE * tolerance * size, model.noise());
  }

  private boolean isIdle(Step step) {
    idle++;
    boolean blocked =
        traits.hasFallback() && (step.blocked() || (traits.kinked() && step.length() < CREEPING));
    if ((model.value() < markedValue - negligible() && !blocked)
        || stationarity < 0.5 * markedStationarity) {
      markedValue = model.value();
      markedStationarity = stationarity;
      idle = 0;
    }
    return idle >= PATIENCE;
  }

  private Status verdictAtStandstill() {
    model.damp(0);
    model.refresh();
    model.build();
    double promise = model.isConvex() ? model.newtonDecrease() : Double.NaN;
    if (stationarity <= Optimality.ACCEPTABLE_FACTOR * tolerance
        && !(promise
            > REFUTING * Math.max(negligible(), tolerance * optimality.objectiveUnit(0)))) {
      return stationarity <= tolerance ? Status.SOLVED : Status.ACCEPTABLE;
    }
    // Rounding can make a singular Hessian indefinite; there the gradient must be nearly gone.
    boolean flat =
        (model.isConvex() && !model.examineCurvature()) || stationarity <= Math.sqrt(tolerance);
    return flat && model.newtonDecrease() <= negligible() ? Status.ROUNDING : Status.STALLED;
  }

  private boolean isFarDown() {
    return model.value() < -Optimality.HUGE * Math.max(1, Math.abs(startValue));
  }

  private boolean hasRunAway() {
    boolean farDown = isFarDown();
    for (int j = 0; j < model.x.length; j++) {
      if ((farDown || Math.abs(model.x[j]) > farAway)
          && model.gradient[j] * model.x[j] < -negligible()
          && model.box.distanceDownhill(j, model.x[j], model.gradient[j])
              == Double.POSITIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  /** Puts the variables that are held by a bound exactly on it, if that is a solution too. */
  private void snapToBounds() {
    double[] snapped = new double[model.x.length];
    double[] gradient = new double[model.x.length];
    Box box = model.box;
    boolean changed = false;
    for (int j = 0; j < snapped.length; j++) {
      double slope = model.gradient[j];
      double distance = box.distanceDownhill(j, model.x[j], slope);
      boolean held =
          distance <= SNAP * Math.max(1, Math.abs(model.x[j]))
              && -model.newton[j] * Math.signum(slope) >= 0.9 * distance;
      snapped[j] = held ? (slope > 0 ? box.lower[j] : box.upper[j]) : model.x[j];
      changed |= held;
    }
    if (changed && model.objective.value(snapped) <= model.value() + model.noise()) {
      model.objective.gradient(snapped, gradient);
      if (Vectors.isFinite(gradient)
          && optimality.stationarity(box, snapped, gradient) <= Math.max(tolerance, stationarity)) {
        Vectors.copy(snapped, model.x);
      }
    }
  }
}
