package stir.cli;

import static stir.cli.Values.choice;
import static stir.cli.Values.factor;
import static stir.cli.Values.given;
import static stir.cli.Values.limit;
import static stir.cli.Values.oneOf;
import static stir.cli.Values.real;
import static stir.cli.Values.size;
import static stir.cli.Values.whole;
import static stir.cli.Values.word;
import static stir.cli.Values.yes;
import static stir.cli.Values.yesOrNo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stir.api.Explanations;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Region;
import stir.api.Scaling;
import stir.input.Adjustments;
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

  private static final List<String> SCALING_METHODS =
      List.of("auto", "none", "gradient-based", "user-scaling", "equilibration-based");
  private static final List<String> HESSIANS = List.of("exact", "limited-memory");

  Options options = Options.defaults();
  final Tolerances tolerances = new Tolerances();
  final Adjustments adjustments = new Adjustments();
  int outlev = 2;
  boolean quiet;
  String outputFile = "";
  String report = "";
  int fileLevel = 2;
  boolean appends;
  int wantsol = WRITE_SOLUTION;
  boolean runSens;
  int sensSteps = 1;
  boolean boundCheck;
  boolean reducedHessian;
  boolean eigenvalues;
  boolean dsdpMode;
  boolean printKkt;
  boolean invertsHessian;

  /** The assignments, to be echoed, without repeats: Pyomo sends each one twice. */
  final List<String> echo = new ArrayList<>();

  /** The last value of an option, and whether it has an effect. */
  record Assigned(String value, boolean used) {}

  final Map<String, Assigned> assigned = new LinkedHashMap<>();

  /** The files of options that have been read, or would be if they existed. */
  final List<String> optionFiles = new ArrayList<>();

  private final Role role;
  private final Path folder;

  /** Null until a file of options is named. */
  private String optionFile;

  private boolean readingFile;

  /** Takes the folder that the names of files start from. */
  Settings(Role role, Path folder) {
    this.role = role;
    this.folder = folder;
    adjustments.relaxesIntegers = role != Role.STIR && role != Role.BONMIN;
    if (role == Role.BONMIN) {
      options = options.withGap(0).withAbsoluteGap(0);
    }
  }

  void apply(List<Assignments.Assignment> assignments) throws UsageException {
    for (Assignments.Assignment assignment : assignments) {
      String word = ForeignOptions.withoutPrefix(assignment.keyword());
      String line =
          apply(role == Role.PATH ? ForeignOptions.unabbreviated(word) : word, assignment.value());
      if (!echo.contains(line)) {
        echo.add(line);
      }
    }
  }

  /** Returns the line that tells the user what the assignment did. */
  private String apply(String word, String value) throws UsageException {
    if (word.equals(Assignments.VERSION)) {
      return word + "=" + Help.version();
    }
    Optional<String> owner =
        Keyword.find(word).isEmpty()
            ? ForeignOptions.owner(word, role)
            : Optional.ofNullable(isIpoptsChoice(Keyword.of(word), value) ? "Ipopt" : null);
    assigned.put(word, new Assigned(value, owner.isEmpty()));
    if (owner.isPresent()) {
      return word + "=" + value + " (an option of " + owner.get() + "'s; it has no effect)";
    }
    if (value.equals("?")) {
      return word + "=" + show(Keyword.of(word));
    }
    try {
      set(Keyword.of(word), value);
      return word + "=" + value;
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          value.isEmpty()
              ? "option " + word + " has no value; write " + word + "=VALUE"
              : "bad value \"" + value + "\" for option " + word + ": " + e.getMessage());
    }
  }

  private static boolean isIpoptsChoice(Keyword keyword, String value) {
    return keyword == Keyword.LINEAR_SOLVER
        && ForeignOptions.isLinearSolver(value.toLowerCase(Locale.ROOT));
  }

  /**
   * Reads a file of options as Ipopt and Bonmin do: last, and their own unless another is named.
   */
  void finish() throws UsageException {
    String name = optionFile == null ? role.optionFile() : optionFile;
    if (role.optionFile().isEmpty() || name.isEmpty()) {
      return;
    }
    try {
      if (Files.exists(folder.resolve(name))) {
        if (optionFile == null) {
          echo.add(Keyword.OPTION_FILE_NAME.word() + "=" + name);
        }
        readFile(name);
      } else if (optionFile != null) {
        echo.add("the file of options " + name + " does not exist, and is passed over");
      }
      optionFiles.add(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("the file of options " + name + ": " + e.getMessage());
    }
  }

  private static int level(String printLevel) {
    int level = whole(printLevel, Integer.MAX_VALUE);
    return level >= IPOPT_ITERATION_LEVEL ? 2 : Math.min(1, level);
  }

  private static String printLevel(int level) {
    return Integer.toString(level == 2 ? IPOPT_ITERATION_LEVEL : level);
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
      case BOUND_RELAX_FACTOR -> adjustments.boundRelaxation = size(value);
      case HONOR_ORIGINAL_BOUNDS -> adjustments.keepsBounds = yes(value);
      case NLP_LOWER_BOUND_INF -> adjustments.noLowerBound = real(value);
      case NLP_UPPER_BOUND_INF -> adjustments.noUpperBound = real(value);
      case RELAX_INTEGRALITY -> adjustments.relaxesIntegers = yes(value);
      case MIPGAP -> options = options.withGap(gap(value));
      case MIPGAPABS -> options = options.withAbsoluteGap(gap(value));
      case NODE_LIMIT -> options = options.withMaxNodes(whole(value, Integer.MAX_VALUE));
      case INTTOL -> options = options.withIntegerTolerance(real(value));
      case STARTS -> options = options.withStarts(whole(value, Integer.MAX_VALUE));
      case OBJ_SCALING_FACTOR -> adjustments.objectiveFactor = factor(value);
      // Each of Ipopt's other methods asks for scaling, which stir does in its own way.
      case NLP_SCALING_METHOD ->
          adjustments.skipsScaling = oneOf(value, SCALING_METHODS).equals("none");
      case HESSIAN_APPROXIMATION -> adjustments.approximatesHessian = approximates(value);
      case MAX_ITER -> options = options.withMaxIterations(whole(value, Integer.MAX_VALUE));
      case MAX_TIME -> options = options.withMaxSeconds(real(value));
      case OUTLEV -> outlev = Math.min(2, whole(value, Integer.MAX_VALUE));
      case PRINT_LEVEL -> outlev = level(value);
      case OUTPUT -> quiet = !yes(value);
      case SUPPRESS_ALL_OUTPUT -> quiet = yes(value);
      case OUTPUT_FILE -> outputFile = unlessNone(value);
      case FILE_PRINT_LEVEL -> fileLevel = level(value);
      case FILE_APPEND -> appends = yes(value);
      case EXPLAIN -> options = options.withExplanations(choice(value, Explanations.values()));
      case REPORT -> report = unlessNone(fileName(value));
      case THREADS -> options = options.withThreads(whole(value, Integer.MAX_VALUE));
      case METHOD -> options = options.withMethod(choice(value, Method.values()));
      case LINEAR_SOLVER ->
          options = options.withLinearSolver(choice(value, LinearSolver.values()));
      case SCALING -> options = options.withScaling(choice(value, Scaling.values()));
      case REGION -> options = options.withRegion(choice(value, Region.values()));
      case OBJNO -> options = options.withObjectiveNumber(whole(value, Integer.MAX_VALUE));
      case RUN_SENS -> runSens = yes(value);
      case N_SENS_STEPS -> sensSteps = whole(value, Integer.MAX_VALUE);
      case SENS_BOUNDCHECK -> boundCheck = yes(value);
      case COMPUTE_RED_HESSIAN -> reducedHessian = yes(value);
      case RH_EIGENDECOMP -> eigenvalues = yes(value);
      // k_aug's options are flags, which Pyomo sends with an empty value.
      case DSDP_MODE -> dsdpMode = value.isEmpty() || yes(value);
      case PRINT_KKT -> printKkt = value.isEmpty() || yes(value);
      case COMPUTE_INV -> invertsHessian = value.isEmpty() || yes(value);
      case WANTSOL -> wantsol = whole(value, 15);
      case OPTION_FILE_NAME -> nameFile(unlessNone(value));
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
      case BOUND_RELAX_FACTOR -> given(adjustments.boundRelaxation);
      case HONOR_ORIGINAL_BOUNDS -> yesOrNo(adjustments.keepsBounds);
      case NLP_LOWER_BOUND_INF -> given(adjustments.noLowerBound);
      case NLP_UPPER_BOUND_INF -> given(adjustments.noUpperBound);
      case RELAX_INTEGRALITY -> adjustments.relaxesIntegers ? "1" : "0";
      case MIPGAP -> Numbers.general(options.gap(), 15);
      case MIPGAPABS -> Numbers.general(options.absoluteGap(), 15);
      case NODE_LIMIT -> Integer.toString(options.maxNodes());
      case INTTOL -> Numbers.general(options.integerTolerance(), 15);
      case STARTS -> Integer.toString(options.starts());
      case OBJ_SCALING_FACTOR -> given(adjustments.objectiveFactor);
      case NLP_SCALING_METHOD -> adjustments.skipsScaling ? "none" : "auto";
      case HESSIAN_APPROXIMATION -> adjustments.approximatesHessian ? "limited-memory" : "exact";
      case MAX_ITER -> Integer.toString(options.maxIterations());
      case MAX_TIME -> Numbers.general(options.maxSeconds(), 15);
      case OUTLEV -> Integer.toString(outlev);
      case PRINT_LEVEL -> printLevel(outlev);
      case OUTPUT -> yesOrNo(!quiet);
      case SUPPRESS_ALL_OUTPUT -> yesOrNo(quiet);
      case OUTPUT_FILE -> outputFile.isEmpty() ? "none" : outputFile;
      case FILE_PRINT_LEVEL -> printLevel(fileLevel);
      case FILE_APPEND -> yesOrNo(appends);
      case EXPLAIN -> word(options.explanations());
      case REPORT -> report.isEmpty() ? "none" : report;
      case THREADS -> Integer.toString(options.threads());
      case METHOD -> word(options.method());
      case LINEAR_SOLVER -> word(options.linearSolver());
      case SCALING -> word(options.scaling());
      case REGION -> word(options.region());
      case OBJNO -> Integer.toString(options.objectiveNumber());
      case RUN_SENS -> yesOrNo(runSens);
      case N_SENS_STEPS -> Integer.toString(sensSteps);
      case SENS_BOUNDCHECK -> yesOrNo(boundCheck);
      case COMPUTE_RED_HESSIAN -> yesOrNo(reducedHessian);
      case RH_EIGENDECOMP -> yesOrNo(eigenvalues);
      case DSDP_MODE -> yesOrNo(dsdpMode);
      case PRINT_KKT -> yesOrNo(printKkt);
      case COMPUTE_INV -> yesOrNo(invertsHessian);
      case WANTSOL -> Integer.toString(wantsol);
      case OPTION_FILE_NAME -> optionFile == null || optionFile.isEmpty() ? "none" : optionFile;
    };
  }

  /** Bonmin takes a negative gap, which no search ever reaches. */
  private double gap(String value) {
    return role == Role.BONMIN ? Math.max(0, real(value)) : real(value);
  }

  private static boolean approximates(String value) {
    return (value.equals("0") || value.equals("1"))
        ? yes(value)
        : oneOf(value, HESSIANS).equals("limited-memory");
  }

  /** The word that is shown for no file also asks for none. */
  private static String unlessNone(String name) {
    return name.equalsIgnoreCase("none") ? "" : name;
  }

  private static String fileName(String value) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException("it needs the name of a file");
    }
    return value;
  }

  private void nameFile(String name) throws UsageException {
    if (readingFile) {
      throw new IllegalArgumentException("a file of options cannot name another");
    }
    optionFile = name;
    if (role.optionFile().isEmpty() && !name.isEmpty()) {
      readFile(name);
      optionFiles.add(name);
    }
  }

  private void readFile(String name) throws UsageException {
    readingFile = true;
    Set<String> seen = new HashSet<>();
    List<String> lines = lines(name);
    for (int k = 0; k < lines.size(); k++) {
      try {
        for (Assignments.Assignment next : Assignments.ofVariable(withoutComment(lines.get(k)))) {
          // Of two values in its file, Ipopt keeps the first.
          if (seen.add(next.keyword()) || role.optionFile().isEmpty()) {
            apply(List.of(next));
          }
        }
      } catch (UsageException e) {
        throw new UsageException(name + ", line " + (k + 1) + ": " + e.getMessage());
      }
    }
    readingFile = false;
  }

  /** In PATH's files a star begins a comment too, and a semicolon may end a line. */
  private String withoutComment(String line) {
    int comment = line.indexOf('#');
    String text = (comment < 0 ? line : line.substring(0, comment)).strip();
    if (role != Role.PATH) {
      return text;
    }
    return text.startsWith("*") ? "" : text.replace(';', ' ');
  }

  private List<String> lines(String name) {
    try {
      Path path = folder.resolve(name);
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
}
