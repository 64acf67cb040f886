package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of options. It drives parsing, {@code -=}, {@code --help} and the manual's page. */
enum Keyword {
  TOL(
      "Tolerance on infeasibility, stationarity and the relative predicted decrease",
      "convergence_tolerance"),
  CONSTR_VIOL_TOL("Limit on infeasibility, in the model's units"),
  DUAL_INF_TOL("Limit on stationarity, in the model's units"),
  COMPL_INF_TOL("Limit on each multiplier times the distance to its bound"),
  ACCEPTABLE_TOL("Tolerance for result code 1; unless given, 100 times tol"),
  ACCEPTABLE_CONSTR_VIOL_TOL("constr_viol_tol for code 1"),
  ACCEPTABLE_DUAL_INF_TOL("dual_inf_tol for code 1"),
  ACCEPTABLE_COMPL_INF_TOL("compl_inf_tol for code 1"),
  ACCEPTABLE_OBJ_CHANGE_TOL("Limit for code 1 on the relative predicted decrease"),
  BOUND_RELAX_FACTOR("Moves the bounds of the variables outwards by this share of their size"),
  HONOR_ORIGINAL_BOUNDS("yes cancels bound_relax_factor"),
  NLP_LOWER_BOUND_INF("A lower bound at or below this counts as no bound"),
  NLP_UPPER_BOUND_INF("An upper bound at or above this counts as no bound"),
  RELAX_INTEGRALITY("1 treats integer variables as continuous"),
  MIPGAP(
      "Relative gap between objective and bound that ends branch and bound",
      "mip_gap",
      "allowable_fraction_gap"),
  MIPGAPABS("Absolute gap that ends branch and bound", "mip_gap_abs", "allowable_gap"),
  NODE_LIMIT("Limit on the nodes of branch and bound", "nodelim", "nodelimit"),
  INTTOL("A value this near to a whole number counts as whole", "integer_tolerance"),
  STARTS("Number of starts: the given one, and well-spread others"),
  OBJ_SCALING_FACTOR("Multiplies the objective for the methods; a negative one reverses its sense"),
  NLP_SCALING_METHOD("none turns scaling off, and ignores scaling_factor"),
  HESSIAN_APPROXIMATION("exact, or limited-memory to do without second derivatives"),
  MAX_ITER(
      "Limit on iterations; in a search, on those of each solve", "maxit", "major_iteration_limit"),
  MAX_TIME(
      "Limit on wall-clock seconds, reading included",
      "max_cpu_time",
      "max_wall_time",
      "timelimit",
      "time_limit"),
  OUTLEV("Log: 0 nothing, 1 choices and summary, 2 also a line per iteration"),
  PRINT_LEVEL("Ipopt's scale for outlev: 0, 1 to 4, and 5 or more"),
  OUTPUT("no turns the log off, whatever outlev says"),
  SUPPRESS_ALL_OUTPUT("yes is the same as output=no"),
  OUTPUT_FILE("A file that gets the log too", "logfile"),
  FILE_PRINT_LEVEL("print_level for output_file"),
  FILE_APPEND("yes appends to output_file; no replaces it"),
  EXPLAIN("Looking for mistakes in the model: auto, all (whatever it costs) or none"),
  REPORT("An HTML file that gets the verdict, the advice and plots of the solve"),
  THREADS("Threads for derivatives, factorizations, nodes and starts; 0 is one per processor"),
  METHOD("auto, stir, reflective, semismooth, dogleg or interior (also called lagrangian)"),
  LINEAR_SOLVER("auto, dense, direct, cg (GMRES for equations) or products"),
  SCALING("Affine scaling for equations: auto, coleman_li or minimum"),
  REGION("Trust region for equations: auto, spherical or elliptical"),
  OBJNO("Which objective to optimize, counting from 1; 0 is none"),
  RUN_SENS("yes estimates the solution at the parameters in sIPOPT's suffixes"),
  N_SENS_STEPS("How many such estimates there are"),
  SENS_BOUNDCHECK(
      "yes lets bounds and constraints become active, or be released, in those estimates"),
  COMPUTE_RED_HESSIAN("yes prints the inverse reduced Hessian in the variables with red_hessian"),
  RH_EIGENDECOMP("yes prints its eigenvalues and eigenvectors too"),
  DSDP_MODE("As k_aug, write the derivatives by the constraints with dcdp"),
  PRINT_KKT("As k_aug, write the gradient and the Jacobian"),
  COMPUTE_INV("As k_aug, write the reduced Hessian as well as its inverse"),
  WANTSOL(
      "Without -AMPL, the sum of: 1 write the .sol, 2 print variables, 4 print duals, 8 omit the message"),
  OPTION_FILE_NAME("A file of further options, one per line, with # before comments", "optfile");

  final String description;
  private final String aliases;

  Keyword(String description, String... aliases) {
    this.description = description;
    this.aliases = String.join(" ", aliases);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> aliases() {
    return aliases.isEmpty() ? List.of() : List.of(aliases.split(" ", -1));
  }

  static Optional<Keyword> find(String word) {
    for (Keyword keyword : values()) {
      if (keyword.word().equals(word) || keyword.aliases().contains(word)) {
        return Optional.of(keyword);
      }
    }
    return Optional.empty();
  }

  /** Finds the option for a word in lower case, or suggests the nearest spelling. */
  static Keyword of(String word) throws UsageException {
    Optional<Keyword> found = find(word);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> known = new ArrayList<>();
    for (Keyword keyword : values()) {
      known.add(keyword.word());
      known.addAll(keyword.aliases());
    }
    String prefix = ForeignOptions.searchPrefix(word);
    String plain = word.substring(prefix.length());
    known.addAll(ForeignOptions.all(prefix));
    String nearest = known.get(0);
    for (String name : known) {
      nearest = distance(plain, name) < distance(plain, nearest) ? name : nearest;
    }
    throw new UsageException(
        "unknown option \""
            + word
            + "\"; the nearest is \""
            + prefix
            + nearest
            + "\" (stir -= lists all)");
  }

  private static int distance(String word, String name) {
    int edits = editDistance(word, name);
    // A word that begins with an option, such as "tolerance", likely means it.
    return word.startsWith(name) ? Math.min(edits, 2) : edits;
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
