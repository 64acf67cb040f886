package stir.cli;

import java.util.ArrayList;
import java.util.List;

/** The arguments, read by ASL's conventions, except that flags may stand anywhere. */
final class CommandLine {
  enum Action {
    SOLVE,
    VERSION,
    HELP,
    KEYWORDS
  }

  static final String VARIABLE = "stir_options";

  final Settings settings = new Settings();
  Action action = Action.SOLVE;
  String stub;
  String output;
  boolean ampl;
  boolean echo = true;
  private boolean forceSolution;

  /**
   * Reads the arguments and, before their assignments, those of the options variable, if it is not
   * null.
   */
  CommandLine(String[] arguments, String variable) throws UsageException {
    List<String> assignments = new ArrayList<>();
    boolean flags = true;
    for (int k = 0; k < arguments.length && action == Action.SOLVE; k++) {
      String argument = arguments[k];
      if (argument.startsWith("-AMPL")) {
        ampl = true;
      } else if (flags && argument.equals("--")) {
        flags = false;
      } else if (flags && argument.equals("-o")) {
        if (++k == arguments.length) {
          throw new UsageException("-o needs the name of the .sol file");
        }
        output = arguments[k];
      } else if (flags && argument.startsWith("-")) {
        flag(argument);
      } else if (stub == null) {
        stub = argument;
      } else if (argument.endsWith(".nl") && argument.indexOf('=') < 0) {
        throw new UsageException(
            "stir solves one model at a time, but got " + stub + " and " + argument);
      } else {
        assignments.add(argument);
      }
    }
    if (action != Action.SOLVE) {
      return;
    }
    if (stub == null) {
      throw new UsageException(
          "no model was given; usage: stir model.nl [option=value ...] (stir --help says more)");
    }
    if (variable != null) {
      try {
        settings.apply(Assignments.ofVariable(variable));
      } catch (UsageException e) {
        throw new UsageException("in " + VARIABLE + ": " + e.getMessage());
      }
    }
    for (String assignment : assignments) {
      settings.apply(Assignments.ofArgument(assignment));
    }
  }

  private void flag(String flag) throws UsageException {
    switch (flag) {
      case "-v", "--version" -> action = Action.VERSION;
      case "-?", "-h", "--help" -> action = Action.HELP;
      case "-=" -> action = Action.KEYWORDS;
      case "-s" -> forceSolution = true;
      case "-e" -> echo = false;
      default -> throw new UsageException("unknown flag " + flag + advice(flag));
    }
  }

  private static String advice(String flag) {
    String bare = flag.replace('-', '_').substring(flag.startsWith("--") ? 2 : 1);
    int equals = bare.indexOf('=');
    return Keyword.find(equals < 0 ? bare : bare.substring(0, equals)).isPresent()
        ? "; options have no dashes: write " + bare + (equals < 0 ? "=VALUE" : "")
        : " (stir --help lists the flags)";
  }

  boolean writesSolution() {
    return ampl || forceSolution || output != null || wants(Settings.WRITE_SOLUTION);
  }

  /** Returns whether a bit of wantsol is set and in force. */
  boolean wants(int bit) {
    return !ampl && (settings.wantsol & bit) != 0;
  }
}
