package stir.nl;

import java.io.IOException;

/** The first ten lines of an {@code .nl} file, part of which the {@code .sol} must repeat. */
public final class NlHeader {
  /** Variables, rows and defined variables together must be indices of one array. */
  static final int MAX_COUNT = 500_000_000;

  static final int MAX_ENTRIES = 2_000_000_000;
  static final int LINES = 10;

  private static final int MAX_OPTIONS = 9;

  /** As the second option, this announces a tolerance after the options. */
  private static final int TOLERANCE_FOLLOWS = 3;

  /** 'g' for text; 'b', 'z' or 'h' for binary. */
  final char format;

  final int[] options;
  final double boundTolerance;
  final int variables;
  final int rows;
  final int objectives;
  final int logicalRows;
  final int nonlinearRows;
  final int importedFunctions;
  final boolean bigEndian;
  private final int flags;
  final int jacobianEntries;
  final int gradientEntries;
  final int definedVariables;

  /** Pairs of end and count: the integer variables come last in each group of variables. */
  final int[] integerRanges;

  /** The length of the header in the file. */
  final long bytes;

  NlHeader(HeaderLines in) throws IOException, NlException {
    format = in.format();
    options = new int[in.count("options", MAX_OPTIONS)];
    for (int k = 0; k < options.length; k++) {
      options[k] = (int) in.number("option");
    }
    boundTolerance = hasBoundTolerance() ? in.number("tolerance") : 0;
    in.nextLine();
    variables = in.count("variables", MAX_COUNT);
    rows = in.count("constraints", MAX_COUNT);
    objectives = in.count("objectives", MAX_COUNT);
    in.skipFields(2);
    logicalRows = in.optionalCount("logical constraints", MAX_COUNT);
    in.nextLine();
    nonlinearRows = in.optionalCount("nonlinear constraints", MAX_COUNT);
    in.nextLine();
    in.nextLine();
    int inRows = in.count("variables", variables);
    int inObjectives = in.count("variables", variables);
    int inBoth = in.optionalCount("variables", variables);
    in.nextLine();
    in.skipFields(1);
    importedFunctions = in.count("imported functions", MAX_COUNT);
    int arithmetic = in.optionalCount("as the number format", Byte.MAX_VALUE);
    if (format != 'g' && arithmetic > 2) {
      throw in.error("the binary numbers are not IEEE; have the model written as text");
    }
    bigEndian = arithmetic == 2;
    flags = in.optionalCount("as the flags", Integer.MAX_VALUE);
    in.nextLine();
    int binary = in.count("binary variables", variables);
    int linear = binary + in.count("integer variables", variables - binary);
    integerRanges = new int[] {inBoth, 0, inRows, 0, inObjectives, 0, variables, linear};
    for (int group = 0; group < 3; group++) {
      integerRanges[2 * group + 1] = in.optionalCount("integer variables", variables);
    }
    in.nextLine();
    jacobianEntries = in.count("Jacobian entries", MAX_ENTRIES);
    gradientEntries = in.count("gradient entries", MAX_ENTRIES);
    in.nextLine();
    in.nextLine();
    int defined = 0;
    for (int use = 0; use < 5; use++) {
      defined += in.optionalCount("defined variables", MAX_COUNT - defined);
    }
    definedVariables = defined;
    bytes = in.finish();
  }

  /** Returns whether the writer reads a result code and suffixes after the values of a solution. */
  public boolean wantsSuffixes() {
    return (flags & 1) != 0;
  }

  /** Returns whether the file is binary, as AMPL writes it. Pyomo and JuMP write text. */
  public boolean isBinary() {
    return format != 'g';
  }

  boolean hasBoundTolerance() {
    return options.length >= 2 && options[1] == TOLERANCE_FOLLOWS;
  }

  int count(SuffixKind kind) {
    return switch (kind) {
      case VARIABLE -> variables;
      case ROW -> rows;
      case OBJECTIVE -> objectives;
      case PROBLEM -> 1;
    };
  }
}
