package stir.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import stir.api.Status;
import stir.nl.Names;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.Stub;
import stir.problem.Progress;
import stir.strategy.Answer;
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

  /** Runs with the value of the options variable, or null, and returns the exit status. */
  int run(String[] arguments, String variable) {
    try {
      CommandLine line = new CommandLine(arguments, variable);
      if (line.action == CommandLine.Action.SOLVE) {
        return solve(line);
      }
      out.print(
          switch (line.action) {
            case VERSION -> Help.version() + "\n";
            case KEYWORDS -> Help.keywords();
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
    }
  }

  private int solve(CommandLine line) throws NlException, UsageException {
    long started = System.nanoTime();
    Log log = new Log(out, line.settings.outlev);
    Stub stub = Stub.of(line.stub);
    Path sol = line.output == null ? stub.sol() : output(line.output, stub.nl());
    String version = Help.version();
    try (FileSolve solve =
        new FileSolve(
            line.settings.options.withListener(log).withCancellation(cancelled),
            line.settings.tolerances,
            line.settings.boundRelaxation)) {
      NlModel model = solve.read(stub.nl());
      // Said before the solve, whose result would be lost.
      Optional<String> obstacle = line.writesSolution() ? obstacle(sol) : Optional.empty();
      if (obstacle.isPresent()) {
        return fail(
            CANNOT_WRITE,
            "cannot write " + sol + ": " + obstacle.get() + "; use -o FILE or wantsol=0");
      }
      log.note(
          version + ": " + model.variableCount() + " variables, " + model.rowCount() + " rows");
      if (line.echo) {
        for (String assignment : line.settings.echo) {
          log.note("Option: " + printable(assignment));
        }
      }
      Answer answer = solve.solve();
      long solved = System.nanoTime();
      int status = line.writesSolution() ? write(solve, sol, version, answer) : OK;
      long ended = System.nanoTime();
      log.summary(answer, solve, (ended - solved) * 1e-9, (ended - started) * 1e-9);
      report(line, log, model.names(), version, answer);
      if (out.checkError()) {
        fail(status, "cannot write to standard output; the solve went on without its log");
      }
      return status;
    }
  }

  /** Follows links, so that the file is replaced and not the link. */
  private static Path output(String name, Path model) throws UsageException {
    Path path = Path.of(name);
    try {
      if (Files.isSameFile(path, model)) {
        throw new UsageException("-o " + name + " would overwrite the model");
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

  private int write(FileSolve solve, Path sol, String version, Answer answer) {
    try {
      solve.write(sol, version, answer);
      return OK;
    } catch (IOException e) {
      return fail(CANNOT_WRITE, "cannot write " + sol + ": " + reason(e));
    }
  }

  private static String reason(IOException e) {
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

  private static void report(
      CommandLine line, Log log, Names names, String version, Answer answer) {
    boolean small = !line.ampl && line.settings.outlev > 0 && answer.x.length <= Log.SMALL_MODEL;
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
      log.print(version + ": " + answer.message.replace("\n", "\n  "));
    }
  }

  int fail(int status, String message) {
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
