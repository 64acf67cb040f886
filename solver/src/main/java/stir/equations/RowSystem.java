package stir.equations;

import stir.linear.SparseMatrix;
import stir.linear.Vectors;
import stir.problem.Box;
import stir.problem.EquationSystem;
import stir.problem.Optimality;
import stir.problem.Program;

/**
 * The rows of a program as equations. Each residual is the row's distance from its bounds, so an
 * inequality that holds drops out, and is divided by the size of the row's gradient.
 */
public final class RowSystem implements EquationSystem {
  /** The rows are scaled afresh once a gradient has grown or shrunk by this factor. */
  private static final double DRIFT = 1e3;

  /**
   * A gradient too flat to reach a root within this many times the size of x does not set the
   * scale.
   */
  private static final double FARTHEST_ROOT = 100;

  private final Program program;
  private final Box bounds;
  private final SparseMatrix jacobian;
  private final double[] rows;
  private final double[] weights;
  private final double[] largestSizes;
  private final double[] units;

  public RowSystem(Program program, Box bounds) {
    this.program = program;
    this.bounds = bounds;
    jacobian = program.newJacobian();
    rows = new double[bounds.size()];
    weights = new double[rows.length];
    largestSizes = new double[rows.length];
    units = new double[rows.length];
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public void residual(double[] x, double[] residual) {
    program.rows(x, residual);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = weights[i] * (residual[i] - bounds.clamp(i, residual[i]));
    }
  }

  @Override
  public SparseMatrix jacobian() {
    return jacobian;
  }

  @Override
  public void linearize(double[] x, Rescale rescale, double[] residual) {
    program.rows(x, rows);
    program.jacobian(x, jacobian);
    Vectors.dropUndefined(jacobian.values);
    double reach = FARTHEST_ROOT * Math.max(1, Vectors.largest(x));
    double[] sizes = residual;
    boolean drifted = false;
    for (int i = 0; i < rows.length; i++) {
      rows[i] -= bounds.clamp(i, rows[i]);
      sizes[i] = Math.max(jacobian.largestEntry(i), Math.abs(rows[i]) / reach);
      largestSizes[i] = Math.max(largestSizes[i], sizes[i]);
      // A row that is small throughout must be met more closely, or its scale would matter.
      units[i] = Math.min(1, largestSizes[i]) * Optimality.rowUnit(jacobian, i, x);
      double relative = sizes[i] * weights[i];
      drifted |= rows[i] != 0 && (relative > DRIFT || relative < 1 / DRIFT);
    }
    boolean afresh = rescale == Rescale.ALWAYS || (drifted && rescale == Rescale.AFTER_DRIFT);
    for (int i = 0; i < rows.length; i++) {
      if (afresh) {
        weights[i] = sizes[i] > Double.MIN_NORMAL ? 1 / sizes[i] : 1;
      }
      residual[i] = weights[i] * rows[i];
      jacobian.setRow(i, rows[i] != 0 || bounds.isEquality(i) ? weights[i] : 0, jacobian);
    }
  }

  /** Returns the signed distance of row i from its bounds, in the unit by which it is judged. */
  public double excess(int i) {
    return rows[i] == 0 ? 0 : rows[i] / units[i];
  }

  @Override
  public double error() {
    double worst = 0;
    for (int i = 0; i < rows.length; i++) {
      worst = Math.max(worst, Math.abs(excess(i)));
    }
    return worst;
  }
}
