package stir.input;

import stir.api.Bounds;
import stir.api.Differentiable;
import stir.box.Box;
import stir.problem.GradientDifferences;
import stir.problem.ProgramObjective;

/** A Java caller's model with an objective. */
abstract class ObjectiveModel extends CallbackModel {
  private final Differentiable function;
  private final GradientDifferences differences;
  private double magnitude;

  ObjectiveModel(Differentiable function, double[] start, Bounds bounds, Box rowBounds) {
    super(start, bounds, rowBounds);
    this.function = function;
    differences = new GradientDifferences(new ProgramObjective(this, false));
  }

  @Override
  public final boolean hasObjective() {
    return true;
  }

  @Override
  public final double objective(double[] x) {
    double value = function.value(lend(x));
    // A plain sum of about n terms, as the caller probably wrote, has about this rounding error.
    magnitude = Math.abs(value) * Math.sqrt(x.length);
    return value;
  }

  @Override
  public final double objectiveMagnitude() {
    return magnitude;
  }

  @Override
  public final void gradient(double[] x, double[] gradient) {
    function.gradient(lend(x), gradient);
  }

  @Override
  public final void hessianProduct(double[] x, double[] v, double[] product) {
    differences.multiply(x, v, product);
  }
}
