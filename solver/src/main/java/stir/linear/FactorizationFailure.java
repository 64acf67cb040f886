package stir.linear;

/** A factorization that the user forced cannot be made. */
public final class FactorizationFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final boolean outOfMemory;

  FactorizationFailure(String cause, boolean outOfMemory) {
    super(cause + "; with linear_solver=auto, stir goes on without it");
    this.outOfMemory = outOfMemory;
  }
}
