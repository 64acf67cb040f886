package stir.input;

import java.util.Arrays;
import java.util.List;
import stir.api.Bounds;
import stir.api.Equations;
import stir.api.Sparsity;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/** A Java caller's equations. Their curvature is not known, so methods see it as zero. */
public final class EquationsModel extends CallbackModel {
  private final Equations equations;
  private final Triplets jacobian;

  public EquationsModel(Equations equations, double[] start, Bounds bounds) {
    this(equations, equations.jacobianPattern(), start, bounds);
  }

  private EquationsModel(Equations equations, Sparsity pattern, double[] start, Bounds bounds) {
    super(start, bounds, toBox(Bounds.each(pattern.rowCount(), 0, 0)));
    this.equations = equations;
    jacobian = new Triplets(pattern, start.length, false);
  }

  @Override
  public void rows(double[] x, double[] rows) {
    equations.values(lend(x), rows);
  }

  @Override
  public SparseMatrix newJacobian() {
    return jacobian.newMatrix();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix matrix) {
    equations.jacobian(lend(x), jacobian.values);
    jacobian.fill(1, matrix);
  }

  @Override
  public boolean hasObjective() {
    return false;
  }

  @Override
  public double objective(double[] x) {
    return 0;
  }

  @Override
  public double objectiveMagnitude() {
    return 0;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
  }

  @Override
  public boolean hasCurvature() {
    return false;
  }

  @Override
  public SymmetricMatrix newHessian() {
    return new SymmetricMatrix(SparseMatrix.diagonal(box().size()), List.of());
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    hessian.clear();
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    Arrays.fill(product, 0);
  }
}
