package stir.bundle;

import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Evaluation;
import stir.problem.FirstOrder;
import stir.problem.Program;

/**
 * The objective plus a multiple of the rows' violations. For a large enough multiple its minima are
 * the program's own, and it has kinks, so it suits a method that expects them.
 */
public final class ExactPenalty implements FirstOrder {
  private final Program program;
  private final Evaluation at;
  private final double weight;

  public ExactPenalty(Program program, double weight) {
    this.program = program;
    this.weight = weight;
    at = new Evaluation(program);
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public double value(double[] x) {
    if (!at.moveTo(x)) {
      return Double.NaN;
    }
    double violation = 0;
    for (int i = 0; i < at.rows.length; i++) {
      violation += Math.abs(excess(i));
    }
    return at.objective() + weight * violation;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    at.moveTo(x);
    Vectors.copy(at.gradient, gradient);
    for (int i = 0; i < at.rows.length; i++) {
      at.jacobian.addRow(i, weight * Math.signum(excess(i)), gradient);
    }
  }

  private double excess(int i) {
    return program.rowBounds().excess(i, at.rows[i]);
  }
}
