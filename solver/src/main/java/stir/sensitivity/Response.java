package stir.sensitivity;

/** The inputs to an {@link ActiveSystem}, and the change that follows from them. */
final class Response extends PrimalDualVector {
  final double[] inputs;

  /** The largest scaled unknown. */
  double norm;

  /** The relative residual. It is large if no change meets the inputs. */
  double misfit;

  Response(int count) {
    super(count);
    inputs = new double[count];
  }
}
