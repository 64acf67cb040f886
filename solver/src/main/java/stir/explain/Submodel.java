package stir.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import stir.box.Box;
import stir.input.AdjustableModel;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.problem.GradientDifferences;
import stir.problem.Model;
import stir.problem.ProgramObjective;
import stir.problem.ScalingFactors;

/**
 * A model with only some of its rows. It has no objective, unless one side is made its goal: to
 * come as near to its bound as it can. Variables and rows keep their numbers.
 */
final class Submodel extends AdjustableModel {
  /** Evaluating what is left out takes about this share of the work that it would in a solve. */
  private static final int EVALUATION_SHARE = 8;

  /** The rows that are kept. The others are zero, and have no bounds. */
  final BitSet kept;

  private final AdjustableModel base;
  private final SparseMatrix pattern;
  private final long size;
  private int goal = -1;
  private int sign;

  /** The goal's variable, or -1; and its constraint, or -1. */
  private int variable = -1;

  private int row = -1;
  private double[] rows;
  private SparseMatrix jacobian;
  private double magnitude;

  /**
   * Takes over a box, and fixes in it the variables that no row has. A discrete one becomes zero,
   * which suits every condition, and stays open if it cannot.
   */
  Submodel(AdjustableModel base, BitSet kept, Box box, double[] start, BitSet discrete) {
    this.base = base;
    this.kept = kept;
    pattern = base.jacobianPattern();
    Box rowBounds = Box.free(base.rowBounds().size());
    long entries = 0;
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      rowBounds.lower[i] = base.rowBounds().lower[i];
      rowBounds.upper[i] = base.rowBounds().upper[i];
      entries += pattern.rowLength(i);
    }
    BitSet used = variablesOf(base, kept.stream());
    for (int j = used.nextClearBit(0); j < start.length; j = used.nextClearBit(j + 1)) {
      double value = discrete.get(j) ? 0 : start[j];
      if (box.excess(j, value) == 0) {
        box.lower[j] = box.upper[j] = value;
      }
    }
    long own = entries + used.cardinality();
    size = own + ((long) start.length + pattern.columns.length - own) / EVALUATION_SHARE;
    initialize(box, rowBounds, start.clone());
  }

  /** Returns the variables that some rows have, or complement. */
  static BitSet variablesOf(Model model, IntStream someRows) {
    SparseMatrix entries = model.jacobianPattern();
    BitSet variables = new BitSet();
    for (int i : someRows.toArray()) {
      for (int k = entries.rowStart[i]; k < entries.rowStart[i + 1]; k++) {
        variables.set(entries.columns[k]);
      }
      if (model.complementedVariable(i) >= 0) {
        variables.set(model.complementedVariable(i));
      }
    }
    return variables;
  }

  /** Makes a side the goal. It may then be violated, and can at best be just met. */
  Submodel reaching(Sides sides, int side) {
    goal = side;
    sign = Sides.sign(side);
    variable = sides.isVariable(side) ? Sides.item(side) : -1;
    row = sides.isVariable(side) ? -1 : sides.row(side);
    rows = new double[rowBounds().size()];
    jacobian = base.newJacobian();
    Box own = row < 0 ? box() : rowBounds();
    int index = Math.max(row, variable);
    own.lower[index] = sign > 0 ? sides.bound(side) : Double.NEGATIVE_INFINITY;
    own.upper[index] = sign > 0 ? Double.POSITIVE_INFINITY : sides.bound(side);
    return this;
  }

  /** Returns the side that is the goal, or -1. */
  int goal() {
    return goal;
  }

  /** Returns the variables and derivatives of a model whose iterations would take as long. */
  long size() {
    return size;
  }

  boolean isWhole() {
    return kept.cardinality() == rowBounds().size();
  }

  boolean isLinear() {
    return kept.stream().allMatch(i -> base.isLinearRow(i) && complementedVariable(i) < 0);
  }

  @Override
  public void confineTo(Box bounds) {
    base.confineTo(bounds);
  }

  @Override
  public double objective(double[] x) {
    if (goal < 0) {
      return 0;
    }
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
    if (variable >= 0) {
      gradient[variable] = sign;
    } else if (row >= 0) {
      base.jacobian(x, jacobian);
      jacobian.addRow(row, sign, gradient);
    }
  }

  @Override
  public void rows(double[] x, double[] values) {
    base.rows(x, values);
    for (int i = kept.nextClearBit(0); i < values.length; i = kept.nextClearBit(i + 1)) {
      values[i] = 0;
    }
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    base.rowMagnitudes(x, magnitudes);
  }

  @Override
  public SparseMatrix newJacobian() {
    return base.newJacobian();
  }

  @Override
  public SparseMatrix jacobianPattern() {
    return pattern;
  }

  @Override
  public void jacobian(double[] x, SparseMatrix values) {
    base.jacobian(x, values);
    for (int i = kept.nextClearBit(0); i < values.rowCount(); i = kept.nextClearBit(i + 1)) {
      Arrays.fill(values.values, values.rowStart[i], values.rowStart[i + 1], 0);
    }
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
    return goal >= 0;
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
    return !kept.get(i) || base.isLinearRow(i);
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
