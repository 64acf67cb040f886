package stir.constrained;

import java.util.Optional;
import stir.linear.matrix.Vectors;
import stir.problem.BarrierStep;
import stir.problem.Ending;
import stir.problem.Evaluation;
import stir.problem.ExtendedProgram;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Units;
import stir.problem.Watcher;

/**
 * A primal-dual interior method for
 *
 * <pre>
 *   minimize f(z) subject to r(z) = 0 and z in a box,
 * </pre>
 *
 * the {@link SlackForm} of a program. It takes Newton steps on grad f - A'y - z = 0, r = 0 and s z
 * = mu for each bound, and drives mu to zero. A {@link FilterSearch} judges the steps, and where
 * none will do, a restoration lowers the violation by {@link LeastViolation}.
 */
public final class InteriorPoint extends IterativeMethod implements AutoCloseable {

  /** From this scaled error down, the iterates are offered to the goal. */
  private static final double NEAR = 1e-5;

  /**
   * While each step leaves at most this share of the error, the next costs less than a thorough
   * crossover. Only a candidate within the tolerance is then examined.
   */
  private static final double CONVERGING = 0.5;

  /** Iterations that go on after the goal is nearly met, or without any progress near the end. */
  private static final int PATIENCE = 15;

  /** The share of the violation that a restoration may leave. */
  private static final double REDUCTION = 0.1;

  /** A run that has descended for so many steps gets more iterations, a few times over. */
  private static final int STEADY = 20;

  private static final int RENEWAL = 250;
  private static final int MAX_RENEWALS = 6;

  private static final int MAX_ESCAPES = 10;

  /**
   * After this many steps that are short or much shifted, and do not halve the violation, a
   * restoration is quicker. Large shifts give large multipliers, and those larger shifts.
   */
  private static final int CRAWLING_STEPS = 10;

  private static final double SHORT_STEP = 0.1;
  private static final double LARGE_SHIFT = 1e3;

  /** Recoveries in a row after which no step could be taken. */
  private static final int MAX_FAILURES = 3;

  /** The units are chosen afresh when a scaled variable has grown beyond this. */
  private static final double OUTGROWN = 1e4;

  private final Task task;
  private final Start start;
  private final ScalingFactors factors;
  private final Watcher watcher;
  private boolean enough;
  private PrimalDual point;
  private NewtonSystem newton;
  private BarrierParameter parameter;
  private FilterSearch search;
  private Crossover crossover;
  private double restoredTo = Double.POSITIVE_INFINITY;
  private Iterate nearlyMet;
  private double attemptedError;
  private int idle;
  private int crawling;
  private double crawlMark;
  private int descents;
  private double lastObjective;
  private int renewals;
  private int escapes;
  private int failures;

  private double markedError = Double.POSITIVE_INFINITY;
  private double markedObjective = Double.POSITIVE_INFINITY;

  private InteriorPoint(Task task, Start start, ScalingFactors factors, Watcher watcher) {
    super(task.progress());
    this.task = task;
    this.start = start;
    this.factors = factors;
    this.watcher = watcher;
  }

  public static Outcome solve(Task task, Start start, ScalingFactors factors) {
    task.progress().note("Method: interior point.");
    return serve(task, start, factors, null);
  }

  /** Runs for another method, which reports the iterations. */
  static Outcome serve(Task task, Start start, ScalingFactors factors, Watcher watcher) {
    try (InteriorPoint method = new InteriorPoint(task, start, factors, watcher)) {
      return method.run();
    }
  }

  @Override
  protected Outcome iterate() {
    begin();
    while (true) {
      if (isNear() && !leavesSaddle() && meetsGoal()) {
        return new Outcome(
            Ending.CONVERGED,
            watcher == null && point.y.length > 0 ? crossover.withSmallDuals() : crossover.best);
      }
      if (enough || progress.isSpent()) {
        return ended(Ending.STOPPED);
      }
      if (hasDiverged()) {
        return new Outcome(Ending.DIVERGED, point.toIterate());
      }
      if (isIdle() && !adjustProgram(0)) {
        return stalled();
      }
      renewOutgrownUnits();
      if (crawling < CRAWLING_STEPS && step()) {
        conclude();
      } else if (point.primalError > NEAR || !adjustProgram(0)) {
        Optional<Outcome> end = recover();
        if (end.isPresent()) {
          return end.get();
        }
      }
    }
  }

  private void conclude() {
    failures = 0;
    boolean poor = search.share < SHORT_STEP || newton.shift() > LARGE_SHIFT;
    crawling =
        poor && point.primalError > 10 * NEAR && point.violation > crawlMark / 2 ? crawling + 1 : 0;
    crawlMark = crawling == 0 ? point.violation : crawlMark;
    progress.describe(
        new BarrierStep(parameter.mu(), newton.shift(), search.dualShare, search.share));
    report(search.length, search.kind);
    renewBudget();
    adjustProgram(Math.max(parameter.mu(), point.error(0)));
  }

  /** A run that still descends through feasible points is a better bet than a new one. */
  private void renewBudget() {
    boolean feasible = point.primalError <= NEAR;
    descents = feasible && point.objective() < lastObjective ? descents + 1 : descents / 2;
    lastObjective = point.objective();
    if (progress.remaining() == 0
        && descents >= STEADY
        && watcher == null
        && renewals++ < MAX_RENEWALS) {
      progress.allow(RENEWAL);
    }
  }

  private void begin() {
    adopt(Units.atStart(task.program(), start.x, factors));
    start.apply(point, newton);
    equip();
    if (watcher == null) {
      progress.start(point.objective(), point.infeasibility(), point.stationarity());
    }
    if (point.error(0) <= NEAR) {
      newton.factor(parameter.mu());
    }
  }

  private void adopt(Units units) {
    close();
    point = new PrimalDual(new SlackForm(new ScaledProgram(task.program(), units)));
    newton = new NewtonSystem(point, task.algebra());
  }

  private void equip() {
    parameter = new BarrierParameter(point, newton);
    search = new FilterSearch(point, newton, parameter);
    crossover = null;
    attemptedError = Double.POSITIVE_INFINITY;
  }

  private void renewOutgrownUnits() {
    if (search.isWatching()
        || factors.areOnes()
        || Vectors.largest(point.z, 0, point.form.variableCount) <= OUTGROWN) {
      return;
    }
    PrimalDual old = point;
    Evaluation at = new Evaluation(task.program());
    at.moveTo(old.toIterate().x);
    adopt(old.form.program.units.renewed(at));
    point.copyFrom(old);
    equip();
    restoredTo = Double.POSITIVE_INFINITY;
    markedError = markedObjective = Double.POSITIVE_INFINITY;
  }

  private boolean step() {
    if (!newton.factor(parameter.mu())) {
      return false;
    }
    boolean estimated =
        !search.isWatching()
            && parameter.update(search.wasTiny(), Math.min(search.share, search.dualShare));
    Direction corrected = estimated ? parameter.corrected() : null;
    if (corrected != null
        && newton.solve(parameter.mu(), point.residual, corrected, true)
        && search.takeFullStep(corrected)) {
      return true;
    }
    return newton.isFactored()
        && newton.solve(parameter.mu(), point.residual, parameter.plain(), estimated)
        && search.search(parameter.plain());
  }

  /** After a failed step: restores, or holds mu if there is no violation left to reduce. */
  private Optional<Outcome> recover() {
    if (++failures > MAX_FAILURES) {
      return Optional.of(stalled());
    }
    crawling = 0;
    if (nearlyMet != null || point.primalError <= 1e-10) {
      if (!parameter.isFree()) {
        return Optional.of(stalled());
      }
      parameter.fix();
      return Optional.empty();
    }
    // Each restoration goes further than the last, so that the run cannot cycle between them.
    restoredTo = REDUCTION * Math.min(restoredTo, Vectors.norm(point.residual));
    LeastViolation least = new LeastViolation(task, point.form.program, watcher);
    Outcome outcome = least.reduce(point.form.variables(point.z), restoredTo);
    if (!least.hasReachedTarget()) {
      return Optional.of(least.restored(outcome));
    }
    Start.afterRestoration(point, outcome.iterate().x, restoredTo);
    newton.invalidate();
    equip();
    return Optional.empty();
  }

  /** Lets a penalty change, and returns whether it did. */
  private boolean adjustProgram(double error) {
    if (!(task.program() instanceof ExtendedProgram program)
        || search.isWatching()
        || !program.adjust(point.toIterate().x, error)) {
      return false;
    }
    point.moveTo(point.z.clone());
    point.measure();
    newton.invalidate();
    equip();
    markedError = Double.POSITIVE_INFINITY;
    idle = 0;
    return true;
  }

  private void report(double length, String kind) {
    if (watcher == null) {
      progress.iterate(
          point.objective(), point.infeasibility(), point.stationarity(), length, kind);
    } else {
      enough = watcher.isEnough(point.toIterate().x, length, kind);
    }
  }

  /**
   * Where the rows leave no interior, the duals keep moving, and only the crossover settles them.
   */
  private boolean isNear() {
    boolean complementary =
        point.barrier.size() > 0
            && newton.shift() == 0
            && Math.max(point.primalError, point.barrier.meanProduct()) <= NEAR / 1000;
    return newton.isFactored() && (point.error(0) <= NEAR || search.wasTiny() || complementary);
  }

  /** A shifted matrix may hide negative curvature, so it supports no claim until that is tried. */
  private boolean leavesSaddle() {
    if (newton.shift() == 0) {
      return false;
    }
    if (progress.isSpent() || escapes == MAX_ESCAPES) {
      return true;
    }
    if (!SaddleEscape.attempt(point, newton)) {
      return false;
    }
    escapes++;
    nearlyMet = null;
    markedError = Double.POSITIVE_INFINITY;
    equip();
    report(Double.NaN, "curvature");
    return true;
  }

  private boolean meetsGoal() {
    if (crossover == null) {
      crossover = new Crossover(point, newton, task.goal(), progress.options().tolerance());
    }
    double error = point.error(0);
    boolean converging =
        error < CONVERGING * attemptedError
            && !search.wasTiny()
            && error > progress.options().tolerance();
    attemptedError = error;
    boolean met = converging ? crossover.attemptIfClose() : crossover.attempt();
    nearlyMet = crossover.best != null ? crossover.best : nearlyMet;
    return met;
  }

  private Outcome stalled() {
    if (crossover != null && crossover.best != null && !task.goal().isMet(nearlyMet)) {
      nearlyMet = crossover.refitted();
    }
    return ended(Ending.STALLED);
  }

  private boolean hasDiverged() {
    double[] units = point.form.program.units.variables;
    double farthest = 0;
    for (int j = 0; j < units.length; j++) {
      farthest = Math.max(farthest, Math.abs(point.z[j] * units[j]));
    }
    return farthest >= Optimality.HUGE || point.objective() < -Optimality.HUGE_OBJECTIVE;
  }

  private boolean isIdle() {
    double error = point.error(0);
    double objective = point.at.objective();
    // Towards an asymptote the error falls for ever.
    boolean gains =
        (error < markedError / 2 && error > Vectors.EPSILON)
            || !(Math.abs(objective - markedObjective) <= 1e-8 * point.magnitude);
    if (nearlyMet == null && (gains || error > NEAR)) {
      markedError = Math.min(error, markedError);
      markedObjective = objective;
      idle = search.wasTiny() ? idle : 0;
    }
    return ++idle > PATIENCE;
  }

  @Override
  protected Iterate current() {
    return nearlyMet != null
        ? nearlyMet
        : search == null ? new Iterate(start.x) : point.toIterate();
  }

  @Override
  public void close() {
    if (newton != null) {
      newton.close();
    }
  }
}
