package stir.strategy;

import java.util.Optional;
import java.util.function.Supplier;
import stir.api.Method;
import stir.api.Status;
import stir.equations.RootFinder;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.problem.EquationSystem;
import stir.problem.Outcome;

/**
 * Looks for a root by one tactic after another, since a stationary point of the residual is not a
 * root: from where the first run stalled, from the start again, and from scattered points.
 */
final class RootSearch {
  private static final int MAX_RESTARTS = 60;

  /** Restarts end when their iterations, times the size of the Jacobian, exceed this. */
  private static final double RESTART_WORK = 2e7;

  private static final int RESTART_ITERATIONS = 3000;

  /** Newton's method is done by then where it works well. */
  private static final int BRIEF_ITERATIONS = 8;

  /** A row with this share of the largest residual is one of the worst. */
  private static final double BAD_SHARE = 0.03;

  private final Task task;
  private final EquationSystem system;
  private final RootFinder finder;
  private final double[] residual;
  private Outcome best;

  /** The stalled point with the least sum of the residuals' roots, which favours few bad rows. */
  private double[] promising;

  private double leastSpread;
  private double bestError = Double.POSITIVE_INFINITY;

  RootSearch(Task task, EquationSystem system) {
    this.task = task;
    this.system = system;
    finder = new RootFinder(system, task.algebra, task.progress);
    residual = new double[system.jacobian().rowCount()];
  }

  /** Makes a short run, and if that is not enough, another from a point that costs more to find. */
  Optional<Outcome> searchBriefly(Supplier<double[]> betterStart) {
    boolean over =
        attempt(task.start, RootFinder.Tactic.CHEAPER, BRIEF_ITERATIONS)
            || attempt(betterStart.get(), RootFinder.Tactic.CHEAPER);
    return over ? Optional.of(best) : Optional.empty();
  }

  /**
   * Searches until a root is found or the tactics run out.
   *
   * @param otherWay gives a point by a method of another kind, when the first tactics have failed
   */
  Outcome search(Supplier<Optional<double[]>> otherWay) {
    Method method = task.method();
    RootFinder.Tactic first =
        method == Method.DOGLEG
            ? RootFinder.Tactic.DOGLEG
            : method == Method.SEMISMOOTH
                ? RootFinder.Tactic.SEMISMOOTH
                : RootFinder.Tactic.CHEAPER;
    if (attempt(task.start, first) || (method != Method.DOGLEG && escape(otherWay))) {
      return best;
    }
    int before = task.progress.iterations();
    double budget =
        Math.min(RESTART_ITERATIONS, RESTART_WORK / (system.jacobian().values.length + 1.0));
    DefinedStart starts = new DefinedStart(task.program);
    for (int k = 0; k < MAX_RESTARTS && task.progress.iterations() - before < budget; k++) {
      double[] point = DefinedStart.scattered(system.box(), task.start, k);
      if (k % 3 != 0) {
        keepWhatHolds(point);
      }
      if (starts.isDefined(point)) {
        task.progress.note("No root yet; restart " + (k + 1) + ".");
        if (attempt(
            point, method == Method.DOGLEG || k % 2 == 1 ? first : RootFinder.Tactic.REGULARIZED)) {
          return best;
        }
      }
    }
    return best;
  }

  /**
   * Undoes a scattering, except around the worst rows of the most promising point. In a large
   * system a few places are stuck and the rest is solved, and a fresh start would only get others
   * stuck.
   */
  private void keepWhatHolds(double[] point) {
    system.linearize(promising, EquationSystem.Rescale.ALWAYS, residual);
    SparseMatrix jacobian = system.jacobian();
    double bad = BAD_SHARE * Vectors.largest(residual);
    boolean[] stuck = new boolean[point.length];
    for (int i = 0; i < residual.length; i++) {
      for (int k = jacobian.rowStart[i];
          k < jacobian.rowStart[i + 1] && Math.abs(residual[i]) >= bad;
          k++) {
        stuck[jacobian.columns[k]] = true;
      }
    }
    for (int j : Indices.except(stuck)) {
      point[j] = promising[j];
    }
  }

  private boolean escape(Supplier<Optional<double[]>> otherWay) {
    boolean square = residual.length == task.start.length;
    boolean automatic = task.method() == Method.AUTO;
    if (automatic && finder.usedDogleg() && attempt(best.x, RootFinder.Tactic.SEMISMOOTH)) {
      return true;
    }
    if (square
        && (attempt(best.x, RootFinder.Tactic.REGULARIZED)
            || attempt(task.start, RootFinder.Tactic.REGULARIZED))) {
      return true;
    }
    if (attempt(task.start, RootFinder.Tactic.NONMONOTONE)
        || (automatic && square && attempt(task.start, RootFinder.Tactic.DOGLEG))) {
      return true;
    }
    Optional<double[]> other = automatic ? otherWay.get() : Optional.empty();
    return other.isPresent()
        && attempt(DefinedStart.interior(system.box(), other.get()), RootFinder.Tactic.REGULARIZED);
  }

  private boolean attempt(double[] start, RootFinder.Tactic tactic) {
    return attempt(start, tactic, Integer.MAX_VALUE);
  }

  /** Runs one tactic, keeps the best point, and returns whether the search is over. */
  private boolean attempt(double[] start, RootFinder.Tactic tactic, int budget) {
    Outcome outcome = finder.run(start, tactic, budget);
    double error = system.error();
    if (best == null || error < bestError || outcome.status.isSuccess()) {
      best = outcome;
      bestError = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
    if (outcome.status == Status.INFEASIBLE) {
      system.residual(outcome.x, residual);
      double spread = 0;
      for (double entry : residual) {
        spread += Math.sqrt(Math.abs(entry));
      }
      if (promising == null || spread < leastSpread) {
        promising = outcome.x;
        leastSpread = spread;
      }
    }
    if (outcome.isCutShort()) {
      best = best.with(outcome.status);
    }
    return outcome.status != Status.INFEASIBLE;
  }
}
