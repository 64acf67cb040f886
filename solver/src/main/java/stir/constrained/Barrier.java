package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.minimize.BoundScaling;
import stir.problem.Box;
import stir.problem.Optimality;
import stir.problem.ScalingFactors;

/**
 * The term -mu sum log(distance to a bound), with a multiplier for each bound. The multipliers give
 * the curvature multiplier / distance, which plays the part of Coleman and Li's C: under a stiff
 * penalty the gradient is too erratic to stand in for them.
 */
final class Barrier implements BoundScaling {
  /**
   * A slope, in units of mu, that keeps a variable with one bound from drifting off where f is
   * flat.
   */
  private static final double TETHER = 1e-2;

  /** How far a multiplier may stray from mu / distance, as a factor. */
  private static final double LEEWAY = 1e10;

  private static final double SMALLEST_FRACTION = 0.99;
  private static final double ACCURACY = 1e-8;

  double mu;

  private final ScalingFactors scales;

  /** For each finite bound: its variable, its value, and +1 for a lower or -1 for an upper one. */
  private final int[] variables;

  private final double[] bounds;
  private final double[] sides;
  private final double[] tethers;
  private final double[] multipliers;
  private final double[] changes;
  private double magnitude;

  Barrier(Box box, ScalingFactors scales) {
    this.scales = scales;
    int count = 0;
    for (int j = 0; j < box.size(); j++) {
      count += (counts(box.lower[j]) ? 1 : 0) + (counts(box.upper[j]) ? 1 : 0);
    }
    variables = new int[count];
    bounds = new double[count];
    sides = new double[count];
    tethers = new double[count];
    multipliers = new double[count];
    changes = new double[count];
    for (int j = 0, k = 0; j < box.size(); j++) {
      for (int side = 1; side >= -1; side -= 2) {
        double bound = side > 0 ? box.lower[j] : box.upper[j];
        if (counts(bound)) {
          variables[k] = j;
          bounds[k] = bound;
          sides[k] = side;
          tethers[k++] = counts(side > 0 ? box.upper[j] : box.lower[j]) ? 0 : TETHER;
        }
      }
    }
  }

  private static boolean counts(double bound) {
    return Math.abs(bound) < Optimality.HUGE / 10;
  }

  int size() {
    return variables.length;
  }

  private double distance(int k, double[] z) {
    return sides[k] * (z[variables[k]] - bounds[k]);
  }

  /** Sets all multipliers to one value. */
  void startCold(double multiplier) {
    Arrays.fill(multipliers, multiplier);
  }

  /**
   * Takes the multipliers from a reduced gradient, and moves z just far enough in to be centred.
   */
  void startWarm(Box box, double[] z, double[] reduced) {
    for (int k = 0; k < size(); k++) {
      int j = variables[k];
      double pull = Math.max(0, sides[k] * reduced[j]);
      double wanted =
          Math.min(mu / Math.max(pull, Math.sqrt(mu)), (box.upper[j] - box.lower[j]) / 4);
      if (distance(k, z) < wanted / 100) {
        z[j] = Interior.inside(box, j, bounds[k] + sides[k] * wanted);
      }
    }
    for (int k = 0; k < size(); k++) {
      double pull = sides[k] * reduced[variables[k]];
      multipliers[k] = Math.max(pull > distance(k, z) ? pull : 0, mu / distance(k, z));
    }
  }

  double value(double[] z) {
    double sum = 0;
    magnitude = 0;
    for (int k = 0; k < size(); k++) {
      double distance = distance(k, z);
      double term = tethers[k] * distance - Math.log(distance);
      sum += term;
      magnitude += 1 + Math.abs(term);
    }
    return mu * sum;
  }

  /** Returns the sum of the magnitudes of the terms in the last value. */
  double magnitude() {
    return mu * magnitude;
  }

  void addGradient(double[] z, double[] gradient) {
    for (int k = 0; k < size(); k++) {
      gradient[variables[k]] += sides[k] * mu * (tethers[k] - 1 / distance(k, z));
    }
  }

  /** Adds the gradient as the multipliers estimate it. */
  void addMultipliers(double[] gradient) {
    for (int k = 0; k < size(); k++) {
      gradient[variables[k]] += sides[k] * (mu * tethers[k] - multipliers[k]);
    }
  }

  void curvature(double[] z, double[] diagonal) {
    Arrays.fill(diagonal, 0);
    for (int k = 0; k < size(); k++) {
      diagonal[variables[k]] += multipliers[k] / distance(k, z);
    }
  }

  /** Returns multiplier times distance, without the part of the distance that rounding forces. */
  private double product(int k, double[] z) {
    return multipliers[k] * Math.max(0, distance(k, z) - 4 * Math.ulp(bounds[k]));
  }

  /** Returns the largest product of a multiplier and its distance. */
  double largestProduct(double[] z) {
    double largest = 0;
    for (int k = 0; k < size(); k++) {
      largest = Math.max(largest, product(k, z));
    }
    return largest;
  }

  /** Returns the sum of those products, which is how much the barrier costs in the objective. */
  double gap(double[] z) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += product(k, z);
    }
    return sum;
  }

  double meanMultiplier() {
    double sum = 0;
    for (double multiplier : multipliers) {
      sum += multiplier;
    }
    return sum / Math.max(1, size());
  }

  /** Takes the Newton step for multiplier times distance = mu that goes with a primal direction. */
  void updateMultipliers(double[] from, double[] direction, double[] to) {
    double share = 1;
    for (int k = 0; k < size(); k++) {
      changes[k] =
          (mu - multipliers[k] * sides[k] * direction[variables[k]]) / distance(k, from)
              - multipliers[k];
      if (changes[k] < 0) {
        share = Math.min(share, -fractionToBoundary() * multipliers[k] / changes[k]);
      }
    }
    for (int k = 0; k < size(); k++) {
      double centred = mu / distance(k, to);
      double next = multipliers[k] + share * changes[k];
      multipliers[k] = Math.max(centred / LEEWAY, Math.min(centred * LEEWAY, next));
    }
  }

  @Override
  public void fill(double[] z, double[] gradient, double[] metric, double[] curvature) {
    for (int j = 0; j < z.length; j++) {
      metric[j] = scales.variable(j) * scales.variable(j);
    }
  }

  @Override
  public boolean isBarrier() {
    return true;
  }

  @Override
  public double fractionToBoundary() {
    return Math.max(SMALLEST_FRACTION, 1 - Math.max(mu, 1e-8));
  }

  @Override
  public double forcing() {
    return ACCURACY;
  }
}
