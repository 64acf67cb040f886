package stir.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * A program with further variables, each of which enters one row linearly. It has a penalty on
 * them, which may change while the program is being solved.
 */
public abstract class ExtendedProgram implements Reformulation {
  protected final Program base;

  /** The number of the base's variables, which come first. */
  protected final int size;

  private final double baseWeight;
  private final int[] rows;
  private final double[] coefficients;
  private final int[] partners;
  private final double[] x;
  private final double[] baseVector;
  private final SparseMatrix baseJacobian;
  private final SymmetricMatrix baseHessian;
  private double penaltyMagnitude;

  /**
   * Describes the further variables.
   *
   * @param weight the factor of the base's objective
   * @param rows the row of each, in ascending order
   * @param coefficients its coefficient there
   * @param partners the variable that the penalty multiplies it by, which may be itself
   */
  protected ExtendedProgram(
      Program base, double weight, int[] rows, double[] coefficients, int[] partners) {
    this.baseWeight = weight;
    this.base = base;
    this.rows = rows;
    this.coefficients = coefficients;
    this.partners = partners;
    size = base.box().size();
    x = new double[size];
    baseVector = new double[size];
    baseJacobian = base.newJacobian();
    baseHessian = base.newHessian();
  }

  /** Returns the places of so many further variables, for those that are their own partners. */
  protected static int[] own(Program base, int count) {
    int[] places = new int[count];
    for (int k = 0; k < count; k++) {
      places[k] = base.box().size() + k;
    }
    return places;
  }

  /**
   * Looks at an iterate, and returns whether the penalty has changed because of it.
   *
   * @param error how far the iterate is from solving the program as it stands
   */
  public boolean adjust(double[] point, double error) {
    return false;
  }

  /** Returns the penalty's term for the further variable k. */
  protected abstract double penalty(int k, double[] point);

  protected abstract void addPenaltyGradient(int k, double[] point, double[] gradient);

  /** Returns the second derivative of that term by the variable and its partner. */
  protected abstract double penaltyCurvature(int k);

  @Override
  public Iterate restore(Iterate iterate) {
    Evidence evidence = iterate.evidence;
    if (iterate.evidence instanceof Evidence.Newton newton) {
      evidence =
          new Evidence.Newton(
              Arrays.copyOf(newton.correction(), Math.min(size, newton.correction().length)),
              newton.predictedDecrease());
    }
    return new Iterate(Arrays.copyOf(iterate.x, size), iterate.duals, evidence);
  }

  private double[] basePoint(double[] point) {
    System.arraycopy(point, 0, x, 0, size);
    return x;
  }

  @Override
  public double objective(double[] point) {
    double sum = 0;
    penaltyMagnitude = 0;
    for (int k = 0; k < rows.length; k++) {
      double term = penalty(k, point);
      sum += term;
      penaltyMagnitude += Math.abs(term);
    }
    return baseWeight == 0 ? sum : baseWeight * base.objective(basePoint(point)) + sum;
  }

  @Override
  public double objectiveMagnitude() {
    return (baseWeight == 0 ? 0 : baseWeight * base.objectiveMagnitude()) + penaltyMagnitude;
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    base.gradient(basePoint(point), baseVector);
    Vectors.scale(baseWeight, baseVector, baseVector);
    System.arraycopy(baseVector, 0, gradient, 0, size);
    Arrays.fill(gradient, size, gradient.length, 0);
    for (int k = 0; k < rows.length; k++) {
      addPenaltyGradient(k, point, gradient);
    }
  }

  @Override
  public void rows(double[] point, double[] values) {
    base.rows(basePoint(point), values);
    for (int k = 0; k < rows.length; k++) {
      values[rows[k]] += coefficients[k] * point[size + k];
    }
  }

  @Override
  public void rowMagnitudes(double[] point, double[] magnitudes) {
    base.rowMagnitudes(basePoint(point), magnitudes);
    for (int k = 0; k < rows.length; k++) {
      magnitudes[rows[k]] += Math.abs(coefficients[k] * point[size + k]);
    }
  }

  @Override
  public SparseMatrix newJacobian() {
    int[] rowStart = new int[baseJacobian.rowCount() + 1];
    int[] columns = new int[baseJacobian.values.length + rows.length];
    for (int i = 0, k = 0, end = 0; i < baseJacobian.rowCount(); i++) {
      System.arraycopy(
          baseJacobian.columns, baseJacobian.rowStart[i], columns, end, baseJacobian.rowLength(i));
      end += baseJacobian.rowLength(i);
      while (k < rows.length && rows[k] == i) {
        columns[end++] = size + k++;
      }
      rowStart[i + 1] = end;
    }
    return new SparseMatrix(size + rows.length, rowStart, columns);
  }

  @Override
  public void jacobian(double[] point, SparseMatrix jacobian) {
    base.jacobian(basePoint(point), baseJacobian);
    for (int i = 0, k = 0; i < baseJacobian.rowCount(); i++) {
      int end = jacobian.rowStart[i] + baseJacobian.rowLength(i);
      System.arraycopy(
          baseJacobian.values,
          baseJacobian.rowStart[i],
          jacobian.values,
          jacobian.rowStart[i],
          baseJacobian.rowLength(i));
      while (end < jacobian.rowStart[i + 1]) {
        jacobian.values[end++] = coefficients[k++];
      }
    }
  }

  @Override
  public boolean hasCurvature() {
    return base.hasCurvature();
  }

  @Override
  public SymmetricMatrix newHessian() {
    SparseMatrix lower = baseHessian.lower;
    int count = size + rows.length;
    int[] rowStart = Arrays.copyOf(lower.rowStart, count + 1);
    int[] columns = Arrays.copyOf(lower.columns, lower.values.length + 2 * rows.length);
    for (int j = size; j < count; j++) {
      int slot = rowStart[j];
      if (partners[j - size] < j) {
        columns[slot++] = partners[j - size];
      }
      columns[slot] = j;
      rowStart[j + 1] = slot + 1;
    }
    List<OuterProducts> updates = new ArrayList<>();
    for (OuterProducts update : baseHessian.updates) {
      updates.add(
          new OuterProducts(
              new SparseMatrix(count, update.vectors.rowStart, update.vectors.columns)));
    }
    return new SymmetricMatrix(
        new SparseMatrix(count, rowStart, Arrays.copyOf(columns, rowStart[count])), updates);
  }

  @Override
  public void hessian(double[] point, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    base.hessian(basePoint(point), baseWeight * weight, rowWeights, baseHessian);
    hessian.clear();
    System.arraycopy(
        baseHessian.lower.values, 0, hessian.lower.values, 0, baseHessian.lower.values.length);
    for (int u = 0; u < baseHessian.updates.size(); u++) {
      Vectors.copy(
          baseHessian.updates.get(u).vectors.values, hessian.updates.get(u).vectors.values);
      Vectors.copy(baseHessian.updates.get(u).weights, hessian.updates.get(u).weights);
    }
    for (int k = 0; k < rows.length; k++) {
      hessian.lower.values[hessian.lower.rowStart[size + k]] = weight * penaltyCurvature(k);
    }
  }

  @Override
  public void hessianProduct(double[] point, double[] v, double[] product) {
    base.hessianProduct(basePoint(point), Arrays.copyOf(v, size), baseVector);
    Vectors.scale(baseWeight, baseVector, baseVector);
    System.arraycopy(baseVector, 0, product, 0, size);
    for (int k = 0; k < rows.length; k++) {
      product[size + k] = penaltyCurvature(k) * v[partners[k]];
      if (partners[k] < size) {
        product[partners[k]] += penaltyCurvature(k) * v[size + k];
      }
    }
  }
}
