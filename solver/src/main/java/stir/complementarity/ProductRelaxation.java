package stir.complementarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Interior;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Optimality;
import stir.problem.Program;

/**
 * A program with pairs as an ordinary one. Each pair gets a variable s = F, with (x - l) s <= 0 for
 * a lower bound and (x - u) s <= 0 for an upper one; a missing bound fixes the sign of s. These
 * rows have no interior, which an augmented Lagrangian does not need.
 */
public final class ProductRelaxation implements Program {
  private final Program base;
  private final int[] pairRows;
  private final int[] pairVariables;
  private final int[] productPairs;
  private final double[] productBounds;
  private final Box box;
  private final Box rowBounds;
  private final double[] x;
  private final double[] baseGradient;
  private final double[] baseRows;
  private final SparseMatrix baseJacobian;
  private final SymmetricMatrix baseHessian;

  /** Relaxes the pairs, whose F must be the rows themselves. */
  public ProductRelaxation(Program base, Pairs pairs) {
    this.base = base;
    pairRows = pairs.rows();
    pairVariables = new int[pairRows.length];
    x = new double[base.box().size()];
    baseGradient = new double[x.length];
    baseRows = new double[pairs.variables.length];
    baseJacobian = base.newJacobian();
    baseHessian = base.newHessian();
    box = extend(base.box(), pairRows.length);
    int[] owners = new int[2 * pairRows.length];
    double[] bounds = new double[owners.length];
    int count = 0;
    for (int p = 0; p < pairRows.length; p++) {
      int j = pairs.variables[pairRows[p]];
      pairVariables[p] = j;
      box.lower[x.length + p] = box.upper[j] < Optimality.HUGE ? Double.NEGATIVE_INFINITY : 0;
      box.upper[x.length + p] = box.lower[j] > -Optimality.HUGE ? Double.POSITIVE_INFINITY : 0;
      for (double bound : new double[] {box.lower[j], box.upper[j]}) {
        if (Math.abs(bound) < Optimality.HUGE) {
          owners[count] = p;
          bounds[count++] = bound;
        }
      }
    }
    productPairs = Arrays.copyOf(owners, count);
    productBounds = Arrays.copyOf(bounds, count);
    rowBounds = extend(base.rowBounds(), count);
    Arrays.fill(rowBounds.lower, baseRows.length, rowBounds.size(), Double.NEGATIVE_INFINITY);
    for (int i : pairRows) {
      rowBounds.lower[i] = rowBounds.upper[i] = 0;
    }
  }

  private static Box extend(Box box, int more) {
    return new Box(
        Arrays.copyOf(box.lower, box.size() + more), Arrays.copyOf(box.upper, box.size() + more));
  }

  /** Returns a start of this program for one of the base. */
  public double[] extendStart(double[] start) {
    double[] point = Arrays.copyOf(start, box.size());
    base.rows(start, baseRows);
    for (int p = 0; p < pairRows.length; p++) {
      point[x.length + p] = Interior.inside(box, x.length + p, baseRows[pairRows[p]]);
    }
    return point;
  }

  private double[] basePoint(double[] point) {
    Vectors.copyLeading(point, x);
    return x;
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
  public double objective(double[] point) {
    return base.objective(basePoint(point));
  }

  @Override
  public double objectiveMagnitude() {
    return base.objectiveMagnitude();
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    base.gradient(basePoint(point), baseGradient);
    Arrays.fill(gradient, 0);
    Vectors.copyLeading(baseGradient, gradient);
  }

  @Override
  public void rows(double[] point, double[] rows) {
    base.rows(basePoint(point), baseRows);
    Vectors.copyLeading(baseRows, rows);
    for (int p = 0; p < pairRows.length; p++) {
      rows[pairRows[p]] -= point[x.length + p];
    }
    for (int r = 0; r < productPairs.length; r++) {
      int p = productPairs[r];
      rows[baseRows.length + r] =
          (point[pairVariables[p]] - productBounds[r]) * point[x.length + p];
    }
  }

  @Override
  public SparseMatrix newJacobian() {
    int[] rowStart = new int[rowBounds.size() + 1];
    int[] columns = new int[baseJacobian.values.length + pairRows.length + 2 * productPairs.length];
    int end = 0;
    for (int i = 0, p = 0; i < baseRows.length; i++) {
      System.arraycopy(
          baseJacobian.columns, baseJacobian.rowStart[i], columns, end, baseJacobian.rowLength(i));
      end += baseJacobian.rowLength(i);
      if (p < pairRows.length && pairRows[p] == i) {
        columns[end++] = x.length + p++;
      }
      rowStart[i + 1] = end;
    }
    for (int r = 0; r < productPairs.length; r++) {
      columns[end++] = pairVariables[productPairs[r]];
      columns[end++] = x.length + productPairs[r];
      rowStart[baseRows.length + r + 1] = end;
    }
    return new SparseMatrix(box.size(), rowStart, columns);
  }

  @Override
  public void jacobian(double[] point, SparseMatrix jacobian) {
    base.jacobian(basePoint(point), baseJacobian);
    for (int i = 0; i < baseRows.length; i++) {
      System.arraycopy(
          baseJacobian.values,
          baseJacobian.rowStart[i],
          jacobian.values,
          jacobian.rowStart[i],
          baseJacobian.rowLength(i));
    }
    for (int i : pairRows) {
      jacobian.values[jacobian.rowStart[i + 1] - 1] = -1;
    }
    for (int r = 0; r < productPairs.length; r++) {
      int p = productPairs[r];
      int k = jacobian.rowStart[baseRows.length + r];
      jacobian.values[k] = point[x.length + p];
      jacobian.values[k + 1] = point[pairVariables[p]] - productBounds[r];
    }
  }

  @Override
  public SymmetricMatrix newHessian() {
    SparseMatrix lower = baseHessian.lower;
    int[] rowStart = Arrays.copyOf(lower.rowStart, box.size() + 1);
    int[] columns = Arrays.copyOf(lower.columns, lower.values.length + 2 * pairRows.length);
    for (int p = 0; p < pairRows.length; p++) {
      int k = rowStart[x.length + p];
      columns[k] = pairVariables[p];
      columns[k + 1] = x.length + p;
      rowStart[x.length + p + 1] = k + 2;
    }
    List<OuterProducts> updates = new ArrayList<>();
    for (OuterProducts update : baseHessian.updates) {
      updates.add(
          new OuterProducts(
              new SparseMatrix(box.size(), update.vectors.rowStart, update.vectors.columns)));
    }
    return new SymmetricMatrix(new SparseMatrix(box.size(), rowStart, columns), updates);
  }

  @Override
  public void hessian(double[] point, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    Vectors.copyLeading(rowWeights, baseRows);
    base.hessian(basePoint(point), weight, baseRows, baseHessian);
    hessian.clear();
    Vectors.copyLeading(baseHessian.lower.values, hessian.lower.values);
    for (int u = 0; u < baseHessian.updates.size(); u++) {
      Vectors.copyLeading(
          baseHessian.updates.get(u).vectors.values, hessian.updates.get(u).vectors.values);
      Vectors.copyLeading(baseHessian.updates.get(u).weights, hessian.updates.get(u).weights);
    }
    for (int r = 0; r < productPairs.length; r++) {
      hessian.lower.values[hessian.lower.rowStart[x.length + productPairs[r]]] +=
          rowWeights[baseRows.length + r];
    }
  }

  @Override
  public void hessianProduct(double[] point, double[] v, double[] product) {
    base.hessianProduct(basePoint(point), Arrays.copyOf(v, x.length), baseGradient);
    Arrays.fill(product, 0);
    Vectors.copyLeading(baseGradient, product);
  }
}
