package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Observer;
import stir.linear.matrix.Vectors;

/**
 * A dense symmetric matrix whose leading rows may be eliminated, by pivots of order 1 and 2 that
 * pass Duff and Reid's threshold test. Rows that find no such pivot are left for the parent.
 */
final class Front {
  /** A pivot this far below the terms that were summed into it is rounding error. */
  private static final double CANCELLED = 64 * Vectors.EPSILON;

  /** In an equilibrated matrix, a row this small is a product of rounding errors. */
  private static final double NEGLIGIBLE = 1e-30;

  /** In a larger front, one row's work is worth a look at the limits. */
  private static final int WATCHED = 100;

  /** The upper triangle. An eliminated row keeps the values that it had as a pivot row. */
  double[][] rows = new double[0][];

  /** For each eliminated row, its row of L', in the entries beyond its pivot block. */
  double[][] multipliers = new double[0][];

  /** The place in the elimination order of each row. */
  final int[] places;

  /** By place: the inverse of D, as its diagonal and the entry that joins a pair's first row. */
  final double[] inverse;

  final double[] coupling;

  /** By place: the summed magnitudes of what has gone into the diagonal entry. */
  final double[] summed;

  int size;
  int eliminated;
  int negatives;
  boolean singular;

  /** Where this is positive, a row that has cancelled to this share is left out, and counted. */
  double rankTolerance;

  int dropped;
  private int candidates;
  private final Observer observer;

  Front(int order, Observer observer) {
    this.observer = observer;
    places = new int[order];
    inverse = new double[order];
    coupling = new double[order];
    summed = new double[order];
  }

  /** Makes it a zero matrix of this size, whose first rows may be eliminated. */
  void clear(int newSize, int newCandidates) {
    size = newSize;
    candidates = newCandidates;
    eliminated = 0;
    if (size > rows.length) {
      int capacity = capacityFor(size);
      rows = new double[capacity][capacity];
      multipliers = new double[capacity][];
    }
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], i, size, 0);
    }
  }

  /** Eliminates what it can; a pivot must be this share of the largest entry beside it. */
  void eliminate(double threshold) {
    for (int k = 0, failures = 0; failures < candidates - eliminated && !singular; k++) {
      k = k < eliminated || k >= candidates ? eliminated : k;
      watch(k);
      failures = tryPivot(k, threshold) ? 0 : failures + 1;
    }
    // With nothing below them, rows that find no pivot can only hold NaN.
    singular |= size == candidates && eliminated < candidates;
    for (int i = candidates; i < size; i++) {
      watch(i);
      update(i, 0, eliminated);
    }
  }

  private void watch(int row) {
    if (size > WATCHED && row % 16 == 0) {
      observer.checkStop();
    }
  }

  /** Returns how many numbers the arrays hold for a front of some size. */
  static long entriesFor(int size) {
    long capacity = capacityFor(size);
    return 2 * capacity * capacity;
  }

  private static int capacityFor(int size) {
    return size + size / 4;
  }

  private double entry(int i, int j) {
    return i < j ? rows[i][j] : rows[j][i];
  }

  /** Returns the largest magnitude in what is left of row k, outside the columns k and other. */
  private double largestBeside(int k, int other) {
    double largest = 0;
    for (int j = eliminated; j < size; j++) {
      double entry = Math.abs(entry(k, j));
      largest = entry > largest && j != k && j != other ? entry : largest;
    }
    return largest;
  }

  private boolean tryPivot(int k, double threshold) {
    double own = rows[k][k];
    double beside = largestBeside(k, k);
    if (rankTolerance > 0
        && Math.abs(own) <= rankTolerance * Math.max(rankTolerance, summed[places[k]])
        && beside <= rankTolerance * Math.max(1, summed[places[k]])) {
      // An infinite pivot sets its unknown to zero, and changes no other row.
      own = rows[k][k] = Double.POSITIVE_INFINITY;
      dropped++;
    }
    if (Math.max(Math.abs(own), beside) <= Math.max(NEGLIGIBLE, CANCELLED * summed[places[k]])
        && beside <= CANCELLED) {
      singular = true;
      return false;
    }
    if (Math.abs(own) >= threshold * beside) {
      swap(eliminated, k);
      takeSingle();
      return true;
    }
    int partner = k;
    double cross = 0;
    for (int j = eliminated; j < candidates; j++) {
      if (j != k && Math.abs(entry(k, j)) > Math.abs(cross)) {
        partner = j;
        cross = entry(k, j);
      }
    }
    if (partner == k) {
      return false;
    }
    double far = rows[partner][partner];
    double limit = Math.abs(own * far - cross * cross) / threshold;
    double mine = largestBeside(k, partner);
    double theirs = largestBeside(partner, k);
    if (!(Math.abs(far) * mine + Math.abs(cross) * theirs <= limit
        && Math.abs(cross) * mine + Math.abs(own) * theirs <= limit
        && Math.abs(own * far - cross * cross) > cross * cross / 2)) {
      return false;
    }
    swap(eliminated, Math.min(k, partner));
    swap(eliminated + 1, Math.max(k, partner));
    takePair();
    return true;
  }

  /** Exchanges the rows and columns a <= b. */
  private void swap(int a, int b) {
    if (a == b) {
      return;
    }
    for (int i = 0; i < eliminated; i++) {
      exchange(multipliers[i], a, multipliers[i], b);
    }
    for (int i = 0; i < a; i++) {
      exchange(rows[i], a, rows[i], b);
    }
    exchange(rows[a], a, rows[b], b);
    for (int j = a + 1; j < b; j++) {
      exchange(rows[a], j, rows[j], b);
    }
    for (int j = b + 1; j < size; j++) {
      exchange(rows[a], j, rows[b], j);
    }
    int place = places[a];
    places[a] = places[b];
    places[b] = place;
  }

  private static void exchange(double[] a, int i, double[] b, int j) {
    double kept = a[i];
    a[i] = b[j];
    b[j] = kept;
  }

  private void takeSingle() {
    int p = eliminated;
    double reciprocal = 1 / rows[p][p];
    inverse[places[p]] = reciprocal;
    coupling[places[p]] = 0;
    negatives += reciprocal < 0 ? 1 : 0;
    setMultipliers(p, p + 1, reciprocal, p, 0);
    finishPivot(1);
  }

  private void takePair() {
    int p = eliminated;
    double determinant = rows[p][p] * rows[p + 1][p + 1] - rows[p][p + 1] * rows[p][p + 1];
    double cross = -rows[p][p + 1] / determinant;
    inverse[places[p]] = rows[p + 1][p + 1] / determinant;
    inverse[places[p + 1]] = rows[p][p] / determinant;
    coupling[places[p]] = cross;
    coupling[places[p + 1]] = 0;
    negatives += determinant < 0 ? 1 : rows[p][p] < 0 ? 2 : 0;
    setMultipliers(p, p + 2, inverse[places[p]], p + 1, cross);
    setMultipliers(p + 1, p + 2, inverse[places[p + 1]], p, cross);
    multipliers[p][p + 1] = 0;
    finishPivot(2);
  }

  private void setMultipliers(int p, int from, double own, int other, double cross) {
    if (multipliers[p] == null) {
      multipliers[p] = new double[rows.length];
    }
    for (int j = from; j < size; j++) {
      multipliers[p][j] = own * rows[p][j] + cross * rows[other][j];
      summed[places[j]] += Math.abs(multipliers[p][j] * rows[p][j]);
    }
  }

  private void finishPivot(int order) {
    eliminated += order;
    for (int i = eliminated; i < candidates; i++) {
      update(i, eliminated - order, eliminated);
    }
  }

  /** Takes some pivot rows off row i, four at a time to spare the memory. */
  private void update(int i, int from, int to) {
    double[] row = rows[i];
    int end = size;
    int p = from;
    for (; p + 4 <= to; p += 4) {
      double a = multipliers[p][i];
      double b = multipliers[p + 1][i];
      double c = multipliers[p + 2][i];
      double d = multipliers[p + 3][i];
      double[] first = rows[p];
      double[] second = rows[p + 1];
      double[] third = rows[p + 2];
      double[] fourth = rows[p + 3];
      for (int j = i; j < end; j++) {
        row[j] -= (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
      }
    }
    for (; p < to; p++) {
      double factor = multipliers[p][i];
      double[] pivotRow = rows[p];
      if (factor != 0) {
        for (int j = i; j < end; j++) {
          row[j] -= factor * pivotRow[j];
        }
      }
    }
  }
}
