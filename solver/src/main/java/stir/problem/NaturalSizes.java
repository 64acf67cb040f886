package stir.problem;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * Guesses the sizes of variables whose start says nothing, from the data around them.
 *
 * <p>In natural units the entries of the Jacobian, the rows' constants, the bounds and the start
 * are all near 1. Least squares on their logarithms, after Curtis and Reid, finds the units that
 * come closest to that, and follows any change of units exactly.
 */
final class NaturalSizes {
  /** A guess within this factor of 1 is no better than the user's own unit. */
  private static final double TRUSTED = 1e5;

  /** The weight of the user's own unit: it decides only what the data leaves open. */
  private static final double PRIOR = 1e-3;

  /**
   * Stands for {@link #TRUSTED} where every size is guessed: closer guesses are noise, and spoil a
   * grid's symmetry.
   */
  private static final double ALWAYS_TRUSTED = 30;

  private static final int MOST_SWEEPS = 30;
  private static final int FEWEST_SWEEPS = 2;

  /** Sweeps times entries, so that guessing costs a large model less than an iteration. */
  private static final int WORK = 2_000_000;

  private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);
  private static final double LOG_PER_BIT = Math.log(2) * Vectors.EPSILON;

  private NaturalSizes() {}

  static double[] estimate(Evaluation at, double[] start, boolean always) {
    SparseMatrix jacobian = at.jacobian;
    Box box = at.program.box();
    Box rowBounds = at.program.rowBounds();
    int n = box.size();
    float[] logs = new float[jacobian.values.length];
    double[] anchors = new double[n];
    double[] counts = Vectors.filled(n, PRIOR);
    for (int k = 0; k < logs.length; k++) {
      logs[k] = (float) log(Math.abs(jacobian.values[k]));
      counts[jacobian.columns[k]] += Double.isFinite(logs[k]) ? 1 : 0;
    }

    for (int j = 0; j < n; j++) {
      double own = log(ownSize(box, j, start[j]));
      if (Double.isFinite(own)) {
        anchors[j] = own;
        counts[j]++;
      }
    }
    double[] constants = new double[rowBounds.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = log(constant(at, i));
    }
    double[] sizes = new double[n];
    double[] sums = new double[n];
    int sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, WORK / (1 + logs.length)));
    double trusted = Math.log(always ? ALWAYS_TRUSTED : TRUSTED);
    for (int left = sweeps - 1; left >= 0; left--) {
      Vectors.copy(anchors, sums);
      addRowVotes(jacobian, logs, constants, sizes, sums);
      Vectors.divide(sums, counts);
      Vectors.add(-1, sums, sizes);
      double change = Vectors.largest(sizes);
      Vectors.copy(sums, sizes);
      // The sweeps slow down. At this pace they would reach no guess that is used.
      if (!always && Vectors.largest(sizes) + left * change < trusted) {
        break;
      }
    }
    for (int i = 0; i < constants.length && !always; i++) {
      // Negligible entries, such as those of high powers, would make their variables huge.
      for (int k = jacobian.rowStart[i];
          k < jacobian.rowStart[i + 1] && Double.isFinite(constants[i]);
          k++) {
        int j = jacobian.columns[k];
        sizes[j] = Math.min(sizes[j], Math.max(0, constants[i] - logs[k] + trusted / 2));
      }
    }
    double mean = 0;
    for (double size : sizes) {
      mean += size / n;
    }
    // Differences on a fine grid cancel, and make all variables look small.
    double common = always ? Math.min(0, mean) : 0;
    for (int j = 0; j < n; j++) {
      sizes[j] = Math.abs(sizes[j] - common) > trusted ? Math.exp(sizes[j] - common) : 1;
    }
    return sizes;
  }

  /** Adds to each variable the sizes that its rows suggest, given the present sizes of all. */
  private static void addRowVotes(
      SparseMatrix jacobian, float[] logs, double[] constants, double[] sizes, double[] sums) {
    int[] rowStart = jacobian.rowStart;
    int[] columns = jacobian.columns;
    for (int i = 0; i < constants.length; i++) {
      boolean anchored = constants[i] > Double.NEGATIVE_INFINITY;
      double sum = anchored ? constants[i] : 0;
      int count = anchored ? 1 : 0;
      int end = rowStart[i + 1];
      for (int k = rowStart[i]; k < end; k++) {
        if (logs[k] > Float.NEGATIVE_INFINITY) {
          sum += logs[k] + sizes[columns[k]];
          count++;
        }
      }
      double mean = sum / count;
      for (int k = rowStart[i]; k < end; k++) {
        if (logs[k] > Float.NEGATIVE_INFINITY) {
          sums[columns[k]] += mean - logs[k];
        }
      }
    }
  }

  /**
   * The logarithm of a magnitude to within 0.06, by its bits; infinite if it is 0 or not finite.
   */
  private static double log(double size) {
    return size > 0 && size <= Double.MAX_VALUE
        ? (Double.doubleToRawLongBits(size) - BITS_OF_ONE) * LOG_PER_BIT
        : Double.NEGATIVE_INFINITY;
  }

  /** Returns the size that a variable's start or bounds suggest, or 0. */
  private static double ownSize(Box box, int j, double x) {
    if (box.distance(j, x) > 1e-9 * Math.max(1, Math.abs(x)) && x != 0) {
      return Math.abs(x);
    }
    double width = box.upper[j] - box.lower[j];
    // Wide bounds are often there only to be out of the way.
    return width < 1 ? width : 0;
  }

  /** Returns the size of the constant in a row's linearization, or 0 if rounding explains it. */
  private static double constant(Evaluation at, int i) {
    Box bounds = at.program.rowBounds();
    double bound = Math.abs(bounds.lower[i]) < Optimality.HUGE ? bounds.lower[i] : bounds.upper[i];
    double constant = Math.abs(bound - at.rows[i] + at.jacobian.dotRow(i, at.x));
    return constant > 1e-8 * at.jacobian.absoluteDotRow(i, at.x) && constant < Optimality.HUGE
        ? constant
        : 0;
  }
}
