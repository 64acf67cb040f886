package stir.suitesparse;

/** A failure of SuiteSparse itself, as opposed to a singular or indefinite matrix. */
public final class SuiteSparseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean outOfMemory;

  SuiteSparseException(String message, boolean outOfMemory) {
    super(message);
    this.outOfMemory = outOfMemory;
  }

  /** Whether the factor is too large, for the memory or for the library's indices. */
  public boolean outOfMemory() {
    return outOfMemory;
  }
}
