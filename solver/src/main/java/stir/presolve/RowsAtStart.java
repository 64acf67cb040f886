package stir.presolve;

import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Program;

/**
 * The rows and their Jacobian at the start, from which the constants of linear rows follow. No
 * other point is safe to evaluate: a function library may end the process outside its domain.
 */
final class RowsAtStart {
  final double[] values;
  final double[] magnitudes;
  final SparseMatrix jacobian;
  private final double[] start;

  /** Evaluates into a matrix with the Jacobian's pattern, which is taken over. */
  RowsAtStart(Program program, double[] start, SparseMatrix jacobian) {
    this.start = start;
    this.jacobian = jacobian;
    values = new double[jacobian.rowCount()];
    magnitudes = new double[values.length];
    program.rows(start, values);
    program.jacobian(start, jacobian);
    program.rowMagnitudes(start, magnitudes);
  }

  /**
   * Returns the constant of a linear row. Writers move it to the bounds as a rule, so what rounding
   * explains is zero.
   */
  double constant(int i) {
    double constant = values[i] - jacobian.dotRow(i, start);
    return Math.abs(constant) <= 2 * Vectors.EPSILON * magnitudes[i] ? 0 : constant;
  }

  /** Returns the value of a linear row without the term of variable j. */
  double without(int i, int j) {
    double sum = constant(i);
    for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
      sum += jacobian.columns[k] == j ? 0 : jacobian.values[k] * start[jacobian.columns[k]];
    }
    return sum;
  }
}
