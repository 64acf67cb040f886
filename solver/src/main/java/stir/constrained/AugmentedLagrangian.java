package stir.constrained;

import java.util.Optional;
import stir.api.Status;
import stir.box.Interior;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.Vectors;
import stir.minimize.LocalModel;
import stir.minimize.Step;
import stir.minimize.SubspaceTrustRegion;
import stir.problem.Evaluation;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.Progress;
import stir.problem.ScalingFactors;

/**
 * Solves a program with rows by minimizing a sequence of {@link Merit} functions with STIR, on a
 * {@link Schedule}. Near a solution the steps become Newton steps on the optimality conditions, and
 * delta keeps those regular when rows are redundant or degenerate.
 */
public final class AugmentedLagrangian {
  /** Iterations without progress in the merit function, the errors or mu before giving up. */
  private static final int PATIENCE = 40;

  private static final int MAX_FUTILE_UPDATES = 3;
  private static final int MAX_PROBES = 3;
  private static final int MAX_REJECTIONS = 40;

  /** A step that the bounds cut to less than this share of its direction is jammed. */
  private static final double JAMMED = 0.1;

  /**
   * The barrier's own share of a promise is of the order of the tolerance, so the test allows more.
   */
  private static final double WORTHWHILE = 10;

  /** No point is visited whose residual is this many times that of the start, or of 1. */
  private static final double RESIDUAL_LIMIT = 1e4;

  private final Merit merit;
  private final Progress progress;
  private final Assessment state;
  private final Schedule schedule;
  private final double[] z;
  private final double[] previous;
  private final LocalModel model;
  private final SubspaceTrustRegion stir;
  private boolean exhausted;
  private double promise = Double.POSITIVE_INFINITY;
  private double jammedPromise;
  private double decrease;

  private AugmentedLagrangian(Merit merit, Assessment state, double[] z, Progress progress) {
    this.merit = merit;
    this.state = state;
    this.z = z;
    this.progress = progress;
    schedule = new Schedule(merit, state);
    previous = new double[z.length];
    model = new LocalModel(merit, merit.barrier, merit.matrix, false, z);
    stir = new SubspaceTrustRegion(model, new SecondOrderCorrection(merit, model, z));
  }

  /** Solves from one start, within a number of iterations beyond which it counts as stalled. */
  public static Outcome solve(
      Program program,
      Start start,
      ScalingFactors scales,
      int budget,
      Optimality optimality,
      LinearAlgebra algebra,
      Progress progress) {
    Evaluation evaluation = new Evaluation(program);
    double[] inside = start.inside(evaluation);
    SlackForm form = new SlackForm(evaluation, scales, optimality);
    try (PenaltyMatrix matrix = new PenaltyMatrix(form, program.newHessian(), algebra)) {
      Merit merit = new Merit(evaluation, form, new Barrier(form.box, scales), matrix);
      Assessment state = new Assessment(merit, optimality, progress.options().tolerance());
      double[] z = start.prepare(merit, inside, state.leastMu(evaluation.objective()));
      return new AugmentedLagrangian(merit, state, z, progress).run(budget);
    }
  }

  private Outcome run(int budget) {
    state.assess(z);
    merit.residualLimit = RESIDUAL_LIMIT * Math.max(1, state.residual);
    progress.start(state.objective, state.infeasibility, state.stationarity);
    int probes = 0;
    int idle = 0;
    for (int count = 0; ; count++) {
      if (state.isSolution() && !promisesMore()) {

        Outcome solution = state.current(z, Status.SOLVED);
        if (probes++ == MAX_PROBES || !escapesSaddle()) {
          return solution;
        }
      }
      Optional<Status> limit = progress.limit();
      if (limit.isPresent()) {
        return state.best(limit.get());
      }
      Evaluation at = merit.at(z);
      if (state.hasRunAway(z)
          || Optimality.isAtPole(
              at.program.box(), at.x, at.gradient, at.objective(), Math.sqrt(Interior.CLOSEST))) {
        return state.isFeasibleAndLower(z)
            ? state.current(z, Status.UNBOUNDED)
            : state.best(Status.STALLED);
      }
      double mu = merit.barrier.mu;
      if (schedule.update(exhausted, jammedPromise)) {
        model.refresh();
      }
      if (schedule.futileUpdates() == MAX_FUTILE_UPDATES || idle == PATIENCE || count == budget) {
        return state.verdictAtStandstill(schedule.futileUpdates() > 0);
      }
      boolean improved = step();
      idle = improved || merit.barrier.mu < mu || decrease > negligible() ? 0 : idle + 1;
    }
  }

  private double negligible() {
    double size = Math.max(Math.min(1, merit.form.sigma), Math.abs(model.value()));
    return Math.max(100 * model.noise(), state.tolerance * size);
  }

  /**
   * Where the objective is flat, a small gradient is no sign of a minimum, so the model is asked.
   */
  private boolean promisesMore() {
    double worthwhile =
        Math.max(100 * model.noise(), WORTHWHILE * state.negligible() * merit.form.sigma);
    if (promise <= worthwhile && model.isConvex()) {
      return false;
    }
    model.refresh();
    model.build();
    return model.isConvex() && model.newtonDecrease() > worthwhile;
  }

  /** At a stationary point where the model is not convex, tries one long step downhill. */
  private boolean escapesSaddle() {
    if (model.isConvex() || progress.limit().isPresent()) {
      return false;
    }
    model.examineCurvature();
    stir.reopen();
    step();
    return decrease > negligible();
  }

  /**
   * Makes one STIR step, retrying in smaller regions, and moves the multipliers along. Returns
   * whether the errors are the least so far by a good margin.
   */
  private boolean step() {
    Vectors.copy(z, previous);
    double before = model.value();
    model.build();
    promise = model.newtonDecrease();
    stir.admitNewtonStep();
    Step step = stir.step();
    for (int k = 0;
        step.fate() == Step.Fate.REJECTED && k < MAX_REJECTIONS && !progress.mustStop();
        k++) {
      step = stir.step();
    }
    boolean moved = step.fate() == Step.Fate.ACCEPTED;
    double full = model.norm(model.newton());
    double share = moved && step.length() < full ? step.length() / full : 1;
    merit.updateMultipliers(model.newton(), share);
    merit.barrier.updateMultipliers(previous, moved ? stir.direction() : model.newton(), z);
    decrease = before - model.value();
    jammedPromise =
        step.blocked() && step.length() < JAMMED * model.norm(stir.direction()) ? promise : 0;
    exhausted = !moved || (model.isConvex() && decrease <= 10 * model.noise() && share > 0.5);
    boolean improved = state.assess(z);
    progress.iterate(
        state.objective, state.infeasibility, state.stationarity, step.length(), step.kind());
    return improved;
  }
}
