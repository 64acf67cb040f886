package stir.explain;

import java.util.ArrayList;
import java.util.List;
import stir.linear.matrix.SparseMatrix;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.verify.NameList;
import stir.verify.Numbers;

/**
 * Finds the variables to which a model has stopped responding, as {@code exp(-k t)} does for a huge
 * k. A point is then a minimum only because nothing changes around it.
 */
final class Plateau {
  /** A variable responds if its term is more than this share of a function's. */
  private static final double RESPONSE = 1e-7;

  private static final int VALUES_GIVEN = 4;

  private Plateau() {}

  /** Remarks on a plateau, and returns whether there is one. */
  static boolean describe(Scales scales, List<String> lines) {
    Model model = scales.model;
    Evaluation near = scales.near;
    if (near == null || !model.hasObjective()) {
      return false;
    }
    int n = scales.x.length;
    model.objective(scales.x);
    double share = model.objectiveMagnitude() / n;
    boolean[] responds = new boolean[n];
    SparseMatrix jacobian = near.jacobian;
    for (int i = 0; i < jacobian.rowCount(); i++) {
      double least = RESPONSE * jacobian.largestTerm(i, near.x);
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        int j = jacobian.columns[k];
        responds[j] |= Math.abs(jacobian.values[k]) * scales.sizes[j] > least;
      }
    }
    List<Integer> idle = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (!responds[j]
          && Math.abs(near.gradient[j]) * scales.sizes[j] < RESPONSE * share
          && !model.box().isEquality(j)
          && !model.isLinearVariable(j)) {
        idle.add(j);
      }
    }
    if (idle.isEmpty()) {
      return false;
    }
    List<String> names = new ArrayList<>();
    for (int j : idle) {
      String value = idle.size() > VALUES_GIVEN ? "" : " = " + Numbers.general(scales.x[j], 3);
      names.add(model.variableName(j) + value);
    }
    lines.add(
        "plateau (another start may give a better minimum): the model has stopped responding to "
            + NameList.of(names));
    return true;
  }
}
