package stir.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stir.input.LibraryFiles;

/** The arguments, read by ASL's conventions, except that flags may stand anywhere. */
final class CommandLine {
  enum Action {
    SOLVE,
    VERSION,
    HELP,
    KEYWORDS,
    FUNCTIONS
  }

  private static final String AS = "--as=";

  final Settings settings;
  Role role = Role.STIR;
  Action action = Action.SOLVE;
  String stub;
  String output;
  boolean ampl;
  boolean echo = true;

  /**
   * Whether -o came in ASL's form, as from CasADi, which takes a .sol's last lines for the values.
   */
  boolean followsHeader;

  /** Whether a {@link Query} lies beside the model. */
  boolean query;

  /** Whether the .sol is to have the figures of {@link SolContents#addFigures}. */
  boolean figures;

  /** Whether the caller reads the message of the .sol as UTF-8. */
  boolean keepsLetters;

  private boolean forceSolution;
  private boolean listFunctions;

  /** Reads the arguments and, before their assignments, those of the options variables. */
  CommandLine(Invocation call) throws UsageException {
    List<String> arguments = call.arguments();
    List<String> assignments = new ArrayList<>();
    List<String> libraries = new ArrayList<>();
    boolean flags = true;
    for (int k = 0; k < arguments.size() && action == Action.SOLVE; k++) {
      String argument = arguments.get(k);
      if (argument.startsWith("-AMPL")) {
        ampl = true;
      } else if (flags && argument.equals("--")) {
        flags = false;
      } else if (flags && argument.equals("-o")) {
        if (++k == arguments.size()) {
          throw new UsageException("-o needs the name of the .sol file");
        }
        output = arguments.get(k);
      } else if (flags && argument.startsWith("-o") && !isDashedOption(argument)) {
        output = argument.substring(2);
        followsHeader = true;
      } else if (flags && argument.startsWith("-i") && !argument.equals("-i?")) {
        if (argument.length() == 2 && ++k == arguments.size()) {
          throw new UsageException("-i needs the name of a function library");
        }
        libraries.add(argument.length() == 2 ? arguments.get(k) : argument.substring(2));
      } else if (flags && argument.startsWith(AS)) {
        role = Role.named(argument.substring(AS.length()));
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
    keepsLetters = role == Role.STIR && call.namesWriter() != null;
    settings = new Settings(role, call.folder());
    settings.options = settings.options.withFunctionLibraries(libraries(libraries, call));
    if (listFunctions && action == Action.SOLVE) {
      action = Action.FUNCTIONS;
    }
    if (action != Action.SOLVE) {
      return;
    }
    if (stub == null) {
      throw new UsageException(
          "no model was given; usage: stir model.nl [option=value ...] (stir --help says more)");
    }
    for (String variable : role.variables()) {
      try {
        settings.apply(Assignments.ofVariable(call.variables().getOrDefault(variable, "")));
      } catch (UsageException e) {
        throw new UsageException("in " + variable + ": " + e.getMessage());
      }
    }
    for (String assignment : assignments) {
      settings.apply(Assignments.ofArgument(assignment));
    }
    settings.finish();
  }

  /** Returns the libraries of imported functions, from the first of ASL's sources that is set. */
  private static List<Path> libraries(List<String> flagged, Invocation call) {
    String variable =
        call.variables()
            .getOrDefault("ampl_funclibs", call.variables().getOrDefault("AMPLFUNC", ""));
    return LibraryFiles.parse(
        flagged.isEmpty() ? variable : String.join("\n", flagged), call.folder());
  }

  private void flag(String flag) throws UsageException {
    switch (flag) {
      case "-v", "--version" -> action = Action.VERSION;
      case "-?", "-i?", "-h", "--help" -> action = Action.HELP;
      case "-=", "--print-options" -> action = Action.KEYWORDS;
      case "-s" -> forceSolution = true;
      case "-e" -> echo = false;
      case Query.FLAG -> query = true;
      case "--figures" -> figures = true;
      case "-u" -> listFunctions = true;
      default -> throw new UsageException("unknown flag " + flag + advice(flag));
    }
  }

  private static String withoutDashes(String flag) {
    return flag.replace('-', '_').substring(flag.startsWith("--") ? 2 : 1);
  }

  private static boolean isDashedOption(String flag) {
    return Keyword.find(withoutDashes(flag).split("=", -1)[0]).isPresent();
  }

  private static String advice(String flag) {
    return isDashedOption(flag)
        ? "; options have no dashes: write "
            + withoutDashes(flag)
            + (flag.contains("=") ? "" : "=VALUE")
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
