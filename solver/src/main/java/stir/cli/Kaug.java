package stir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.linear.direct.DenseCholesky;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.Vectors;
import stir.nl.NlModel;
import stir.nl.Suffix;
import stir.nl.SuffixKind;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.sensitivity.Analysis;
import stir.sensitivity.Columns;
import stir.strategy.FileSolve;

/** k_aug, which writes derivatives at the file's start. */
final class Kaug extends KaugSuite {
  private static final String GRADIENT = "GJH/gradient_f_print.txt";
  private static final String JACOBIAN = "GJH/A_print.txt";
  private static final String SELECTION = "dxdp_.dat";
  private static final String INVERSE_HESSIAN = "result_red_hess.txt";
  private static final String HESSIAN = "inv_.in";

  private final FileSolve solve;

  Kaug(NlModel file, Path folder, FileSolve solve) {
    super(file, folder);
    this.solve = solve;
  }

  /** Removes the results of the last run in this mode, which would pass for those of a failure. */
  static void removeResults(Settings settings, Path folder) throws IOException {
    if (settings.printKkt) {
      remove(folder, GRADIENT, JACOBIAN);
    }
    if (settings.dsdpMode) {
      remove(folder, BY_PARAMETERS, SELECTION);
    }
    if (!settings.printKkt && !settings.dsdpMode) {
      remove(folder, OF_CHOSEN, INVERSE_HESSIAN, HESSIAN);
    }
  }

  private static void remove(Path folder, String... names) throws IOException {
    for (String name : names) {
      if (Files.isRegularFile(folder.resolve(name))) {
        Files.delete(folder.resolve(name));
      }
    }
  }

  @Override
  void work(Settings settings) throws UsageException, IOException {
    if (settings.printKkt) {
      firstDerivatives(model());
    }
    if (settings.dsdpMode) {
      derivatives();
    }
    if (!settings.printKkt && !settings.dsdpMode) {
      inverseReducedHessian(settings.invertsHessian);
    }
  }

  private Model model() {
    try {
      return solve.model();
    } catch (IllegalStateException refusal) {
      throw new SensitivityException(refusal.getMessage());
    }
  }

  private void firstDerivatives(Model model) throws IOException {
    Evaluation at = new Evaluation(model);
    double[] point = model.box().clamp(x);
    if (!at.moveTo(point)) {
      remarks.add(model.explainUndefined(point));
      code = SOME_MISSING;
    }
    Vectors.scale(model.sense(), at.gradient, at.gradient);
    try (NumberFile out = new NumberFile(folder.resolve(GRADIENT))) {
      out.column(at.gradient);
    }
    SparseMatrix jacobian = at.jacobian;
    try (NumberFile out = new NumberFile(folder.resolve(JACOBIAN))) {
      for (int i = 0; i < jacobian.rowCount(); i++) {
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          out.line(jacobian.columns[k] + 1, i + 1, jacobian.values[k]);
        }
      }
    }
  }

  /** Each block is minus the derivatives of the variables and of Ipopt's inner multipliers. */
  private void derivatives() throws UsageException, IOException {
    int[] rows = marked(SuffixKind.ROW, "dcdp");
    double sense = model().sense();
    List<Quantity> of = Quantity.range(Quantity.Kind.VARIABLE, 0, x.length);
    of.addAll(Quantity.range(Quantity.Kind.DUAL, 0, file.rowCount()));
    Columns table;
    try (Analysis analysis = Analysis.ofStart(solve)) {
      table = analysis.derivatives(of, Marks.quantities(Quantity.Kind.ROW, rows));
    }
    remarks.addAll(table.remarks());
    try (NumberFile out = new NumberFile(folder.resolve(BY_PARAMETERS))) {
      for (double[] column : table.columns) {
        for (int k = 0; k < column.length; k++) {
          column[k] = (k < x.length ? -1 : sense) * column[k] + 0.0;
          code = k < x.length && Double.isNaN(column[k]) ? SOME_MISSING : code;
        }
        out.column(column);
      }
    }
    int[] wanted = Marks.of(file, SuffixKind.VARIABLE, "var_order");
    if (wanted.length > 0) {
      try (NumberFile out = new NumberFile(folder.resolve(SELECTION))) {
        for (int j : wanted) {
          out.line(across(table, j));
        }
      }
    }
    try (NumberFile out = new NumberFile(folder.resolve("conorder.txt"))) {
      for (double number : file.suffix(SuffixKind.ROW, "dcdp").orElseThrow()) {
        out.line(Math.rint(number));
      }
    }
    writeSeconds("timings_k_aug_dsdp.txt");
  }

  private static double[] across(Columns table, int row) {
    double[] entries = new double[table.columns.length];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = table.columns[k][row];
    }
    return entries;
  }

  private void inverseReducedHessian(boolean inverts) throws UsageException, IOException {
    int[] variables = marked(SuffixKind.VARIABLE, "dof_v");
    double sense = model().sense();
    Columns table;
    try (Analysis analysis = Analysis.ofStart(solve)) {
      table = analysis.inverseReducedHessian(Marks.quantities(Quantity.Kind.VARIABLE, variables));
      derivativesOfChosen(analysis, variables.clone());
    }
    remarks.addAll(table.remarks());
    double[] positions = new double[x.length];
    BitSet listed = new BitSet();
    try (NumberFile out = new NumberFile(folder.resolve(INVERSE_HESSIAN))) {
      for (int k = 0; k < variables.length; k++) {
        Vectors.scale(sense, table.columns[k], table.columns[k]);
        out.line(table.columns[k]);
        code = Vectors.isFinite(table.columns[k]) ? code : SOME_MISSING;
        positions[variables[k]] = k;
        listed.set(variables[k]);
      }
    }
    suffixes.add(new Suffix(SuffixKind.VARIABLE, "rh_name", positions, listed));
    if (inverts) {
      reducedHessian(table.columns);
    }
  }

  /**
   * Writes a block for each variable, in the file's order. Its first part, by the variables, is
   * left at zero, since dot_sens multiplies it by zeros.
   */
  private void derivativesOfChosen(Analysis analysis, int[] variables) throws IOException {
    Arrays.sort(variables);
    Columns table =
        analysis.derivatives(
            Marks.quantities(Quantity.Kind.VARIABLE, variables),
            Quantity.range(Quantity.Kind.ROW, 0, file.rowCount()));
    try (NumberFile out = new NumberFile(folder.resolve(OF_CHOSEN))) {
      for (int k = 0; k < variables.length; k++) {
        out.column(new double[x.length]);
        out.column(across(table, k));
      }
    }
  }

  private void reducedHessian(double[][] inverse) throws IOException {
    int size = inverse.length;
    DenseCholesky factor = new DenseCholesky(new Dense(inverse));
    if (!factor.factor(new double[size])) {
      remarks.add("there is no " + HESSIAN + ", since the matrix is not positive definite");
      code = SOME_MISSING;
      return;
    }
    try (NumberFile out = new NumberFile(folder.resolve(HESSIAN))) {
      for (int k = 0; k < size; k++) {
        double[] unit = new double[size];
        double[] column = new double[size];
        unit[k] = 1;
        factor.solve(unit, column, 0);
        out.line(column);
      }
    }
  }

  private static final class Dense implements SymmetricOperator {
    private final double[][] rows;

    Dense(double[][] rows) {
      this.rows = rows;
    }

    @Override
    public int size() {
      return rows.length;
    }

    @Override
    public void multiply(double[] v, double[] product) {
      for (int i = 0; i < rows.length; i++) {
        product[i] = Vectors.dot(rows[i], v);
      }
    }
  }
}
