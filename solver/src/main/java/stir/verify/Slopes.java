package stir.verify;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.problem.Optimality;

/**
 * A gradient that should vanish, as a sum of terms, and the decrease that what is left of it could
 * still bring.
 */
final class Slopes {
  final double[] sums;

  /** The summed magnitudes of the terms of each entry. */
  final double[] terms;

  private final Box box;
  private final double[] x;

  Slopes(Box box, double[] x) {
    this.box = box;
    this.x = x;
    sums = new double[x.length];
    terms = new double[x.length];
  }

  void add(double factor, double[] gradient) {
    for (int j = 0; j < x.length; j++) {
      sums[j] += factor * gradient[j];
      terms[j] += Math.abs(factor * gradient[j]);
    }
  }

  void addRows(double factor, double[] weights, SparseMatrix rows) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        rows.addRow(i, factor * weights[i], sums);
        rows.addAbsoluteRow(i, weights[i], terms);
      }
    }
  }

  /** Returns whether the terms of entry j cancel to a share of their size, give or take a slack. */
  boolean cancels(int j, double share, double slack) {
    return Math.abs(sums[j]) <= share * terms[j] + slack;
  }

  double distance(int j) {
    return box.isEquality(j) ? 0 : box.distanceDownhill(j, x[j], sums[j]);
  }

  /**
   * Returns the decrease from following entry j until a bound stops it or the curvature turns it,
   * but at least over the variable's own size.
   */
  double gain(int j, double curvature) {
    return gain(j, curvature, Accuracy.ZERO);
  }

  /** The same, where a move up to some length counts as none. */
  double gain(int j, double curvature, double negligible) {
    double slope = Math.abs(sums[j]);
    double reach = curvature > 0 ? Math.max(Math.abs(x[j]), slope / curvature) : Optimality.HUGE;
    double distance = Math.min(distance(j), reach);
    return distance <= negligible ? 0 : slope * distance;
  }
}
