package stir.constrained;

import stir.linear.KktSolver;
import stir.linear.matrix.Vectors;
import stir.problem.BarrierStep;
import stir.problem.Bracket;
import stir.problem.Ending;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.ExtendedProgram;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.ProblemScaling;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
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
  static final double NEAR = 1e-5;

  private static final int MAX_ESCAPES = 10;

  /** So many iterates near a solution are left to a reader alone. */
  private static final int PATIENCE = 3;

  /** The scaling is chosen afresh when a scaled variable has grown beyond this. */
  private static final double OUTGROWN = 1e4;

  /** What the loop does next. */
  private enum State {
    REGULAR,
    RESTORATION,
    /** The run is over, unless it has come to a saddle. */
    FINISH
  }

  private final Task task;
  private final Start start;
  private final ScalingFactors factors;
  private final Watcher watcher;
  private final StallMonitor monitor = new StallMonitor();
  private Bracket.Reader reader;
  private PrimalDual point;
  private NewtonSystem newton;
  private BarrierParameter parameter;
  private FilterSearch search;
  private Crossover crossover;
  private Ending ending;
  private boolean hasBegun;
  private int nearSteps;

  /** The best candidate so far, or the end of a restoration that has failed; otherwise null. */
  private Iterate answer;

  /** Where the last restoration has ended; null before the first. */
  private double[] restored;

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

  /** Runs until the goal is met, or a reader has seen enough: then it ends as stopped. */
  public static Outcome bracket(
      Task task, Start start, ScalingFactors factors, Bracket.Reader reader) {
    try (InteriorPoint method = new InteriorPoint(task, start, factors, null)) {
      method.reader = reader;
      return method.run();
    }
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
    State state = State.REGULAR;
    for (int escapes = 0; ; escapes++) {
      while (state != State.FINISH) {
        state = state == State.REGULAR ? regular() : restore();
      }
      if (!leavesSaddle()) {
        return finish();
      }
      if (ending == Ending.STOPPED || progress.isSpent() || escapes == MAX_ESCAPES) {
        return ended(ending == Ending.CONVERGED ? Ending.STALLED : ending);
      }
      state = report(Double.NaN, "curvature");
    }
  }

  private State regular() {
    if (reader != null && reader.isEnough(new DualEstimate(point))) {
      answer = null;
      return end(Ending.STOPPED);
    }
    if (isNear() && (reader == null || outrunsReader()) && meetsGoal()) {
      return end(Ending.CONVERGED);
    }
    if (progress.isSpent()) {
      return end(Ending.STOPPED);
    }
    if (hasDiverged()) {
      return end(answer == null ? Ending.DIVERGED : Ending.STALLED);
    }
    if ((monitor.isIdle(point, answer != null, search.last.tiny()) && !adjustProgram(0))
        || monitor.isLost(point, progress.iterations())) {
      return end(Ending.STALLED);
    }
    if (renewScaling(OUTGROWN)) {
      equip();
    }
    if (!monitor.isCrawling() && step()) {
      monitor.stepped(point, search.last.share());
      if (newton.isShifted()
          && newton.isFactored()
          && point.primalError > NEAR
          && Departure.DEFLATION.isOn) {
        new MultiplierFit(point, newton).deflate(parameter.mu());
      }
      progress.describe(
          new BarrierStep(
              parameter.mu(),
              newton.regularization.shift(),
              search.last.dualShare(),
              search.last.share()));
      State next = report(search.last.length(), search.last.kind());
      adjustProgram(Math.max(parameter.mu(), point.error(0)));
      return next;
    }
    return point.primalError <= NEAR && adjustProgram(0) ? State.REGULAR : recover();
  }

  /** A bracket closes within a step or two of a solution, unless the multipliers do not settle. */
  private boolean outrunsReader() {
    return ++nearSteps > PATIENCE || search.last.tiny();
  }

  private State end(Ending how) {
    ending = how;
    return State.FINISH;
  }

  private void begin() {
    KktSolver solver = NewtonSystem.solverFor(task.program(), task.algebra());
    try {
      solver.beginAnalysis();
      point = pointIn(ProblemScaling.atStart(task.program(), start.x, factors));
      newton = new NewtonSystem(point, solver);
    } finally {
      if (newton == null) {
        solver.close();
      }
    }
    start.apply(point, newton);
    hasBegun = true;
    equip();
    if (watcher == null) {
      progress.start(point.objective(), point.infeasibility(), point.stationarity());
    }
    if (point.error(0) <= NEAR) {
      newton.factor(parameter.mu());
    }
  }

  private PrimalDual pointIn(ProblemScaling scaling) {
    return new PrimalDual(new SlackForm(new ScaledProgram(task.program(), scaling)));
  }

  /** Gives up all but the point, which makes room for its successor or for a restoration. */
  private void unequip() {
    close();
    newton = null;
    parameter = null;
    search = null;
    crossover = null;
  }

  private void equip() {
    if (newton == null) {
      newton = new NewtonSystem(point, NewtonSystem.solverFor(task.program(), task.algebra()));
    }
    parameter = new BarrierParameter(point, newton);
    search = new FilterSearch(point, newton, parameter);
    crossover = null;
  }

  /**
   * Chooses the scaling afresh if a scaled variable has outgrown a limit, or the gradient its
   * square. Returns whether it did, and has left only the point.
   */
  private boolean renewScaling(double limit) {
    if (search.isWatching()
        || factors.areOnes()
        || !Departure.RENEWED_SCALING.isOn
        || (Vectors.largest(point.z, 0, point.form.variableCount) <= limit
            && Vectors.largest(point.at.gradient) <= limit * limit)) {
      return false;
    }
    unequip();
    PrimalDual old = point;
    Evaluation at = new Evaluation(task.program());
    at.moveTo(old.toIterate().x);
    PrimalDual renewed = pointIn(old.form.program.scaling.renewed(at, factors));
    renewed.copyFrom(old);
    point = renewed;
    monitor.forget();
    return true;
  }

  private boolean step() {
    if (isSettling()) {
      newton.regularization.undamp();
    }
    if (!newton.factor(parameter.mu())) {
      return false;
    }
    boolean estimated =
        !search.isWatching()
            && parameter.update(
                search.last.tiny(), Math.min(search.last.share(), search.last.dualShare()));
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
  private State recover() {
    if (!monitor.failed(progress.iterations())) {
      return end(Ending.STALLED);
    }
    if (answer == null && point.primalError > 1e-10) {
      return State.RESTORATION;
    }
    if (!parameter.isFree()) {
      return end(Ending.STALLED);
    }
    parameter.fix();
    return State.REGULAR;
  }

  /** Each restoration goes further than the last, so that the run cannot cycle between them. */
  private State restore() {
    renewScaling(0);
    LeastViolation least = new LeastViolation(task, point.form.program, watcher);
    double mark = Vectors.norm(point.residual);
    if (restored != null) {
      mark = Math.min(mark, least.normAt(point.form.program.toScaled(restored)));
    }
    Outcome outcome = least.reduce(point.form.variables(point.z), mark);
    if (newton != null) {
      newton.invalidate();
    }
    Iterate reached = least.restored(outcome).iterate();
    if (!least.hasReachedTarget()) {
      answer = reached;
      equip();
      return end(outcome.ending());
    }
    restored = reached.x;
    Start.afterRestoration(point, outcome.iterate().x, least.reached());
    equip();
    return State.REGULAR;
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
    monitor.forget();
    return true;
  }

  private State report(double length, String kind) {
    if (watcher != null) {
      return watcher.isEnough(point.toIterate().x, length, kind)
          ? end(Ending.STOPPED)
          : State.REGULAR;
    }
    double infeasibility = point.infeasibility();
    progress.visits.offer(
        task.through(point.form.program), point.z, point.objective(), infeasibility);
    progress.iterate(point.objective(), infeasibility, point.stationarity(), length, kind);
    return State.REGULAR;
  }

  /**
   * Where the rows leave no interior, the duals keep moving, and only the crossover settles them.
   * Without an objective they do not matter.
   */
  private boolean isSettling() {
    boolean complementary =
        point.barrier.size() > 0
            && !newton.isShifted()
            && Math.max(point.primalError, point.barrier.meanProduct()) <= NEAR / 1000;
    boolean root = point.primalError <= NEAR / 100 && Vectors.largest(point.at.gradient) == 0;
    return root
        || point.error(0) <= NEAR
        || search.last.tiny()
        || (complementary && !newton.regularization.isDamped());
  }

  private boolean isNear() {
    return newton.isFactored() && !newton.wasDamped && isSettling();
  }

  private boolean meetsGoal() {
    if (crossover == null) {
      crossover =
          new Crossover(point, newton, parameter, task.goal(), progress.options().tolerance());
    }
    boolean met = crossover.attempt(search.last.tiny());
    answer = crossover.best != null ? crossover.best : answer;
    return met;
  }

  /** A shifted matrix may hide negative curvature, so it supports no claim until that is tried. */
  private boolean leavesSaddle() {
    boolean claims = answer != null && answer.evidence instanceof Evidence.Newton;
    if (!newton.isShifted() || !(claims || (ending == Ending.STALLED && isNear()))) {
      return false;
    }
    double[] direction = SaddleEscape.direction(point, newton, parameter.mu());
    if (direction == null || !SaddleEscape.follow(point, newton, direction)) {
      return false;
    }
    answer = null;
    newton.invalidate();
    monitor.forget();
    equip();
    return true;
  }

  /** Gives the answer its best multipliers. */
  private Outcome finish() {
    if (crossover != null && crossover.best != null && answer != null) {
      if (ending == Ending.STALLED && !task.goal().isMet(answer)) {
        answer = crossover.refitted();
      } else if (ending == Ending.CONVERGED && watcher == null && point.y.length > 0) {
        answer = crossover.withSmallDuals();
      }
    }
    return ended(ending);
  }

  private boolean hasDiverged() {
    double[] units = point.form.program.scaling.variables;
    double farthest = 0;
    for (int j = 0; j < units.length; j++) {
      farthest = Math.max(farthest, Math.abs(point.z[j] * units[j]));
    }
    return farthest >= Optimality.HUGE || point.objective() < -Optimality.HUGE_OBJECTIVE;
  }

  @Override
  protected Iterate current() {
    return answer != null ? answer : hasBegun ? point.toIterate() : new Iterate(start.x);
  }

  @Override
  public void close() {
    if (newton != null) {
      newton.close();
    }
  }
}
