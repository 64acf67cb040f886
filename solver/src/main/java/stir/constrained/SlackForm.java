package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.SparseMatrix;
import stir.problem.Box;
import stir.problem.Evaluation;
import stir.problem.Optimality;
import stir.problem.ScalingFactors;

/**
 * A program as: minimize sigma f(x) subject to r(z) = 0 with z = (x, s) in a box. Row i of r is w_i
 * (c_i(x) - b_i) for an equality, and w_i c_i(x) - s for an inequality, whose bounds go to its
 * slack. The factors sigma and w bring the gradients at the start to a moderate size.
 */
final class SlackForm {
  private static final double LARGEST_OBJECTIVE_GRADIENT = 100;

  private static final double LARGEST_ROW_GRADIENT = 10;
  private static final double SMALLEST_ROW_GRADIENT = 1;

  /** A gradient that is small at the start may be so by chance, so magnifying is limited. */
  private static final double LARGEST_ROW_FACTOR = 100;

  final int variableCount;
  final int rowCount;
  final Box box;
  final double sigma;
  final double[] rowFactors;

  /** The place in z of each row's slack, or -1 for an equality. */
  final int[] slacks;

  /** The Jacobian of r with respect to x at the last {@link #linearize}. */
  final SparseMatrix jacobian;

  private final Box rowBounds;

  SlackForm(Evaluation start, ScalingFactors scales, Optimality optimality) {
    variableCount = start.x.length;
    rowCount = start.rows.length;
    rowBounds = start.program.rowBounds();
    jacobian = start.jacobian.blank();
    double slope = largest(start.gradient, scales);
    sigma =
        scales.objective(
            slope > LARGEST_OBJECTIVE_GRADIENT
                ? LARGEST_OBJECTIVE_GRADIENT / slope
                : 1 / optimality.smallSlope());
    rowFactors = new double[rowCount];
    slacks = new int[rowCount];
    int size = variableCount;
    for (int i = 0; i < rowCount; i++) {
      double gradient = 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        gradient =
            Math.max(
                gradient,
                Math.abs(start.jacobian.values[k]) / scales.variable(jacobian.columns[k]));
      }
      // A row that is far from its bounds is not flat, however small its gradient is here.
      double excess = Math.abs(rowBounds.excess(i, start.rows[i]));
      gradient = Math.max(gradient, Math.min(SMALLEST_ROW_GRADIENT, excess));
      rowFactors[i] = scales.row(i, rowFactor(gradient));
      slacks[i] = rowBounds.isEquality(i) ? -1 : size++;
    }
    box =
        new Box(
            Arrays.copyOf(start.program.box().lower, size),
            Arrays.copyOf(start.program.box().upper, size));
    for (int i = 0; i < rowCount; i++) {
      if (slacks[i] >= 0) {
        box.lower[slacks[i]] = rowFactors[i] * rowBounds.lower[i];
        box.upper[slacks[i]] = rowFactors[i] * rowBounds.upper[i];
        if (!Interior.exists(box.lower[slacks[i]], box.upper[slacks[i]])) {
          box.upper[slacks[i]] += 4 * Math.max(Interior.CLOSEST, Math.ulp(box.upper[slacks[i]]));
        }
      }
    }
  }

  private static double largest(double[] gradient, ScalingFactors scales) {
    double largest = 0;
    for (int j = 0; j < gradient.length; j++) {
      largest = Math.max(largest, Math.abs(gradient[j]) / scales.variable(j));
    }
    return largest;
  }

  private static double rowFactor(double gradient) {
    if (gradient > LARGEST_ROW_GRADIENT) {
      return LARGEST_ROW_GRADIENT / gradient;
    }
    return gradient > 0 && gradient < SMALLEST_ROW_GRADIENT
        ? Math.min(LARGEST_ROW_FACTOR, SMALLEST_ROW_GRADIENT / gradient)
        : 1;
  }

  /**
   * Returns z for an evaluated point, with each slack at its row's value, perhaps outside the box.
   */
  double[] withSlacks(Evaluation at) {
    double[] z = Arrays.copyOf(at.x, box.size());
    for (int i = 0; i < rowCount; i++) {
      if (slacks[i] >= 0) {
        z[slacks[i]] = rowFactors[i] * at.rows[i];
      }
    }
    return z;
  }

  /** Computes r from the values of the rows. */
  void residual(double[] rows, double[] z, double[] residual) {
    for (int i = 0; i < rowCount; i++) {
      residual[i] =
          slacks[i] < 0
              ? rowFactors[i] * (rows[i] - rowBounds.lower[i])
              : rowFactors[i] * rows[i] - z[slacks[i]];
    }
  }

  void linearize(Evaluation at) {
    for (int i = 0; i < rowCount; i++) {
      jacobian.setRow(i, rowFactors[i], at.jacobian);
    }
  }

  /** Returns row i of A v, where A is the Jacobian of r. */
  double rowTimes(int i, double[] v) {
    return jacobian.dotRow(i, v) - (slacks[i] < 0 ? 0 : v[slacks[i]]);
  }

  /** Adds {@code factor} times row i of A to the sum. */
  void addRow(int i, double factor, double[] sum) {
    jacobian.addRow(i, factor, sum);
    if (slacks[i] >= 0) {
      sum[slacks[i]] -= factor;
    }
  }

  /** Sets the gradient of sigma f - y'r at an evaluated point. */
  void lagrangianGradient(Evaluation at, double[] y, double[] gradient) {
    for (int j = 0; j < variableCount; j++) {
      gradient[j] = sigma * at.gradient[j];
    }
    for (int i = 0; i < rowCount; i++) {
      at.jacobian.addRow(i, -y[i] * rowFactors[i], gradient);
      if (slacks[i] >= 0) {
        gradient[slacks[i]] = y[i];
      }
    }
  }

  /** Converts multipliers of r to duals of the program. */
  void toDuals(double[] y, double[] duals) {
    for (int i = 0; i < rowCount; i++) {
      duals[i] = y[i] * rowFactors[i] / sigma;
    }
  }

  /** Converts duals of the program to multipliers of r. */
  void toMultipliers(double[] duals, double[] y) {
    for (int i = 0; i < rowCount; i++) {
      y[i] = Double.isFinite(duals[i]) ? duals[i] * sigma / rowFactors[i] : 0;
    }
  }
}
