package stir.nl;

import java.nio.file.Path;

/** The name that a model's files share: {@code stub.nl}, {@code stub.sol}, {@code stub.col}. */
public final class Stub {
  private static final String[] ENDINGS = {".nl", ".NL", ".nl.gz", ".NL.gz", ".NL.GZ"};

  private final String base;
  private final Path nl;

  private Stub(String base, Path nl) {
    this.base = base;
    this.nl = nl;
  }

  /** Finds the model that a command-line argument means, with or without its ending. */
  public static Stub of(String argument) {
    String base = withoutEnding(argument);
    boolean hasEnding = base.length() < argument.length();
    if (hasEnding && isFile(argument)) {
      return new Stub(base, Path.of(argument));
    }
    for (String ending : ENDINGS) {
      if (isFile(argument + ending)) {
        return new Stub(argument, Path.of(argument + ending));
      }
    }
    if (hasEnding && isFile(argument + ".gz")) {
      return new Stub(base, Path.of(argument + ".gz"));
    }
    return new Stub(base, Path.of(hasEnding || isFile(argument) ? argument : argument + ".nl"));
  }

  /** Returns the model's file, which need not exist. */
  public Path nl() {
    return nl;
  }

  /** Returns the file for the answer. */
  public Path sol() {
    return Path.of(base + ".sol");
  }

  static String withoutEnding(String name) {
    for (String ending : ENDINGS) {
      int at = name.length() - ending.length();
      if (name.regionMatches(true, at, ending, 0, ending.length())) {
        return name.substring(0, at);
      }
    }
    return name;
  }

  private static boolean isFile(String name) {
    return Path.of(name).toFile().isFile();
  }
}
