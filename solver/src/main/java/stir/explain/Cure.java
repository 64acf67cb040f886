package stir.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import stir.api.Status;
import stir.problem.Model;
import stir.strategy.Answer;
import stir.verify.NameList;
import stir.verify.Numbers;

/** How near one member of a conflict, the culprit, can come to its bound while the others hold. */
final class Cure {
  enum Kind {
    /** It stops short of its bound. */
    BLOCKED,
    /** It reaches its bound, so there was no conflict. */
    MET,
    /** The others cannot hold even without it. */
    INFEASIBLE,
    UNKNOWN
  }

  /** A multiplier below this share of the largest does not block. */
  private static final double FAINT = 1e-7;

  private static final int FEW = 3;
  private static final int DIGITS = 4;

  /** The digits of a solve's result that can be trusted. */
  private static final int TRUSTED_DIGITS = 8;

  final Kind kind;

  /** The culprit and what stops it, if it is blocked. */
  final Conflict blockers;

  private final double reach;
  private final boolean whole;

  private Cure(Kind kind, Conflict blockers, double reach, boolean whole) {
    this.kind = kind;
    this.blockers = blockers;
    this.reach = reach;
    this.whole = whole;
  }

  /** Returns whether every constraint of the model was among the others. */
  boolean isWhole() {
    return whole;
  }

  boolean agreesWith(Cure other) {
    return Math.abs(reach - other.reach) <= 1e-7 * Math.abs(reach);
  }

  /** Returns whether a side states a wish, as an inequality or a fixed value does. */
  static boolean isSpecification(Sides sides, int side) {
    return sides.isVariable(side)
        ? sides.isEquality(side)
        : !sides.isEquality(side) || sides.freeVariables(side) <= 1;
  }

  /**
   * Returns the member that a modeller would relax first, or -1: a specification, then a bound
   * other than zero, then an equation. Among those it is one of the smallest family, and then the
   * one that needs the least relative change.
   *
   * @param leavesBounds whether the model may be evaluated outside its bounds
   */
  static int culprit(Conflict conflict, boolean leavesBounds) {
    Sides sides = conflict.sides;
    String[] families = new String[conflict.size()];
    Map<String, Integer> sizes = new HashMap<>();
    for (int c = 0; c < families.length; c++) {
      families[c] = NameList.familyOf(sides.name(conflict.members[c]));
      sizes.merge(families[c], 1, Integer::sum);
    }
    boolean anyBound = leavesBounds || conflict.isProved();
    int culprit = -1;
    double[] best = null;
    for (int c = 0; c < families.length; c++) {
      int side = conflict.members[c];
      double bound = Math.abs(sides.bound(side));
      int rank = isSpecification(sides, side) ? 0 : !sides.isVariable(side) ? 2 : bound > 0 ? 1 : 3;
      double weight = conflict.weights[c];
      double[] key = {
        rank, sizes.get(families[c]), -weight * bound / sides.units[Sides.item(side)], -weight
      };
      // Nobody relaxes one of many like equations.
      boolean likely =
          sides.isVariable(side)
              ? anyBound
              : !sides.isEquality(side) || key[1] <= FEW || NameList.isGeneric(families[c]);
      if (likely && (best == null || Arrays.compare(key, best) < 0)) {
        best = key;
        culprit = side;
      }
    }
    return culprit;
  }

  /** In a linear conflict, the multipliers give the answer. */
  static Cure ofLinear(Conflict conflict, int culprit) {
    Sides sides = conflict.sides;
    double weight = conflict.select(c -> conflict.members[c] == culprit).weights[0];
    double shortfall = conflict.contradiction() / weight * sides.units[Sides.item(culprit)];
    return new Cure(
        Kind.BLOCKED, conflict, sides.bound(culprit) + Sides.sign(culprit) * shortfall, false);
  }

  /** Optimizes the culprit, subject to the whole model or to the constraints of the conflict. */
  static Cure bySolving(Model model, Conflict conflict, int culprit, boolean all, Budget budget) {
    if (budget.isSpent()) {
      return new Cure(Kind.UNKNOWN, null, Double.NaN, all);
    }
    Sides sides = conflict.sides;
    ReachProgram program = new ReachProgram(model, conflict, culprit, all);
    boolean whole = program.isWhole();
    Answer answer = budget.solve(program);
    if (!answer.isSolution()) {
      boolean infeasible =
          answer.status == Status.INFEASIBLE || answer.status == Status.CROSSED_BOUNDS;
      return new Cure(infeasible ? Kind.INFEASIBLE : Kind.UNKNOWN, null, Double.NaN, whole);
    }
    Sides there = new Sides(model, answer.x);
    double shortfall = there.excess(culprit) * there.units[Sides.item(culprit)];
    double size = there.terms(culprit) * there.units[Sides.item(culprit)];
    if (shortfall <= 1e-8 * Math.min(1, size) || pull(there, answer, culprit ^ 1) > 0.5) {
      return new Cure(Kind.MET, null, sides.bound(culprit), whole);
    }
    int[] pulling = there.where(side -> side == culprit || pull(there, answer, side) > 0);
    double[] weights = new double[pulling.length];
    for (int c = 0; c < weights.length; c++) {
      double pull = pulling[c] == culprit ? 1 : pull(there, answer, pulling[c]);
      weights[c] = pull * there.units[Sides.item(pulling[c])];
    }
    double least = FAINT * there.units[Sides.item(culprit)];
    Conflict blockers = new Conflict(there, pulling, weights).select(c -> weights[c] > least);
    return new Cure(Kind.BLOCKED, blockers, there.value(culprit), whole);
  }

  /** Returns the multiplier of a side in a minimization; negative if it is the other side's. */
  private static double pull(Sides sides, Answer answer, int side) {
    double[] multipliers = sides.isVariable(side) ? answer.reducedCosts : answer.duals;
    int index = sides.isVariable(side) ? Sides.item(side) : sides.row(side);
    return multipliers.length == 0 ? 0 : -Sides.sign(side) * multipliers[index];
  }

  String describe(int culprit) {
    Sides sides = blockers.sides;
    List<String> clauses = new ArrayList<>();
    IntPredicate other = s -> Sides.item(s) != Sides.item(culprit);
    IntPredicate limit = other.and(s -> !sides.isEquality(s));
    IntPredicate variable = sides::isVariable;
    IntPredicate upper = limit.and(variable).and(s -> Sides.sign(s) > 0);
    IntPredicate lower = limit.and(variable).and(s -> Sides.sign(s) < 0);
    add(clauses, upper, "is at its upper bound", "are at their upper bounds");
    add(clauses, lower, "is at its lower bound", "are at their lower bounds");
    add(clauses, limit.and(variable.negate()), "is at its limit", "are at their limits");
    add(clauses, other.and(variable).and(sides::isEquality), "is fixed", "are fixed");
    double bound = sides.bound(culprit);
    double ratio = Math.abs(reach / (reach - bound));
    int digits = (int) Math.max(DIGITS, Math.min(15, Math.ceil(Math.log10(ratio)) + 2));
    String limitKind = Sides.sign(culprit) > 0 ? "its upper bound of " : "its lower bound of ";
    return sides.name(culprit)
        + " can reach "
        + attainable(ratio < 1e-9 ? 0 : reach, digits, Sides.sign(culprit))
        + " and not "
        + (!sides.isVariable(culprit)
            ? ""
            : sides.isEquality(culprit) ? "its value of " : limitKind)
        + Numbers.general(bound, digits + 2)
        // An equation's two sides have been rearranged, so only their difference means much.
        + (!sides.isVariable(culprit) && sides.isEquality(culprit)
            ? " (it misses by " + Numbers.general(Math.abs(reach - bound), DIGITS) + ")"
            : "")
        + (clauses.isEmpty() ? "" : " while " + String.join(" and ", clauses));
  }

  private void add(List<String> clauses, IntPredicate side, String singular, String plural) {
    List<String> names = blockers.names(side);
    if (!names.isEmpty()) {
      clauses.add(NameList.of(names) + " " + (names.size() == 1 ? singular : plural));
    }
  }

  /** Rounds away from the bound, so that the number can be copied into the model. */
  private static String attainable(double value, int digits, int sign) {
    return Numbers.general(
        new BigDecimal(value)
            .round(new MathContext(Math.max(digits, TRUSTED_DIGITS)))
            .round(new MathContext(digits, sign > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR))
            .doubleValue(),
        digits);
  }
}
