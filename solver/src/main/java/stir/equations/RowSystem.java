package stir.equations;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.EquationSystem;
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
  private final double[] weights;

  /** The rows' distances from their bounds at the point that was last evaluated. */
  private final double[] excesses;

  private final double[] point;

  private final double[] sizes;
  private double error;
  private boolean evaluated;

  public RowSystem(Program program, Box bounds) {
    this.program = program;
    this.bounds = bounds;
    jacobian = program.newJacobian();
    weights = new double[bounds.size()];
    excesses = new double[bounds.size()];
    sizes = new double[bounds.size()];
    point = new double[jacobian.columnCount()];
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public void residual(double[] x, double[] residual) {
    evaluate(x);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = weights[i] * excesses[i];
    }
  }

  /** A point is usually linearized right after its residual was asked for, so the last is kept. */
  private void evaluate(double[] x) {
    if (evaluated && Arrays.equals(x, point)) {
      return;
    }
    evaluated = true;
    Vectors.copy(x, point);
    program.rows(x, excesses);
    for (int i = 0; i < excesses.length; i++) {
      excesses[i] = bounds.excess(i, excesses[i]);
    }
  }

  @Override
  public SparseMatrix jacobian() {
    return jacobian;
  }

  @Override
  public void linearize(double[] x, Rescale rescale, double[] residual) {
    evaluate(x);
    program.jacobian(x, jacobian);
    Vectors.dropUndefined(jacobian.values);
    double reach = FARTHEST_ROOT * Math.max(1, Vectors.largest(x));

    boolean drifted = false;
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.max(jacobian.largestEntry(i), Math.abs(excesses[i]) / reach);
      double relative = sizes[i] * weights[i];
      drifted |= excesses[i] != 0 && (relative > DRIFT || relative < 1 / DRIFT);
    }
    boolean afresh = rescale == Rescale.ALWAYS || (drifted && rescale == Rescale.AFTER_DRIFT);
    for (int i = 0; i < sizes.length; i++) {
      if (afresh) {
        weights[i] = sizes[i] > Double.MIN_NORMAL ? 1 / sizes[i] : 1;
      }
      residual[i] = weights[i] * excesses[i];
      jacobian.setRow(i, excesses[i] != 0 || bounds.isEquality(i) ? weights[i] : 0, jacobian);
    }
    error = Vectors.isFinite(excesses) ? Vectors.largest(excesses) : Double.POSITIVE_INFINITY;
  }

  /** Returns the signed distance of row i from its bounds. */
  public double excess(int i) {
    return excesses[i];
  }

  @Override
  public double error() {
    return error;
  }
}
