package stir.problem;

import stir.box.Box;
import stir.box.Interior;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.parallel.Loop;

/**
 * A program in other units. They are powers of 2, so nothing is rounded and bounds hold exactly.
 */
public final class ScaledProgram implements Reformulation {
  public final ProblemScaling scaling;

  private final Program base;
  private final Box box;
  private final Box rowBounds;
  private final double[] point;
  private final double[] weights;

  /** Whether the variables and rows keep their units, as in most large models. */
  private final boolean plain;

  public ScaledProgram(Program base, ProblemScaling scaling) {
    this.base = base;
    this.scaling = scaling;
    plain = isOne(scaling.variables) && isOne(scaling.rows);
    box = divided(base.box(), scaling.variables);
    rowBounds = divided(base.rowBounds(), scaling.rows);
    point = new double[plain ? 0 : box.size()];
    weights = new double[rowBounds.size()];
  }

  private static Box divided(Box box, double[] units) {
    if (isOne(units)) {
      return box;
    }
    Box scaled = box.copy();
    Vectors.divide(scaled.lower, units);
    Vectors.divide(scaled.upper, units);
    return scaled;
  }

  private static boolean isOne(double[] units) {
    for (double unit : units) {
      if (unit != 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns a point of the base in these units. */
  public double[] toScaled(double[] x) {
    double[] scaled = x.clone();
    Vectors.divide(scaled, scaling.variables);
    return scaled;
  }

  /** The same for an interior point, which stays strictly inside. */
  public double[] toInterior(double[] x) {
    return Interior.inside(box, toScaled(x));
  }

  /**
   * Counts an iteration that has led to x, and reports it in the units of the base.
   *
   * @param task that of the base
   */
  public void report(double[] x, double length, String kind, Task task) {
    double[] values = new double[weights.length];
    rows(x, values);
    double objective = base.objective(at(x));
    double infeasibility = plainInfeasibility(values);
    task.progress().visits.offer(task, at(x), objective, infeasibility);
    task.progress().iterate(objective, infeasibility, Double.NaN, length, kind);
  }

  /** Returns duals of the base in these units. */
  public double[] toScaledDuals(double[] duals) {
    double[] scaled = new double[duals.length];
    for (int i = 0; i < duals.length; i++) {
      scaled[i] = duals[i] * scaling.rows[i] / scaling.objective;
    }
    return scaled;
  }

  /** Returns the largest violation of a row, in the units of the base. */
  public double plainInfeasibility(double[] rows) {
    double worst = 0;
    for (int i = 0; i < rows.length; i++) {
      double excess = Math.abs(rowBounds.excess(i, rows[i])) * scaling.rows[i];
      worst = excess > worst ? excess : worst;
    }
    return worst;
  }

  @Override
  public Iterate restore(Iterate iterate) {
    double[] duals = new double[iterate.duals.length];
    for (int i = 0; i < duals.length; i++) {
      duals[i] = iterate.duals[i] * scaling.objective / scaling.rows[i];
    }
    Evidence evidence = iterate.evidence;
    if (evidence instanceof Evidence.Newton newton) {
      evidence =
          new Evidence.Newton(
              newton.correction().length == 0
                  ? newton.correction()
                  : at(newton.correction()).clone(),
              newton.predictedDecrease() * scaling.objective);
    }
    return new Iterate(at(iterate.x).clone(), duals, evidence);
  }

  private double[] at(double[] x) {
    if (plain) {
      return x;
    }
    Vectors.multiply(x, scaling.variables, point);
    return point;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public Box rowBounds() {
    return rowBounds;
  }

  @Override
  public double objective(double[] x) {
    return base.objective(at(x)) / scaling.objective;
  }

  @Override
  public double objectiveMagnitude() {
    return base.objectiveMagnitude() / scaling.objective;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    base.gradient(at(x), gradient);
    double factor = 1 / scaling.objective;
    for (int j = 0; j < gradient.length && !(plain && factor == 1); j++) {
      gradient[j] *= scaling.variables[j] * factor;
    }
  }

  @Override
  public void rows(double[] x, double[] rows) {
    base.rows(at(x), rows);
    if (!plain) {
      Vectors.divide(rows, scaling.rows);
    }
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    base.rowMagnitudes(at(x), magnitudes);
    Vectors.divide(magnitudes, scaling.rows);
  }

  @Override
  public SparseMatrix newJacobian() {
    return base.newJacobian();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    base.jacobian(at(x), jacobian);
    if (!plain) {
      scale(jacobian, scaling.rows, true);
    }
  }

  /**
   * Multiplies the columns by the variables' units, and multiplies or divides the rows by others.
   */
  private void scale(SparseMatrix matrix, double[] ofRows, boolean divides) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        scale(matrix, ofRows, divides, from, to);
        return 0;
      }
    }.over(matrix.rowCount());
  }

  private void scale(SparseMatrix matrix, double[] ofRows, boolean divides, int from, int to) {
    int[] rowStart = matrix.rowStart;
    int[] columns = matrix.columns;
    double[] values = matrix.values;
    double[] ofColumns = scaling.variables;
    for (int i = from; i < to; i++) {
      double factor = ofRows == null ? 1 : divides ? 1 / ofRows[i] : ofRows[i];
      for (int k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        values[k] *= factor * ofColumns[columns[k]];
      }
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
    Vectors.copy(rowWeights, weights);
    Vectors.divide(weights, scaling.rows);
    base.hessian(at(x), weight / scaling.objective, weights, hessian);
    if (!plain) {
      scale(hessian.lower, scaling.variables, false);
      for (OuterProducts update : hessian.updates) {
        scale(update.vectors, null, false);
      }
    }
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    double[] direction = at(v).clone();
    base.hessianProduct(at(x), direction, product);
    Vectors.scale(1 / scaling.objective, at(product), product);
  }
}
