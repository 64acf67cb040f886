package stir.api;

/** A {@link Sensitivity} has no result. The message names the cause; the solve's result stands. */
public final class SensitivityException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the cause in words. */
  public SensitivityException(String message) {
    super(message);
  }
}
