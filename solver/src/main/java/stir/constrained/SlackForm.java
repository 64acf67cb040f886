package stir.constrained;

import java.util.Arrays;
import stir.box.Box;
import stir.box.Interior;
import stir.problem.Evaluation;
import stir.problem.ScaledProgram;

/**
 * A scaled program as: minimize f(x) subject to r(z) = 0, with z = (x, s) in a box. Row i of r is
 * c_i(x) - b_i, less a slack if it is an inequality. b_i is one of its bounds, so that the slack
 * has a bound of zero, which it can approach without rounding. A is the Jacobian of r.
 */
final class SlackForm {
  /** A slack follows its row, down to this share of its own distance from a bound. */
  private static final double RESET = 0.1;

  final ScaledProgram program;
  final int variableCount;
  final int rowCount;
  final Box box;

  /** The place in z of each row's slack, or -1 for an equality. */
  final int[] slacks;

  /** The row of each slack. */
  final int[] inequalities;

  private final double[] offsets;

  SlackForm(ScaledProgram program) {
    this.program = program;
    Box rows = program.rowBounds();
    variableCount = program.box().size();
    rowCount = rows.size();
    slacks = new int[rowCount];
    offsets = new double[rowCount];
    int size = variableCount;
    for (int i = 0; i < rowCount; i++) {
      offsets[i] =
          Math.abs(rows.lower[i]) < Math.abs(rows.upper[i]) ? rows.lower[i] : rows.upper[i];
      offsets[i] = Double.isFinite(offsets[i]) ? offsets[i] : 0;
      slacks[i] = Interior.exists(rows.lower[i], rows.upper[i]) ? size++ : -1;
    }
    box = size == variableCount ? program.box() : program.box().extended(size - variableCount, 0);
    inequalities = new int[size - variableCount];
    for (int i = 0; i < rowCount; i++) {
      if (slacks[i] >= 0) {
        inequalities[slacks[i] - variableCount] = i;
        box.lower[slacks[i]] = rows.lower[i] - offsets[i];
        box.upper[slacks[i]] = rows.upper[i] - offsets[i];
      }
    }
  }

  int size() {
    return box.size();
  }

  /** Returns the x of a z. */
  double[] variables(double[] z) {
    return Arrays.copyOf(z, variableCount);
  }

  /** Returns z for an evaluated point, with each slack as near to its row as a margin allows. */
  double[] withSlacks(Evaluation at, double margin) {
    double[] z = Arrays.copyOf(at.x, size());
    for (int i : inequalities) {
      z[slacks[i]] = Interior.pushed(box, slacks[i], at.rows[i] - offsets[i], margin);
    }
    return z;
  }

  /** Computes r from the values of the rows. */
  void residual(double[] rows, double[] z, double[] residual) {
    for (int i = 0; i < rowCount; i++) {
      residual[i] = rows[i] - offsets[i] - (slacks[i] < 0 ? 0 : z[slacks[i]]);
    }
  }

  /**
   * Gives each slack the value of its row where it can, so that a row that holds is not violated.
   */
  void resetSlacks(double[] rows, double[] z) {
    for (int i : inequalities) {
      int s = slacks[i];
      if (box.distance(s, rows[i] - offsets[i]) >= RESET * box.distance(s, z[s])) {
        z[s] = rows[i] - offsets[i];
      }
    }
  }

  /** Sets the gradient of f - y'r by z. */
  void lagrangianGradient(Evaluation at, double[] y, double[] gradient) {
    System.arraycopy(at.gradient, 0, gradient, 0, variableCount);
    at.jacobian.addTransposed(-1, y, gradient);
    for (int i : inequalities) {
      gradient[slacks[i]] = y[i];
    }
  }

  /** Returns the unit of an entry of z. */
  double[] units() {
    double[] units = Arrays.copyOf(program.scaling.variables, size());
    for (int i : inequalities) {
      units[slacks[i]] = program.scaling.rows[i];
    }
    return units;
  }
}
