package stir.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Matching;
import stir.linear.matrix.Observer;
import stir.linear.matrix.Submatrix;
import stir.presolve.Restriction;
import stir.problem.Model;

/** Says in words why a system of equations is structurally singular. */
public final class Singularity {
  private static final int NAMES_LISTED = 8;

  private Singularity() {}

  /**
   * Names the over- and underdetermined parts of the equalities, where they help to find a fault.
   */
  public static List<String> describe(Model model, Restriction program, Observer observer) {
    boolean[] inequality = new boolean[program.rows.length];
    for (int i = 0; i < inequality.length; i++) {
      inequality[i] = !program.rowBounds().isEquality(i);
    }
    int[] equalities = Indices.except(inequality);
    Matching matching =
        new Matching(
            new Submatrix(program.newJacobian(), equalities, Indices.all(program.variables.length))
                .newMatrix(),
            observer);
    if (!matching.isMaximum()) {
      return List.of();
    }
    int[] rows = matching.overdeterminedRows();
    int[] variables = matching.underdeterminedColumns();
    List<String> lines = new ArrayList<>();
    if (rows.length > 0) {
      lines.add(
          "overdetermined (more equations than variables in them) are "
              + list(rows, i -> model.rowName(program.rows[equalities[i]])));
      if (variables.length > 0) {
        lines.add(
            "underdetermined (fewer equations than variables) are "
                + list(variables, j -> model.variableName(program.variables[j])));
      }
    }
    return lines;
  }

  /** Lists the first few of some names. */
  public static String list(int[] indices, IntFunction<String> name) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < Math.min(NAMES_LISTED, indices.length); k++) {
      names.add(name.apply(indices[k]));
    }
    return String.join(", ", names)
        + (indices.length > NAMES_LISTED
            ? " and " + (indices.length - NAMES_LISTED) + " more"
            : "");
  }
}
