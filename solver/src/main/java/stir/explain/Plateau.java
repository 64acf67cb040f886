package stir.explain;

import java.util.ArrayList;
import java.util.BitSet;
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

  /** The shares of its value at which a variable is tried, to see that it did respond there. */
  private static final double[] SHRINKINGS = {0.1, 1e-3, 0};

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
    double least = RESPONSE * model.objectiveMagnitude() / n;
    BitSet idle = new BitSet();
    idle.set(0, n);
    clearResponding(near, scales, least, idle);
    if (!idle.isEmpty()) {
      clearResponding(near.withPoint(scales.x), scales, least, idle);
    }
    for (int j = idle.nextSetBit(0); j >= 0; j = idle.nextSetBit(j + 1)) {
      idle.set(j, !model.isLinearVariable(j));
    }
    // One that responds nowhere is only written in a small unit.
    BitSet never = (BitSet) idle.clone();
    for (int k = 0; k < SHRINKINGS.length && !never.isEmpty(); k++) {
      double[] point = scales.x.clone();
      for (int j = never.nextSetBit(0); j >= 0; j = never.nextSetBit(j + 1)) {
        point[j] = model.box().clamp(j, SHRINKINGS[k] * point[j]);
      }
      clearResponding(near.withPoint(point), scales, least, never);
    }
    idle.andNot(never);
    if (idle.isEmpty()) {
      return false;
    }
    List<String> names = new ArrayList<>();
    for (int j : idle.stream().toArray()) {
      String value =
          idle.cardinality() > VALUES_GIVEN ? "" : " = " + Numbers.general(scales.x[j], 3);
      names.add(model.variableName(j) + value);
    }
    lines.add(
        "plateau (another start may give a better minimum): the model has stopped responding to "
            + NameList.of(names));
    return true;
  }

  /** Takes the least change of the objective that counts as a response. */
  private static void clearResponding(Evaluation at, Scales scales, double least, BitSet idle) {
    double[] sizes = scales.sizes;
    for (int j = 0; j < sizes.length; j++) {
      if (!(Math.abs(at.gradient[j]) * sizes[j] < least) || at.program.box().isEquality(j)) {
        idle.clear(j);
      }
    }
    SparseMatrix jacobian = at.jacobian;
    for (int i = 0; i < jacobian.rowCount(); i++) {
      double leastTerm = scales.constraints[i] > 0 ? RESPONSE * scales.constraints[i] : 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        if (!(Math.abs(jacobian.values[k]) * sizes[jacobian.columns[k]] <= leastTerm)) {
          idle.clear(jacobian.columns[k]);
        }
      }
    }
  }
}
