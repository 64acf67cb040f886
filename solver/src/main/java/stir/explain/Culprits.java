package stir.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import stir.verify.NameList;

/** Chooses the member of a conflict that is the likeliest mistake. */
final class Culprits {
  private static final int FEW = 3;

  private Culprits() {}

  /**
   * Returns the member that a modeller would relax first, or -1: a specification, then one of a few
   * bounds other than zero, then an equation, then any bound. Among those it is one of the smallest
   * family, and then the one that needs the least relative change.
   */
  static int of(Conflict conflict, Subsets subsets) {
    Sides sides = conflict.sides;
    String[] families = new String[conflict.size()];
    Map<String, Integer> sizes = new HashMap<>();
    for (int c = 0; c < families.length; c++) {
      families[c] = NameList.familyOf(sides.name(conflict.members[c]));
      sizes.merge(families[c], 1, Integer::sum);
    }
    boolean anyBound =
        subsets.leavesBounds() || (conflict.isIrreducible() && conflict.hasMultipliers());
    int culprit = -1;
    double[] best = null;
    for (int c = 0; c < families.length; c++) {
      int side = conflict.members[c];
      double bound = Math.abs(sides.bound(side));
      int boundRank = bound == 0 ? 4 : sizes.get(families[c]) > FEW ? 3 : 1;
      int rank = sides.isSpecification(side) ? 0 : sides.isVariable(side) ? boundRank : 2;
      double weight = conflict.weights[c];
      double[] key = {
        rank, sizes.get(families[c]), -weight * bound / sides.units[Sides.item(side)], -weight
      };
      // Nobody relaxes one of many like equations.
      boolean likely =
          sides.isVariable(side)
              ? anyBound && !subsets.isBinary(Sides.item(side))
              : !sides.isEquality(side) || key[1] <= FEW || NameList.isGeneric(families[c]);
      boolean knownSide = weight > 0 || !isTwoSided(sides, side);
      if (likely && knownSide && (best == null || Arrays.compare(key, best) < 0)) {
        best = key;
        culprit = side;
      }
    }
    return culprit;
  }

  /** Returns whether a member without a multiplier may be in its conflict by either side. */
  static boolean isTwoSided(Sides sides, int side) {
    return Double.isFinite(sides.bound(side ^ 1))
        && (!sides.isVariable(side) || sides.isEquality(side));
  }

  /**
   * Returns a constraint of a conflict among integers, or -1. Most of those are logic that comes in
   * large families, so it is one of the model's smallest family, and then the longest.
   */
  static int amongRows(Conflict conflict) {
    Sides sides = conflict.sides;
    Map<String, Integer> sizes = new HashMap<>();
    for (int i = 0; i < sides.model.rowBounds().size(); i++) {
      sizes.merge(NameList.familyOf(sides.model.rowName(i)), 1, Integer::sum);
    }
    return Arrays.stream(conflict.members)
        .filter(s -> !sides.isVariable(s) && sides.model.complementedVariable(sides.row(s)) < 0)
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(s -> sizes.get(NameList.familyOf(sides.name(s))))
                .thenComparingInt(s -> -sides.freeVariables(s)))
        .orElse(-1);
  }
}
