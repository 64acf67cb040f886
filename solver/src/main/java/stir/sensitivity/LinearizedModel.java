package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Box;
import stir.input.AdjustableModel;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/** The quadratic program of an expansion, with all of the model's bounds, rows and pairs. */
final class LinearizedModel extends AdjustableModel {
  private final Expansion at;
  private final double[] step;
  private final double[] product;
  private double magnitude;

  /** Takes the shifts of the items' bounds, and a point to start from. */
  LinearizedModel(Expansion at, double[] shifts, PrimalDualVector start) {
    this.at = at;
    int n = at.items.variables;
    step = new double[n];
    product = new double[n];
    Box box = shifted(shifts, 0, n);
    initialize(box, shifted(shifts, n, shifts.length), step);
    setStart(
        box.clamp(start.values),
        Arrays.copyOfRange(start.multipliers, n, shifts.length),
        Arrays.copyOf(start.multipliers, n));
  }

  private Box shifted(double[] shifts, int from, int to) {
    Box box = Box.free(to - from);
    for (int a = from; a < to; a++) {
      boolean stuck = at.undefined.get(a);
      box.lower[a - from] = stuck ? at.point.values[a] : at.items.bounds.lower[a] + shifts[a];
      box.upper[a - from] = stuck ? at.point.values[a] : at.items.bounds.upper[a] + shifts[a];
    }
    return box;
  }

  private double[] stepTo(double[] x) {
    Vectors.combine(x, -1, at.first.x, step);
    return step;
  }

  @Override
  public double objective(double[] x) {
    at.hessian.termSizes(stepTo(x), product);
    magnitude = Math.abs(at.first.objective());
    for (int j = 0; j < step.length; j++) {
      magnitude += Math.abs(step[j]) * (Math.abs(at.first.gradient[j]) + product[j] / 2);
    }
    return at.objectiveAt(x);
  }

  @Override
  public double objectiveMagnitude() {
    return magnitude;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    at.hessian.multiply(stepTo(x), gradient);
    Vectors.add(1, at.first.gradient, gradient);
  }

  @Override
  public void rows(double[] x, double[] rows) {
    at.first.jacobian.apply(stepTo(x), rows);
    Vectors.add(1, at.first.rows, rows);
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    SparseMatrix jacobian = at.first.jacobian;
    for (int i = 0; i < magnitudes.length; i++) {
      magnitudes[i] = jacobian.absoluteDotRow(i, x) + jacobian.absoluteDotRow(i, at.first.x);
    }
  }

  @Override
  public SparseMatrix newJacobian() {
    return at.first.jacobian.blank();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    Vectors.copy(at.first.jacobian.values, jacobian.values);
  }

  @Override
  public boolean hasCurvature() {
    return true;
  }

  @Override
  public SymmetricMatrix newHessian() {
    List<OuterProducts> updates = new ArrayList<>();
    for (OuterProducts update : at.hessian.updates) {
      updates.add(new OuterProducts(update.vectors.blank()));
    }
    return new SymmetricMatrix(at.hessian.lower.blank(), updates);
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    Vectors.scale(weight, at.hessian.lower.values, hessian.lower.values);
    for (int k = 0; k < at.hessian.updates.size(); k++) {
      OuterProducts source = at.hessian.updates.get(k);
      Vectors.copy(source.vectors.values, hessian.updates.get(k).vectors.values);
      Vectors.scale(weight, source.weights, hessian.updates.get(k).weights);
    }
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] result) {
    at.hessian.multiply(v, result);
  }

  @Override
  public boolean hasObjective() {
    return at.items.model.hasObjective();
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  @Override
  public boolean isLinearRow(int i) {
    return true;
  }

  @Override
  public boolean isLinearVariable(int j) {
    return !hasObjective();
  }

  @Override
  public int complementedVariable(int i) {
    return at.items.model.complementedVariable(i);
  }

  @Override
  public String variableName(int j) {
    return at.items.model.variableName(j);
  }

  @Override
  public String rowName(int i) {
    return at.items.model.rowName(i);
  }

  @Override
  public String explainUndefined(double[] x) {
    return "a value overflows";
  }
}
