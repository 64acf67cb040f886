package stir.input;

import java.util.List;
import stir.api.Bounds;
import stir.api.Differentiable;
import stir.api.TwiceDifferentiable;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.problem.GradientDifferences;
import stir.problem.ProgramObjective;

/** A Java caller's function to minimize. */
public final class FunctionModel extends CallbackModel {

  private final Differentiable function;
  private final Triplets hessian;
  private final GradientDifferences differences;

  public FunctionModel(Differentiable function, double[] start, Bounds bounds) {
    super(start, bounds, Box.free(0));
    this.function = function;
    hessian =
        function instanceof TwiceDifferentiable twice
            ? new Triplets(twice.hessianPattern(), start.length, true)
            : null;
    differences = new GradientDifferences(new ProgramObjective(this, false));
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public double objective(double[] x) {
    return noted(function.value(lend(x)));
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    function.gradient(lend(x), gradient);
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
  public void hessianProduct(double[] x, double[] v, double[] product) {
    differences.multiply(x, v, product);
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
