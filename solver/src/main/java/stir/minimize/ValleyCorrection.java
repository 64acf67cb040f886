package stir.minimize;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * Bends a disappointing step back to the floor of a curved valley, with the factorization at hand.
 * The gradient at the trial point shows what the model missed; the Newton step for that, less its
 * part along the valley, is the correction.
 */
final class ValleyCorrection implements Correction {
  /** A step that keeps this share of its predicted decrease needs no correction. */
  private static final double ENOUGH = 0.75;

  private static final int MAX_CORRECTIONS = 3;

  /** A longer correction, relative to the step, means that the model is no guide at all. */
  private static final double LONGEST = 0.5;

  private final LocalModel model;
  private double[] step;
  private double[] expected;
  private double[] along;
  private double[] deviation;
  private double[] point;

  ValleyCorrection(LocalModel model) {
    this.model = model;
  }

  @Override
  public double improve(double[] trial, double value, double predicted) {
    double enough = model.value() - ENOUGH * predicted + 100 * model.noise();
    if (!(value > enough && Double.isFinite(value) && model.isFactored() && prepare(trial))) {
      return value;
    }
    double best = value;
    for (int k = 0; k < MAX_CORRECTIONS && best > enough && correct(trial); k++) {
      double corrected = model.objective.value(point);
      if (!(corrected < best && Double.isFinite(corrected))) {
        break;
      }
      best = corrected;
      Vectors.copy(point, trial);
    }
    return best;
  }

  /** Finds the step s, the gradient that the model expects after it, and the solution for D^2 s. */
  private boolean prepare(double[] trial) {
    if (step == null) {
      step = new double[trial.length];
      expected = new double[trial.length];
      along = new double[trial.length];
      deviation = new double[trial.length];
      point = new double[trial.length];
    }
    Vectors.combine(trial, -1, model.x, step);
    Vectors.combine(model.gradient, 1, model.hessianTimes(step), expected);
    Arrays.fill(point, 0);
    Vectors.addProduct(model.metric, step, point);
    return model.solve(point, along);
  }

  /** Sets the corrected point, if there is one. The correction is the best that is normal to s. */
  private boolean correct(double[] trial) {
    Vectors.combine(expected, -1, model.gradientAt(trial), deviation);
    if (!Vectors.isFinite(deviation) || !model.solve(deviation, point)) {
      return false;
    }
    Vectors.add(
        -Vectors.dot(point, model.metric, step) / Vectors.dot(along, model.metric, step),
        along,
        point);
    if (!(model.norm(point) <= LONGEST * model.norm(step))) {
      return false;
    }
    Interior.project(model.box, trial, 1, point, model.scaling.fractionToBoundary(), point);
    Interior.move(model.box, trial, point, point);
    return true;
  }
}
