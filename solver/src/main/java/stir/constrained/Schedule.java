package stir.constrained;

import stir.linear.matrix.Vectors;

/**
 * Decides when one subproblem of the augmented Lagrangian gives way to the next.
 *
 * <p>A subproblem is solved only roughly, often by one step. Then lambda takes the multipliers'
 * value; the penalty 1 / delta rises if the rows did not improve; and mu falls, superlinearly in
 * the end, once the rows no longer weigh more in the merit function than the barrier does. When the
 * bounds jam the steps, the barrier is too weak for the distance still to go, and mu rises again.
 */
final class Schedule {
  /** A subproblem is solved when its errors are below this multiple of mu. */
  private static final double ERROR_PER_MU = 10;

  /** Or, while the rows are far from holding, below this share of their residual. */
  private static final double ERROR_PER_RESIDUAL = 0.1;

  /**
   * Unless the step has removed all but this share of the residual, delta is what leaves the rest.
   */
  private static final double EXPLAINED = 0.3;

  /** The rows are negligible when |r|^2 / delta is below this multiple of mu per bound. */
  private static final double PENALTY_PER_MU = 0.3;

  private static final double MU_FACTOR = 0.2;
  private static final double MU_POWER = 1.5;
  private static final double DELTA_FACTOR = 0.03;
  private static final double DELTA_PER_MU = 1e-4;

  /**
   * Following mu stops here: a smaller delta costs accuracy, and is taken only if the rows need it.
   */
  private static final double USUAL_LEAST_DELTA = 1e-10;

  private static final double LEAST_DELTA = 1e-14;

  private static final double SOFTEST_FINAL_DELTA = 1e-4;

  /** The share of the last residual that an update of lambda must reach, or delta falls. */
  private static final double REQUIRED_GAIN = 0.25;

  /**
   * After a jam, mu rises to the promised decrease divided by this many times the number of bounds.
   */
  private static final double PROMISE_PER_MU = 10;

  private static final double LARGEST_RISE = 100;
  private static final double LARGEST_MU = 100;
  private static final int MAX_RISES = 50;

  /**
   * What a rise would take beyond the largest mu softens the penalty instead, the first few times.
   */
  private static final int MAX_SOFTENINGS = 10;

  private final Merit merit;
  private final Barrier barrier;
  private final PenaltyMatrix matrix;
  private final Assessment state;
  private double lastResidual = Double.POSITIVE_INFINITY;
  private int futileUpdates;
  private int jams;
  private int rises;

  Schedule(Merit merit, Assessment state) {
    this.merit = merit;
    this.state = state;
    barrier = merit.barrier;
    matrix = merit.matrix;
  }

  static double deltaFor(double mu) {
    return Math.max(USUAL_LEAST_DELTA, DELTA_PER_MU * mu);
  }

  /** Returns how many updates in a row have failed to move the rows under the stiffest penalty. */
  int futileUpdates() {
    return futileUpdates;
  }

  /**
   * Looks at the state after a step, and returns whether the merit function has changed.
   *
   * @param exhausted whether the subproblem can be taken no further
   * @param jammedPromise the decrease that the Newton step promised, if the bounds jammed it; else
   *     0
   */
  boolean update(boolean exhausted, double jammedPromise) {
    double tolerance =
        Math.max(
            Math.min(1, ERROR_PER_MU * barrier.mu),
            state.tolerance * Math.min(1, merit.form.sigma));
    double loose = ERROR_PER_RESIDUAL * Math.min(1, state.residual);
    boolean feasible = state.rowsHold();
    boolean explained = state.penaltyError <= EXPLAINED * state.residual;
    boolean negligibleRows =
        feasible
            || (state.residual <= tolerance
                && state.squaredResidual / matrix.delta
                    <= PENALTY_PER_MU * (1 + barrier.size()) * barrier.mu);
    boolean solved =
        state.dualError <= Math.max(tolerance, loose) * Math.max(1, barrier.mu)
            && state.complementarity
                <= Math.max(ERROR_PER_MU * barrier.mu, loose > tolerance ? loose : 0)
            && (explained || (negligibleRows && state.residual <= tolerance));
    jams = jammedPromise > 0 ? jams + 1 : 0;
    if (!solved && !exhausted) {
      return jams >= 2 && raiseMu(jammedPromise);
    }
    Vectors.copy(merit.y, merit.lambda);
    if (!feasible && state.residual > REQUIRED_GAIN * lastResidual && (explained || exhausted)) {
      boolean futile = matrix.delta <= LEAST_DELTA && state.residual > 0.9 * lastResidual;
      futileUpdates = futile ? futileUpdates + 1 : 0;
      matrix.delta = Math.max(LEAST_DELTA, matrix.delta * DELTA_FACTOR);
    }
    lastResidual = state.residual;
    if (feasible && !solved && barrier.mu <= 2 * state.leastMu(state.objective)) {
      // All that is left of the rows is rounding error, which 1 / delta turns into noise in y.
      matrix.delta =
          Math.max(matrix.delta, Math.min(SOFTEST_FINAL_DELTA, matrix.delta / DELTA_FACTOR));
    } else if (negligibleRows) {
      lowerMu();
    }
    return true;
  }

  private void lowerMu() {
    double least = state.leastMu(state.objective);
    if (barrier.mu <= 2 * least) {
      barrier.mu = Math.min(barrier.mu, least);
      return;
    }
    double error = Math.max(Math.max(state.dualError, state.residual), state.complementarity);
    do {
      double mu = barrier.mu;
      double next = mu > 1 ? mu / 10 : Math.min(MU_FACTOR * mu, Math.pow(mu, MU_POWER));
      barrier.mu = Math.min(mu, Math.max(least, next));
    } while (barrier.mu > least && barrier.mu < 1 && error <= ERROR_PER_MU * barrier.mu);
    matrix.delta = Math.min(matrix.delta, deltaFor(barrier.mu));
  }

  private boolean raiseMu(double promise) {
    double wanted =
        Math.min(promise / (PROMISE_PER_MU * barrier.size()), LARGEST_RISE * barrier.mu);
    if (!(wanted > 2 * barrier.mu) || rises == MAX_RISES) {
      return false;
    }
    jams = 0;
    barrier.mu = Math.min(wanted, LARGEST_MU);
    if (++rises < MAX_SOFTENINGS) {
      matrix.delta = Math.min(1, matrix.delta * wanted / barrier.mu);
    }
    return true;
  }
}
