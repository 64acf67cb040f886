package stir.input;

import java.util.List;
import stir.api.Bounds;
import stir.api.Differentiable;
import stir.api.TwiceDifferentiable;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/** A Java caller's function to minimize. */
public final class FunctionModel extends ObjectiveModel {

  private final Differentiable function;
  private final Triplets hessian;

  public FunctionModel(Differentiable function, double[] start, Bounds bounds) {
    super(function, start, bounds, Box.free(0));
    this.function = function;
    hessian =
        function instanceof TwiceDifferentiable twice
            ? new Triplets(twice.hessianPattern(), start.length, true)
            : null;
  }

  @Override
  public boolean hasCurvature() {
    return hessian != null;
  }

  @Override
  public SymmetricMatrix newHessian() {
    return new SymmetricMatrix(hessian.newMatrix(), List.of());
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix matrix) {
    ((TwiceDifferentiable) function).hessian(lend(x), hessian.values);
    hessian.fill(weight, matrix.lower);
  }

  @Override
  public void rows(double[] x, double[] rows) {
    // There are none.
  }

  @Override
  public SparseMatrix newJacobian() {
    return SparseMatrix.empty(box().size());
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    // It has no rows.
  }
}
