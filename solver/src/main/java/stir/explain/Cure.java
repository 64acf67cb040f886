package stir.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import stir.api.Status;
import stir.linear.matrix.Indices;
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
    /** No point was found at which they do, which is no proof. */
    NO_POINT,
    UNKNOWN
  }

  /** A multiplier below this share of the largest does not block. */
  private static final double FAINT = 1e-7;

  private static final int DIGITS = 4;

  /** The digits of a solve's result that can be trusted. */
  private static final int TRUSTED_DIGITS = 8;

  final Kind kind;

  /** The culprit and what stops it; null unless multipliers show that. */
  final Conflict blockers;

  private final Sides sides;
  private final int culprit;
  private final double reach;
  private final boolean whole;

  private Cure(
      Kind kind, Sides sides, int culprit, Conflict blockers, double reach, boolean whole) {
    this.kind = kind;
    this.sides = sides;
    this.culprit = culprit;
    this.blockers = blockers;
    this.reach = reach;
    this.whole = whole;
  }

  private static Cure without(Kind kind, boolean whole) {
    return new Cure(kind, null, -1, null, Double.NaN, whole);
  }

  /** Returns whether every constraint of the model was among the others. */
  boolean isWhole() {
    return whole;
  }

  boolean agreesWith(Cure other) {
    return Math.abs(reach - other.reach) <= 1e-7 * (Math.abs(reach) + miss());
  }

  private double miss() {
    return Math.abs(reach - sides.bound(culprit));
  }

  /**
   * In an irreducible linear conflict, the multipliers give the answer. In any other they give only
   * a limit to it, since the other members need not be able to hold.
   */
  static Cure ofCircuit(Conflict conflict, int culprit) {
    Sides sides = conflict.sides;
    double weight = conflict.select(c -> conflict.members[c] == culprit).weights[0];
    double shortfall = conflict.contradiction() / weight * sides.units[Sides.item(culprit)];
    double reach = sides.bound(culprit) + Sides.sign(culprit) * shortfall;
    return new Cure(Kind.BLOCKED, sides, culprit, conflict, reach, false);
  }

  /** Returns null if that cannot be afforded, or would call the user's code beyond a bound. */
  private static Submodel program(Conflict conflict, int culprit, boolean all, Subsets subsets) {
    Sides sides = conflict.sides;
    if (subsets.budget.isSpent() || (sides.isVariable(culprit) && !subsets.leavesBounds())) {
      return null;
    }
    int[] rows = all ? Indices.all(sides.model.rowBounds().size()) : conflict.rows().toArray();
    return subsets.part(rows, null, sides.at.x).reaching(sides, culprit);
  }

  /** Optimizes the culprit subject to the whole model, with its discrete conditions. */
  static Cure bySearching(Conflict conflict, int culprit, Subsets subsets) {
    Cure first = searchSide(conflict, culprit, subsets);
    // An integer may leave an equation's value out, and come near it from either side.
    if (!Culprits.isTwoSided(conflict.sides, culprit)
        || first.kind == Kind.UNKNOWN
        || first.kind == Kind.MET) {
      return first;
    }
    Cure second = searchSide(conflict, culprit ^ 1, subsets);
    return switch (second.kind) {
      case BLOCKED -> first.kind == Kind.BLOCKED && first.miss() <= second.miss() ? first : second;
      case NO_POINT -> first.kind == Kind.BLOCKED ? first : second;
      case INFEASIBLE -> first;
      case MET, UNKNOWN -> second;
    };
  }

  private static Cure searchSide(Conflict conflict, int culprit, Subsets subsets) {
    Submodel program = program(conflict, culprit, true, subsets);
    if (program == null) {
      return without(Kind.UNKNOWN, true);
    }
    Answer answer = subsets.search(program);
    if (!answer.status.isSuccess()) {
      return without(
          answer.status == Status.NO_INTEGER_SOLUTION
              ? Kind.INFEASIBLE
              : answer.status == Status.INFEASIBLE ? Kind.NO_POINT : Kind.UNKNOWN,
          true);
    }
    Sides there = new Sides(conflict.sides.model, answer.x);
    return isMet(there, culprit)
        ? without(conflict.isProved() ? Kind.UNKNOWN : Kind.MET, true)
        : new Cure(Kind.BLOCKED, there, culprit, null, there.value(culprit), true);
  }

  private static boolean isMet(Sides there, int culprit) {
    double unit = there.units[Sides.item(culprit)];
    return there.excess(culprit) * unit <= 1e-8 * Math.min(1, there.terms(culprit) * unit);
  }

  /** Optimizes the culprit, subject to the whole model or to the constraints of the conflict. */
  static Cure bySolving(Conflict conflict, int culprit, boolean all, Subsets subsets) {
    Submodel program = program(conflict, culprit, all, subsets);
    if (program == null) {
      return without(Kind.UNKNOWN, all);
    }
    boolean whole = program.isWhole();
    Answer answer = subsets.budget.solve(program, program.size());
    if (answer.status == Status.INFEASIBLE) {
      return without(program.isLinear() ? Kind.INFEASIBLE : Kind.NO_POINT, whole);
    }
    if (!answer.isSolution()) {
      return without(
          answer.status == Status.CROSSED_BOUNDS ? Kind.INFEASIBLE : Kind.UNKNOWN, whole);
    }
    Sides there = new Sides(conflict.sides.model, answer.x);
    if (isMet(there, culprit) || pull(there, answer, culprit ^ 1) > 0.5) {
      return without(Kind.MET, whole);
    }
    int[] pulling = there.where(side -> side == culprit || pull(there, answer, side) > 0);
    double[] weights = new double[pulling.length];
    for (int c = 0; c < weights.length; c++) {
      double pull = pulling[c] == culprit ? 1 : pull(there, answer, pulling[c]);
      weights[c] = pull * there.units[Sides.item(pulling[c])];
    }
    double least = FAINT * there.units[Sides.item(culprit)];
    Conflict blockers = new Conflict(there, pulling, weights).select(c -> weights[c] > least);
    return new Cure(Kind.BLOCKED, there, culprit, blockers, there.value(culprit), whole);
  }

  /** Returns the multiplier of a side in a minimization; negative if it is the other side's. */
  private static double pull(Sides sides, Answer answer, int side) {
    double[] multipliers = sides.isVariable(side) ? answer.reducedCosts : answer.duals;
    int index = sides.isVariable(side) ? Sides.item(side) : sides.row(side);
    return multipliers.length == 0 ? 0 : -Sides.sign(side) * multipliers[index];
  }

  String describe() {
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
    List<String> names = blockers == null ? List.of() : blockers.names(side);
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
