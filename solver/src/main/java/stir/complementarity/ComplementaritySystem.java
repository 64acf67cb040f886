package stir.complementarity;

import java.util.Arrays;
import stir.equations.RowSystem;
import stir.linear.SparseMatrix;
import stir.problem.Box;
import stir.problem.EquationSystem;
import stir.problem.Optimality;
import stir.problem.Program;

/** A mixed complementarity problem as semismooth equations: each pair becomes phi(x_j, F_i) = 0. */
public final class ComplementaritySystem implements EquationSystem {

  private final RowSystem rows;
  private final Pairs pairs;
  private final Box box;
  private final SparseMatrix jacobian;
  private final FischerBurmeister phi = new FischerBurmeister();
  private double error;

  public ComplementaritySystem(Program program, Pairs pairs) {
    this.pairs = pairs;
    box = program.box();
    Box bounds = program.rowBounds().copy();
    for (int i : pairs.rows()) {
      bounds.lower[i] = bounds.upper[i] = pairs.offsets[i];
    }
    rows = new RowSystem(program, bounds);
    jacobian = withOwnVariables(rows.jacobian(), pairs.variables);
  }

  /** Returns the pattern with each pair's variable added to its row. */
  private static SparseMatrix withOwnVariables(SparseMatrix plain, int[] variables) {
    int[] rowStart = new int[variables.length + 1];
    int[] columns = new int[plain.values.length + variables.length];
    for (int i = 0; i < variables.length; i++) {
      int end = rowStart[i] + plain.rowLength(i);
      System.arraycopy(plain.columns, plain.rowStart[i], columns, rowStart[i], plain.rowLength(i));
      if (variables[i] >= 0 && plain.find(i, variables[i]) < 0) {
        columns[end++] = variables[i];
        Arrays.sort(columns, rowStart[i], end);
      }
      rowStart[i + 1] = end;
    }
    return new SparseMatrix(
        plain.columnCount(), rowStart, Arrays.copyOf(columns, rowStart[variables.length]));
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public void residual(double[] x, double[] residual) {
    rows.residual(x, residual);
    for (int i = 0; i < residual.length; i++) {
      if (pairs.variables[i] >= 0) {
        residual[i] = evaluate(i, x, residual[i]);
      }
    }
  }

  private double evaluate(int i, double[] x, double row) {
    int j = pairs.variables[i];
    phi.evaluate(box.lower[j], box.upper[j], x[j], Math.signum(pairs.factors[i]) * row);
    return phi.value;
  }

  @Override
  public SparseMatrix jacobian() {
    return jacobian;
  }

  @Override
  public boolean linearize(double[] x, boolean rescale, double[] residual) {
    boolean rescaled = rows.linearize(x, rescale, residual);
    SparseMatrix plain = rows.jacobian();
    error = 0;
    for (int i = 0; i < residual.length; i++) {
      int j = pairs.variables[i];
      double factor = 1;
      double violation = Math.abs(rows.excess(i));
      if (j >= 0) {
        residual[i] = evaluate(i, x, residual[i]);
        factor = Math.signum(pairs.factors[i]) * phi.byRow;
        violation = Optimality.violation(box, j, x[j], pairs.factors[i] * rows.excess(i));
      }
      error = Math.max(error, violation);
      int from = plain.rowStart[i];
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        boolean shared = from < plain.rowStart[i + 1] && plain.columns[from] == jacobian.columns[k];
        jacobian.values[k] =
            (shared ? factor * plain.values[from++] : 0)
                + (jacobian.columns[k] == j ? phi.byVariable : 0);
      }
    }
    return rescaled;
  }

  @Override
  public double error() {
    return error;
  }
}
