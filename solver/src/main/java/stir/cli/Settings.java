package stir.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Region;
import stir.api.Scaling;
import stir.verify.Numbers;
import stir.verify.Tolerances;

/** The values of all options, as assignments leave them. */
final class Settings {
  static final int WRITE_SOLUTION = 1;
  static final int PRINT_VARIABLES = 2;
  static final int PRINT_DUALS = 4;
  static final int OMIT_MESSAGE = 8;

  private static final int IPOPT_ITERATION_LEVEL = 5;
  private static final long LARGEST_OPTION_FILE = 1 << 20;
  private static final List<String> IPOPT_LINEAR_SOLVERS =
      List.of(
          "mumps",
          "ma27",
          "ma57",
          "ma77",
          "ma86",
          "ma97",
          "pardiso",
          "pardisomkl",
          "spral",
          "wsmp");

  Options options = Options.defaults();
  final Tolerances tolerances = new Tolerances();
  double boundRelaxation;
  int outlev = 2;
  int wantsol = WRITE_SOLUTION;

  /** The assignments, to be echoed, without repeats: Pyomo sends each one twice. */
  final List<String> echo = new ArrayList<>();

  private String optionFile = "";
  private boolean readingFile;

  void apply(List<Assignments.Assignment> assignments) throws UsageException {
    for (Assignments.Assignment assignment : assignments) {
      String word = assignment.keyword();
      String value = assignment.value();
      String line = word + "=" + value;
      if (Keyword.isIpoptOnly(word)
          || (word.equals(Keyword.LINEAR_SOLVER.word()) && IPOPT_LINEAR_SOLVERS.contains(value))) {
        line += " (an option of Ipopt's; it has no effect)";
      } else if (value.equals("?")) {
        line = word + "=" + show(Keyword.of(word));
      } else {
        try {
          set(Keyword.of(word), value);
        } catch (IllegalArgumentException e) {
          throw new UsageException(
              value.isEmpty()
                  ? "option " + word + " has no value; write " + word + "=VALUE"
                  : "bad value \"" + value + "\" for option " + word + ": " + e.getMessage());
        }
      }
      if (!echo.contains(line)) {
        echo.add(line);
      }
    }
  }

  private void set(Keyword keyword, String value) throws UsageException {
    switch (keyword) {
      case TOL -> options = options.withTolerance(real(value));
      case CONSTR_VIOL_TOL -> tolerances.violation = limit(value);
      case DUAL_INF_TOL -> tolerances.dualInfeasibility = limit(value);
      case COMPL_INF_TOL -> tolerances.complementarity = limit(value);
      case ACCEPTABLE_TOL -> tolerances.acceptable = limit(value);
      case ACCEPTABLE_CONSTR_VIOL_TOL -> tolerances.acceptableViolation = limit(value);
      case ACCEPTABLE_DUAL_INF_TOL -> tolerances.acceptableDualInfeasibility = limit(value);
      case ACCEPTABLE_COMPL_INF_TOL -> tolerances.acceptableComplementarity = limit(value);
      case ACCEPTABLE_OBJ_CHANGE_TOL -> tolerances.acceptableObjectiveChange = limit(value);
      case BOUND_RELAX_FACTOR -> boundRelaxation = size(value);
      case MAX_ITER -> options = options.withMaxIterations(whole(value, Integer.MAX_VALUE));
      case MAX_TIME -> options = options.withMaxSeconds(real(value));
      case OUTLEV -> outlev = Math.min(2, whole(value, Integer.MAX_VALUE));
      case PRINT_LEVEL -> {
        int level = whole(value, Integer.MAX_VALUE);
        outlev = level >= IPOPT_ITERATION_LEVEL ? 2 : Math.min(1, level);
      }
      case THREADS -> options = options.withThreads(whole(value, Integer.MAX_VALUE));
      case METHOD -> options = options.withMethod(choice(value, Method.values()));
      case LINEAR_SOLVER ->
          options = options.withLinearSolver(choice(value, LinearSolver.values()));
      case SCALING -> options = options.withScaling(choice(value, Scaling.values()));
      case REGION -> options = options.withRegion(choice(value, Region.values()));
      case OBJNO -> options = options.withObjectiveNumber(whole(value, Integer.MAX_VALUE));
      case WANTSOL -> wantsol = whole(value, 15);
      case OPTION_FILE_NAME -> readFile(value);
    }
  }

  /** Returns an option's present value. */
  String show(Keyword keyword) {
    return switch (keyword) {
      case TOL -> Numbers.general(options.tolerance(), 15);
      case CONSTR_VIOL_TOL -> given(tolerances.violation);
      case DUAL_INF_TOL -> given(tolerances.dualInfeasibility);
      case COMPL_INF_TOL -> given(tolerances.complementarity);
      case ACCEPTABLE_TOL -> given(tolerances.acceptable);
      case ACCEPTABLE_CONSTR_VIOL_TOL -> given(tolerances.acceptableViolation);
      case ACCEPTABLE_DUAL_INF_TOL -> given(tolerances.acceptableDualInfeasibility);
      case ACCEPTABLE_COMPL_INF_TOL -> given(tolerances.acceptableComplementarity);
      case ACCEPTABLE_OBJ_CHANGE_TOL -> given(tolerances.acceptableObjectiveChange);
      case BOUND_RELAX_FACTOR -> given(boundRelaxation);
      case MAX_ITER -> Integer.toString(options.maxIterations());
      case MAX_TIME -> Numbers.general(options.maxSeconds(), 15);
      case OUTLEV -> Integer.toString(outlev);
      case PRINT_LEVEL -> Integer.toString(outlev == 2 ? IPOPT_ITERATION_LEVEL : outlev);
      case THREADS -> Integer.toString(options.threads());
      case METHOD -> word(options.method());
      case LINEAR_SOLVER -> word(options.linearSolver());
      case SCALING -> word(options.scaling());
      case REGION -> word(options.region());
      case OBJNO -> Integer.toString(options.objectiveNumber());
      case WANTSOL -> Integer.toString(wantsol);
      case OPTION_FILE_NAME -> optionFile.isEmpty() ? "none" : optionFile;
    };
  }

  private void readFile(String name) throws UsageException {
    if (readingFile) {
      throw new IllegalArgumentException("a file of options cannot name another");
    }
    optionFile = name;
    readingFile = true;
    List<String> lines = name.isEmpty() ? List.of() : lines(name);
    for (int k = 0; k < lines.size(); k++) {
      int comment = lines.get(k).indexOf('#');
      try {
        apply(
            Assignments.ofVariable(
                comment < 0 ? lines.get(k) : lines.get(k).substring(0, comment)));
      } catch (UsageException e) {
        throw new UsageException(name + ", line " + (k + 1) + ": " + e.getMessage());
      }
    }
    readingFile = false;
  }

  private static List<String> lines(String name) {
    try {
      Path path = Path.of(name);
      if (Files.isRegularFile(path) && Files.size(path) <= LARGEST_OPTION_FILE) {
        return new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
            .replace("\uFEFF", "")
            .lines()
            .toList();
      }
    } catch (IOException | InvalidPathException e) {
      throw new IllegalArgumentException("the file cannot be read", e);
    }
    throw new IllegalArgumentException("there is no such file of at most 1 MB");
  }

  private static double real(String value) {
    if (value.equalsIgnoreCase("inf") || value.equalsIgnoreCase("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    // Java alone would also take "1d", "1f", "NaN" and hexadecimal.
    boolean plain = !value.isEmpty();
    for (int k = 0; k < value.length(); k++) {
      plain &= "0123456789+-.eE".indexOf(value.charAt(k)) >= 0;
    }
    String expected =
        value.contains(",")
            ? "expected a number with a decimal point, not a comma"
            : "expected a number";
    if (!plain) {
      throw new IllegalArgumentException(expected);
    }
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
  }

  private static double size(String value) {
    double number = real(value);
    if (number < 0) {
      throw new IllegalArgumentException("it must not be negative");
    }
    return number;
  }

  private static double limit(String value) {
    return value.equalsIgnoreCase("none") ? Double.NaN : size(value);
  }

  private static String given(double value) {
    return Double.isNaN(value) ? "none" : Numbers.general(value, 15);
  }

  /** Takes 1e4 and 100.0 too, as Python and Julia users write them. */
  private static int whole(String value, int largest) {
    double number = real(value);
    if (number != Math.rint(number)
        || number < 0
        || (number > largest && largest < Integer.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "expected a whole number from 0" + (largest < Integer.MAX_VALUE ? " to " + largest : ""));
    }
    return (int) number;
  }

  private static <E extends Enum<E>> E choice(String value, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E choice : choices) {
      if (word(choice).equals(value.toLowerCase(Locale.ROOT))) {
        return choice;
      }
      words.add(word(choice));
    }
    throw new IllegalArgumentException("expected one of " + String.join(", ", words));
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
