package stir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.nl.Suffix;
import stir.nl.SuffixKind;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.sensitivity.Analysis;
import stir.sensitivity.Columns;
import stir.strategy.FileSolve;
import stir.verify.NameList;

/**
 * k_aug and dot_sens, which solve nothing. The first linearizes at the file's start and writes
 * files into the current folder; the second takes a step with those.
 */
final class KaugSuite {
  private static final String DERIVATIVES = "dsdp_in_.in";

  /** AMPL's codes for a doubtful result and a failure. Pyomo shows the message of either. */
  private static final int SOME_MISSING = 100;

  private static final int FAILED = 500;

  private final NlModel file;
  private final Path folder;
  private final Log log;
  private final long started = System.nanoTime();
  private final List<String> remarks = new ArrayList<>();
  private final List<Suffix> suffixes = new ArrayList<>();
  private double[] x;
  private int code;

  KaugSuite(NlModel file, Path folder, Log log) {
    this.file = file;
    this.folder = folder;
    this.log = log;
    x = file.start();
  }

  /** Writes the files, and returns the contents of the .sol. */
  Solution run(CommandLine line, FileSolve solve) throws UsageException, IOException {
    try {
      if (line.role == Role.DOT_SENS) {
        step();
      } else if (line.settings.printKkt || line.settings.dsdpMode) {
        if (line.settings.printKkt) {
          firstDerivatives(model(solve));
        }
        if (line.settings.dsdpMode) {
          derivatives(solve);
        }
      } else {
        inverseReducedHessian(solve);
      }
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

  private static Model model(FileSolve solve) {
    try {
      return solve.model();
    } catch (IllegalStateException refusal) {
      throw new SensitivityException(refusal.getMessage());
    }
  }

  private int[] marked(SuffixKind kind, String suffix) throws UsageException {
    int[] marked = Marks.of(file, kind, suffix);
    if (marked.length == 0) {
      throw new UsageException(
          kind == SuffixKind.ROW
              ? "no constraint has the suffix dcdp, which marks the parameters"
              : "no variable has the suffix dof_v; for other results give dsdp_mode or print_kkt");
    }
    return marked;
  }

  private void firstDerivatives(Model model) throws IOException {
    Evaluation at = new Evaluation(model);
    double[] point = model.box().clamp(x);
    if (!at.moveTo(point)) {
      remarks.add(model.explainUndefined(point));
      code = SOME_MISSING;
    }
    Vectors.scale(model.sense(), at.gradient, at.gradient);
    try (NumberFile out = new NumberFile(folder.resolve("GJH/gradient_f_print.txt"))) {
      out.column(at.gradient);
    }
    SparseMatrix jacobian = at.jacobian;
    try (NumberFile out = new NumberFile(folder.resolve("GJH/A_print.txt"))) {
      for (int i = 0; i < jacobian.rowCount(); i++) {
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          out.line(jacobian.columns[k] + 1, i + 1, jacobian.values[k]);
        }
      }
    }
  }

  /** Each block is minus the derivatives of the variables and of Ipopt's inner multipliers. */
  private void derivatives(FileSolve solve) throws UsageException, IOException {
    int[] rows = marked(SuffixKind.ROW, "dcdp");
    double sense = model(solve).sense();
    List<Quantity> of = Quantity.range(Quantity.Kind.VARIABLE, 0, x.length);
    of.addAll(Quantity.range(Quantity.Kind.DUAL, 0, file.rowCount()));
    Columns table;
    try (Analysis analysis = Analysis.ofStart(solve)) {
      table = analysis.derivatives(of, Marks.quantities(Quantity.Kind.ROW, rows));
    }
    remarks.addAll(table.remarks());
    try (NumberFile out = new NumberFile(folder.resolve(DERIVATIVES))) {
      for (double[] column : table.columns) {
        for (int k = 0; k < column.length; k++) {
          column[k] = (k < x.length ? -1 : sense) * column[k] + 0.0;
          code = k < x.length && Double.isNaN(column[k]) ? SOME_MISSING : code;
        }
        out.column(column);
      }
    }
    try (NumberFile out = new NumberFile(folder.resolve("conorder.txt"))) {
      for (double number : file.suffix(SuffixKind.ROW, "dcdp").orElseThrow()) {
        out.line(Math.rint(number));
      }
    }
    writeSeconds("timings_k_aug_dsdp.txt");
  }

  private void inverseReducedHessian(FileSolve solve) throws UsageException, IOException {
    int[] variables = marked(SuffixKind.VARIABLE, "dof_v");
    double sense = model(solve).sense();
    Columns table;
    try (Analysis analysis = Analysis.ofStart(solve)) {
      table = analysis.inverseReducedHessian(Marks.quantities(Quantity.Kind.VARIABLE, variables));
    }
    remarks.addAll(table.remarks());
    double[] positions = new double[x.length];
    BitSet listed = new BitSet();
    try (NumberFile out = new NumberFile(folder.resolve("result_red_hess.txt"))) {
      for (int k = 0; k < variables.length; k++) {
        Vectors.scale(sense, table.columns[k], table.columns[k]);
        out.line(table.columns[k]);
        code = Vectors.isFinite(table.columns[k]) ? code : SOME_MISSING;
        positions[variables[k]] = k;
        listed.set(variables[k]);
      }
    }
    suffixes.add(new Suffix(SuffixKind.VARIABLE, "rh_name", positions, listed));
  }

  /** DeltaP is the old value less the new, which cancels the sign of the blocks. */
  private void step() throws UsageException, IOException {
    int[] rows = marked(SuffixKind.ROW, "dcdp");
    double[] changes =
        Vectors.gather(
            file.suffix(SuffixKind.ROW, "DeltaP").orElse(new double[file.rowCount()]), rows);
    int size = x.length + file.rowCount();
    double[] blocks = NumberFile.read(folder.resolve(DERIVATIVES), (long) rows.length * size);
    double[] old = new double[size];
    System.arraycopy(x, 0, old, 0, x.length);
    double[] duals = file.initialDuals().orElse(new double[0]);
    double sense = file.objectiveCount() > 0 && file.maximizes(0) ? -1 : 1;
    for (int i = 0; i < duals.length; i++) {
      old[x.length + i] = -sense * duals[i];
    }
    double[] moved = old.clone();
    for (int k = 0; k < rows.length; k++) {
      for (int a = 0; a < size && changes[k] != 0; a++) {
        moved[a] += changes[k] * blocks[k * size + a];
      }
    }
    try (NumberFile out = new NumberFile(folder.resolve("delta_p.out"))) {
      out.column(changes);
    }
    try (NumberFile out = new NumberFile(folder.resolve("dot_out.out"))) {
      for (int a = 0; a < size; a++) {
        out.line(old[a], moved[a], old[a] - moved[a]);
      }
    }
    writeSeconds("timings_dot_driver_dsdp.txt");
    move(moved);
  }

  /** Callers load the variables into their model, so one without a derivative keeps its value. */
  private void move(double[] moved) {
    double[] next = Arrays.copyOf(moved, x.length);
    boolean[] defined = new boolean[x.length];
    for (int j = 0; j < x.length; j++) {
      defined[j] = Double.isFinite(next[j]);
      next[j] = defined[j] ? next[j] : x[j];
    }
    int[] missing = Indices.except(defined);
    if (missing.length == x.length) {
      throw new SensitivityException("k_aug found no derivatives; its message says why");
    }
    if (missing.length > 0) {
      remarks.add(
          "without a derivative, and left as they were: "
              + NameList.of(missing, file.names()::variable));
      code = SOME_MISSING;
    }
    x = next;
  }

  private void writeSeconds(String name) throws IOException {
    try (NumberFile out = new NumberFile(folder.resolve(name))) {
      out.line((System.nanoTime() - started) * 1e-9);
    }
  }
}
