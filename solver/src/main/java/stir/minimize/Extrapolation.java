package stir.minimize;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * Lengthens a step that did better than predicted. Newton's method is only linear towards a
 * singular minimum, a degenerate bound or down a steep polynomial or exponential wall; there a
 * longer step saves factorizations at the price of a function value.
 */
final class Extrapolation implements Correction {
  /** On x^4 a Newton step gains 1.2 times its predicted decrease, and on exp(x) 1.26 times. */
  private static final double LEAST_RATIO = 1.1;

  /** A greater gain, or one that does not diminish, comes from another basin. */
  private static final double MOST_RATIO = 2;

  private static final double GROWTH = 1.5;
  private static final int MAX_TRIES = 8;

  private final LocalModel model;
  private double[] direction;
  private double[] point;

  Extrapolation(LocalModel model) {
    this.model = model;
  }

  @Override
  public double improve(double[] trial, double value, double predicted) {
    double decrease = model.value() - value;
    boolean better =
        decrease > LEAST_RATIO * predicted + 100 * model.noise()
            && decrease <= MOST_RATIO * predicted;
    if (!better || !model.isConvex()) {
      return value;
    }
    if (direction == null) {
      direction = new double[trial.length];
      point = new double[trial.length];
    }
    Vectors.combine(trial, -1, model.x, direction);
    double best = value;
    double length = 2;
    for (int k = 0; k < MAX_TRIES; k++, length *= GROWTH) {
      Interior.project(
          model.box, model.x, length, direction, model.scaling.fractionToBoundary(), point);
      Interior.move(model.box, model.x, point, point);
      double further = model.objective.value(point);
      if (!(further < best && value - further < decrease)) {
        break;
      }
      best = further;
      Vectors.copy(point, trial);
    }
    return best;
  }
}
