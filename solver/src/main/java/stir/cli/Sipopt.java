package stir.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.api.Table;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.nl.NlModel;
import stir.nl.Suffix;
import stir.nl.SuffixKind;
import stir.problem.Model;
import stir.problem.Progress;
import stir.sensitivity.Analysis;
import stir.sensitivity.Extrapolated;
import stir.strategy.Answer;
import stir.strategy.FileSolve;
import stir.verify.Numbers;

/** sIPOPT's suffixes and its log. Multipliers and Hessians have Ipopt's inner signs. */
final class Sipopt {
  final List<Suffix> suffixes = new ArrayList<>();

  private final NlModel file;
  private final Settings settings;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<String> printout = new ArrayList<>();
  private FileSolve solve;
  private Answer answer;
  private Analysis analysis;

  Sipopt(NlModel file, Settings settings) {
    this.file = file;
    this.settings = settings;
  }

  /** Does what the options ask. Whatever happens, the answer is returned, with any remarks. */
  Answer analyse(FileSolve solved, Answer result) {
    solve = solved;
    answer = result;
    try {
      boolean marked = true;
      for (int step = 1; settings.runSens && step <= settings.sensSteps && marked; step++) {
        marked = step(step);
      }
      if (settings.reducedHessian) {
        reducedHessian();
      }
    } catch (SensitivityException e) {
      remarks.add(e.getMessage());
    } catch (OutOfMemoryError e) {
      remarks.add(Progress.heapAdvice());
    } finally {
      if (analysis != null) {
        analysis.close();
      }
    }
    Answer remarked = result;
    for (String remark : remarks) {
      remarked = remarked.with("sensitivity: " + remark);
    }
    return remarked;
  }

  private Analysis analysis() {
    if (analysis == null) {
      analysis = Analysis.of(solve, answer, true);
    }
    return analysis;
  }

  /** Returns whether the file has the suffix for this step. */
  private boolean step(int step) {
    int[] variables = Marks.of(file, SuffixKind.VARIABLE, "sens_state_" + step);
    if (variables.length == 0) {
      remarks.add("no variable has the suffix sens_state_" + step + ", which marks the parameters");
      return false;
    }
    Analysis factored = analysis();
    // A suffix whose values are all zero may be left out of the file.
    double[] values =
        file.suffix(SuffixKind.VARIABLE, "sens_state_value_" + step)
            .orElse(new double[file.variableCount()]);
    try {
      double[] changes = new double[variables.length];
      for (int k = 0; k < variables.length; k++) {
        changes[k] = values[variables[k]] - answer.x[variables[k]];
      }
      List<Quantity> parameters = parameters(variables, changes);
      write(
          "sens_sol_state_" + step,
          settings.boundCheck
              ? factored.estimate(parameters, changes)
              : factored.linearEstimate(parameters, changes));
    } catch (SensitivityException | IllegalArgumentException e) {
      remarks.add("step " + step + ": " + e.getMessage());
    }
    return true;
  }

  /** Finds the row that fixes each variable, and turns the variable's change into that row's. */
  private List<Quantity> parameters(int[] variables, double[] changes) {
    Model model = solve.model();
    SparseMatrix jacobian = model.newJacobian();
    model.jacobian(answer.x, jacobian);
    int[] rows = new int[file.variableCount()];
    Arrays.fill(rows, -1);
    for (int i : Marks.of(file, SuffixKind.ROW, "sens_init_constr")) {
      if (jacobian.rowLength(i) != 1 || !model.rowBounds().isEquality(i)) {
        throw new IllegalArgumentException(
            model.rowName(i) + " has sens_init_constr, but is no equality in one variable");
      }
      rows[jacobian.columns[jacobian.rowStart[i]]] = i;
    }
    List<Quantity> parameters = new ArrayList<>();
    for (int k = 0; k < variables.length; k++) {
      int j = variables[k];
      if (rows[j] < 0 && !model.box().isEquality(j)) {
        throw new IllegalArgumentException(
            model.variableName(j)
                + " is no parameter: neither its bounds nor a constraint with sens_init_constr fix it");
      }
      changes[k] *= rows[j] < 0 ? 1 : jacobian.entry(rows[j], j);
      parameters.add(rows[j] < 0 ? Quantity.variable(j) : Quantity.row(rows[j]));
    }
    return parameters;
  }

  private void write(String name, Extrapolated estimate) {
    double[] duals = estimate.duals();
    Vectors.scale(-solve.model().sense(), duals, duals);
    suffixes.add(complete(SuffixKind.VARIABLE, name, estimate.x()));
    suffixes.add(complete(SuffixKind.ROW, name, duals));
    suffixes.add(
        SolContents.forFiniteBounds(name + "_z_L", estimate.boundMultipliers(true), file.lower()));
    suffixes.add(
        SolContents.forFiniteBounds(name + "_z_U", estimate.boundMultipliers(false), file.upper()));
    remarks.addAll(estimate.remarks());
  }

  private static Suffix complete(SuffixKind kind, String name, double[] values) {
    BitSet all = new BitSet();
    all.set(0, values.length);
    return new Suffix(kind, name, values, all);
  }

  private void reducedHessian() {
    int[] variables = Marks.of(file, SuffixKind.VARIABLE, "red_hessian");
    if (variables.length == 0) {
      throw new SensitivityException("no variable has the suffix red_hessian");
    }
    Table table =
        analysis().inverseReducedHessian(Marks.quantities(Quantity.Kind.VARIABLE, variables));
    remarks.addAll(table.remarks());
    double[][] matrix = table.toArray();
    printout.add(
        "DenseSymMatrix \"RedHessian unscaled\" of dimension "
            + matrix.length
            + " (only lower triangular part printed):");
    boolean defined = true;
    for (int column = 0; column < matrix.length; column++) {
      Vectors.scale(solve.model().sense(), matrix[column], matrix[column]);
      defined &= Vectors.isFinite(matrix[column]);
      for (int row = column; row < matrix.length; row++) {
        printEntry("RedHessian unscaled", index(row) + "," + index(column), matrix[column][row]);
      }
    }
    if (settings.eigenvalues && defined) {
      printEigenvalues(new EigenDecomposition(new Array2DRowRealMatrix(matrix, false)));
    }
  }

  /** Prints them in ascending order; Commons Math has them in the opposite one. */
  private void printEigenvalues(EigenDecomposition eigen) {
    int size = eigen.getRealEigenvalues().length;
    String vectors = "Eigenvectors of reduced hessian matrix";
    printout.add("");
    printout.add(
        "DenseGenMatrix \"" + vectors + "\" with " + size + " rows and " + size + " columns:");
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < size; row++) {
        double entry = eigen.getV().getEntry(row, size - 1 - column);
        printEntry(vectors, index(row) + "," + index(column), entry);
      }
    }
    String values = "Eigenvalues of reduced hessian matrix";
    printout.add("DenseVector \"" + values + "\" with " + size + " elements:");
    for (int k = 0; k < size; k++) {
      printEntry(values, index(k + 1), eigen.getRealEigenvalue(size - 1 - k));
    }
  }

  private static String index(int index) {
    return Log.right(Integer.toString(index), 5);
  }

  private void printEntry(String name, String place, double value) {
    printout.add(
        name + "[" + place + "]=" + (value < 0 ? "" : " ") + Numbers.scientific(value, 16));
  }

  /** Prints the remarks and the matrices, after the log's summary. */
  void report(Log log) {
    for (String remark : remarks) {
      log.note("Sensitivity: " + remark + ".");
    }
    if (!printout.isEmpty()) {
      log.print("");
    }
    for (String line : printout) {
      log.print(line);
    }
  }
}
