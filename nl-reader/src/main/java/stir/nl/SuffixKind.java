package stir.nl;

/** What the values of a suffix belong to. */
public enum SuffixKind {
  VARIABLE(0),
  ROW(1),
  OBJECTIVE(2),
  PROBLEM(3);

  /** Added to the code of a suffix whose values are real. */
  static final int REAL = 4;

  /** The number in .nl and .sol files. */
  final int code;

  SuffixKind(int code) {
    this.code = code;
  }

  /** Returns the kind in the two lowest bits of a file's code. */
  static SuffixKind of(int code) {
    return switch (code & 3) {
      case 0 -> VARIABLE;
      case 1 -> ROW;
      case 2 -> OBJECTIVE;
      default -> PROBLEM;
    };
  }
}
