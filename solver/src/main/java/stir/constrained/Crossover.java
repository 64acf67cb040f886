package stir.constrained;

import java.util.Arrays;
import stir.box.Barrier;
import stir.box.Snap;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.Goal;
import stir.problem.Iterate;

/**
 * Turns an iterate near a solution into candidates for the goal, with the factorization of the last
 * step. The first has its active variables exactly on their bounds, and is Newton's method on the
 * rest with mu = 0. The last is the iterate as it is.
 */
final class Crossover {
  /** A bound whose z / s is above this holds its variable; below the inverse, it has no say. */
  private static final double WEAKLY_HELD = 1e2;

  /**
   * Where a weakly held variable is not on its bound after all, only those above this are put
   * there.
   */
  private static final double FIRMLY_HELD = 1e7;

  /** A scaled variable below this may be only the rounding error of others. */
  private static final double NOISE = 1e-10;

  private static final int CORRECTIONS = 2;

  /** Each correction is checked by the next, so none need be exact. */
  private static final double CORRECTION_ACCURACY = 1e-4;

  /**
   * A candidate is not examined if its rows are violated by so many tolerances, and so many times
   * more than the iterate's.
   */
  private static final double HOPELESS = 100;

  /** The candidate that met the goal, or else the last that nearly did; null if there is none. */
  Iterate best;

  private final PrimalDual point;
  private final SlackForm form;
  private final NewtonSystem newton;
  private final BarrierParameter parameter;
  private final Goal goal;
  private final double tolerance;
  private final Evaluation at;
  private final double[] dualRhs;
  private final double[] residual;
  private final double[] dz;
  private final double[] dy;
  private boolean[] pinned;
  private double attemptedError = Double.POSITIVE_INFINITY;
  private double[] bestZ;
  private double[] bestY;

  Crossover(
      PrimalDual point,
      NewtonSystem newton,
      BarrierParameter parameter,
      Goal goal,
      double tolerance) {
    this.tolerance = tolerance;
    this.point = point;
    this.newton = newton;
    this.parameter = parameter;
    this.goal = goal;
    form = point.form;
    at = new Evaluation(form.program);
    dualRhs = new double[form.size()];
    residual = new double[form.rowCount];
    dz = new double[form.size()];
    dy = new double[form.rowCount];
  }

  /**
   * Returns whether a candidate meets the goal. While each step halves the error, the next costs
   * less than a thorough attempt.
   */
  boolean attempt(boolean tinyStep) {
    double error = point.error(0);
    boolean converging = error < attemptedError / 2 && !tinyStep && error > tolerance;
    attemptedError = error;
    return converging ? attemptIfClose() : attemptAll();
  }

  /**
   * Returns whether the first candidate meets the goal. It is tried only if no bound is in doubt,
   * and examined only if its error is within the tolerance.
   */
  private boolean attemptIfClose() {
    boolean[] held = held(WEAKLY_HELD);
    if (!Arrays.equals(held, held(FIRMLY_HELD))) {
      return false;
    }
    double[] z = pin(held);
    double[] y = point.y.clone();
    return converge(z, y)
        && Math.max(Vectors.largest(residual), Vectors.largest(dualRhs)) <= tolerance
        && solve()
        && offer(z, y);
  }

  private boolean attemptAll() {
    boolean[] weakly = held(WEAKLY_HELD);
    boolean[] firmly = held(FIRMLY_HELD);
    if (attempt(weakly, true) || (!Arrays.equals(weakly, firmly) && attempt(firmly, false))) {
      return true;
    }
    pinned = new boolean[form.size()];
    return evaluate(point.z, point.y) && solve() && offer(point.z, point.y);
  }

  /** Returns the iterate with some entries on their bounds, where they are to stay. */
  private double[] pin(boolean[] held) {
    pinned = held;
    double[] z = point.z.clone();
    for (int j = 0; j < z.length; j++) {
      if (held[j]) {
        z[j] = form.box.nearerBound(j, z[j]);
      }
    }
    return z;
  }

  private boolean attempt(boolean[] held, boolean withLimits) {
    double[] z = pin(held);
    double[] y = point.y.clone();
    if (!converge(z, y)) {
      return false;
    }
    boolean promising = isPromising();
    if (!(promising || withLimits) || !solve()) {
      return false;
    }
    if (promising && offer(z, y)) {
      return true;
    }
    double[] limits = withLimits ? Snap.toLimits(form.box, z, dz) : z;
    return !Arrays.equals(limits, z)
        && evaluate(limits, y)
        && isPromising()
        && solve()
        && offer(limits, y);
  }

  /** Takes the corrections, and evaluates where they end. Returns whether all is defined. */
  private boolean converge(double[] z, double[] y) {
    for (int k = 0; k < CORRECTIONS; k++) {
      if (!evaluate(z, y) || !solve()) {
        return false;
      }
      advance(z, y);
    }
    return evaluate(z, y);
  }

  private boolean isPromising() {
    return Vectors.largest(residual) <= HOPELESS * Math.max(tolerance, point.primalError);
  }

  /**
   * Returns the best candidate with the multipliers that fit it best: where there are no true ones,
   * Newton's are always a step behind. This and the next use up the iterate and the factorization.
   */
  Iterate refitted() {
    if (!moveToBest()) {
      return best;
    }
    double error = point.stationarity();
    new MultiplierFit(point, newton).fitOffBounds();
    Iterate fitted = withNewDuals();
    return point.stationarity() < error && goal.isNearlyMet(fitted) ? fitted : best;
  }

  /** Returns the candidate that met the goal, with smaller multipliers if they do so too. */
  Iterate withSmallDuals() {
    if (!moveToBest() || !new MultiplierFit(point, newton).shrink()) {
      return best;
    }
    Iterate shrunk = withNewDuals();
    return goal.isMet(shrunk) ? shrunk : best;
  }

  private boolean moveToBest() {
    if (!point.moveTo(bestZ)) {
      return false;
    }
    Vectors.copy(bestY, point.y);
    point.measure();
    return true;
  }

  private Iterate withNewDuals() {
    return new Iterate(best.x, point.toIterate().duals, best.evidence);
  }

  /**
   * Returns the entries whose nearer bound has a z / s above a ratio, now and as it was factored.
   */
  private boolean[] held(double ratio) {
    Barrier barrier = point.barrier;
    boolean[] held = new boolean[form.size()];
    for (int k = 0; k < barrier.size(); k++) {
      int j = barrier.owners[k];
      held[j] |=
          newton.curvature[j] > ratio
              && barrier.multipliers[k] > ratio * barrier.distances[k]
              && barrier.distances[k] <= form.box.distance(j, point.z[j]);
    }
    return held;
  }

  private boolean evaluate(double[] z, double[] y) {
    if (!at.moveTo(z)) {
      return false;
    }
    form.residual(at.rows, z, residual);
    form.lagrangianGradient(at, y, dualRhs);
    for (int j = 0; j < z.length; j++) {
      dualRhs[j] =
          pinned[j] || form.box.distanceDownhill(j, z[j], dualRhs[j]) == 0 ? 0 : -dualRhs[j];
    }
    return true;
  }

  /** Finds the Newton correction at the evaluated point, and returns whether it can be trusted. */
  private boolean solve() {
    double error = newton.solve(dualRhs, residual, dz, dy, CORRECTION_ACCURACY);
    for (int j = 0; j < dz.length; j++) {
      dz[j] = pinned[j] ? 0 : dz[j];
    }
    return error <= 0.1 && Vectors.isFinite(dz) && Vectors.isFinite(dy);
  }

  private void advance(double[] z, double[] y) {
    for (int j = 0; j < z.length; j++) {
      z[j] = form.box.clamp(j, z[j] + dz[j]);
    }
    for (int i = 0; i < y.length; i++) {
      int s = form.slacks[i];
      y[i] = s >= 0 && newton.curvature[s] < 1 / WEAKLY_HELD ? 0 : y[i] + dy[i];
    }
  }

  /** A row whose terms are all rounding errors holds only once they are zero. */
  private boolean offer(double[] z, double[] y) {
    double[] clean = z.clone();
    for (int j = 0; j < form.variableCount; j++) {
      clean[j] = Math.abs(z[j]) < NOISE && form.box.clamp(j, 0) == 0 ? 0 : z[j];
    }
    return (!Arrays.equals(clean, z) && submit(clean, y)) || submit(z, y);
  }

  private boolean submit(double[] z, double[] y) {
    Evidence evidence = new Evidence.Newton(form.variables(dz), Math.abs(Vectors.dot(dualRhs, dz)));
    Iterate candidate = form.program.restore(new Iterate(form.variables(z), y, evidence));
    // The goal evaluates the model afresh, which is when a solve needs most memory.
    parameter.trim();
    newton.trim();
    boolean met = goal.isMet(candidate);
    if (met || goal.isNearlyMet(candidate)) {
      best = candidate;
      bestZ = z.clone();
      bestY = y.clone();
    }
    return met;
  }
}
