package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stir.api.Iteration;
import stir.api.Status;
import stir.nl.NlModel;
import stir.problem.BarrierStep;
import stir.strategy.Answer;
import stir.verify.Numbers;

/**
 * stir's figures in the table and the closing lines that Pyomo and IDAES parse from Ipopt's log. A
 * dash stands for a figure that the method does not have. Those parsers take every line in the
 * table for an iteration, so the notes that come during it are printed after it.
 */
final class IpoptLog extends Log {
  private final List<String> held = new ArrayList<>();
  private final Map<String, Settings.Assigned> assigned;
  private NlModel model;
  private int rows;
  private boolean inTable;

  IpoptLog(Printer printer, Settings settings) {
    super(printer, Role.IPOPT);
    assigned = settings.assigned;
  }

  @Override
  void open(NlModel solved) {
    model = solved;
    super.open(solved);
    // Callers look for "This is Ipopt version", and has_linear_solver for the words after "stir".
    note("This is Ipopt version 3.14.19's stand-in, stir, running with linear solvers of its own.");
    Settings.Assigned listing = assigned.get("print_user_options");
    if (listing != null && listing.value().equalsIgnoreCase("yes")) {
      listOptions();
    }
  }

  private void listOptions() {
    note("");
    note("List of user-set options:");
    note(right("Name", 40) + "   " + left("Value", 21) + "used");
    for (Map.Entry<String, Settings.Assigned> option : assigned.entrySet()) {
      note(
          right(Command.printable(option.getKey()), 40)
              + " = "
              + left(Command.printable(option.getValue().value()), 21)
              + Values.yesOrNo(option.getValue().used()));
    }
  }

  @Override
  void printIteration(Iteration iteration, BarrierStep step) {
    // Each further method reports its start under the number of the last iteration.
    if (iteration.number() >= rows && printer.wants(Printer.ITERATIONS)) {
      if (rows == 0) {
        note("");
        row("iter    objective    inf_pr   inf_du lg(mu)  ||d||  lg(rg) alpha_du alpha_pr  ls");
        inTable = true;
      }
      rows = iteration.number() + 1;
      row(
          right(Integer.toString(iteration.number()), 4)
              + (iteration.kind().equals("restoration") ? "r" : " ")
              + cell(iteration.objective(), 7, 14)
              + cell(iteration.infeasibility(), 2, 9)
              + cell(iteration.stationarity(), 2, 9)
              + logarithm(step.mu())
              + cell(iteration.step(), 2, 9)
              + logarithm(step.shift())
              + cell(step.dualShare(), 2, 9)
              + cell(step.share(), 2, 9)
              + right("-", 4));
    }
  }

  private void row(String line) {
    printer.print(Printer.ITERATIONS, line);
  }

  private static String logarithm(double value) {
    return right(value > 0 ? Double.toString(Math.round(10 * Math.log10(value)) / 10.0) : "-", 6);
  }

  @Override
  public void note(String text) {
    if (inTable) {
      held.add("After iteration " + (rows - 1) + ": " + text);
    } else {
      super.note(text);
    }
  }

  @Override
  void summary(Answer answer, Timing timing) {
    printIteration(
        new Iteration(
            0, answer.objective, answer.infeasibility, answer.stationarity, Double.NaN, "start"),
        NO_STEP);
    inTable = false;
    note("");
    note("Number of Iterations....: " + answer.iterations);
    note("");
    if (!Double.isNaN(answer.infeasibility)) {
      measures(answer);
    }
    note(
        "Total CPU secs in IPOPT (w/o function evaluations)   = "
            + right(seconds(timing.total() - timing.functions()), 10));
    note(
        "Total CPU secs in NLP function evaluations           = "
            + right(seconds(timing.functions()), 10));
    note("Total seconds in IPOPT                               = " + seconds(timing.total()));
    note("");
    for (String text : held) {
      note(text);
    }
    note(
        "EXIT: "
            + (answer.status == Status.SOLVED
                ? "Optimal Solution Found."
                : Role.IPOPT.verdict(answer.status)));
  }

  /** Without an objective, the multipliers are zero and so are the errors in them. */
  private void measures(Answer answer) {
    boolean optimizes = answer.reducedCosts.length > 0;
    double dual = optimizes ? answer.stationarity : 0;
    double complementarity = optimizes ? answer.complementarity : 0;
    double beyond = 0;
    for (int j = 0; j < answer.x.length; j++) {
      beyond =
          Math.max(
              beyond, Math.max(model.lower()[j] - answer.x[j], answer.x[j] - model.upper()[j]));
    }
    note("                                   (scaled)                 (unscaled)");
    measure("Objective...............:", answer.objective);
    measure("Dual infeasibility......:", dual);
    measure("Constraint violation....:", answer.infeasibility);
    measure("Variable bound violation:", beyond);
    measure("Complementarity.........:", complementarity);
    measure(
        "Overall NLP error.......:",
        Math.max(answer.infeasibility, Math.max(dual, complementarity)));
    note("");
  }

  /** stir judges the model as it was written, so the two columns are the same. */
  private void measure(String name, double value) {
    String figure = Numbers.scientific(value, 16);
    note(name + right(figure, 25) + right(figure, 26));
  }
}
