package stir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stir.api.Status;
import stir.box.Box;
import stir.explain.Explainer;
import stir.nl.NlModel;
import stir.nl.Suffix;
import stir.sensitivity.StrictInterior;
import stir.strategy.Answer;
import stir.strategy.FileSolve;

/** Solves a model that has been read, and delivers the answer: the .sol, the log and the report. */
final class Delivery {
  /** From this many variables on, a collection takes less time than new memory does. */
  private static final int LARGE_MODEL = 20_000;

  /** Why each file that could not be written could not. */
  final List<String> failures = new ArrayList<>();

  private final CommandLine line;
  private final FileSolve solve;
  private final NlModel model;
  private final Log log;
  private Answer answer;
  private Timing timing;

  Delivery(CommandLine line, FileSolve solve, NlModel model, Log log) {
    this.line = line;
    this.solve = solve;
    this.model = model;
    this.log = log;
  }

  /**
   * Solves, writes the .sol and closes the log.
   *
   * @param query null if there is none
   * @param started when the run began, in nanoseconds
   */
  void solve(Path sol, Query query, long started) throws IOException {
    answer = solve.solve();
    double functions = solve.evaluationSeconds();
    long solved = System.nanoTime();
    // A query says for itself what is not unique.
    if (query == null || !answer.isSolution()) {
      explain();
    }
    long explained = System.nanoTime();
    Sipopt sipopt =
        line.settings.runSens || line.settings.reducedHessian
            ? new Sipopt(model, line.settings)
            : null;
    if ((sipopt != null || query != null) && answer.x.length > LARGE_MODEL) {
      // The analysis then works in the solve's memory, and touches no new pages.
      System.gc();
    }
    if (sipopt != null) {
      answer = sipopt.analyse(solve, answer);
    }
    if (line.role == Role.IPOPT && answer.isSolution()) {
      StrictInterior.move(
          solve.model(),
          new Box(model.lower(), model.upper()),
          answer.x,
          solve.options.tolerance());
    }
    long writing = System.nanoTime();
    timing =
        new Timing(
            (writing - started) * 1e-9,
            solve.readSeconds(),
            functions,
            solve.linearAlgebraSeconds(),
            (explained - solved) * 1e-9,
            0);
    if (line.writesSolution()) {
      write(sol, sipopt == null ? List.of() : sipopt.suffixes);
    }
    timing = timing.withWriting((System.nanoTime() - writing) * 1e-9);
    log.summary(answer, timing);
    if (sipopt != null) {
      sipopt.report(log);
    }
    printAnswer();
    if (query != null) {
      query.answer(solve, answer);
    }
  }

  private void explain() {
    try {
      answer = Explainer.explain(solve, answer);
    } catch (RuntimeException e) {
      // The answer is worth more than its explanation.
      log.note("Notice: the search for mistakes failed; please report this with the model: " + e);
    }
  }

  private void write(Path sol, List<Suffix> further) {
    SolContents contents = new SolContents(model, solve, answer, further);
    if (line.figures) {
      contents.addFigures(timing);
    }
    try {
      solve.write(sol, contents.toSolution(line));
    } catch (IOException e) {
      failures.add(sol + ": " + Outputs.reason(e));
    }
  }

  private void printAnswer() {
    boolean small =
        !line.ampl
            && line.settings.outlev > 0
            && !line.settings.quiet
            && answer.x.length <= Log.SMALL_MODEL;
    if (small || line.wants(Settings.PRINT_VARIABLES)) {
      log.table(model.names(), true, answer.x);
    }
    if (line.wants(Settings.PRINT_DUALS)) {
      log.table(model.names(), false, answer.duals);
    }
    // Pyomo raises on a failure without showing the message, so that is printed under -AMPL too.
    if (line.ampl
        ? answer.status.code() >= Status.STALLED.code()
        : !line.wants(Settings.OMIT_MESSAGE)) {
      log.note("");
      log.print(Help.version() + ": " + answer.message.replace("\n", "\n  "));
    } else if (line.ampl && !answer.advice.isEmpty()) {
      log.note("");
      log.note("Remarks on the model:\n  " + String.join("\n  ", answer.advice));
    }
  }

  void writeReport(Path file, Path nl) {
    String name = Command.printable(String.valueOf(nl.getFileName()));
    try {
      Files.writeString(
          file,
          log.report.page(
              name.endsWith(".pyomo.nl") ? "A Pyomo model" : name,
              Log.headline(Help.version(), model),
              answer.status == Status.UNSUPPORTED || answer.status == Status.OUT_OF_MEMORY
                  ? null
                  : solve.model(),
              answer,
              timing.parts()));
    } catch (IOException e) {
      failures.add("the report " + file + ": " + Outputs.reason(e));
    }
  }
}
