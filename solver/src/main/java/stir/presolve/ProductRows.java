package stir.presolve;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.problem.Program;

/**
 * Finds the rows that spell out a complementarity: a variable's distance from its bound, times the
 * slack of another bound or of an inequality, is at most zero. Such rows leave no interior, and
 * their multipliers are unbounded.
 *
 * <p>However a writer has arranged the product, the row divided by the two factors is a constant,
 * and two points near the start show that.
 */
public final class ProductRows {
  private static final double DISPLACEMENT = 1e-2;
  private static final double AGREEMENT = 1e-9;

  /** Many inequalities may have the same variables; so many of them are tried as factors. */
  private static final int MOST_TRIED = 16;

  /** For each row, its coefficient as a product of two factors; 0 for an ordinary row. */
  public final double[] coefficients;

  /** Whether the bounds keep both factors of a row from being negative. */
  public final boolean[] signed;

  private final Program program;
  private final double[] start;
  private final SparseMatrix pattern;
  private final Box box;
  private final Box rowBounds;

  /** The inequalities in chains, by a hash of their variables. */
  private final int[] heads;

  private final int[] next;
  private double[][] points;
  private double[][] rows;

  /** Examines what presolve leaves of a model, around a strictly interior start. */
  public ProductRows(Model model, Restriction program, double[] start) {
    this.program = program;
    this.start = start;
    pattern = program.jacobianPattern();
    box = program.box();
    rowBounds = program.rowBounds();
    coefficients = new double[pattern.rowCount()];
    signed = new boolean[coefficients.length];
    heads = new int[2 * Integer.highestOneBit(2 * coefficients.length + 1)];
    next = new int[coefficients.length];
    for (int i = 0; i < next.length; i++) {
      if (!rowBounds.isEquality(i)) {
        next[i] = heads[hash(i) & heads.length - 1];
        heads[hash(i) & heads.length - 1] = i + 1;
      }
    }
    for (int i = 0; i < next.length; i++) {
      boolean range =
          !rowBounds.isEquality(i) && Double.isFinite(rowBounds.upper[i] - rowBounds.lower[i]);
      if (!range && !model.isLinearRow(program.rows[i])) {
        examine(i);
      }
    }
  }

  public boolean isEmpty() {
    return Vectors.largest(coefficients) == 0;
  }

  private int hash(int i) {
    int sum = 0;
    for (int k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; k++) {
      sum += scrambled(pattern.columns[k]);
    }
    return sum;
  }

  private static int scrambled(int j) {
    int bits = (j + 1) * 0x9E3779B1;
    return bits ^ bits >>> 15;
  }

  private void examine(int i) {
    int hash = hash(i);
    int first = pattern.rowStart[i];
    for (int k = first; k < pattern.rowStart[i + 1] && coefficients[i] == 0; k++) {
      int j = pattern.columns[k];
      if (!box.isFree(j)) {
        if (pattern.rowLength(i) == 2) {
          tryVariable(i, j, pattern.columns[2 * first + 1 - k]);
        }
        tryInequalities(i, j, hash, pattern.rowLength(i));
        tryInequalities(i, j, hash - scrambled(j), pattern.rowLength(i) - 1);
      }
    }
  }

  private void tryVariable(int i, int j, int other) {
    evaluate();
    double[] values = {points[0][other], points[1][other]};
    tryBounds(i, j, values, box, other);
    // A variable between two bounds complements a free one by a row for each bound.
    if (box.isFree(other) && Double.isFinite(box.upper[j] - box.lower[j])) {
      tryFactor(i, j, values, 0, 1, false);
    }
  }

  private void tryInequalities(int i, int j, int hash, int length) {
    int tried = 0;
    for (int r = heads[hash & heads.length - 1] - 1;
        r >= 0 && tried++ < MOST_TRIED;
        r = next[r] - 1) {
      if (r != i && pattern.rowLength(r) == length && hash(r) == hash) {
        evaluate();
        tryBounds(i, j, new double[] {rows[0][r], rows[1][r]}, rowBounds, r);
      }
    }
  }

  private void tryBounds(int i, int j, double[] values, Box bounds, int entry) {
    tryFactor(i, j, values, bounds.lower[entry], 1, true);
    tryFactor(i, j, values, bounds.upper[entry], -1, true);
  }

  /** Tests row i against each distance of variable j, times {@code side (values - bound)}. */
  private void tryFactor(int i, int j, double[] values, double bound, int side, boolean hasSign) {
    boolean below = Double.isFinite(rowBounds.upper[i]);
    double limit = below ? rowBounds.upper[i] : rowBounds.lower[i];
    double[] ratios = new double[2];
    for (int own = 1; own >= -1 && coefficients[i] == 0; own -= 2) {
      for (int p = 0; p < 2; p++) {
        double distance = own * (points[p][j] - (own > 0 ? box.lower[j] : box.upper[j]));
        ratios[p] = (rows[p][i] - limit) / (distance * side * (values[p] - bound));
      }
      // A product that has to be at least zero asks for nothing.
      boolean binds = rowBounds.isEquality(i) ? hasSign : !hasSign || below == ratios[0] > 0;
      if (binds && Math.abs(ratios[0] - ratios[1]) < AGREEMENT * Math.abs(ratios[0])) {
        coefficients[i] = hasSign ? ratios[0] : Math.copySign(ratios[0], below ? 1 : -1);
        signed[i] = hasSign;
      }
    }
  }

  private void evaluate() {
    if (points != null) {
      return;
    }
    points = new double[2][start.length];
    rows = new double[2][coefficients.length];
    for (int p = 0; p < 2; p++) {
      for (int j = 0; j < start.length; j++) {
        double size = Math.min(Math.max(1, Math.abs(start[j])), box.upper[j] - box.lower[j]);
        double move = DISPLACEMENT * size * (2 + Vectors.noise(2L * j + p));
        points[p][j] = start[j] + (start[j] + move < box.upper[j] ? move : -move);
      }
      program.rows(points[p], rows[p]);
    }
  }
}
