package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.strategy.ConflictMembers;
import stir.verify.NameList;

/** Constraints and bounds that cannot all hold, with the multipliers that show it. */
final class Conflict {
  /** The values of AMPL's suffix iis. */
  private static final int LOW = 1;

  private static final int FIX = 2;
  private static final int UPP = 3;
  private static final int MEM = 4;

  /** The share of their terms to which the normals of a proof must cancel. */
  private static final double CANCELLED = 1e-9;

  /** The share of the contradiction that a move of the variables' own size may undo. */
  private static final double UNDONE = 0.01;

  final Sides sides;
  final int[] members;

  /** The multipliers of the scaled normals. */
  final double[] weights;

  private final Claim claim;

  /** The variables whose discrete conditions take part. */
  private final BitSet discrete;

  /** What is known of a conflict. */
  enum Claim {
    LOCAL("local conflict (these cannot all hold near this point%s)"),
    SUSPECTED("suspected conflict (the search has found no point at which these all hold%s)"),
    PROVED("conflict (these cannot all hold%s, and perhaps fewer cannot)"),
    IRREDUCIBLE("irreducible conflict (these cannot all hold%s)");

    private final String words;

    Claim(String words) {
      this.words = words;
    }
  }

  Conflict(Sides sides, int[] members, double[] weights) {
    this(sides, members, weights, Claim.LOCAL, new BitSet());
  }

  private Conflict(Sides sides, int[] members, double[] weights, Claim claim, BitSet discrete) {
    this.discrete = discrete;
    this.sides = sides;
    this.members = members;
    this.weights = weights;
    this.claim = claim;
  }

  int size() {
    return members.length;
  }

  /** Returns the members at some places of the list. */
  Conflict select(IntPredicate place) {
    int[] kept = IntStream.range(0, size()).filter(place).toArray();
    return new Conflict(
        sides, Arrays.stream(kept).map(c -> members[c]).toArray(), Vectors.gather(weights, kept));
  }

  /** Multiplies the weights by shares, and drops the members with less than the least share. */
  Conflict reweighted(double[] shares, double least) {
    double[] products = new double[size()];
    Vectors.multiply(weights, shares, products);
    return new Conflict(sides, members, products).select(c -> shares[c] > least);
  }

  Conflict withoutWeightsBelow(double share) {
    double least = share * Vectors.largest(weights);
    return select(c -> weights[c] > least);
  }

  Conflict as(Claim other) {
    return new Conflict(sides, members, weights, other, discrete);
  }

  /** Returns the same members as a conflict that takes the conditions on discrete variables. */
  Conflict given(BitSet discreteVariables) {
    BitSet own = variables();
    own.and(discreteVariables);
    return new Conflict(sides, members, weights, claim, own);
  }

  /** Returns the same with further members, which have no multipliers. */
  Conflict with(int[] further) {
    int[] all =
        IntStream.concat(Arrays.stream(members), Arrays.stream(further)).distinct().toArray();
    return new Conflict(sides, all, Arrays.copyOf(weights, all.length));
  }

  IntStream rows() {
    return Arrays.stream(members).map(sides::row).filter(i -> i >= 0);
  }

  IntStream bounds() {
    return Arrays.stream(members).filter(sides::isVariable);
  }

  /** Returns the variables of all members. */
  BitSet variables() {
    BitSet variables = Submodel.variablesOf(sides.model, rows());
    bounds().map(Sides::item).forEach(variables::set);
    return variables;
  }

  /** A conflict that tests of subsets have found has none, and does not know its rows' sides. */
  boolean hasMultipliers() {
    return Vectors.largest(weights) > 0;
  }

  boolean isIrreducible() {
    return claim == Claim.IRREDUCIBLE;
  }

  boolean isProved() {
    return claim == Claim.PROVED || claim == Claim.IRREDUCIBLE;
  }

  boolean isLinear() {
    return Arrays.stream(members).allMatch(sides::isLinear);
  }

  boolean hasOnlyConstraints(BitSet rows) {
    return Arrays.stream(members).allMatch(s -> sides.isVariable(s) || rows.get(sides.row(s)));
  }

  /** Returns the weighted sum of the excesses, which no step changes if the normals cancel. */
  double contradiction() {
    return Vectors.dot(weights, sides.excesses(members));
  }

  /** Returns whether the normals cancel, and the contradiction is more than rounding. */
  boolean isProof() {
    SparseMatrix normals = sides.normals(members);
    for (int j = 0; j < normals.rowCount(); j++) {
      if (!(Math.abs(normals.dotRow(j, weights))
          <= CANCELLED * normals.absoluteDotRow(j, weights))) {
        return false;
      }
    }
    double[] terms = Arrays.stream(members).mapToDouble(sides::terms).toArray();
    return contradiction() > 1e3 * Vectors.EPSILON * Vectors.dot(weights, terms)
        && holdsToFirstOrder();
  }

  /** Returns whether the linearizations cannot all be met by any step of ordinary size. */
  boolean holdsToFirstOrder() {
    SparseMatrix normals = sides.normals(members);
    double undone = 0;
    for (int j = 0; j < normals.rowCount(); j++) {
      undone +=
          Math.abs(normals.dotRow(j, weights)) * (1 + Math.abs(sides.at.x[j]) / sides.units[j]);
    }
    return undone < UNDONE * contradiction();
  }

  /** Returns the members in the model's own units. The largest multiplier is 1 or -1. */
  ConflictMembers toMembers() {
    double[] marks = new double[sides.items];
    double[] multipliers = new double[sides.items];
    for (int c = 0; c < size(); c++) {
      int side = members[c];
      int item = Sides.item(side);
      multipliers[item] -= Sides.sign(side) * weights[c] / sides.units[item];
      boolean both = marks[item] != 0 || sides.isEquality(side);
      marks[item] = !sides.isVariable(side) ? MEM : both ? FIX : Sides.sign(side) > 0 ? UPP : LOW;
    }
    Vectors.scale(
        1 / Math.max(Double.MIN_NORMAL, Vectors.largest(multipliers)), multipliers, multipliers);
    return new ConflictMembers(marks, multipliers, isProved() && discrete.isEmpty());
  }

  /**
   * Returns the same for the first item whose lower bound exceeds its upper one, or none. Such a
   * model has no point at which it may be evaluated.
   */
  static ConflictMembers ofCrossedBounds(Model model) {
    int n = model.box().size();
    double[] marks = new double[n + model.rowBounds().size()];
    for (int a = 0; a < marks.length; a++) {
      Box box = a < n ? model.box() : model.rowBounds();
      int k = a < n ? a : a - n;
      if (!(box.upper[k] - box.lower[k] >= 0)) {
        marks[a] = a < n ? FIX : MEM;
        return new ConflictMembers(marks, new double[marks.length], true);
      }
    }
    return ConflictMembers.NONE;
  }

  /** Returns the names of the members that pass a test. */
  List<String> names(IntPredicate side) {
    return Arrays.stream(members).filter(side).mapToObj(sides::name).distinct().toList();
  }

  /** Lists the members: specifications and bounds before the equations that link them. */
  String describe() {
    List<String> parts = new ArrayList<>();
    IntPredicate bound = s -> sides.isVariable(s) && !sides.isEquality(s);
    add(parts, "", names(s -> !sides.isVariable(s) && sides.isSpecification(s)));
    add(parts, "the fixed value", names(s -> sides.isVariable(s) && sides.isEquality(s)));
    add(parts, "the upper bound", names(bound.and(s -> Sides.sign(s) > 0)));
    add(parts, "the lower bound", names(bound.and(s -> Sides.sign(s) < 0)));
    List<String> links = names(s -> !sides.isVariable(s) && !sides.isSpecification(s));
    if (!links.isEmpty()) {
      parts.add((parts.isEmpty() ? "" : "with ") + NameList.of(links));
    }
    String conditions =
        discrete.isEmpty()
            ? ""
            : " with the discrete conditions on "
                + NameList.of(discrete.stream().toArray(), sides.model::variableName);
    return claim.words.replace("%s", conditions) + ": " + String.join(", ", parts);
  }

  private static void add(List<String> parts, String what, List<String> names) {
    if (!names.isEmpty()) {
      String of = what.isEmpty() ? "" : names.size() > 1 ? "s of " : " of ";
      parts.add(what + of + NameList.of(names));
    }
  }
}
