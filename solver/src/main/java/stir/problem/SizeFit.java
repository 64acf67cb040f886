package stir.problem;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * Guesses the sizes of the variables from the data around them.
 *
 * <p>In natural units, the terms of a row are alike and as large as its constant, and a variable is
 * as large as its start and its bounds. Least squares on the logarithms, after Curtis and Reid,
 * finds the units that come closest to that. Later rounds discount the data that fits worst.
 */
final class SizeFit {
  /**
   * The weight of the user's own unit, beside 1 for a term: it decides what the data leaves open.
   */
  private static final double PRIOR = 1e-3;

  /** A variable is about this share of its farther bound, which has the same weight. */
  private static final double BOUND_SHARE = 0.3;

  /** A wider range is often there only to be out of the way, and counts for less. */
  private static final double WIDE = 1e7;

  /** Data that misses the fit by more than this factor counts for less. */
  private static final double OUTLIER = Math.log(10);

  /** A smaller start is a zero as an earlier solve left it, and tells no size. */
  private static final double RESIDUE = 1e-20;

  /** Conjugate gradients end when no logarithm moves by more than this. */
  private static final double SETTLED = 0.05;

  /** The logarithms of the sizes. All logarithms here are NaN where there is no datum. */
  private final double[] sizes;

  /** The logarithms of the Jacobian's entries. */
  final SparseMatrix entries;

  private final double startWeight;
  private final Box box;
  private final double[] constants;
  private final double[] starts;
  private final double[] priors;
  private final double[] ranges;
  private final double[] rangeWeights;
  private final double[] rowSizes;
  private final SparseMatrix weighted;
  private final double[] weights;
  private final double[] rowWeights;

  // The normal equations: each variable's own weight, their diagonal, and the vectors of CG.
  private final double[] own;
  private final double[] diagonal;
  private final double[] residual;
  private final double[] direction;
  private final double[] product;
  private final double[] means;

  /**
   * Takes the data. What differs between the two points is an accident of the start, as in a
   * product with a factor near zero, and is left out.
   *
   * @param pushed the start, moved off its bounds
   * @param caution the weight of the user's unit for each entry. Without it, the ratios along a
   *     chain of rows multiply up to sizes that nothing supports.
   */
  SizeFit(double[] x, Evaluation given, Evaluation pushed, double startWeight, double caution) {
    Evaluation start = withoutResidues(given);
    this.startWeight = startWeight;
    box = start.program.box();
    entries = start.jacobian.blank();
    weighted = entries.blank();
    weights = weighted.values;
    for (int k = 0; k < weights.length; k++) {
      entries.values[k] = agreed(pushed.jacobian.values[k], start.jacobian.values[k]);
    }
    constants = new double[start.rows.length];
    for (int i = 0; i < constants.length; i++) {
      double constant = constant(pushed, i);
      constants[i] = agreed(constant, start == pushed ? constant : constant(start, i));
    }
    rowSizes = new double[constants.length];
    rowWeights = new double[constants.length];
    sizes = new double[box.size()];
    starts = new double[sizes.length];
    ranges = new double[sizes.length];
    rangeWeights = new double[sizes.length];
    priors = new double[sizes.length];
    own = new double[sizes.length];
    diagonal = new double[sizes.length];
    residual = new double[sizes.length];
    direction = new double[sizes.length];
    product = new double[sizes.length];
    means = new double[constants.length];
    for (int j : entries.columns) {
      priors[j] += caution;
    }
    for (int j = 0; j < sizes.length; j++) {
      readVariable(j, x[j]);
    }
  }

  private static Evaluation withoutResidues(Evaluation at) {
    double[] x = at.x.clone();
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.abs(x[j]) > RESIDUE ? x[j] : at.program.box().clamp(j, 0);
    }
    return at.withPoint(x);
  }

  private void readVariable(int j, double x) {
    boolean given =
        Math.abs(x) > RESIDUE && box.distance(j, x) > Math.max(1e-9 * Math.abs(x), 2e-11);
    starts[j] = given ? log(x) : Double.NaN;
    sizes[j] = Double.isNaN(starts[j]) ? 0 : starts[j];
    double far = Math.max(Math.abs(box.lower[j]), Math.abs(box.upper[j]));
    double least = Math.abs(box.clamp(j, 0));
    if (Double.isFinite(far)) {
      ranges[j] = log(BOUND_SHARE * far);
      rangeWeights[j] = BOUND_SHARE / (1 + far / (WIDE + 100 * least));
    } else {
      // A tiny bound only keeps its variable positive.
      ranges[j] = log(least / BOUND_SHARE);
      rangeWeights[j] = BOUND_SHARE * BOUND_SHARE * least / (least + 10 / WIDE);
    }
  }

  /** Returns the size of the constant in a row's linearization, or 0 if rounding explains it. */
  private static double constant(Evaluation at, int i) {
    Box bounds = at.program.rowBounds();
    double bound = Double.isFinite(bounds.lower[i]) ? bounds.lower[i] : bounds.upper[i];
    double constant = Math.abs(bound - at.rows[i] + at.jacobian.dotRow(i, at.x));
    return constant > 1e-8 * at.jacobian.absoluteDotRow(i, at.x) ? constant : 0;
  }

  private static double agreed(double a, double b) {
    return Math.abs(a - b) <= 0.75 * Math.max(Math.abs(a), Math.abs(b)) ? log(a) : Double.NaN;
  }

  /** Returns the logarithm of a magnitude to within 0.06, from its bits. */
  private static double log(double value) {
    double size = Math.abs(value);
    long bits = Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(1);
    return size > 0 && size <= Double.MAX_VALUE ? bits * (0.693147 * Vectors.EPSILON) : Double.NaN;
  }

  /**
   * Fills in the entries that were left out, from a point with the sizes that are guessed so far.
   */
  void complete(Evaluation start) {
    double[] x = start.x.clone();
    for (int j = 0; j < x.length; j++) {
      if (Double.isNaN(starts[j])) {
        double size = Math.min(Math.exp(sizes[j]), box.upper[j] - box.lower[j]);
        double move = size * (0.4 + 0.2 * Vectors.noise(j));
        x[j] = box.clamp(j, x[j] + (box.upper[j] - x[j] > move ? move : -move));
      }
    }
    if (!Arrays.equals(x, start.x) && !Vectors.isFinite(entries.values)) {
      // The weights are set afresh by each fit, so their room is free.
      SparseMatrix typical = weighted;
      start.program.jacobian(x, typical);
      for (int k = 0; k < weights.length; k++) {
        entries.values[k] =
            Double.isNaN(entries.values[k]) ? log(typical.values[k]) : entries.values[k];
      }
    }
  }

  private static double weight(double miss, boolean robust) {
    return Double.isNaN(miss)
        ? 0
        : robust ? OUTLIER / Math.sqrt(OUTLIER * OUTLIER + miss * miss) : 1;
  }

  /** Weighs the data, and improves the fit by at most so many steps. */
  void fit(boolean robust, int steps) {
    for (int j = 0; j < sizes.length; j++) {
      double start = startWeight * weight(starts[j] - sizes[j], robust);
      double range = rangeWeights[j] * weight(ranges[j] - sizes[j], robust);
      own[j] = PRIOR + priors[j] + start + range;
      residual[j] =
          (start > 0 ? start * starts[j] : 0)
              + (range > 0 ? range * ranges[j] : 0)
              - own[j] * sizes[j];
    }
    Vectors.copy(own, diagonal);
    for (int i = 0; i < constants.length; i++) {
      weighRow(i, robust);
    }
    descend(steps);
  }

  /**
   * Returns the logarithms of the sizes. Negligible entries, such as those of high powers, would
   * make their variables huge, so no size above 1 lets a term dwarf its row's constant.
   */
  double[] logarithms() {
    for (int i = 0; i < constants.length; i++) {
      for (int k = entries.rowStart[i]; k < entries.rowStart[i + 1]; k++) {
        double most = Math.max(0, constants[i] - entries.values[k] + 2.5 * OUTLIER);
        int j = entries.columns[k];
        sizes[j] = most < sizes[j] ? most : sizes[j];
      }
    }
    return sizes;
  }

  /** A row's own size is the weighted mean of its terms and its constant. */
  private void weighRow(int i, boolean robust) {
    double total = weight(constants[i] - rowSizes[i], robust);
    double sum = total > 0 ? total * constants[i] : 0;
    for (int k = entries.rowStart[i]; k < entries.rowStart[i + 1]; k++) {
      double term = entries.values[k] + sizes[entries.columns[k]];
      weights[k] = weight(term - rowSizes[i], robust);
      total += weights[k];
      sum += weights[k] > 0 ? weights[k] * term : 0;
    }
    rowWeights[i] = total;
    rowSizes[i] = total > 0 ? sum / total : 0;
    for (int k = entries.rowStart[i]; k < entries.rowStart[i + 1]; k++) {
      if (weights[k] > 0) {
        int j = entries.columns[k];
        residual[j] += weights[k] * (rowSizes[i] - entries.values[k] - sizes[j]);
        diagonal[j] += weights[k] * (1 - weights[k] / total);
      }
    }
  }

  /** Takes steps of conjugate gradients on the normal equations. */
  private void descend(int steps) {
    Arrays.fill(direction, 0);
    double last = 1;
    for (int step = 0; step < steps; step++) {
      double squares = 0;
      for (int j = 0; j < sizes.length; j++) {
        squares += residual[j] * residual[j] / diagonal[j];
      }
      for (int j = 0; j < sizes.length; j++) {
        direction[j] = residual[j] / diagonal[j] + squares / last * direction[j];
        product[j] = own[j] * direction[j];
      }
      last = squares;
      addRowProducts();
      double length = squares / Vectors.dot(direction, product);
      if (!(length * Vectors.largest(direction) > SETTLED)) {
        return;
      }
      Vectors.add(length, direction, sizes);
      Vectors.add(length, means, rowSizes);
      Vectors.add(-length, product, residual);
    }
  }

  private void addRowProducts() {
    double[] direction = this.direction;
    double[] product = this.product;
    double[] weights = this.weights;
    int[] rowStart = entries.rowStart;
    int[] columns = entries.columns;
    for (int i = 0; i < means.length; i++) {
      double sum = 0;
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        sum += weights[k] * direction[columns[k]];
      }
      double mean = rowWeights[i] > 0 ? sum / rowWeights[i] : 0;
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        product[columns[k]] += weights[k] * (direction[columns[k]] - mean);
      }
      means[i] = mean;
    }
  }
}
