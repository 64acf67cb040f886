package stir.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of options. It drives parsing, {@code -=}, {@code --help} and the manual's page. */
enum Keyword {
  TOL("Tolerance on infeasibility, stationarity and the relative decrease that is left"),
  CONSTR_VIOL_TOL("Limit on the plain violation of a row"),
  DUAL_INF_TOL("Limit on a reduced gradient that no bound takes up"),
  COMPL_INF_TOL("Limit on a multiplier times its distance"),
  ACCEPTABLE_TOL("tol for code 1, in place of 100 times tol"),
  ACCEPTABLE_CONSTR_VIOL_TOL("constr_viol_tol for code 1"),
  ACCEPTABLE_DUAL_INF_TOL("dual_inf_tol for code 1"),
  ACCEPTABLE_COMPL_INF_TOL("compl_inf_tol for code 1"),
  ACCEPTABLE_OBJ_CHANGE_TOL("Limit for code 1 on the relative decrease that is left"),
  BOUND_RELAX_FACTOR("Moves the bounds of the variables outwards by this share of their size"),
  MAX_ITER("Limit on iterations", "maxit"),
  MAX_TIME(
      "Limit on wall-clock seconds, reading included",
      "max_cpu_time",
      "max_wall_time",
      "timelimit"),
  OUTLEV("Log: 0 nothing, 1 choices and summary, 2 also a line per iteration"),
  PRINT_LEVEL("Ipopt's scale for outlev: 0, 1 to 4, and 5 or more"),
  THREADS("Threads for derivatives and large factorizations; 0 is one per processor"),
  METHOD("auto, stir, reflective, semismooth, dogleg or interior (also called lagrangian)"),
  LINEAR_SOLVER("auto, dense, direct, cg (GMRES for equations) or products"),
  SCALING("Affine scaling for equations: auto, coleman_li or minimum"),
  REGION("Trust region for equations: auto, spherical or elliptical"),
  OBJNO("Which objective to optimize, counting from 1; 0 is none"),
  WANTSOL(
      "Without -AMPL, the sum of: 1 write the .sol, 2 print variables, 4 print duals, 8 omit the message"),
  OPTION_FILE_NAME("A file of further options, one per line, with # before comments");

  /**
   * Options that steer Ipopt's own algorithm. They are accepted, and reported as having no effect.
   */
  private static final String IPOPT_ONLY =
      " acceptable_iter bound_frac bound_push check_derivatives_for_naninf"
          + " expect_infeasible_problem halt_on_ampl_error hessian_approximation"
          + " hessian_constant jac_c_constant jac_d_constant limited_memory_max_history"
          + " max_soc mehrotra_algorithm nlp_scaling_max_gradient print_frequency_iter"
          + " honor_original_bounds linear_system_scaling ma27_pivtol ma57_automatic_scaling"
          + " ma57_pivtol mu_init mu_strategy mumps_mem_percent nlp_scaling_method"
          + " print_timing_statistics print_user_options sb warm_start_bound_frac"
          + " warm_start_bound_push warm_start_init_point warm_start_mult_bound_push"
          + " warm_start_slack_bound_frac warm_start_slack_bound_push ";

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

  static boolean isIpoptOnly(String word) {
    return word.indexOf(' ') < 0 && IPOPT_ONLY.contains(" " + word + " ");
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
    Keyword nearest = TOL;
    for (Keyword keyword : values()) {
      nearest = keyword.distance(word) < nearest.distance(word) ? keyword : nearest;
    }
    throw new UsageException(
        "unknown option \""
            + word
            + "\"; the nearest is \""
            + nearest.word()
            + "\" (stir -= lists all)");
  }

  private int distance(String word) {
    // A word that begins with the option's, such as "tolerance", surely means it.
    int least = word.startsWith(word()) ? 1 : editDistance(word, word());
    for (String alias : aliases()) {
      least = Math.min(least, editDistance(word, alias));
    }
    return least;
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
