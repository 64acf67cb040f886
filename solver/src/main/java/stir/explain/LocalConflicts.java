package stir.explain;

import java.util.Arrays;
import java.util.List;
import stir.verify.NameList;

/**
 * Looks at what the linearization of a local conflict cannot show: whether it holds everywhere, and
 * the variables that have no multiplier because its constraints have stopped responding to them.
 */
final class LocalConflicts {
  /** A variable is idle if a move of its own size undoes less than this share of the conflict. */
  private static final double IDLE = 1e-6;

  private LocalConflicts() {}

  /** Returns the conflict, as a proved one if propagation can show that. */
  static Conflict examine(Conflict local, Subsets subsets, List<String> lines) {
    Sides sides = local.sides;
    if (isRefuted(local, subsets)) {
      return local.as(Conflict.Claim.PROVED);
    }
    int[] idle = idleVariables(local, subsets);
    if (idle.length == 0) {
      return local;
    }
    lines.add(
        "near this point the conflict hardly responds to these (check their units, bounds and"
            + " starts): "
            + NameList.of(idle, sides.model::variableName));
    int[] bounds = sides.boundsOf(Arrays.stream(idle));
    if (!isRefuted(local.with(bounds), subsets)) {
      return local;
    }
    int[] needed =
        new DeletionFilter(false)
            .pass(
                bounds,
                some ->
                    subsets.budget.affordsPropagation() ? test(local.with(some), subsets) : null);
    return local.with(needed).as(Conflict.Claim.PROVED);
  }

  private static boolean isRefuted(Conflict conflict, Subsets subsets) {
    return test(conflict, subsets) == Subsets.Finding.REFUTED;
  }

  private static Subsets.Finding test(Conflict conflict, Subsets subsets) {
    int[] bounds = conflict.bounds().toArray();
    Submodel part = subsets.part(conflict.rows().toArray(), bounds, conflict.sides.at.x);
    return subsets.propagate(part, false);
  }

  /** A variable that is only at a stationary point responds again nearby. */
  private static int[] idleVariables(Conflict conflict, Subsets subsets) {
    Sides sides = conflict.sides;
    Scales scales = new Scales(sides.model, sides.at.x, subsets.leavesBounds());
    if (scales.near == null) {
      return new int[0];
    }
    double[] responses = new double[sides.variables];
    for (int c = 0; c < conflict.size(); c++) {
      int side = conflict.members[c];
      if (!sides.isVariable(side)) {
        double weight = conflict.weights[c] / sides.units[Sides.item(side)];
        sides.at.jacobian.addAbsoluteRow(sides.row(side), weight, responses);
        scales.near.jacobian.addAbsoluteRow(sides.row(side), weight, responses);
      }
    }
    double least = IDLE * conflict.contradiction();
    return conflict.variables().stream()
        .filter(j -> responses[j] * scales.sizes[j] < least)
        .filter(j -> !sides.model.isLinearVariable(j) && !sides.model.box().isEquality(j))
        .toArray();
  }
}
