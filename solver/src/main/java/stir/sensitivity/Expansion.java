package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/** A model's first and second derivatives at a point with multipliers. */
final class Expansion {
  final Items items;

  /** The multiplier of a variable is its reduced gradient, on a bound or not. */
  final PrimalDualVector point;

  final Evaluation first;

  /**
   * That of the Lagrangian; zero without an objective, or if the model has no second derivatives.
   */
  final SymmetricMatrix hessian;

  /** The variables by which a derivative is undefined. Such entries are zero here. */
  final BitSet undefined;

  /** Takes the leading entries of x, within the model's bounds, and the duals when minimizing. */
  Expansion(Items items, double[] x, double[] duals) {
    this.items = items;
    int n = items.variables;
    undefined = new BitSet();
    first = new Evaluation(items.model);
    if (!first.moveTo(items.model.box().clamp(x))) {
      dropUndefinedSlopes();
    }
    point = new PrimalDualVector(items.count);
    System.arraycopy(first.x, 0, point.values, 0, n);
    System.arraycopy(first.rows, 0, point.values, n, first.rows.length);
    if (!items.model.hasObjective()) {
      hessian = flat(n);
      return;
    }
    System.arraycopy(first.gradient, 0, point.multipliers, 0, n);
    System.arraycopy(duals, 0, point.multipliers, n, duals.length);
    first.jacobian.addTransposed(-1, duals, point.multipliers);
    hessian = curvature(1, point.multipliers);
    dropUndefinedCurvature();
  }

  /** The same point with another Hessian. */
  Expansion(Expansion other, SymmetricMatrix hessian) {
    items = other.items;
    point = other.point;
    first = other.first;
    undefined = other.undefined;
    this.hessian = hessian;
  }

  /** Returns a Hessian of zero. */
  static SymmetricMatrix flat(int size) {
    return new SymmetricMatrix(SparseMatrix.diagonal(size), List.of());
  }

  /** Returns the Hessian of the Lagrangian here, with the rows' multipliers among some items'. */
  SymmetricMatrix curvature(double objectiveWeight, double[] multipliers) {
    double[] weights = new double[first.rows.length];
    Vectors.negate(multipliers, items.variables, weights, 0, weights.length);
    SymmetricMatrix matrix = items.model.newHessian();
    items.model.hessian(first.x, objectiveWeight, weights, matrix);
    return matrix;
  }

  private void dropUndefinedSlopes() {
    for (int j = 0; j < items.variables; j++) {
      undefined.set(j, !Double.isFinite(first.gradient[j]));
    }
    Vectors.dropUndefined(first.gradient);
    dropUndefined(first.jacobian);
  }

  private void dropUndefined(SparseMatrix matrix) {
    for (int k = 0; k < matrix.values.length; k++) {
      if (!Double.isFinite(matrix.values[k])) {
        undefined.set(matrix.columns[k]);
        matrix.values[k] = 0;
      }
    }
  }

  /**
   * An entry off the diagonal is blamed on a variable that is undefined anyway, if there is one.
   */
  private void dropUndefinedCurvature() {
    for (OuterProducts update : hessian.updates) {
      for (int r = 0; r < update.weights.length; r++) {
        if (!Double.isFinite(update.weights[r])) {
          update.vectors.setRow(r, Double.NaN, update.vectors);
          update.weights[r] = 0;
        }
      }
      dropUndefined(update.vectors);
    }
    SparseMatrix lower = hessian.lower;
    if (Vectors.isFinite(lower.values)) {
      return;
    }
    for (int i = 0; i < items.variables; i++) {
      if (!Double.isFinite(lower.entry(i, i))) {
        undefined.set(i);
      }
    }
    for (int i = 0; i < items.variables; i++) {
      for (int k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
        int j = lower.columns[k];
        if (!Double.isFinite(lower.values[k]) && !undefined.get(i) && !undefined.get(j)) {
          undefined.set(items.bounds.isEquality(i) ? i : j);
        }
      }
    }
    Vectors.dropUndefined(lower.values);
  }

  /** Returns whether the objective and the rows have values. */
  boolean isDefined() {
    return Double.isFinite(first.objective()) && Vectors.isFinite(first.rows);
  }

  /** Returns the expansion a step further. No move is lost to rounding: it may zero a curvature. */
  Expansion after(PrimalDualVector step) {
    double[] x = new double[items.variables];
    double[] duals = Arrays.copyOfRange(point.multipliers, x.length, items.count);
    for (int j = 0; j < x.length; j++) {
      double value = point.values[j];
      x[j] = value + step.values[j];
      if (x[j] == value && step.values[j] != 0) {
        x[j] = Math.nextAfter(value, step.values[j] * Double.POSITIVE_INFINITY);
      }
    }
    for (int i = 0; i < duals.length; i++) {
      duals[i] += step.multipliers[x.length + i];
    }
    return new Expansion(items, x, duals);
  }

  /** From the changes of the variables and the duals, sets those of the rows and reduced costs. */
  void complete(PrimalDualVector change) {
    int n = items.variables;
    double[] values = change.values;
    double[] multipliers = change.multipliers;
    hessian.multiply(values, multipliers);
    int[] rowStart = first.jacobian.rowStart;
    int[] columns = first.jacobian.columns;
    double[] entries = first.jacobian.values;
    for (int i = 0, k = 0; i < rowStart.length - 1; i++) {
      double dual = multipliers[n + i];
      double sum = 0;
      for (int end = rowStart[i + 1]; k < end; k++) {
        int j = columns[k];
        sum += entries[k] * values[j];
        multipliers[j] -= entries[k] * dual;
      }
      values[n + i] = sum;
    }
  }

  /** The same for the summed magnitudes of their terms. */
  void completeMagnitudes(PrimalDualVector sizes) {
    int n = items.variables;
    hessian.termSizes(sizes.values, sizes.multipliers);
    for (int i = 0; i < first.rows.length; i++) {
      sizes.values[n + i] = first.jacobian.absoluteDotRow(i, sizes.values);
      first.jacobian.addAbsoluteRow(i, sizes.multipliers[n + i], sizes.multipliers);
    }
  }

  /** Returns the optimal value at other variables, to second order. */
  double objectiveAt(double[] x) {
    double[] step = new double[items.variables];
    double[] product = new double[step.length];
    Vectors.combine(x, -1, first.x, step);
    hessian.multiply(step, product);
    return first.objective() + Vectors.dot(step, first.gradient) + Vectors.dot(step, product) / 2;
  }

  /**
   * Returns the size against which each value and multiplier is small or not, whatever the units.
   * For a sum that is its terms. For an unknown it is its own size, or the least change that
   * matches the other terms of a sum that it is in.
   */
  PrimalDualVector sizes() {
    return sizesOf(point);
  }

  /** The same for any values, as the rows alone tell them. */
  PrimalDualVector sizesInRows(PrimalDualVector some) {
    return new Expansion(this, flat(items.variables)).sizesOf(some);
  }

  private PrimalDualVector sizesOf(PrimalDualVector some) {
    int n = items.variables;
    PrimalDualVector sizes = some.plus(0, some);
    completeMagnitudes(sizes);
    double[] reach = Vectors.filled(items.count, Double.POSITIVE_INFINITY);
    double[] curvatures = hessian.diagonal();
    for (int j = 0; j < n; j++) {
      sizes.multipliers[j] += Math.abs(first.gradient[j]);
      shorten(reach, j, sizes.multipliers[j], curvatures[j], some.values[j]);
    }
    SparseMatrix jacobian = first.jacobian;
    for (int i = 0; i < first.rows.length; i++) {
      // A row without bounds only watches its variables.
      double terms = items.bounds.isFree(n + i) ? 0 : sizes.values[n + i];
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        int j = jacobian.columns[k];
        shorten(reach, j, terms, jacobian.values[k], some.values[j]);
        shorten(reach, n + i, sizes.multipliers[j], jacobian.values[k], some.multipliers[n + i]);
      }
    }
    for (int a = 0; a < items.count; a++) {
      double[] own = a < n ? sizes.values : sizes.multipliers;
      own[a] = Math.abs(own[a]) + (reach[a] < Double.POSITIVE_INFINITY ? reach[a] : 0);
      if (a >= n) {
        sizes.values[a] = jacobian.absoluteDotRow(a - n, sizes.values);
      }
    }
    return sizes;
  }

  private static void shorten(double[] reach, int a, double terms, double slope, double own) {
    double others = terms - Math.abs(slope * own);
    if (others > 4 * Vectors.EPSILON * terms && others < reach[a] * Math.abs(slope)) {
      reach[a] = others / Math.abs(slope);
    }
  }
}
