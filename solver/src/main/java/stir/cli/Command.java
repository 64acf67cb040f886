package stir.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import stir.input.Imports;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.nl.Stub;
import stir.problem.Progress;
import stir.report.Report;
import stir.strategy.FileSolve;

/** One run of the executable, from its arguments to its exit status. */
final class Command {
  static final int OK = 0;
  static final int BAD_INPUT = 1;
  static final int CANNOT_WRITE = 2;
  static final int INTERNAL_ERROR = 3;

  private final PrintStream out;
  private final PrintStream err;
  private final BooleanSupplier cancelled;

  Command(PrintStream out, PrintStream err, BooleanSupplier cancelled) {
    this.out = out;
    this.err = err;
    this.cancelled = cancelled;
  }

  /** Runs, and returns the exit status. Whatever goes wrong is reported in one line. */
  int run(Invocation call) {
    try {
      CommandLine line = new CommandLine(call);
      if (line.action == CommandLine.Action.SOLVE) {
        return solve(line, call);
      }
      out.print(
          switch (line.action) {
            case VERSION -> line.role.version() + "\n";
            case KEYWORDS -> Help.keywords();
            case FUNCTIONS -> functions(line.settings.options.functionLibraries());
            default -> Help.usage();
          });
      return out.checkError() ? fail(CANNOT_WRITE, "cannot write to standard output") : OK;
    } catch (UsageException | NlException e) {
      return fail(BAD_INPUT, e.getMessage());
    } catch (InvalidPathException e) {
      return fail(
          BAD_INPUT, "\"" + e.getInput() + "\" cannot be a file name here: " + e.getReason());
    } catch (OutOfMemoryError e) {
      return fail(BAD_INPUT, "out of memory: " + Progress.heapAdvice());
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place =
          trace.length == 0
              ? ""
              : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
      return fail(INTERNAL_ERROR, "internal error, please report it with the model: " + e + place);
    }
  }

  private static String functions(List<Path> libraries) throws UsageException {
    try (Imports imports = new Imports()) {
      imports.load(libraries);
      if (!imports.failures.isEmpty()) {
        throw new UsageException(imports.failures.get(0));
      }
      String listing = imports.listing();
      return listing.isEmpty() ? "no imported functions are available\n" : listing;
    }
  }

  private int solve(CommandLine line, Invocation call) throws NlException, UsageException {
    Path folder = call.folder();
    Stub stub = Stub.of(folder.resolve(line.stub).toString());
    Outputs outputs = new Outputs(line, stub, folder);
    if (line.role == Role.K_AUG) {
      try {
        Kaug.removeResults(line.settings, folder);
      } catch (IOException e) {
        return fail(CANNOT_WRITE, "cannot remove the earlier result " + e.getMessage());
      }
    }
    String logFile = line.settings.outputFile;
    try (Printer printer = new Printer(out, line.settings, folder)) {
      int status =
          solve(
              line,
              stub,
              outputs,
              call,
              line.role == Role.IPOPT
                  ? new IpoptLog(printer, line.settings)
                  : new Log(printer, line.role));
      if (out.checkError() || printer.fileFailed()) {
        fail(
            status,
            "cannot write to "
                + (out.checkError() ? "standard output" : logFile)
                + "; the solve went on without its log");
      }
      return status;
    } catch (FileNotFoundException e) {
      return fail(CANNOT_WRITE, "cannot write the output_file " + e.getMessage());
    }
  }

  private int solve(CommandLine line, Stub stub, Outputs outputs, Invocation call, Log log)
      throws NlException, UsageException {
    Path folder = call.folder();
    Path sol = outputs.sol;
    Path report = outputs.report;
    if (report != null) {
      log.report = new Report();
    }
    long started = System.nanoTime();
    try (FileSolve solve =
        new FileSolve(
            line.settings.options.withListener(log).withCancellation(cancelled),
            line.settings.tolerances,
            line.settings.adjustments)) {
      NlModel model = solve.read(stub.nl());
      // Said before the solve, whose result would be lost.
      Optional<String> obstacle = line.writesSolution() ? Outputs.obstacle(sol) : Optional.empty();
      if (obstacle.isPresent()) {
        return fail(
            CANNOT_WRITE,
            "cannot write " + sol + ": " + obstacle.get() + "; use -o FILE or wantsol=0");
      }
      obstacle = report == null ? Optional.empty() : Outputs.obstacle(report);
      if (obstacle.isPresent()) {
        return fail(CANNOT_WRITE, "cannot write the report " + report + ": " + obstacle.get());
      }
      if (call.namesWriter() != null) {
        model.names().askFor(call.namesWriter());
      }
      log.open(model);
      if (line.echo) {
        for (String assignment : line.settings.echo) {
          log.note("Option: " + printable(assignment));
        }
      }
      try {
        if (line.role == Role.K_AUG || line.role == Role.DOT_SENS) {
          KaugSuite program =
              line.role == Role.K_AUG ? new Kaug(model, folder, solve) : new DotSens(model, folder);
          Solution solution = program.run(line, log);
          return line.writesSolution() ? write(solve, sol, solution) : OK;
        }
        Query query = line.query ? new Query(stub.sol(), model) : null;
        if (query != null && query.hasPoint()) {
          query.answer(solve, null);
          return OK;
        }
        Delivery delivery = new Delivery(line, solve, model, log);
        delivery.solve(sol, query, started);
        if (report != null) {
          delivery.writeReport(report, stub.nl());
        }
        return delivery.failures.isEmpty()
            ? OK
            : fail(CANNOT_WRITE, "cannot write " + String.join("; nor ", delivery.failures));
      } catch (IOException e) {
        return fail(CANNOT_WRITE, "cannot write " + e.getMessage());
      }
    }
  }

  private int write(FileSolve solve, Path sol, Solution solution) {
    try {
      solve.write(sol, solution);
      return OK;
    } catch (IOException e) {
      return fail(CANNOT_WRITE, "cannot write " + sol + ": " + Outputs.reason(e));
    }
  }

  private int fail(int status, String message) {
    err.println("stir: " + printable(message));
    err.flush();
    return status;
  }

  /** Keeps what a user typed from putting control characters on the terminal. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      characters[k] = Character.isISOControl(characters[k]) ? '?' : characters[k];
    }
    return new String(characters);
  }
}
