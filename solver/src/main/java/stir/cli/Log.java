package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stir.api.Iteration;
import stir.api.Listener;
import stir.nl.Names;
import stir.nl.NlModel;
import stir.problem.BarrierStep;
import stir.problem.SearchStep;
import stir.report.Report;
import stir.strategy.Answer;
import stir.verify.Numbers;

/** What a solve prints. No line starts with a digit, which Pyomo would take for one of Ipopt's. */
class Log implements Listener, BarrierStep.Follower, SearchStep.Follower {
  /** A run by hand lists the variables of a model up to this size without being asked. */
  static final int SMALL_MODEL = 30;

  private static final int LINES_PER_HEADING = 25;

  static final BarrierStep NO_STEP =
      new BarrierStep(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Gets the iterations too; null if there is to be none. */
  Report report;

  final Printer printer;
  private final Role role;
  private BarrierStep step = NO_STEP;
  private int sinceHeading = LINES_PER_HEADING;

  Log(Printer printer, Role role) {
    this.printer = printer;
    this.role = role;
  }

  /** Says who solves what. */
  void open(NlModel model) {
    note(headline(role.version(), model));
  }

  static String headline(String solver, NlModel model) {
    return solver
        + ": "
        + Numbers.count(model.variableCount(), "variable")
        + ", "
        + Numbers.count(model.rowCount(), "constraint");
  }

  @Override
  public final void follow(BarrierStep next) {
    step = next;
  }

  @Override
  public final void follow(SearchStep next) {
    if (report != null) {
      report.add(next);
    }
  }

  @Override
  public final void iteration(Iteration iteration) {
    if (report != null) {
      report.add(iteration, step.mu());
    }
    if (printer.wants(Printer.ITERATIONS)) {
      printIteration(iteration, step);
    }
    step = NO_STEP;
  }

  void printIteration(Iteration iteration, BarrierStep barrier) {
    if (sinceHeading++ == LINES_PER_HEADING) {
      printer.print(
          Printer.ITERATIONS,
          "   iter            objective  infeasible  stationary      step  kind"
              + "                 mu    shift  fraction");
      sinceHeading = 1;
    }
    printer.print(
        Printer.ITERATIONS,
        "it"
            + right(Integer.toString(iteration.number()), 5)
            + cell(iteration.objective(), 12, 21)
            + cell(iteration.infeasibility(), 2, 12)
            + cell(iteration.stationarity(), 2, 12)
            + cell(iteration.step(), 2, 10)
            + "  "
            + left(iteration.kind(), 14)
            + cell(barrier.mu(), 1, 9)
            + cell(barrier.shift(), 1, 9)
            + cell(barrier.share(), 2, 10));
  }

  @Override
  public void note(String text) {
    printer.print(Printer.SUMMARY, text);
  }

  /** Prints the residuals and where the time went. */
  void summary(Answer answer, Timing timing) {
    note("");
    // Only a model with an objective has multipliers for its bounds.
    if (answer.reducedCosts.length > 0) {
      figure("Objective", answer.objective, 14);
    }
    figure("Infeasibility", answer.infeasibility, 2);
    figure("Stationarity", answer.stationarity, 2);
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Double> part : timing.parts().entrySet()) {
      parts.add(part.getKey() + " " + seconds(part.getValue()));
    }
    note(left("Seconds", 15) + seconds(timing.total()) + ": " + String.join(", ", parts));
    if (role == Role.PATH) {
      note("");
      note(" ** EXIT - " + role.verdict(answer.status).toLowerCase(Locale.ROOT));
      note("");
      note("Major Iterations. . . . " + answer.iterations);
      note("Total Time. . . . . . . " + seconds(timing.total()));
      note("Residual. . . . . . . . " + Numbers.scientific(answer.infeasibility, 6));
    }
  }

  private void figure(String name, double value, int decimals) {
    if (!Double.isNaN(value)) {
      note(left(name, 15) + Numbers.scientific(value, decimals));
    }
  }

  /** Prints the values of the variables, or the duals of the rows, beside their names. */
  void table(Names names, boolean variables, double[] values) {
    if (values.length == 0) {
      return;
    }
    String[] labels = new String[values.length];
    String heading = variables ? "variable" : "constraint";
    int width = heading.length();
    for (int k = 0; k < values.length; k++) {
      labels[k] = variables ? names.variable(k) : names.row(k);
      width = Math.max(width, labels[k].length());
    }
    print("");
    print(left(heading, width + 2) + (variables ? "value" : "dual"));
    for (int k = 0; k < values.length; k++) {
      print(left(labels[k], width + 2) + Numbers.general(values[k], 12));
    }
  }

  void print(String line) {
    printer.print(Printer.ALWAYS, line);
  }

  static String seconds(double seconds) {
    long millis = Math.max(0, Math.round(1000 * seconds));
    return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
  }

  static String cell(double value, int decimals, int width) {
    return right(Double.isNaN(value) ? "-" : Numbers.scientific(value, decimals), width);
  }

  static String right(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }

  static String left(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
