package stir.constrained;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import stir.linear.matrix.Indices;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * The BFGS matrix of the last few steps s and changes y in the Lagrangian's gradient: a multiple of
 * the identity, and two outer products for each pair. A variable whose slope has never changed is
 * linear, and gets no curvature.
 */
final class LimitedMemory implements HessianModel {
  private static final int PAIRS = 10;

  /** One pair may lower the curvature along its step to this share, and no further. */
  private static final double LEAST_SHARE = 0.2;

  /** A pair is left out unless the cosine of s and y is above this. */
  private static final double LEAST_COSINE = 1e-8;

  /** The multiple of the identity stays between this and its inverse. */
  private static final double LEAST_SCALE = 1e-8;

  private final PrimalDual point;
  private final int n;
  private final SymmetricMatrix matrix;
  private final OuterProducts products;
  private final ArrayDeque<double[][]> pairs = new ArrayDeque<>();
  private final boolean[] curved;
  private final double[] lastGradient;
  private final SparseMatrix lastJacobian;
  private double[] lastX;
  private double scale = 1;

  LimitedMemory(PrimalDual point, SymmetricMatrix matrix) {
    this.point = point;
    this.matrix = matrix;
    n = point.form.variableCount;
    products = matrix.updates.get(0);
    curved = new boolean[n];
    lastGradient = new double[n];
    lastJacobian = point.at.jacobian.blank();
  }

  static SymmetricMatrix newMatrix(int n) {
    int[] rowStart = new int[2 * PAIRS + 1];
    int[] columns = new int[Indices.lengthOf(2L * PAIRS * n)];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = k % n;
      rowStart[k / n + 1] = k + 1;
    }
    return new SymmetricMatrix(
        SparseMatrix.diagonal(n),
        List.of(new OuterProducts(new SparseMatrix(n, rowStart, columns))));
  }

  @Override
  public void update() {
    boolean first = lastX == null;
    if (!first && !Arrays.equals(lastX, point.at.x)) {
      learn();
    }
    lastX = point.at.x.clone();
    Vectors.copy(point.at.gradient, lastGradient);
    Vectors.copy(point.at.jacobian.values, lastJacobian.values);
    matrix.clear();
    for (int j = 0; j < n; j++) {
      matrix.lower.values[j] = first || curved[j] ? scale : 0;
    }
    double[] product = new double[n];
    int row = 0;
    for (double[][] pair : pairs) {
      matrix.multiply(pair[0], product);
      put(row++, product, -Vectors.dot(pair[0], product));
      put(row++, pair[1], Vectors.dot(pair[0], pair[1]));
    }
  }

  /** Adds v v' / divisor. */
  private void put(int row, double[] v, double divisor) {
    System.arraycopy(v, 0, products.vectors.values, row * n, n);
    products.weights[row] = Double.isFinite(1 / divisor) ? 1 / divisor : 0;
  }

  /** Both gradients are taken with the present multipliers. */
  private void learn() {
    double[] change = new double[n];
    Vectors.combine(point.at.gradient, -1, lastGradient, change);
    Vectors.add(-1, point.at.jacobian.values, lastJacobian.values);
    lastJacobian.addTransposed(1, point.y, change);
    double[] step = new double[n];
    for (int j = 0; j < n; j++) {
      curved[j] |= change[j] != 0;
      step[j] = curved[j] ? point.at.x[j] - lastX[j] : 0;
    }
    if (!pairs.isEmpty()) {
      damp(step, change);
    }
    double along = Vectors.dot(step, change);
    if (along > LEAST_COSINE * Vectors.norm(step) * Vectors.norm(change)) {
      if (pairs.size() == PAIRS) {
        pairs.removeFirst();
      }
      pairs.addLast(new double[][] {step, change});
      scale = Math.max(LEAST_SCALE, Math.min(1 / LEAST_SCALE, along / Vectors.dot(step, step)));
    } else {
      // The curvature is not positive, so the steps may be longer.
      pairs.pollFirst();
      scale = Math.max(LEAST_SCALE, scale / 4);
    }
  }

  /** Powell's damping: the Lagrangian's curvature may be negative even at a minimum. */
  private void damp(double[] step, double[] change) {
    double[] predicted = new double[n];
    matrix.multiply(step, predicted);
    double model = Vectors.dot(step, predicted);
    double along = Vectors.dot(step, change);
    if (along < LEAST_SHARE * model) {
      double share = (1 - LEAST_SHARE) * model / (model - along);
      Vectors.scale(share, change, change);
      Vectors.add(1 - share, predicted, change);
    }
  }
}
