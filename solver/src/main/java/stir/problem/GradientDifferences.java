package stir.problem;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.matrix.Vectors;

/** Products with a Hessian that is not known, from differences of gradients within the box. */
public final class GradientDifferences {
  /** Balances the truncation and the rounding error of a one-sided difference. */
  private static final double DIFFERENCE = Math.sqrt(Vectors.EPSILON);

  private final FirstOrder function;
  private final double[] point;
  private final double[] other;
  private final double[] known;
  private final double[] knownGradient;
  private boolean hasKnown;

  public GradientDifferences(FirstOrder function) {
    this.function = function;
    point = new double[function.box().size()];
    other = new double[point.length];
    known = new double[point.length];
    knownGradient = new double[point.length];
  }

  /**
   * The entries of v with more space ahead are stepped forwards, the others backwards, and the two
   * gradients are subtracted.
   */
  public void multiply(double[] x, double[] v, double[] product) {
    Box box = function.box();
    double length = DIFFERENCE * Math.max(1, Vectors.largest(x)) / Vectors.largest(v);
    for (int j = 0; j < x.length; j++) {
      if (v[j] != 0) {
        length = Math.min(length, (box.upper[j] - box.lower[j]) / 2 / Math.abs(v[j]));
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
    Box box = function.box();
    boolean moved = false;
    for (int j = 0; j < x.length; j++) {
      double move = length * v[j];
      boolean fits = Math.abs(move) < box.distanceDownhill(j, x[j], -move);
      point[j] = fits == forwards ? box.clamp(j, x[j] + (forwards ? move : -move)) : x[j];
      moved |= point[j] != x[j];
    }
    if (moved) {
      function.gradient(point, gradient);
      return;
    }
    if (!hasKnown || !Arrays.equals(known, x)) {
      hasKnown = true;
      Vectors.copy(x, known);
      function.gradient(x, knownGradient);
    }
    Vectors.copy(knownGradient, gradient);
  }
}
