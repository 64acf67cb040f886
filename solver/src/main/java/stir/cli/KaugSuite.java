package stir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stir.api.SensitivityException;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.nl.Suffix;
import stir.nl.SuffixKind;

/**
 * What k_aug and dot_sens share. They solve nothing: the first linearizes at the file's start and
 * writes files into the current folder, and the second takes a step with those.
 */
abstract class KaugSuite {
  /** The derivatives of all variables by the rows with dcdp. */
  static final String BY_PARAMETERS = "dsdp_in_.in";

  /** The derivatives of the variables with dof_v by all rows. */
  static final String OF_CHOSEN = "dot_in_.in";

  /** AMPL's codes for a doubtful result and a failure. Pyomo shows the message of either. */
  static final int SOME_MISSING = 100;

  private static final int FAILED = 500;

  final NlModel file;
  final Path folder;
  final List<String> remarks = new ArrayList<>();
  final List<Suffix> suffixes = new ArrayList<>();
  double[] x;
  int code;
  private final long started = System.nanoTime();

  KaugSuite(NlModel file, Path folder) {
    this.file = file;
    this.folder = folder;
    x = file.start();
  }

  abstract void work(Settings settings) throws UsageException, IOException;

  /** Writes the files, and returns the contents of the .sol. */
  final Solution run(CommandLine line, Log log) throws UsageException, IOException {
    try {
      work(line.settings);
    } catch (SensitivityException | IllegalArgumentException e) {
      remarks.add(e.getMessage());
      code = FAILED;
    }
    remarks.add(0, code == FAILED ? "failed" : "done");
    String message = line.role.version() + ": " + String.join("\n", remarks);
    if (code == FAILED) {
      log.print(message);
    } else {
      log.note(message);
    }
    return new Solution(message, 0, code, x, file.initialDuals().orElse(new double[0]), suffixes);
  }

  final int[] marked(SuffixKind kind, String suffix) throws UsageException {
    int[] marked = Marks.of(file, kind, suffix);
    if (marked.length == 0) {
      throw new UsageException(
          kind == SuffixKind.ROW
              ? "no constraint has the suffix dcdp, which marks the parameters"
              : "no variable has the suffix dof_v; for other results give dsdp_mode or print_kkt");
    }
    return marked;
  }

  final void writeSeconds(String name) throws IOException {
    try (NumberFile out = new NumberFile(folder.resolve(name))) {
      out.line((System.nanoTime() - started) * 1e-9);
    }
  }
}
