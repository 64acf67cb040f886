package stir.input;

import java.util.Arrays;
import java.util.List;
import stir.api.Bounds;
import stir.api.Differentiable;
import stir.api.TwiceDifferentiable;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Box;

/** A Java caller's function to minimize. */
public final class FunctionModel extends CallbackModel {
  /** Balances the truncation and the rounding error of a one-sided difference. */
  private static final double DIFFERENCE = Math.sqrt(Vectors.EPSILON);

  private static final Box NO_ROWS = new Box(new double[0], new double[0]);

  private final Differentiable function;
  private final Triplets hessian;
  private final double[] point;
  private final double[] other;
  private final double[] known;
  private final double[] knownGradient;
  private boolean hasKnown;
  private double magnitude;

  public FunctionModel(Differentiable function, double[] start, Bounds bounds) {
    super(start, bounds);
    this.function = function;
    hessian =
        function instanceof TwiceDifferentiable twice
            ? new Triplets(twice.hessianPattern(), start.length, true)
            : null;
    point = new double[start.length];
    other = new double[start.length];
    known = new double[start.length];
    knownGradient = new double[start.length];
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public double objective(double[] x) {
    double value = function.value(lend(x));
    // A plain sum of about n terms, as the caller probably wrote, has about this rounding error.
    magnitude = Math.abs(value) * Math.sqrt(x.length);
    return value;
  }

  @Override
  public double objectiveMagnitude() {
    return magnitude;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    function.gradient(lend(x), gradient);
  }

  @Override
  public boolean canAssembleHessian() {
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

  /**
   * A difference of gradients that stays in the box: the entries of v with more room ahead are
   * stepped forwards, the others backwards, and the two gradients are subtracted.
   */
  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    double length = DIFFERENCE * Math.max(1, Vectors.largest(x)) / Vectors.largest(v);
    for (int j = 0; j < x.length; j++) {
      if (v[j] != 0) {
        length = Math.min(length, (box().upper[j] - box().lower[j]) / 2 / Math.abs(v[j]));
      }
    }
    if (!Double.isFinite(length)) {
      Arrays.fill(product, 0);
      return;
    }
    gradientAfter(x, length, v, true, product);
    gradientAfter(x, length, v, false, other);
    Vectors.add(-1, other, product);
    Vectors.scale(1 / length, product, product);
  }

  private void gradientAfter(
      double[] x, double length, double[] v, boolean forwards, double[] gradient) {
    boolean moved = false;
    for (int j = 0; j < x.length; j++) {
      double move = length * v[j];
      boolean fits = Math.abs(move) < box().distanceDownhill(j, x[j], -move);
      point[j] = fits == forwards ? box().clamp(j, x[j] + (forwards ? move : -move)) : x[j];
      moved |= point[j] != x[j];
    }
    if (moved) {
      gradient(point, gradient);
      return;
    }
    if (!hasKnown || !Arrays.equals(known, x)) {
      hasKnown = true;
      Vectors.copy(x, known);
      gradient(x, knownGradient);
    }
    Vectors.copy(knownGradient, gradient);
  }

  @Override
  public Box rowBounds() {
    return NO_ROWS;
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
