package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;

/** The fronts of a multifrontal factorization, children before parents, from the pattern alone. */
public final class AssemblyTree {
  /** A front takes in its parent while that pads it with at most this many zeros. */
  private static final int PADDING = 32;

  /** The analysis looks at the limits after so many rows. */
  static final int WATCHED_ROWS = 256;

  /** The original row at each place of the elimination order. */
  final int[] order;

  /** The upper triangle in that order; {@link #sources} says where its entries come from. */
  final SparseMatrix upper;

  final int[] sources;

  /** Front f has the places from {@code firstPivot[f]} to before {@code firstPivot[f + 1]}. */
  final int[] firstPivot;

  final int[] childCounts;

  /** The operations of a factorization in which no pivot is delayed. */
  final double flops;

  /** Analyses a lower triangle with a full diagonal. */
  public AssemblyTree(SparseMatrix lower, Observer observer) {
    int n = lower.rowCount();
    int[] first = MinimumDegree.order(lower, observer);
    sources = new int[lower.values.length];
    int[] post = postorder(parents(permuted(lower, first, false)));
    order = new int[n];
    for (int k = 0; k < n; k++) {
      order[k] = first[post[k]];
    }
    SparseMatrix byRows = permuted(lower, order, false);
    int[] parents = parents(byRows);
    int[] counts = columnCounts(byRows, parents, observer);
    upper = permuted(lower, order, true);

    int[] starts = new int[n + 1];
    int[] frontOf = new int[n];
    int fronts = 0;
    long zeros = 0;
    double operations = 0;
    for (int j = 0; j < n; j++) {
      operations += (double) counts[j] * counts[j];
      boolean chained = j > 0 && parents[j - 1] == j;
      zeros += chained ? (long) (j - starts[fronts - 1]) * (counts[j] + 1 - counts[j - 1]) : 0;
      if (!chained || zeros > PADDING) {
        starts[fronts++] = j;
        zeros = 0;
      }
      frontOf[j] = fronts - 1;
    }
    starts[fronts] = n;
    flops = operations;
    firstPivot = Arrays.copyOf(starts, fronts + 1);
    childCounts = new int[fronts];
    for (int f = 0; f < fronts; f++) {
      int parent = parents[starts[f + 1] - 1];
      if (parent >= 0) {
        childCounts[frontOf[parent]]++;
      }
    }
  }

  /** Returns a triangle of the permuted pattern, with unsorted rows, and sets the sources. */
  private SparseMatrix permuted(SparseMatrix lower, int[] rows, boolean upperTriangle) {
    int n = rows.length;
    int[] place = new int[n];
    for (int k = 0; k < n; k++) {
      place[rows[k]] = k;
    }
    int[] start = new int[n + 1];
    int[] columns = new int[sources.length];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < n; i++) {
        for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
          int a = place[i];
          int b = place[lower.columns[k]];
          int row = upperTriangle ? Math.min(a, b) : Math.max(a, b);
          if (pass == 0) {
            start[row]++;
          } else {
            columns[--start[row]] = a + b - row;
            sources[start[row]] = k;
          }
        }
      }
      for (int i = 0; pass == 0 && i < n; i++) {
        start[i + 1] += start[i];
      }
    }
    return new SparseMatrix(n, start, columns);
  }

  /** Liu's elimination tree. */
  private static int[] parents(SparseMatrix lower) {
    int[] parents = new int[lower.rowCount()];
    int[] ancestors = new int[parents.length];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = ancestors[i] = -1;
      for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
        for (int j = lower.columns[k]; j >= 0 && j < i; ) {
          int above = ancestors[j];
          ancestors[j] = i;
          parents[j] = above < 0 ? i : parents[j];
          j = above;
        }
      }
    }
    return parents;
  }

  /** Parents follow their children, so each subtree's range is known from the sizes alone. */
  private static int[] postorder(int[] parents) {
    int n = parents.length;
    int[] sizes = new int[n + 1];
    for (int j = 0; j < n; j++) {
      sizes[parents[j] < 0 ? n : parents[j]] += ++sizes[j];
    }
    int[] ends = new int[n + 1];
    int[] post = new int[n];
    ends[n] = n;
    for (int j = n - 1; j >= 0; j--) {
      int parent = parents[j] < 0 ? n : parents[j];
      ends[j] = ends[parent] - 1;
      post[ends[j]] = j;
      ends[parent] -= sizes[j];
    }
    return post;
  }

  private static int[] columnCounts(SparseMatrix lower, int[] parents, Observer observer) {
    int[] counts = new int[parents.length];
    int[] seenIn = new int[parents.length];
    for (int i = 0; i < parents.length; i++) {
      if ((i + 1) % WATCHED_ROWS == 0) {
        observer.checkStop();
      }
      seenIn[i] = i;
      counts[i] = 1;
      for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
        for (int j = lower.columns[k]; seenIn[j] != i; j = parents[j]) {
          seenIn[j] = i;
          counts[j]++;
        }
      }
    }
    return counts;
  }
}
