package stir.linear.iterative;

/** A positive definite approximation of H + diag(d). */
public interface Preconditioner {
  /** Takes the present values of H and of d. */
  void update(double[] diagonal);

  /** Multiplies by the inverse. */
  void apply(double[] residual, double[] result);
}
