package stir.linear.matrix;

/**
 * Unwinds a linear solve when the time is up or the solve is cancelled, so that no caller can take
 * its unfinished work for a failure and try something more costly.
 */
public final class StopRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StopRequest() {
    super(null, null, false, false);
  }
}
