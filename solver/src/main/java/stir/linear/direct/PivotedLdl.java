package stir.linear.direct;

import java.util.Arrays;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * P A P' = L D L' for a sparse symmetric matrix of any inertia, by Duff and Reid's multifrontal
 * method. SuiteSparse has no such factorization: its LDL' does not pivot, and its LU gives no
 * inertia.
 */
public final class PivotedLdl {
  /** The result of {@link #factor} for a singular matrix. */
  public static final int SINGULAR = -1;

  /** The result of a factorization that was given up for its cost. */
  public static final int TOO_COSTLY = -2;

  private static final int EQUILIBRATION_SWEEPS = 3;

  private final SparseMatrix lower;
  private final AssemblyTree tree;
  private final Front front;

  /** The factors that equilibrate the matrix, by place. */
  private final double[] scales;

  private final double[] permuted;

  /** Where each place is in the present front, or -1. */
  private final int[] local;

  private final int[] pivotPlaces;

  /** L' by rows, in the order of the pivots, without its zeros. */
  private final int[] rowStart;

  private int[] columns = new int[0];
  private double[] values = new double[0];
  private int pivots;

  private long mostEntries = Long.MAX_VALUE;

  /** What the last factorization took, or had taken when it was given up. */
  private double flopsTaken;

  private long entriesTaken;

  /** What the children have left for their parents: a stack of packed triangles. */
  private final int[] blockSizes;

  private int[] stackedPlaces = new int[0];
  private double[] stackedValues = new double[0];
  private int blocks;
  private int placesTop;
  private int valuesTop;

  /** Takes a lower triangle, whose values may change later, and the analysis of its pattern. */
  public PivotedLdl(SparseMatrix lower, AssemblyTree tree, Observer observer) {
    this.lower = lower;
    int n = lower.rowCount();
    this.tree = tree;
    front = new Front(n, observer);
    scales = new double[n];
    permuted = new double[n];
    local = new int[n];
    pivotPlaces = new int[n];
    rowStart = new int[n + 1];
    blockSizes = new int[tree.childCounts.length];
  }

  /**
   * Factors the present values, and returns the number of negative eigenvalues, {@link #SINGULAR}
   * or {@link #TOO_COSTLY}.
   *
   * @param threshold at most 0.1; a larger one is more stable and makes more fill
   * @param flops the operations that it may take; delayed pivots can multiply the predicted ones
   */
  public int factor(double threshold, double flops) {
    flopsTaken = entriesTaken = 0;
    if (tree.flops > flops) {
      return TOO_COSTLY;
    }
    equilibrate();
    Arrays.fill(local, -1);
    Arrays.fill(front.summed, 0);
    front.negatives = front.dropped = pivots = blocks = placesTop = valuesTop = 0;
    front.singular = !Vectors.isFinite(tree.upper.values);
    for (int f = 0; f < tree.childCounts.length && !front.singular; f++) {
      if (!assemble(f, flops - flopsTaken)) {
        return TOO_COSTLY;
      }
      front.eliminate(threshold);
      storeFactor();
      pushRemainder();
    }
    return front.singular ? SINGULAR : front.negatives;
  }

  /**
   * Lets later factorizations leave out the rows that cancel to this share, and go on. A solve then
   * gives one of the solutions, if there are any.
   */
  public void revealRank(double tolerance) {
    front.rankTolerance = tolerance;
  }

  /** Makes later factorizations too costly if they would store more numbers than this. */
  public void limitEntries(long most) {
    mostEntries = most;
  }

  /** Returns the operations of a factorization in which no pivot is delayed. */
  public double predictedFlops() {
    return tree.flops;
  }

  /** Returns the operations of the last factorization. */
  public double flops() {
    return flopsTaken;
  }

  /** Returns the most numbers that the last factorization stored at once. */
  public long entries() {
    return entriesTaken;
  }

  /** Returns how many rows the last factorization left out. */
  public int nullity() {
    return front.dropped;
  }

  /** Ruiz's iteration, which brings the largest entry of every row near 1. */
  private void equilibrate() {
    SparseMatrix upper = tree.upper;
    double[] entries = upper.values;
    double[] factors = new double[scales.length];
    Vectors.gather(lower.values, tree.sources, entries);
    Arrays.fill(scales, 1);
    for (int sweep = 0; sweep < EQUILIBRATION_SWEEPS; sweep++) {
      Arrays.fill(factors, 0);
      for (int i = 0; i < factors.length; i++) {
        for (int k = upper.rowStart[i]; k < upper.rowStart[i + 1]; k++) {
          double size = Math.abs(entries[k]);
          int j = upper.columns[k];
          factors[i] = size > factors[i] ? size : factors[i];
          factors[j] = size > factors[j] ? size : factors[j];
        }
      }
      for (int i = factors.length - 1; i >= 0; i--) {
        factors[i] = factors[i] > 0 ? 1 / Math.sqrt(factors[i]) : 1;
        scales[i] *= factors[i];
        for (int k = upper.rowStart[i]; k < upper.rowStart[i + 1]; k++) {
          entries[k] *= factors[i] * factors[upper.columns[k]];
        }
      }
    }
  }

  /** Assembles a front, or returns false if it is too costly. */
  private boolean assemble(int f, double affordable) {
    SparseMatrix upper = tree.upper;
    int first = tree.firstPivot[f];
    int end = tree.firstPivot[f + 1];
    int bottom = placesTop;
    for (int c = 1; c <= tree.childCounts[f]; c++) {
      bottom -= blockSizes[blocks - c];
    }
    // Delayed rows come first and the rest is sorted, so a child's rows keep their order here.
    int size = 0;
    for (int k = bottom; k < placesTop; k++) {
      size = stackedPlaces[k] < first ? enter(stackedPlaces[k], size) : size;
    }
    for (int i = first; i < end; i++) {
      size = enter(i, size);
    }
    int candidates = size;
    for (int k = bottom; k < placesTop; k++) {
      size = enter(stackedPlaces[k], size);
    }
    for (int k = upper.rowStart[first]; k < upper.rowStart[end]; k++) {
      size = enter(upper.columns[k], size);
    }
    double rest = size - candidates;
    double flops = ((double) size * size * size - rest * rest * rest) / 3;
    long entries = Front.entriesFor(size) + rowStart[pivots] + valuesTop;
    if (flops > affordable || entries > mostEntries) {
      return false;
    }
    flopsTaken += flops;
    entriesTaken = Math.max(entriesTaken, entries);
    Arrays.sort(front.places, candidates, size);
    for (int k = candidates; k < size; k++) {
      local[front.places[k]] = k;
    }
    front.clear(size, candidates);
    for (int i = first; i < end; i++) {
      double[] row = front.rows[local[i]];
      for (int k = upper.rowStart[i]; k < upper.rowStart[i + 1]; k++) {
        row[local[upper.columns[k]]] = upper.values[k];
      }
      front.summed[i] += Math.abs(row[local[i]]);
    }
    for (int c = 0; c < tree.childCounts[f]; c++) {
      popInto(blockSizes[--blocks]);
    }
    for (int k = 0; k < size; k++) {
      local[front.places[k]] = -1;
    }
    return true;
  }

  private int enter(int place, int size) {
    if (local[place] >= 0) {
      return size;
    }
    local[place] = size;
    front.places[size] = place;
    return size + 1;
  }

  private void popInto(int size) {
    int end = placesTop;
    placesTop -= size;
    valuesTop -= (int) ((long) size * (size + 1) / 2);
    for (int k = placesTop; k < end; k++) {
      stackedPlaces[k] = local[stackedPlaces[k]];
    }
    for (int i = placesTop, from = valuesTop; i < end; i++) {
      double[] row = front.rows[stackedPlaces[i]];
      for (int j = i; j < end; j++) {
        row[stackedPlaces[j]] += stackedValues[from++];
      }
    }
  }

  private void storeFactor() {
    for (int p = 0; p < front.eliminated; p++) {
      int end = rowStart[pivots];
      if (end + (long) front.size > values.length) {
        values = Arrays.copyOf(values, Indices.capacityFor(end + (long) front.size));
        columns = Arrays.copyOf(columns, values.length);
      }
      double[] multipliers = front.multipliers[p];
      for (int j = p + 1; j < front.size; j++) {
        columns[end] = front.places[j];
        values[end] = multipliers[j];
        end += multipliers[j] != 0 ? 1 : 0;
      }
      pivotPlaces[pivots++] = front.places[p];
      rowStart[pivots] = end;
    }
  }

  private void pushRemainder() {
    int size = front.size - front.eliminated;
    if (size == 0) {
      return;
    }
    long needed = valuesTop + (long) size * (size + 1) / 2;
    if (needed > stackedValues.length) {
      stackedValues = Arrays.copyOf(stackedValues, Indices.capacityFor(needed));
    }
    if (placesTop + size > stackedPlaces.length) {
      stackedPlaces = Arrays.copyOf(stackedPlaces, Indices.capacityFor((long) placesTop + size));
    }
    blockSizes[blocks++] = size;
    for (int i = front.eliminated; i < front.size; i++) {
      stackedPlaces[placesTop++] = front.places[i];
      System.arraycopy(front.rows[i], i, stackedValues, valuesTop, front.size - i);
      valuesTop += front.size - i;
    }
  }

  /** Replaces b by the solution of A x = b, after a factorization that found A regular. */
  public void solve(double[] x) {
    for (int k = 0; k < x.length; k++) {
      permuted[k] = scales[k] * x[tree.order[k]];
    }
    for (int p = 0; p < pivots; p++) {
      double own = permuted[pivotPlaces[p]];
      for (int k = rowStart[p]; k < rowStart[p + 1]; k++) {
        permuted[columns[k]] -= values[k] * own;
      }
    }
    for (int p = 0; p < pivots; p++) {
      int i = pivotPlaces[p];
      double own = permuted[i];
      permuted[i] *= front.inverse[i];
      if (front.coupling[i] != 0) {
        int j = pivotPlaces[++p];
        permuted[i] += front.coupling[i] * permuted[j];
        permuted[j] = front.coupling[i] * own + front.inverse[j] * permuted[j];
      }
    }
    for (int p = pivots - 1; p >= 0; p--) {
      double sum = permuted[pivotPlaces[p]];
      for (int k = rowStart[p]; k < rowStart[p + 1]; k++) {
        sum -= values[k] * permuted[columns[k]];
      }
      permuted[pivotPlaces[p]] = sum;
    }
    for (int k = 0; k < x.length; k++) {
      x[tree.order[k]] = scales[k] * permuted[k];
    }
  }
}
