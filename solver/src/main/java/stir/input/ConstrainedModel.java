package stir.input;

import java.util.List;
import java.util.Optional;
import stir.api.Bounds;
import stir.api.Constrained;
import stir.api.Sparsity;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/** A Java caller's function with rows. */
public final class ConstrainedModel extends ObjectiveModel {
  private final Constrained problem;
  private final Triplets jacobian;

  /** Null without second derivatives. */
  private final Triplets hessian;

  public ConstrainedModel(Constrained problem, double[] start, Bounds bounds, Bounds rowBounds) {
    super(problem, start, bounds, toBox(rowBounds));
    this.problem = problem;
    Sparsity pattern = problem.jacobianPattern();
    checked(rowBounds(), pattern.rowCount(), "constraints");
    jacobian = new Triplets(pattern, start.length, false);
    Optional<Sparsity> triangle = problem.lagrangianPattern();
    hessian = triangle.isPresent() ? new Triplets(triangle.get(), start.length, true) : null;
  }

  @Override
  public void rows(double[] x, double[] rows) {
    problem.rows(lend(x), rows);
  }

  @Override
  public SparseMatrix newJacobian() {
    return jacobian.newMatrix();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix matrix) {
    problem.jacobian(lend(x), jacobian.values);
    jacobian.fill(1, matrix);
  }

  @Override
  public boolean hasCurvature() {
    return hessian != null;
  }

  @Override
  public SymmetricMatrix newHessian() {
    return new SymmetricMatrix(
        hessian == null ? SparseMatrix.diagonal(box().size()) : hessian.newMatrix(), List.of());
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix matrix) {
    if (hessian == null) {
      matrix.clear();
    } else {
      problem.lagrangianHessian(lend(x), weight, rowWeights.clone(), hessian.values);
      hessian.fill(1, matrix.lower);
    }
  }
}
