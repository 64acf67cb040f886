package stir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import stir.api.SensitivityException;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.nl.NlModel;
import stir.nl.SuffixKind;
import stir.verify.NameList;

/** dot_sens, which moves the file's start along the derivatives that k_aug has written. */
final class DotSens extends KaugSuite {
  DotSens(NlModel file, Path folder) {
    super(file, folder);
  }

  @Override
  void work(Settings settings) throws UsageException, IOException {
    if (settings.dsdpMode || file.suffix(SuffixKind.ROW, "npdp").isEmpty()) {
      stepAll();
    } else {
      stepChosen();
    }
  }

  /** DeltaP is the old value less the new, which cancels the sign of the blocks. */
  private void stepAll() throws UsageException, IOException {
    int[] rows = marked(SuffixKind.ROW, "dcdp");
    double[] changes =
        Vectors.gather(
            file.suffix(SuffixKind.ROW, "DeltaP").orElse(new double[file.rowCount()]), rows);
    int size = x.length + file.rowCount();
    double[] blocks = read(BY_PARAMETERS, rows.length, "with");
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
    writeStep(old, moved);
    writeSeconds("timings_dot_driver_dsdp.txt");
    move(Arrays.copyOf(moved, x.length), x.length);
  }

  /** Moves only the variables with dof_v. Like DeltaP, npdp is the old value less the new. */
  private void stepChosen() throws UsageException, IOException {
    int[] variables = marked(SuffixKind.VARIABLE, "dof_v");
    Arrays.sort(variables);
    double[] changes = file.suffix(SuffixKind.ROW, "npdp").orElseThrow();
    double[] blocks = read(OF_CHOSEN, variables.length, "without");
    double[] moved = x.clone();
    for (int k = 0; k < variables.length; k++) {
      int block = k * (x.length + changes.length) + x.length;
      for (int i = 0; i < changes.length; i++) {
        moved[variables[k]] -= changes[i] == 0 ? 0 : changes[i] * blocks[block + i];
      }
    }
    writeStep(Vectors.gather(x, variables), Vectors.gather(moved, variables));
    writeSeconds("timings_dot_driver.txt");
    move(moved, variables.length);
  }

  /** Reads so many blocks, each with a number for every variable and row. */
  private double[] read(String name, int blocks, String mode) throws UsageException {
    Path path = folder.resolve(name);
    if (!Files.exists(path)) {
      throw new UsageException(
          path + " is missing; run k_aug " + mode + " dsdp_mode in this folder first");
    }
    return NumberFile.read(path, (long) blocks * (x.length + file.rowCount()));
  }

  private void writeStep(double[] old, double[] moved) throws IOException {
    try (NumberFile out = new NumberFile(folder.resolve("dot_out.out"))) {
      for (int a = 0; a < old.length; a++) {
        out.line(old[a], moved[a], old[a] - moved[a]);
      }
    }
  }

  /** Callers load the variables into their model, so one without a derivative keeps its value. */
  private void move(double[] next, int wanted) {
    boolean[] defined = new boolean[x.length];
    for (int j = 0; j < x.length; j++) {
      defined[j] = Double.isFinite(next[j]);
      next[j] = defined[j] ? next[j] : x[j];
    }
    int[] missing = Indices.except(defined);
    if (missing.length == wanted) {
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
}
