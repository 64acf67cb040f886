package stir.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Evidence;
import stir.problem.FirstOrder;

/** Linearizations of a function, and the step within its box that they recommend from a centre. */
final class Bundle {
  private static final int MAX_CUTS = 100;
  private static final long MAX_STORED = 10_000_000;
  private static final int MAX_PASSES = 8;
  private static final int BISECTIONS = 50;

  final double[] step;

  /** The summed magnitudes of the terms of each entry of the combined gradient. */
  final double[] terms;

  /** The decrease that the cuts predict for the step. */
  double predicted;

  /** The combined error of the linearizations at the centre. */
  double error;

  private final FirstOrder function;
  private final Box box;
  private final double[] x;
  private final double[] units;
  private final List<Cut> cuts = new ArrayList<>();
  private final int capacity;

  private static final class Cut {
    double[] point;
    double[] gradient;
    double value;
    double weight;
  }

  /** Starts without cuts, around a centre that the caller moves; steps are measured in units. */
  Bundle(FirstOrder function, double[] x, double[] units) {
    this.units = units;
    this.function = function;
    this.x = x;
    box = function.box();
    step = new double[x.length];
    terms = new double[x.length];
    capacity =
        (int) Math.max(4, Math.min(Math.min(2L * x.length + 4, MAX_CUTS), MAX_STORED / x.length));
  }

  /** Adds the cut at a point, and returns false if the function or its gradient is undefined. */
  boolean add(double[] point, double value) {
    if (!Double.isFinite(value)) {
      return false;
    }
    Cut cut = new Cut();
    cut.point = point.clone();
    cut.value = value;
    cut.gradient = new double[x.length];
    function.gradient(point, cut.gradient);
    if (!Vectors.isFinite(cut.gradient)) {
      return false;
    }
    if (cuts.size() == capacity) {
      dropLeast();
    }
    cuts.add(cut);
    return true;
  }

  /** Drops the oldest of the cuts that count least. */
  private void dropLeast() {
    int least = 0;
    for (int k = 1; k < cuts.size(); k++) {
      least = cuts.get(k).weight < cuts.get(least).weight ? k : least;
    }
    cuts.remove(least);
  }

  /** Drops the cuts that are too far away to be evidence, and returns whether any had weight. */
  boolean dropFar() {
    boolean any = false;
    for (int k = cuts.size() - 1; k >= 0; k--) {
      if (!Evidence.Cuts.isNear(x, cuts.get(k).point)) {
        any |= cuts.remove(k).weight > 0;
      }
    }
    return any;
  }

  /** Returns the reach at which the newest cut alone moves no variable beyond its size. */
  double naturalReach() {
    double[] gradient = cuts.get(cuts.size() - 1).gradient;
    double fastest = 0;
    for (int j = 0; j < x.length; j++) {
      fastest = Math.max(fastest, Math.abs(unbounded(j, 1, gradient[j])) / sizeOf(x[j]));
    }
    return fastest > 0 ? 1 / fastest : 1;
  }

  static double sizeOf(double variable) {
    return Math.max(1, Math.abs(variable));
  }

  /** Returns the share of the gradients' terms that their combination leaves in the step. */
  double stationarity(double reach) {
    double left = 0;
    double whole = 0;
    for (int j = 0; j < x.length; j++) {
      left = Math.max(left, Math.abs(step[j]) / (reach * units[j]));
      whole = Math.max(whole, terms[j] * units[j]);
    }
    return left > 0 ? left / whole : 0;
  }

  double newestError(double value) {
    return errorOf(cuts.get(cuts.size() - 1), value);
  }

  /** A cut that passes above the centre, as on a nonconvex function, is as wrong as one below. */
  private double errorOf(Cut cut, double value) {
    double gap = value - cut.value;
    for (int j = 0; j < x.length; j++) {
      gap -= cut.gradient[j] * (x[j] - cut.point[j]);
    }
    return Math.abs(gap);
  }

  /** Finds the step that minimizes the highest cut plus |step|^2 / (2 reach). */
  void solve(double value, double reach) {
    int count = cuts.size();
    double[] weights = new double[count];
    double[] errors = new double[count];
    double sum = 0;
    for (int k = 0; k < count; k++) {
      weights[k] = cuts.get(k).weight;
      errors[k] = errorOf(cuts.get(k), value);
      sum += weights[k];
    }
    weights[count - 1] += sum > 0 ? 0 : 1;
    Vectors.scale(sum > 0 ? 1 / sum : 1, weights, weights);
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      double[] target = weights.clone();
      boolean fits = solveWithHeld(errors, reach, target);
      weights = fits || pass == MAX_PASSES ? target : between(weights, target, errors, reach);
      if (fits) {
        break;
      }
    }
    error = Vectors.dot(weights, errors);
    predicted = error + Math.abs(Vectors.dot(mix(weights), step));
    Arrays.fill(terms, 0);
    for (int k = 0; k < count; k++) {
      cuts.get(k).weight = weights[k];
      for (int j = 0; j < x.length; j++) {
        terms[j] += weights[k] * Math.abs(cuts.get(k).gradient[j]);
      }
    }
  }

  /**
   * Improves the weights with those variables on their bounds that the present ones send there.
   * Returns whether the new weights send the same ones there.
   */
  private boolean solveWithHeld(double[] errors, double reach, double[] weights) {
    double[] before = mix(weights);
    boolean[] held = new boolean[x.length];
    for (int j = 0; j < x.length; j++) {
      step[j] = bounded(j, unbounded(j, reach, before[j]));
      held[j] = step[j] != unbounded(j, reach, before[j]);
    }
    double[][] vectors = new double[weights.length][x.length];
    double[] costs = errors.clone();
    for (int k = 0; k < costs.length; k++) {
      double[] gradient = cuts.get(k).gradient;
      for (int j = 0; j < x.length; j++) {
        vectors[k][j] = held[j] ? 0 : gradient[j] * units[j];
        costs[k] -= held[j] ? gradient[j] * step[j] : 0;
      }
      costs[k] /= reach;
    }
    double[] combined = SimplexProgram.minimize(vectors, costs, weights);
    double[] after = mix(weights);
    boolean fits = true;
    for (int j = 0; j < x.length; j++) {
      double wanted = unbounded(j, reach, held[j] ? after[j] : combined[j] / units[j]);
      fits &= bounded(j, wanted) == (held[j] ? step[j] : wanted);
      step[j] = bounded(j, wanted);
    }
    return fits;
  }

  /** Returns the best weights on a segment, which keeps the held variables from cycling. */
  private double[] between(double[] from, double[] to, double[] errors, double reach) {
    double[] change = new double[from.length];
    Vectors.combine(to, -1, from, change);
    double[] start = mix(from);
    double[] turn = mix(change);
    double low = 0;
    double high = 1;
    for (int round = 0; round < BISECTIONS; round++) {
      double share = (low + high) / 2;
      double slope = Vectors.dot(change, errors);
      for (int j = 0; j < x.length; j++) {
        slope -= turn[j] * bounded(j, unbounded(j, reach, start[j] + share * turn[j]));
      }
      low = slope < 0 ? share : low;
      high = slope < 0 ? high : share;
    }
    Vectors.combine(from, high, change, change);
    return change;
  }

  private double unbounded(int j, double reach, double slope) {
    return -reach * units[j] * units[j] * slope;
  }

  private double bounded(int j, double move) {
    return Math.max(box.lower[j] - x[j], Math.min(box.upper[j] - x[j], move));
  }

  private double[] mix(double[] weights) {
    double[] combined = new double[x.length];
    for (int k = 0; k < weights.length; k++) {
      Vectors.add(weights[k], cuts.get(k).gradient, combined);
    }
    return combined;
  }

  /** Returns the cuts that have weight, as evidence about a centre. */
  Evidence.Cuts evidence(double[] centre) {
    List<double[]> points = new ArrayList<>();
    double[] weights = new double[cuts.size()];
    for (Cut cut : cuts) {
      if (cut.weight > 0) {
        weights[points.size()] = cut.weight;
        points.add(cut.point);
      }
    }
    return new Evidence.Cuts(function, centre, points, Arrays.copyOf(weights, points.size()));
  }
}
