package stir.sensitivity;

import java.util.Arrays;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/** Scales a KKT matrix in place, so that the user's units decide nothing about its rank. */
final class Equilibration {
  /** Each of Ruiz's sweeps halves the logarithm of what is left. This is near enough to 1. */
  private static final double BALANCED = 4;

  private static final int MOST_SWEEPS = 12;

  /**
   * The Hessian's size beside the rows. Condensing then loses as much to rounding as to its shift.
   */
  private static final double CURVATURE = 0.1;

  /** The factors so far, for the variables and then the rows. */
  final double[] scales;

  private final KktMatrix matrix;
  private final int n;

  Equilibration(KktMatrix matrix) {
    this.matrix = matrix;
    n = matrix.diagonal.length;
    scales = Vectors.filled(matrix.size(), 1);
    balance();
    // The objective's unit would otherwise decide how large the Hessian is beside the rows.
    double largest = Vectors.largest(matrix.hessian.diagonal());
    if (largest > 0 && scales.length > n) {
      double factor = Math.sqrt(largest / CURVATURE);
      double[] factors = Vectors.filled(scales.length, factor);
      Arrays.fill(factors, 0, n, 1 / factor);
      apply(factors);
    }
  }

  /** Goes on until entries that matter to the rank are large, which takes longer. */
  void match() {
    apply(MatchingScales.of(matrix));
    balance();
  }

  /** Ruiz's iteration, which brings the largest entry of every row near 1. */
  private void balance() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double[] factors = Arrays.copyOf(matrix.hessian.diagonal(), scales.length);
      for (int j = 0; j < n; j++) {
        factors[j] = Math.abs(factors[j]);
      }
      raise(matrix.hessian.lower, 0, factors);
      raise(matrix.jacobian, n, factors);
      boolean balanced = true;
      for (int a = 0; a < factors.length; a++) {
        double largest = factors[a] >= Double.MIN_NORMAL ? factors[a] : 1;
        balanced &= largest <= BALANCED && largest * BALANCED >= 1;
        factors[a] = 1 / Math.sqrt(largest);
      }
      if (balanced) {
        return;
      }
      apply(factors);
    }
  }

  private static void raise(SparseMatrix block, int first, double[] largest) {
    int[] rowStart = block.rowStart;
    int[] columns = block.columns;
    double[] values = block.values;
    for (int i = 0, k = 0; i < rowStart.length - 1; i++) {
      for (int end = rowStart[i + 1]; k < end; k++) {
        double size = Math.abs(values[k]);
        if (size > largest[first + i]) {
          largest[first + i] = size;
        }
        if (size > largest[columns[k]]) {
          largest[columns[k]] = size;
        }
      }
    }
  }

  private void apply(double[] factors) {
    scale(matrix.hessian.lower, 0, factors);
    scale(matrix.jacobian, n, factors);
    for (OuterProducts update : matrix.hessian.updates) {
      for (int k = 0; k < update.vectors.values.length; k++) {
        update.vectors.values[k] *= factors[update.vectors.columns[k]];
      }
    }
    for (int a = 0; a < scales.length; a++) {
      scales[a] *= factors[a];
    }
  }

  private static void scale(SparseMatrix block, int first, double[] factors) {
    int[] rowStart = block.rowStart;
    int[] columns = block.columns;
    double[] values = block.values;
    for (int i = 0, k = 0; i < rowStart.length - 1; i++) {
      double own = factors[first + i];
      for (int end = rowStart[i + 1]; k < end; k++) {
        values[k] = values[k] * own * factors[columns[k]];
      }
    }
  }
}
