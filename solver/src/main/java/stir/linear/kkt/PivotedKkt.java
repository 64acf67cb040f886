package stir.linear.kkt;

import java.util.Arrays;
import stir.linear.direct.AssemblyTree;
import stir.linear.direct.PivotedLdl;
import stir.linear.matrix.Allowance;
import stir.linear.matrix.Costs;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Observer;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;

/**
 * Factors the whole matrix with pivoting. Each outer product w a a' of the Hessian gets a row of
 * its own, sqrt|w| a with the diagonal -sign w, whose elimination would give the product back.
 */
public final class PivotedKkt implements KktFactor {
  /** Refinement repairs the growth that this allows; a stricter one delays many more pivots. */
  private static final double LOOSE_THRESHOLD = 1e-6;

  private static final double STRICT_THRESHOLD = 0.01;

  /** This delays only the pivots that are as good as zero. */
  private static final double LEAST_THRESHOLD = 1e-14;

  /**
   * Delayed pivots gather in one dense front. That is out of proportion once it multiplies the
   * predicted operations by this factor, and they take a noticeable time.
   */
  private static final double MOST_GROWTH = 100;

  private static final double NOTICEABLE_FLOPS = 1e8;

  private final KktMatrix source;
  private final SparseMatrix lower;
  private final PivotedLdl ldl;
  private final double[] extended;
  private double allowedFlops = Double.POSITIVE_INFINITY;
  private double threshold = LOOSE_THRESHOLD;
  private Allowance allowance = Allowance.unlimited();
  private boolean revealsRank;
  private int excessNegatives;

  public PivotedKkt(KktMatrix source, Observer observer, Analyses analyses) {
    this.source = source;
    int n = source.diagonal.length;
    int size = source.size() + source.hessian.rank();
    int[] rowStart = Arrays.copyOf(source.hessian.lower.rowStart, size + 1);
    int[] columns =
        Arrays.copyOf(source.hessian.lower.columns, Indices.lengthOf(source.entries() + size - n));
    int row = append(source.jacobian, n, rowStart, columns);
    for (OuterProducts update : source.hessian.updates) {
      row = append(update.vectors, row, rowStart, columns);
    }
    lower = new SparseMatrix(size, rowStart, columns);
    int[][] key = {rowStart, columns};
    AssemblyTree known = analyses.take(AssemblyTree.class, key);
    AssemblyTree tree = known != null ? known : new AssemblyTree(lower, observer);
    analyses.keep(key, tree);
    ldl = new PivotedLdl(lower, tree, observer);
    extended = new double[size];
  }

  private static int append(SparseMatrix rows, int first, int[] rowStart, int[] columns) {
    for (int i = 0; i < rows.rowCount(); i++) {
      int start = rowStart[first + i];
      System.arraycopy(rows.columns, rows.rowStart[i], columns, start, rows.rowLength(i));
      columns[start + rows.rowLength(i)] = first + i;
      rowStart[first + i + 1] = start + rows.rowLength(i) + 1;
    }
    return first + rows.rowCount();
  }

  /** Limits the predicted time of later factorizations. */
  public void allow(double seconds) {
    allowedFlops = Costs.sparseFlopsIn(seconds);
  }

  /** Charges later factorizations to an allowance. Beyond that, their inertia is unknown. */
  public void chargeTo(Allowance shared) {
    allowance = shared;
    ldl.limitEntries(shared.mostEntries);
  }

  /** Returns the time beyond which delayed pivots are out of proportion to the pattern. */
  public double proportionateSeconds() {
    return Costs.sparseFlops(proportionateFlops());
  }

  private double proportionateFlops() {
    return Math.max(NOTICEABLE_FLOPS, MOST_GROWTH * ldl.predictedFlops());
  }

  public boolean isStrict() {
    return threshold == STRICT_THRESHOLD;
  }

  /** Makes later factorizations as stable as they can be; returns false if they already are. */
  public boolean tighten() {
    boolean loose = !isStrict();
    threshold = STRICT_THRESHOLD;
    return loose;
  }

  /** Makes later factorizations stable, and lets them {@link PivotedLdl#revealRank go on}. */
  public void revealRank(double tolerance) {
    threshold = STRICT_THRESHOLD;
    revealsRank = true;
    ldl.revealRank(tolerance);
  }

  /** Returns the number of zero eigenvalues that the last factorization revealed. */
  public int nullity() {
    return ldl.nullity();
  }

  /** Returns the negative eigenvalues of the last factorization, less one for each row. */
  public int excessNegatives() {
    return excessNegatives;
  }

  @Override
  public Inertia factor() {
    double[] hessian = source.hessian.lower.values;
    System.arraycopy(hessian, 0, lower.values, 0, hessian.length);
    int row = 0;
    for (double entry : source.diagonal) {
      lower.values[lower.rowStart[++row] - 1] += entry;
    }
    int expected = source.rowDiagonal.length;
    for (int i = 0; i < source.rowDiagonal.length; i++) {
      fillRow(row++, source.jacobian, i, 1, -source.rowDiagonal[i]);
    }
    for (OuterProducts update : source.hessian.updates) {
      for (int k = 0; k < update.weights.length; k++) {
        double weight = update.weights[k];
        fillRow(row++, update.vectors, k, Math.sqrt(Math.abs(weight)), weight < 0 ? 1 : -1);
        expected += weight < 0 ? 0 : 1;
      }
    }
    int negatives = factorValues();
    if (negatives == PivotedLdl.TOO_COSTLY) {
      return Inertia.UNKNOWN;
    }
    excessNegatives = negatives - expected;
    // Too few negative eigenvalues can only come from dependent rows.
    return negatives == expected
        ? Inertia.CORRECT
        : negatives < expected ? Inertia.SINGULAR : Inertia.INDEFINITE;
  }

  /**
   * Where no other factorization can take over, tiny pivots are better than a huge front: they
   * amount to the normal equations of a linear program, and refinement checks every solution.
   */
  private int factorValues() {
    int negatives = PivotedLdl.TOO_COSTLY;
    if (allowedFlops == Double.POSITIVE_INFINITY && !revealsRank) {
      negatives = attempt(threshold, proportionateFlops());
      if (negatives == PivotedLdl.TOO_COSTLY) {
        negatives = attempt(LEAST_THRESHOLD, proportionateFlops());
      }
    }
    return negatives == PivotedLdl.TOO_COSTLY ? attempt(threshold, allowedFlops) : negatives;
  }

  private int attempt(double pivotThreshold, double flops) {
    int negatives =
        ldl.factor(pivotThreshold, Math.min(flops, Costs.sparseFlopsIn(allowance.secondsLeft())));
    allowance.record(Costs.sparseFlops(ldl.flops()), ldl.entries());
    return negatives;
  }

  private void fillRow(int row, SparseMatrix from, int i, double factor, double diagonal) {
    int slot = lower.rowStart[row];
    for (int k = from.rowStart[i]; k < from.rowStart[i + 1]; k++) {
      lower.values[slot++] = factor * from.values[k];
    }
    lower.values[slot] = diagonal;
  }

  @Override
  public void solve(double[] rhs, double[] x) {
    System.arraycopy(rhs, 0, extended, 0, rhs.length);
    Arrays.fill(extended, rhs.length, extended.length, 0);
    ldl.solve(extended);
    System.arraycopy(extended, 0, x, 0, x.length);
  }

  @Override
  public void multiply(double[] v, double[] product, double[] sizes) {
    source.multiply(v, product, sizes);
  }

  @Override
  public String describe() {
    return "sparse LDL' with pivoting";
  }
}
