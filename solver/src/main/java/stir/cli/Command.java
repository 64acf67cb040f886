package stir.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import stir.api.Status;
import stir.box.Box;
import stir.input.Imports;
import stir.nl.Names;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.nl.Stub;
import stir.nl.Suffix;
import stir.problem.Progress;
import stir.sensitivity.StrictInterior;
import stir.strategy.Answer;
import stir.strategy.FileSolve;

/** One run of the executable, from its arguments to its exit status. */
final class Command {
  static final int OK = 0;
  static final int BAD_INPUT = 1;
  static final int CANNOT_WRITE = 2;
  static final int INTERNAL_ERROR = 3;

  /** From this many variables on, a collection takes less time than new memory does. */
  private static final int LARGE_MODEL = 20_000;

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
        return solve(line, call.folder());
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

  private int solve(CommandLine line, Path folder) throws NlException, UsageException {
    Stub stub = Stub.of(folder.resolve(line.stub).toString());
    Path sol =
        line.output == null ? stub.sol() : output("-o ", folder.resolve(line.output), stub.nl());
    String logFile = line.settings.outputFile;
    if (!logFile.isEmpty()) {
      output("output_file=", folder.resolve(logFile), stub.nl());
    }
    try (Printer printer = new Printer(out, line.settings, folder)) {
      int status =
          solve(
              line,
              stub,
              sol,
              folder,
              line.role == Role.IPOPT ? new IpoptLog(printer) : new Log(printer, line.role));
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

  private int solve(CommandLine line, Stub stub, Path sol, Path folder, Log log)
      throws NlException, UsageException {
    long started = System.nanoTime();
    try (FileSolve solve =
        new FileSolve(
            line.settings.options.withListener(log).withCancellation(cancelled),
            line.settings.tolerances,
            line.settings.adjustments)) {
      NlModel model = solve.read(stub.nl());
      // Said before the solve, whose result would be lost.
      Optional<String> obstacle = line.writesSolution() ? obstacle(sol) : Optional.empty();
      if (obstacle.isPresent()) {
        return fail(
            CANNOT_WRITE,
            "cannot write " + sol + ": " + obstacle.get() + "; use -o FILE or wantsol=0");
      }
      log.open(model);
      if (line.echo) {
        for (String assignment : line.settings.echo) {
          log.note("Option: " + printable(assignment));
        }
      }
      try {
        if (line.role == Role.K_AUG || line.role == Role.DOT_SENS) {
          Solution solution = new KaugSuite(model, folder, log).run(line, solve);
          return line.writesSolution() ? write(solve, sol, solution) : OK;
        }
        Query query = line.query ? new Query(stub.sol(), model) : null;
        if (query != null && query.hasPoint()) {
          query.answer(solve, null);
          return OK;
        }
        return solveAndReport(line, solve, model, sol, log, query, started);
      } catch (IOException e) {
        return fail(CANNOT_WRITE, "cannot write " + e.getMessage());
      }
    }
  }

  private int solveAndReport(
      CommandLine line,
      FileSolve solve,
      NlModel model,
      Path sol,
      Log log,
      Query query,
      long started)
      throws IOException {
    Answer answer = solve.solve();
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
    long solved = System.nanoTime();
    List<Suffix> further = sipopt == null ? List.of() : sipopt.suffixes;
    int status = line.writesSolution() ? write(solve, sol, line, answer, further) : OK;
    long ended = System.nanoTime();
    log.summary(
        answer,
        new Timing(
            (ended - started) * 1e-9,
            solve.readSeconds(),
            solve.evaluationSeconds(),
            solve.linearAlgebraSeconds(),
            (ended - solved) * 1e-9));
    if (sipopt != null) {
      sipopt.report(log);
    }
    report(line, log, model.names(), answer);
    if (query != null) {
      query.answer(solve, answer);
    }
    return status;
  }

  /** Follows links, so that the file is replaced and not the link. */
  private static Path output(String option, Path path, Path model) throws UsageException {
    try {
      if (Files.isSameFile(path, model)) {
        throw new UsageException(option + path + " would overwrite the model");
      }
      return Files.isSymbolicLink(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      // The usual case: there is no such file yet.
      return path;
    }
  }

  private static Optional<String> obstacle(Path sol) {
    // The .sol is renamed into place, which would destroy a device or a pipe.
    if (sol.toFile().exists() && !sol.toFile().isFile()) {
      return Optional.of("it is not an ordinary file");
    }
    return Files.isWritable(sol.toAbsolutePath().getParent())
        ? Optional.empty()
        : Optional.of("its folder is missing or read-only");
  }

  private int write(FileSolve solve, Path sol, Solution solution) {
    try {
      solve.write(sol, solution);
      return OK;
    } catch (IOException e) {
      return fail(CANNOT_WRITE, "cannot write " + sol + ": " + reason(e));
    }
  }

  private int write(
      FileSolve solve, Path sol, CommandLine line, Answer answer, List<Suffix> further) {
    try {
      solve.write(sol, line.role.message(answer), answer, further, line.followsHeader);
      return OK;
    } catch (IOException e) {
      return fail(CANNOT_WRITE, "cannot write " + sol + ": " + reason(e));
    }
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return e instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : e.getMessage();
  }

  private static void report(CommandLine line, Log log, Names names, Answer answer) {
    boolean small =
        !line.ampl
            && line.settings.outlev > 0
            && !line.settings.quiet
            && answer.x.length <= Log.SMALL_MODEL;
    if (small || line.wants(Settings.PRINT_VARIABLES)) {
      log.table(names, true, answer.x);
    }
    if (line.wants(Settings.PRINT_DUALS)) {
      log.table(names, false, answer.duals);
    }
    // Pyomo raises on a failure without showing the message, so that is printed under -AMPL too.
    if (line.ampl
        ? answer.status.code() >= Status.STALLED.code()
        : !line.wants(Settings.OMIT_MESSAGE)) {
      log.note("");
      log.print(Help.version() + ": " + answer.message.replace("\n", "\n  "));
    }
  }

  private int fail(int status, String message) {
    err.println("stir: " + printable(message));
    err.flush();
    return status;
  }

  /** Keeps what a user typed from putting control characters on the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      characters[k] = Character.isISOControl(characters[k]) ? '?' : characters[k];
    }
    return new String(characters);
  }
}
