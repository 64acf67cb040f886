package stir.nl;

import java.nio.file.Path;

/** A file cannot be read as a model. The message is one line: file, position if any, and cause. */
public final class NlException extends Exception {
  private static final long serialVersionUID = 1;

  NlException(Path file, String cause) {
    super(Names.printable(file + ": " + cause));
  }
}
