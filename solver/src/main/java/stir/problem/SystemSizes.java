package stir.problem;

import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * Decides which guessed sizes a system follows. Newton's method hardly depends on units, and
 * unequal ones spoil a grid's symmetry, so only a guess that is far from the user's unit is
 * followed. If that would make the terms of the rows less alike, then variables that are linked by
 * rows share one guess, as the quantities of a market do, and its prices.
 */
final class SystemSizes {
  /** The factors from which a guess is followed, without and with pairs. */
  private static final double FAR = 1e5;

  private static final double FAR_IF_PAIRED = 30;

  private SystemSizes() {}

  /**
   * Returns the sizes.
   *
   * @param guesses the logarithms of the guessed sizes
   * @param entries the logarithms of the Jacobian's entries, or NaN
   * @param paired whether variables are compared with rows, for which their sizes matter more
   */
  static double[] choose(double[] guesses, SparseMatrix entries, boolean paired) {
    double[] sizes = followed(guesses, paired);
    if (imbalance(entries, sizes) > imbalance(entries, new double[sizes.length]) + 1) {
      sizes = followed(groupMeans(entries, guesses), paired);
    }
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.exp(sizes[j]);
    }
    return sizes;
  }

  private static double[] followed(double[] guesses, boolean paired) {
    // Differences on a fine grid cancel, and make all variables look small.
    double mean = Vectors.dot(guesses, Vectors.filled(guesses.length, 1.0 / guesses.length));
    double common = paired ? Math.min(0, mean) : 0;
    double far = Math.log(paired ? FAR_IF_PAIRED : FAR);
    double[] sizes = new double[guesses.length];
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.abs(guesses[j] - common) > far ? guesses[j] - common : 0;
    }
    return sizes;
  }

  /** Returns the sum of the squared distances of the terms' logarithms from their row's mean. */
  private static double imbalance(SparseMatrix entries, double[] sizes) {
    double total = 0;
    for (int i = 0; i < entries.rowCount(); i++) {
      double sum = 0;
      int count = 0;
      for (int k = entries.rowStart[i]; k < entries.rowStart[i + 1]; k++) {
        double term = entries.values[k] + sizes[entries.columns[k]];
        if (!Double.isNaN(term)) {
          total += term * term;
          sum += term;
          count++;
        }
      }
      total -= sum * sum / Math.max(1, count);
    }
    return total;
  }

  /** Returns for each variable the mean guess of all that a chain of rows links with it. */
  private static double[] groupMeans(SparseMatrix entries, double[] guesses) {
    int[] parent = Indices.all(guesses.length);
    for (int i = 0; i < entries.rowCount(); i++) {
      for (int k = entries.rowStart[i] + 1; k < entries.rowStart[i + 1]; k++) {
        int group = root(parent, entries.columns[k - 1]);
        parent[root(parent, entries.columns[k])] = group;
      }
    }
    double[] means = new double[guesses.length];
    int[] counts = new int[guesses.length];
    for (int j = 0; j < means.length; j++) {
      int group = root(parent, j);
      counts[group]++;
      means[group] += (guesses[j] - means[group]) / counts[group];
    }
    for (int j = 0; j < means.length; j++) {
      means[j] = means[root(parent, j)];
    }
    return means;
  }

  private static int root(int[] parent, int member) {
    int j = member;
    while (parent[j] != j) {
      parent[j] = parent[parent[j]];
      j = parent[j];
    }
    return j;
  }
}
