package stir.complementarity;

import stir.box.Box;
import stir.equations.RowSystem;
import stir.linear.matrix.SparseMatrix;
import stir.problem.EquationSystem;
import stir.problem.Program;

/** A mixed complementarity problem as semismooth equations: each pair becomes phi(x_j, F_i) = 0. */
public final class ComplementaritySystem implements EquationSystem {
  private final RowSystem rows;
  private final Pairs pairs;
  private final Box box;
  private final PairJacobian jacobian;
  private final FischerBurmeister phi = new FischerBurmeister();
  private double error;

  public ComplementaritySystem(Program program, Pairs pairs) {
    this.pairs = pairs;
    box = program.box();
    rows = pairs.asEquations(program);
    jacobian = new PairJacobian(rows.jacobian(), pairs);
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
    phi.evaluate(
        pairs.bounds.lower[i], pairs.bounds.upper[i], x[j], Math.signum(pairs.factors[i]) * row);
    return phi.value;
  }

  @Override
  public SparseMatrix jacobian() {
    return jacobian.matrix;
  }

  @Override
  public void linearize(double[] x, Rescale rescale, double[] residual) {
    rows.linearize(x, rescale, residual);
    for (int i = 0; i < residual.length; i++) {
      if (pairs.variables[i] >= 0) {
        residual[i] = evaluate(i, x, residual[i]);
        jacobian.setRow(i, Math.signum(pairs.factors[i]) * phi.byRow, phi.byVariable);
      } else {
        jacobian.setRow(i, 1, 0);
      }
    }
    error = pairs.error(rows, x);
  }

  @Override
  public double[] onBounds(double[] x) {
    double[] values = new double[pairs.variables.length];
    rows.residual(x, values);
    double[] point = x.clone();
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      double f = Math.signum(pairs.factors[i]) * values[i];
      if (pairs.bounds.distanceDownhill(i, x[j], f) < Math.abs(f)) {
        point[j] = box.clamp(j, f > 0 ? pairs.bounds.lower[i] : pairs.bounds.upper[i]);
      }
    }
    return point;
  }

  @Override
  public double error() {
    return error;
  }
}
