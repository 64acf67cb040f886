package stir.input;

import java.util.Arrays;
import stir.api.Bounds;
import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.problem.Optimality;

/**
 * What the models of a Java caller have in common. Callbacks get a copy of the point, to spoil as
 * they like.
 */
abstract class CallbackModel implements Model {
  private final Box box;
  private final double[] start;
  private final double[] lent;

  CallbackModel(double[] start, Bounds bounds) {
    box =
        new Box(bounds.lower(), bounds.upper())
            .withoutBeyond(-Optimality.NO_BOUND, Optimality.NO_BOUND);
    if (box.size() != start.length) {
      throw new IllegalArgumentException(
          "a start of " + start.length + " variables, but bounds for " + box.size());
    }
    this.start = start.clone();
    Vectors.dropUndefined(this.start);
    lent = new double[start.length];
  }

  final double[] lend(double[] x) {
    Vectors.copy(x, lent);
    return lent;
  }

  @Override
  public final Box box() {
    return box;
  }

  @Override
  public final double[] start() {
    return start;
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
