package stir.presolve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import stir.complementarity.Pairs;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.problem.Outcome;
import stir.problem.Program;

/**
 * Undoes Pyomo's way of writing a pair: a free variable v complements x, and an equality says that
 * v is the user's expression. The equality takes the pair's place, which halves the system and
 * gives it back its structure.
 */
public final class HelperSubstitution {
  /** The program without the helpers and their pair rows. */
  public final Restriction program;

  public final Pairs pairs;

  private final Program full;
  private final int[] helpers;
  private final double[] coefficients;

  /** Substitutes in a program, given which of its rows and variables are linear. */
  public HelperSubstitution(
      Program full,
      double[] start,
      Pairs written,
      IntPredicate linearRow,
      IntPredicate linearVariable) {
    this.full = full;
    int m = written.variables.length;
    double[] point = start.clone();
    double[] rows = new double[m];
    SparseMatrix jacobian = full.newJacobian();
    full.rows(point, rows);
    full.jacobian(point, jacobian);
    int[] definitions = findDefinitions(jacobian, written);
    Pairs moved = new Pairs(written.variables.clone());
    boolean[] droppedRows = new boolean[m];
    boolean[] droppedVariables = new boolean[point.length];
    helpers = new int[m];
    coefficients = new double[m];
    for (int i : written.rows()) {
      int v = jacobian.rowLength(i) == 1 ? jacobian.columns[jacobian.rowStart[i]] : -1;
      int e = v < 0 ? -1 : definitions[v];
      if (e < 0 || coefficients[e] != 0 || !linearRow.test(i) || !linearVariable.test(v)) {
        continue;
      }
      double inPair = jacobian.entry(i, v);
      double inEquality = jacobian.entry(e, v);
      if (inPair != 0 && inEquality != 0) {
        double constant = rows[i] - inPair * point[v];
        moved.variables[e] = written.variables[i];
        moved.factors[e] = -inPair / inEquality;
        moved.offsets[e] = full.rowBounds().lower[e] + constant * inEquality / inPair;
        helpers[e] = v;
        coefficients[e] = inEquality;
        droppedRows[i] = true;
        droppedVariables[v] = true;
        point[v] = 0;
      }
    }
    program =
        new Restriction(
            full,
            full.box(),
            full.rowBounds(),
            Indices.except(droppedVariables),
            Indices.except(droppedRows),
            point);
    pairs = moved.select(program.rows, program.variables);
  }

  /**
   * For each free variable that is in one pair row, one equality and nothing else: that equality.
   */
  private int[] findDefinitions(SparseMatrix jacobian, Pairs written) {
    int[] definitions = new int[jacobian.columnCount()];
    int[] uses = new int[definitions.length];
    Arrays.fill(definitions, -1);
    for (int i = 0; i < jacobian.rowCount(); i++) {
      boolean ordinary = written.variables[i] < 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        uses[jacobian.columns[k]]++;
        if (ordinary && full.rowBounds().isEquality(i)) {
          definitions[jacobian.columns[k]] = i;
        }
      }
      if (!ordinary) {
        uses[written.variables[i]] += 2;
      }
    }
    for (int j = 0; j < definitions.length; j++) {
      if (uses[j] != 2 || !full.box().isFree(j)) {
        definitions[j] = -1;
      }
    }
    return definitions;
  }

  /** Returns the outcome for the program as written, with the helpers' values. */
  public Outcome restore(Outcome outcome) {
    Outcome restored = program.expand(outcome);
    double[] rows = new double[helpers.length];
    full.rows(restored.x, rows);
    for (int e = 0; e < rows.length; e++) {
      if (coefficients[e] != 0) {
        restored.x[helpers[e]] = (full.rowBounds().lower[e] - rows[e]) / coefficients[e];
      }
    }
    return restored;
  }
}
