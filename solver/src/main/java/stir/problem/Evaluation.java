package stir.problem;

import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/** A program's values and first derivatives at one point. */
public final class Evaluation {
  public final Program program;
  public final double[] x;
  public final double[] gradient;
  public final double[] rows;
  public final SparseMatrix jacobian;
  private double objective;

  public Evaluation(Program program) {
    this.program = program;
    x = new double[program.box().size()];
    gradient = new double[x.length];
    rows = new double[program.rowBounds().size()];
    jacobian = program.newJacobian();
  }

  /** Evaluates at the leading entries of the point, and returns whether everything is defined. */
  public boolean moveTo(double[] point) {
    System.arraycopy(point, 0, x, 0, x.length);
    objective = program.objective(x);
    program.gradient(x, gradient);
    program.rows(x, rows);
    program.jacobian(x, jacobian);
    return Double.isFinite(objective)
        && Vectors.isFinite(gradient)
        && Vectors.isFinite(rows)
        && Vectors.isFinite(jacobian.values);
  }

  public double objective() {
    return objective;
  }
}
