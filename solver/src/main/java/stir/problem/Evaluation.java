package stir.problem;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/** A program's values and first derivatives at one point. */
public final class Evaluation {
  /** Ipopt's distance from the bounds at a cold start, so that both tend to the same minimum. */
  public static final double MARGIN = 1e-2;

  /** A start on a bound has been moved inside by less than this. */
  private static final double ON_BOUND = 1e-10;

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

  /** Takes the arrays of another evaluation, for a program with the same pattern. */
  Evaluation(Program program, Evaluation donor) {
    this.program = program;
    x = donor.x;
    gradient = donor.gradient;
    rows = donor.rows;
    jacobian = donor.jacobian;
  }

  /** Evaluates at the leading entries of a vector, and returns whether everything is defined. */
  public boolean moveTo(double[] point) {
    System.arraycopy(point, 0, x, 0, x.length);
    objective = program.objective(x);
    program.rows(x, rows);
    return differentiate();
  }

  /** The same where the values are known, and this objective was the last to be computed. */
  public boolean moveTo(double[] point, double knownObjective, double[] knownRows) {
    System.arraycopy(point, 0, x, 0, x.length);
    objective = knownObjective;
    Vectors.copy(knownRows, rows);
    return differentiate();
  }

  private boolean differentiate() {
    program.gradient(x, gradient);
    program.jacobian(x, jacobian);
    return Double.isFinite(objective)
        && Vectors.isFinite(gradient)
        && Vectors.isFinite(rows)
        && Vectors.isFinite(jacobian.values);
  }

  /**
   * Evaluates at a point moved into the box by a margin, or by less if it is undefined there.
   *
   * @param others the share of the margin for entries that are not on a bound
   */
  public void moveInside(double[] point, double widest, double others) {
    double[] pushed = new double[x.length];
    for (double margin = widest; margin > Vectors.EPSILON; margin /= 100) {
      for (int j = 0; j < x.length; j++) {
        boolean onBound =
            program.box().distance(j, point[j]) <= ON_BOUND * Math.max(1, Math.abs(point[j]));
        pushed[j] = Interior.pushed(program.box(), j, point[j], onBound ? margin : margin * others);
      }
      if (moveTo(pushed)) {
        return;
      }
    }
    moveTo(point);
  }

  /** Returns this if it is at the point, and otherwise another evaluation that is. */
  public Evaluation withPoint(double[] point) {
    if (Arrays.equals(x, point)) {
      return this;
    }
    Evaluation other = new Evaluation(program);
    other.moveTo(point);
    return other;
  }

  public double objective() {
    return objective;
  }

  /** Sets the gradient less J' duals. */
  public void reducedGradient(double[] duals, double[] reduced) {
    Vectors.copy(gradient, reduced);
    for (int i = 0; i < duals.length; i++) {
      if (duals[i] != 0) {
        jacobian.addRow(i, -duals[i], reduced);
      }
    }
  }
}
