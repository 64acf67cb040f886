package stir.cli;

/** A fault in the command line or the options, with a one-line message for the user. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
