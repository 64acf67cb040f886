package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.minimize.Correction;
import stir.minimize.LocalModel;

/**
 * Brings a trial point back to the curved rows that a straight step has left, with the
 * factorization at hand. Without it the penalty would allow only short steps. Each corrected point
 * is also tried with its slacks set to their rows' values, which costs nothing.
 */
final class SecondOrderCorrection implements Correction {
  private static final int MAX_CORRECTIONS = 12;

  /** A correction that leaves more than this share of the squared error is the last. */
  private static final double CONTRACTION = 0.9;

  /** A step that keeps this share of its promise needs no correction. */
  private static final double ENOUGH = 0.75;

  /** A slack is reset only if it keeps this share of its distance from its bounds. */
  private static final double KEPT_ROOM = 0.5;

  private final Merit merit;
  private final SlackForm form;
  private final LocalModel model;
  private final double[] z;

  /** The residual that the linearized rows predict for the step. */
  private final double[] expected;

  private final double[] rhs;
  private final double[] work;
  private final double[] point;
  private double best;

  /** Corrects steps from z, which is the model's point. */
  SecondOrderCorrection(Merit merit, LocalModel model, double[] z) {
    this.merit = merit;
    this.model = model;
    this.z = z;
    form = merit.form;
    expected = new double[merit.y.length];
    rhs = new double[z.length];
    work = new double[z.length];
    point = new double[z.length];
  }

  @Override
  public double improve(double[] trial, double value, double predicted) {
    double enough = model.value() - ENOUGH * predicted + model.noise();
    if (value <= enough || !model.isFactored() || !Vectors.isFinite(merit.trialResidual)) {
      return value;
    }
    Vectors.combine(trial, -1, z, work);
    for (int i = 0; i < expected.length; i++) {
      expected[i] = merit.residual[i] + form.rowTimes(i, work);
    }
    Vectors.copyLeading(trial, point);
    best = value;
    double previousError = Double.POSITIVE_INFINITY;
    for (int k = 0; ; k++) {
      double error = gatherSurprise();
      if (resetSlacks(work)) {
        offer(work, trial);
      }
      if (best <= enough
          || k == MAX_CORRECTIONS
          || !(error > 0 && error < CONTRACTION * previousError)
          || !merit.matrix.solve(rhs, work, SymmetricSolver.ROUGH)) {
        return best;
      }
      previousError = error;
      Vectors.add(1, point, work);
      Vectors.add(-1, z, work);
      Interior.project(form.box, z, 1, work, merit.barrier.fractionToBoundary(), work);
      Interior.move(form.box, z, work, point);
      offer(point, trial);
    }
  }

  private void offer(double[] candidate, double[] trial) {
    double value = Vectors.isFinite(candidate) ? merit.value(candidate) : Double.NaN;
    if (value < best || (Double.isNaN(best) && !Double.isNaN(value))) {
      best = value;
      Vectors.copyLeading(candidate, trial);
    }
  }

  /**
   * Sets the right-hand side that cancels what the rows' curvature added, and returns its square.
   */
  private double gatherSurprise() {
    double error = 0;
    Arrays.fill(rhs, 0);
    for (int i = 0; i < expected.length; i++) {
      double deviation = merit.trialResidual[i] - expected[i];
      error += deviation * deviation;
      form.addRow(i, -deviation / merit.matrix.delta, rhs);
    }
    return error;
  }

  /**
   * Writes the point with the slacks that have the room absorbing their rows' curvature, if any
   * has.
   */
  private boolean resetSlacks(double[] reset) {
    Vectors.copyLeading(point, reset);
    boolean changed = false;
    for (int i = 0; i < expected.length; i++) {
      int s = form.slacks[i];
      if (s >= 0) {
        double moved = point[s] + merit.trialResidual[i] - expected[i];
        if (form.box.distance(s, moved) >= KEPT_ROOM * form.box.distance(s, point[s])) {
          reset[s] = moved;
          changed = true;
        }
      }
    }
    return changed;
  }
}
