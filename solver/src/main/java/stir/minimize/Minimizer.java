package stir.minimize;

import java.util.Arrays;
import java.util.Optional;
import stir.box.Snap;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Objective;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;
import stir.problem.Watcher;

/**
 * Minimizes in a box by STIR or the reflective Newton method.
 *
 * <p>A stationary point is offered to the goal only when the curvature has had its say: either the
 * model is convex, or a step from a wide trust region, along whatever negative curvature there is,
 * has just been tried.
 */
public final class Minimizer extends IterativeMethod {
  /**
   * What is known of the objective, and of the caller.
   *
   * @param quadratic whether to use the reflective Newton method, which needs an assembled Hessian
   * @param kinked whether the objective may have kinks, along which steps creep
   * @param hasFallback whether to give up on blocked or creeping steps, since the caller has
   *     another way
   */
  public record Traits(boolean quadratic, boolean kinked, boolean hasFallback) {
    public static final Traits PLAIN = new Traits(false, false, false);
  }

  /**
   * While the Newton steps shrink by this factor, they still remove the gradient, though the
   * objective no longer shows it. The next one then costs less than an examination that would fail.
   */
  private static final double CONVERGING = 0.75;

  /** How often a standstill that rounding seems to cause gets a wide trust region again. */
  private static final int MAX_REOPENINGS = 2;

  /** A step shorter than this is creeping. */
  private static final double CREEPING = 1e-5;

  /** Iterations without a gain in value or stationarity after which the method has stalled. */
  private static final int PATIENCE = 30;

  /** The share of the tolerance below which a decrease is not worth another iteration. */
  private static final double NEGLIGIBLE = 0.1;

  private final LocalModel model;
  private final Traits traits;
  private final Descent descent;
  private final Goal goal;
  private final Watcher watcher;
  private final double tolerance;
  private double stationarity;
  private double markedValue = Double.POSITIVE_INFINITY;
  private double markedStationarity = Double.POSITIVE_INFINITY;

  /** Of the points that would nearly do, the one whose gradient had the least noise; or null. */
  private Iterate nearest;

  private double nearestStationarity = Double.POSITIVE_INFINITY;
  private int idle;

  /** Iterations so far out that rounding keeps the steps from going on to infinity. */
  private int farSteps;

  private double lastNewtonLength;
  private int reopenings;
  private boolean probing;

  /** What the last step gained if it was a probe of negative curvature; otherwise NaN. */
  private double probedGain = Double.NaN;

  /**
   * Prepares to minimize from x, which is taken over and must be strictly inside the box.
   *
   * @param solver for the objective's Hessian
   * @param watcher null to report the iterations as they are
   */
  public Minimizer(
      Objective objective,
      SymmetricSolver solver,
      double[] x,
      Traits traits,
      Goal goal,
      Watcher watcher,
      Progress progress) {
    super(progress);
    this.traits = traits;
    this.goal = goal;
    this.watcher = watcher;
    model = new LocalModel(objective, solver, traits.quadratic(), x);
    descent =
        traits.quadratic()
            ? new ReflectiveNewton(model, (SymmetricMatrix) objective.hessian())
            : new SubspaceTrustRegion(model);
    tolerance = progress.options().tolerance();
    stationarity = Optimality.stationarity(model.box, model.x, model.gradient);
  }

  @Override
  protected Outcome iterate() {
    if (watcher == null) {
      progress.start(model.value(), Double.NaN, stationarity);
    }
    while (true) {
      Optional<Iterate> solution = examine();
      if (solution.isPresent()) {
        return new Outcome(Ending.CONVERGED, solution.get());
      }
      if (progress.isSpent()) {
        return ended(Ending.STOPPED);
      }
      double before = model.value();
      Step step = descent.step();
      if (step.fate() == Step.Fate.EXHAUSTED) {
        return standstill();
      }
      stationarity = Optimality.stationarity(model.box, model.x, model.gradient);
      if (report(step)) {
        return ended(Ending.STOPPED);
      }
      if (hasRunAway()) {
        return ended(Ending.DIVERGED);
      }
      if (step.fate() == Step.Fate.ACCEPTED) {
        probedGain = probing ? Math.max(0, before - model.value()) : Double.NaN;
        probing = false;
      }
      if (isIdle(step)) {
        if (model.value() < markedValue - negligible()) {
          // Blocked but still falling: however small the gradient is, this is not the end.
          return ended(Ending.STALLED);
        }
        if (stationarity <= tolerance || !predictsNoDecrease() || reopenings++ == MAX_REOPENINGS) {
          return standstill();
        }
        // The model is nearly done, so a plain Newton step may yet remove the gradient.
        descent.reopen();
        idle = 0;
      }
    }
  }

  @Override
  protected Iterate current() {
    return new Iterate(model.x);
  }

  private boolean report(Step step) {
    if (watcher != null) {
      return watcher.isEnough(model.x, step.length(), step.kind());
    }
    progress.iterate(model.value(), Double.NaN, stationarity, step.length(), step.kind());
    return false;
  }

  /** Offers a stationary point to the goal, or starts a probe if the model is not convex there. */
  private Optional<Iterate> examine() {
    if (probing || (progress.isSpent() && stationarity > tolerance)) {
      return Optional.empty();
    }
    model.build();
    double small = Math.max(tolerance * Math.max(1, Math.abs(model.value())), model.noise());
    double length = Vectors.largest(model.newton);
    boolean converging = length < CONVERGING * lastNewtonLength;
    lastNewtonLength = length;
    boolean converged =
        stationarity <= tolerance
            || (model.newtonDecrease() <= model.noise() && !converging)
            || length <= 4 * Vectors.EPSILON * Vectors.largest(model.x);
    if (!converged || (model.isConvex() && model.newtonDecrease() > small)) {
      return Optional.empty();
    }
    boolean convex = !model.examineCurvature(stationarity <= tolerance) && model.isConvex();
    if (convex || probedGain <= small) {
      Optional<Iterate> solution = candidate(convex ? 0 : probedGain, false);
      if (solution.isEmpty() && stationarity < nearestStationarity) {
        remember(candidate(convex ? 0 : probedGain, true));
      }
      if (convex || solution.isPresent()) {
        return solution;
      }
    }
    probing = true;
    descent.reopen();
    return Optional.empty();
  }

  /**
   * Returns the first that will do of: the point with its held variables on their bounds, the point
   * itself, and the limit of a convergence that is only linear.
   */
  private Optional<Iterate> candidate(double gain, boolean nearly) {
    Optional<Iterate> found =
        snapped(Snap.toBounds(model.box, model.x, model.newton), gain, nearly);
    if (found.isEmpty()) {
      found = offer(model.x.clone(), Math.abs(model.newtonDecrease()) + gain, nearly);
    }
    return found.isPresent()
        ? found
        : snapped(Snap.toLimits(model.box, model.x, model.newton), 0, nearly);
  }

  private Optional<Iterate> snapped(double[] x, double gain, boolean nearly) {
    if (Arrays.equals(x, model.x) || !(model.objective.value(x) <= model.value() + model.noise())) {
      return Optional.empty();
    }
    return offer(x, model.predictedDecreaseAt(x) + gain, nearly);
  }

  private Optional<Iterate> offer(double[] x, double predictedDecrease, boolean nearly) {
    Iterate iterate = new Iterate(x, new Evidence.Newton(new double[0], predictedDecrease));
    return (nearly ? goal.isNearlyMet(iterate) : goal.isMet(iterate))
        ? Optional.of(iterate)
        : Optional.empty();
  }

  private double negligible() {
    return Math.max(NEGLIGIBLE * tolerance * Math.abs(model.value()), model.noise());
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

  /** Builds the model without damping, and returns whether its Newton step gains nothing. */
  private boolean predictsNoDecrease() {
    model.damp(0);
    model.refresh();
    model.build();
    return model.newtonDecrease() <= negligible();
  }

  /** The steps that failed have tried whatever curvature there is, so the point may be offered. */
  private Outcome standstill() {
    predictsNoDecrease();
    Optional<Iterate> solution = candidate(0, false);
    if (solution.isPresent()) {
      return new Outcome(Ending.CONVERGED, solution.get());
    }
    if (stationarity < nearestStationarity) {
      remember(candidate(0, true));
    }
    return new Outcome(Ending.STALLED, nearest != null ? nearest : current());
  }

  private void remember(Optional<Iterate> nearlyMet) {
    if (nearlyMet.isPresent()) {
      nearest = nearlyMet.get();
      nearestStationarity = stationarity;
    }
  }

  private boolean hasRunAway() {
    farSteps += Vectors.largest(model.x) > Optimality.HUGE / 100 ? 1 : 0;
    return farSteps > PATIENCE
        || model.value() < -Optimality.HUGE_OBJECTIVE
        || Vectors.largest(model.x) > 10 * Optimality.HUGE;
  }
}
