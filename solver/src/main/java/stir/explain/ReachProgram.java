package stir.explain;

import java.util.Arrays;
import java.util.BitSet;
import stir.box.Box;
import stir.input.AdjustableModel;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.problem.GradientDifferences;
import stir.problem.Model;
import stir.problem.ProgramObjective;
import stir.problem.ScalingFactors;

/** A model in which one side has become the objective: to come as near to its bound as it can. */
final class ReachProgram extends AdjustableModel {
  private final Model base;
  private final int sign;

  /** The side's variable, or -1; and its constraint, or -1. */
  private final int variable;

  private final int row;
  private final double[] rows;
  private final SparseMatrix jacobian;
  private final BitSet kept = new BitSet();
  private double magnitude;

  /** Unless all constraints are kept, those outside the conflict are dropped. */
  ReachProgram(Model base, Conflict conflict, int side, boolean all) {
    this.base = base;
    Sides sides = conflict.sides;
    sign = Sides.sign(side);
    variable = sides.isVariable(side) ? Sides.item(side) : -1;
    row = sides.isVariable(side) ? -1 : sides.row(side);
    rows = new double[base.rowBounds().size()];
    jacobian = base.newJacobian();
    Arrays.stream(conflict.members).map(sides::row).filter(i -> i >= 0).forEach(kept::set);
    kept.set(0, all ? rows.length : 0);
    Box box = base.box().copy();
    Box rowBounds = base.rowBounds().copy();
    if (!isWhole()) {
      dropOthers(sides.at.x, box, rowBounds);
    }
    Box own = row < 0 ? box : rowBounds;
    int index = Math.max(row, variable);
    own.lower[index] = sign > 0 ? sides.bound(side) : Double.NEGATIVE_INFINITY;
    own.upper[index] = sign > 0 ? Double.POSITIVE_INFINITY : sides.bound(side);
    initialize(box, rowBounds, sides.at.x.clone());
  }

  private void dropOthers(double[] x, Box box, Box rowBounds) {
    BitSet used = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1] && kept.get(i); k++) {
        used.set(jacobian.columns[k]);
      }
      if (!kept.get(i)) {
        rowBounds.lower[i] = Double.NEGATIVE_INFINITY;
        rowBounds.upper[i] = Double.POSITIVE_INFINITY;
      }
    }
    for (int j = used.nextClearBit(0); j < x.length; j = used.nextClearBit(j + 1)) {
      box.lower[j] = box.upper[j] = x[j];
    }
  }

  boolean isWhole() {
    return kept.cardinality() == rows.length;
  }

  @Override
  public double objective(double[] x) {
    if (row < 0) {
      magnitude = Math.abs(x[variable]);
      return sign * x[variable];
    }
    base.rowMagnitudes(x, rows);
    magnitude = rows[row];
    base.rows(x, rows);
    magnitude = Math.max(magnitude, Math.abs(rows[row]));
    return sign * rows[row];
  }

  @Override
  public double objectiveMagnitude() {
    return magnitude;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
    if (row < 0) {
      gradient[variable] = sign;
    } else {
      base.jacobian(x, jacobian);
      jacobian.addRow(row, sign, gradient);
    }
  }

  @Override
  public void rows(double[] x, double[] values) {
    base.rows(x, values);
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    base.rowMagnitudes(x, magnitudes);
  }

  @Override
  public SparseMatrix newJacobian() {
    return jacobian.blank();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix values) {
    base.jacobian(x, values);
  }

  @Override
  public boolean hasCurvature() {
    return base.hasCurvature();
  }

  @Override
  public SymmetricMatrix newHessian() {
    return base.newHessian();
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    double[] weights = rowWeights.clone();
    if (row >= 0) {
      weights[row] += sign * weight;
    }
    base.hessian(x, 0, weights, hessian);
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    new GradientDifferences(new ProgramObjective(this, false)).multiply(x, v, product);
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public boolean hasKinks() {
    return base.hasKinks();
  }

  @Override
  public boolean isSmooth() {
    return base.isSmooth();
  }

  @Override
  public boolean hasKinkNear(double[] x, double[] y) {
    return base.hasKinkNear(x, y);
  }

  @Override
  public boolean isLinearRow(int i) {
    return base.isLinearRow(i);
  }

  @Override
  public int complementedVariable(int i) {
    return kept.get(i) && i != row ? base.complementedVariable(i) : -1;
  }

  @Override
  public ScalingFactors scales() {
    return base.scales();
  }

  @Override
  public String variableName(int j) {
    return base.variableName(j);
  }

  @Override
  public String rowName(int i) {
    return base.rowName(i);
  }

  @Override
  public String explainUndefined(double[] x) {
    return base.explainUndefined(x);
  }
}
