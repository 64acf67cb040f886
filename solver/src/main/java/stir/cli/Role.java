package stir.cli;

import java.util.List;
import stir.api.Status;
import stir.nl.SolWriter;
import stir.strategy.Answer;

/** The solver that the caller believes it runs, and the words that such a caller looks for. */
enum Role {
  STIR,
  IPOPT,
  PATH,
  BONMIN,
  K_AUG,
  DOT_SENS;

  static Role named(String executable) throws UsageException {
    return switch (executable) {
      case "stir" -> STIR;
      // ipopt_sens is Ipopt with further options, which stir takes under any name.
      case "ipopt", "ipopt_sens" -> IPOPT;
      case "pathampl" -> PATH;
      case "bonmin" -> BONMIN;
      case "k_aug" -> K_AUG;
      case "dot_sens" -> DOT_SENS;
      default ->
          throw new UsageException(
              "stir stands in for ipopt, ipopt_sens, k_aug, dot_sens, bonmin or pathampl, not for "
                  + executable);
    };
  }

  /** Callers take the first word for the name and the second for the version of the interface. */
  String version() {
    return switch (this) {
      case STIR -> Help.version();
      case IPOPT -> "Ipopt 3.14.19 stand-in: this is " + Help.version();
      case PATH -> "Path 5.0.0 stand-in: this is " + Help.version();
      case BONMIN -> "Bonmin 1.8.9 stand-in: this is " + Help.version();
      case K_AUG -> "k_aug 1.0.0 stand-in: this is " + Help.version();
      case DOT_SENS -> "dot_sens 1.0.0 stand-in: this is " + Help.version();
    };
  }

  /** Returns the variables that hold options, in the order in which they are read. */
  List<String> variables() {
    return switch (this) {
      case STIR -> List.of("stir_options");
      case K_AUG -> List.of("stir_options", "k_aug_options");
      case DOT_SENS -> List.of("stir_options", "dot_sens_options");
      case IPOPT -> List.of("stir_options", "ipopt_options");
      case BONMIN -> List.of("stir_options", "bonmin_options");
      case PATH -> List.of("stir_options", "path_options", "pathampl_options");
    };
  }

  /** Returns the file of options that is read last without being named; empty for none. */
  String optionFile() {
    return this == IPOPT ? "ipopt.opt" : this == BONMIN ? "bonmin.opt" : "";
  }

  /** Returns the code for the .sol. Ipopt has one code for a limit, whatever the point. */
  int code(Answer answer) {
    return this == IPOPT ? answer.status.code() : answer.code();
  }

  /**
   * Returns the message for the .sol. Ipopt's has two lines, and its verdict ends the second.
   *
   * @param showsLines whether the caller shows lines as such, as AMPL does; JuMP joins them with
   *     nothing between
   */
  String message(Answer answer, boolean showsLines) {
    String own = Help.version() + ": " + answer.message;
    String line = own.replace("\n", "; ");
    if (this == STIR) {
      return showsLines ? own : line;
    }
    if (line.length() > SolWriter.MAX_MESSAGE_LINE) {
      // The last remarks, such as that on integers, matter more than the list of violated rows.
      int half = SolWriter.MAX_MESSAGE_LINE / 2 - 3;
      line = line.substring(0, half) + " ... " + line.substring(line.length() - half);
    }
    return line + "\n" + version() + ": " + verdict(answer.status);
  }

  /** Returns a status in the words of the other solver. */
  String verdict(Status status) {
    if (this == BONMIN) {
      return status == Status.SOLVED ? "Optimal" : status.description();
    }
    boolean ipopt = this == IPOPT;
    return switch (status) {
      case SOLVED, BEST_FOUND -> ipopt ? "Optimal Solution Found" : "Solution found.";
      case ACCEPTABLE, KINK, ROUNDING, MISSING_MULTIPLIERS ->
          ipopt ? "Solved To Acceptable Level." : "Solution found.";
      case INFEASIBLE -> "Converged to a locally infeasible point. Problem may be infeasible.";
      case CROSSED_BOUNDS -> "Inconsistent bounds. Problem may be infeasible.";
      case UNBOUNDED -> "Iterates diverging; problem might be unbounded.";
      case ITERATION_LIMIT ->
          ipopt ? "Maximum Number of Iterations Exceeded." : "Major iteration limit.";
      case TIME_LIMIT -> ipopt ? "Maximum CPU Time Exceeded." : "Time limit.";
      default -> status.description();
    };
  }
}
