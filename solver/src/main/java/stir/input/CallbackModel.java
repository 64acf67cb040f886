package stir.input;

import java.util.Arrays;
import stir.api.Bounds;
import stir.box.Box;
import stir.linear.matrix.Vectors;

/**
 * What the models of a Java caller have in common. Callbacks get a copy of the point, to spoil as
 * they like.
 */
abstract class CallbackModel extends AdjustableModel {
  private final double[] lent;

  CallbackModel(double[] start, Bounds bounds, Box rowBounds) {
    Box box = toBox(bounds);
    if (box.size() != start.length) {
      throw new IllegalArgumentException(
          "a start of " + start.length + " variables, but bounds for " + box.size());
    }
    lent = new double[start.length];
    double[] defined = start.clone();
    Vectors.dropUndefined(defined);
    initialize(box, rowBounds, defined);
  }

  final double[] lend(double[] x) {
    Vectors.copy(x, lent);
    return lent;
  }

  @Override
  public final void rowMagnitudes(double[] x, double[] magnitudes) {
    Arrays.fill(magnitudes, 0);
  }

  @Override
  public final String variableName(int j) {
    return "x[" + j + "]";
  }

  @Override
  public final String rowName(int i) {
    return "F[" + i + "]";
  }

  @Override
  public final String explainUndefined(double[] x) {
    return "a callback gives NaN or infinity at the start";
  }
}
