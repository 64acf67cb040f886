package stir.sensitivity;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;

/**
 * Takes a solution off its bounds by a few rounding errors. Callers of Ipopt build a KKT matrix by
 * dividing each multiplier by the distance to its bound, which an interior point never has zero.
 */
public final class StrictInterior {
  /** The distance from a bound of zero: it counts as zero, and its inverse can be squared. */
  private static final double LEAST = 1e-30;

  /** Another program may find a row's value off by this share of its terms. */
  private static final double ROUNDING = 4 * Vectors.EPSILON;

  /** The objective may change by this share of the tolerance, and a violation grow to it. */
  private static final double HARMLESS = 0.1;

  private final Model model;
  private final Box box;
  private final double[] x;
  private final double[] moved;
  private boolean any;

  private StrictInterior(Model model, Box box, double[] x) {
    this.model = model;
    this.box = box;
    this.x = x;
    moved = x.clone();
  }

  /**
   * Moves x in place, unless that would show in the objective or the rows.
   *
   * @param box the bounds that the caller knows of
   */
  public static void move(Model model, Box box, double[] x, double tolerance) {
    Box rowBounds = model.rowBounds();
    boolean inequalities = false;
    for (int i = 0; i < rowBounds.size(); i++) {
      // A pair holds only with its zeros exact, and Ipopt takes no such model.
      if (model.complementedVariable(i) >= 0) {
        return;
      }
      inequalities |= !rowBounds.isEquality(i);
    }
    StrictInterior interior = new StrictInterior(model, box, x);
    interior.moveVariables();
    if (!interior.any && !inequalities) {
      return;
    }
    double objective = model.objective(x);
    double[] rows = new double[rowBounds.size()];
    model.rows(x, rows);
    double[] withoutRows = interior.moved.clone();
    if (inequalities) {
      interior.moveRows(rows);
    }
    for (double[] candidate : new double[][] {interior.moved, withoutRows}) {
      if (interior.any && interior.isHarmless(candidate, objective, rows, HARMLESS * tolerance)) {
        Vectors.copy(candidate, x);
        return;
      }
    }
  }

  private void moveVariables() {
    for (int j = 0; j < x.length; j++) {
      if (x[j] == box.lower[j] || x[j] == box.upper[j]) {
        shift(j, (x[j] == box.lower[j] ? 1 : -1) * Math.max(LEAST, Math.ulp(x[j])));
      }
    }
  }

  /** Moves a variable, if it then is off its bounds and within the model's. */
  private boolean shift(int j, double amount) {
    double value = moved[j] + amount;
    if (box.distance(j, value) == 0 || model.box().distance(j, value) <= 0) {
      return false;
    }
    moved[j] = value;
    any = true;
    return true;
  }

  /** Each inequality on its bound is moved by its largest term; inwards, if the bounds allow. */
  private void moveRows(double[] rows) {
    Box bounds = model.rowBounds();
    SparseMatrix jacobian = model.newJacobian();
    model.jacobian(x, jacobian);
    for (int i = 0; i < rows.length; i++) {
      double value = rows[i];
      double terms = Math.abs(value);
      double largest = 0;
      int entry = -1;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        int j = jacobian.columns[k];
        double term = Math.abs(jacobian.values[k]) * (Math.abs(x[j]) + LEAST);
        value += jacobian.values[k] * (moved[j] - x[j]);
        terms += term;
        if (term > largest && !model.box().isEquality(j)) {
          largest = term;
          entry = k;
        }
      }
      if (entry >= 0
          && !bounds.isEquality(i)
          && Math.abs(bounds.distance(i, value)) <= ROUNDING * terms) {
        double inwards = bounds.nearerBound(i, value) == bounds.lower[i] ? 1 : -1;
        // Unequal amounts, so that the moves for two rows do not cancel in a third.
        double amount =
            inwards * (3 + Vectors.noise(i)) * ROUNDING * terms / jacobian.values[entry];
        if (!shift(jacobian.columns[entry], amount)) {
          shift(jacobian.columns[entry], -amount);
        }
      }
    }
  }

  private boolean isHarmless(double[] point, double objective, double[] rows, double allowed) {
    double[] after = new double[rows.length];
    model.rows(point, after);
    for (int i = 0; i < rows.length; i++) {
      double before = Math.abs(model.rowBounds().excess(i, rows[i]));
      if (!(Math.abs(model.rowBounds().excess(i, after[i])) <= Math.max(before, allowed))) {
        return false;
      }
    }
    return Math.abs(model.objective(point) - objective) <= allowed * (1 + Math.abs(objective));
  }
}
