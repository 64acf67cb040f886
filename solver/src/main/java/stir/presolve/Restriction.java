package stir.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Box;
import stir.linear.matrix.Indices;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Submatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Program;
import stir.problem.Reformulation;

/**
 * Some variables and rows of a program, with other bounds. The remaining variables stay where they
 * are.
 */
public class Restriction implements Reformulation {
  public final int[] variables;
  public final int[] rows;

  private final Program full;
  private final Box box;
  private final Box rowBounds;
  private final double[] point;
  private final boolean allVariables;
  private final boolean allRows;
  private final double[] fullVector;
  private final double[] fullRows;
  private double[] fullProduct;
  private Submatrix jacobianPart;
  private SymmetricMatrix fullHessian;
  private final List<Submatrix> hessianParts = new ArrayList<>();

  /**
   * Restricts a program. The boxes and the point have the sizes of the full program.
   *
   * @param point holds the values of the variables that are left out; it is taken over
   */
  public Restriction(
      Program full, Box box, Box rowBounds, int[] variables, int[] rows, double[] point) {
    this.full = full;
    this.variables = variables;
    this.rows = rows;
    this.point = point;
    allVariables = variables.length == box.size();
    allRows = rows.length == rowBounds.size();
    this.box = allVariables ? box : box.select(variables);
    this.rowBounds = allRows ? rowBounds : rowBounds.select(rows);
    fullVector = new double[allVariables ? 0 : box.size()];
    fullRows = new double[allRows ? 0 : rowBounds.size()];
  }

  /**
   * Returns the full program's point for x: x itself, or a vector that the next call overwrites.
   */
  public double[] expand(double[] x) {
    if (allVariables) {
      return x;
    }
    Vectors.scatter(x, variables, point);
    return point;
  }

  /** Rows that are left out get duals of zero. */
  @Override
  public Iterate restore(Iterate iterate) {
    double[] duals = iterate.duals;
    if (!allRows && duals.length > 0) {
      duals = new double[fullRows.length];
      Vectors.scatter(iterate.duals, rows, duals);
    }
    Evidence evidence = iterate.evidence;
    if (!allVariables
        && evidence instanceof Evidence.Newton newton
        && newton.correction().length > 0) {
      double[] correction = new double[point.length];
      Vectors.scatter(newton.correction(), variables, correction);
      evidence = new Evidence.Newton(correction, newton.predictedDecrease());
    }
    return new Iterate(allVariables ? iterate.x : expand(iterate.x).clone(), duals, evidence);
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
    return full.objective(expand(x));
  }

  @Override
  public double objectiveMagnitude() {
    return full.objectiveMagnitude();
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    full.gradient(expand(x), allVariables ? gradient : fullVector);
    if (!allVariables) {
      Vectors.gather(fullVector, variables, gradient);
    }
  }

  @Override
  public void rows(double[] x, double[] values) {
    if (rows.length > 0) {
      full.rows(expand(x), allRows ? values : fullRows);
      if (!allRows) {
        Vectors.gather(fullRows, rows, values);
      }
    }
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    full.rowMagnitudes(expand(x), allRows ? magnitudes : fullRows);
    if (!allRows) {
      Vectors.gather(fullRows, rows, magnitudes);
    }
  }

  @Override
  public boolean hasCurvature() {
    return full.hasCurvature();
  }

  @Override
  public SparseMatrix newJacobian() {
    return jacobianPattern().blank();
  }

  @Override
  public SparseMatrix jacobianPattern() {
    if (rows.length == 0) {
      return SparseMatrix.empty(variables.length);
    }
    if (allVariables && allRows) {
      return full.jacobianPattern();
    }
    if (jacobianPart == null) {
      jacobianPart = new Submatrix(full.newJacobian(), rows, variables);
    }
    return jacobianPart.pattern();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    if (jacobianPart != null) {
      full.jacobian(expand(x), jacobianPart.source());
      jacobianPart.fill(jacobian);
    } else if (rows.length > 0) {
      full.jacobian(x, jacobian);
    }
  }

  @Override
  public SymmetricMatrix newHessian() {
    if (allVariables) {
      return full.newHessian();
    }
    if (fullHessian == null) {
      fullHessian = full.newHessian();
      hessianParts.add(new Submatrix(fullHessian.lower, variables, variables));
      for (OuterProducts update : fullHessian.updates) {
        hessianParts.add(
            new Submatrix(update.vectors, Indices.all(update.weights.length), variables));
      }
    }
    List<OuterProducts> updates = new ArrayList<>();
    for (Submatrix part : hessianParts.subList(1, hessianParts.size())) {
      updates.add(new OuterProducts(part.newMatrix()));
    }
    return new SymmetricMatrix(hessianParts.get(0).newMatrix(), updates);
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    if (!allRows) {
      Arrays.fill(fullRows, 0);
      Vectors.scatter(rowWeights, rows, fullRows);
    }
    full.hessian(
        expand(x), weight, allRows ? rowWeights : fullRows, allVariables ? hessian : fullHessian);
    if (!allVariables) {
      hessianParts.get(0).fill(hessian.lower);
      for (int u = 0; u < hessian.updates.size(); u++) {
        OuterProducts update = hessian.updates.get(u);
        hessianParts.get(u + 1).fill(update.vectors);
        double[] weights = fullHessian.updates.get(u).weights;
        for (int r = 0; r < weights.length; r++) {
          // A root of a sum of variables that are all left out has no curvature here.
          boolean lost = !Double.isFinite(weights[r]) && update.vectors.largestEntry(r) == 0;
          update.weights[r] = lost ? 0 : weights[r];
        }
      }
    }
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    if (allVariables) {
      full.hessianProduct(x, v, product);
      return;
    }
    if (fullProduct == null) {
      fullProduct = new double[point.length];
    }
    Arrays.fill(fullVector, 0);
    Vectors.scatter(v, variables, fullVector);
    full.hessianProduct(expand(x), fullVector, fullProduct);
    Vectors.gather(fullProduct, variables, product);
  }
}
