package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.strategy.Answer;
import stir.strategy.Session;

/** Finds a conflict at a point that minimizes the violation, and the relaxation that cures it. */
final class ConflictSearch {
  /** A side that holds is a candidate if it is within this share of the worst violation. */
  private static final double NEAR = 0.1;

  /** Among nonlinear constraints, a multiplier below this share of the largest is an error. */
  private static final double FAINT = 1e-6;

  /** Null if none was found. */
  Conflict conflict;

  final List<String> lines = new ArrayList<>();

  private final List<String> afterwards = new ArrayList<>();
  private final Session session;
  private final Budget budget;

  ConflictSearch(Session session, Answer end, Budget budget) {
    this.session = session;
    this.budget = budget;
    Sides sides = new Sides(session.model(), end.x);
    double worst = sides.worst();
    if (!(worst > 0)) {
      return;
    }
    conflict =
        end.status == Status.CROSSED_BOUNDS
            ? among(sides, CrossedSides.of(sides, session.options.tolerance()))
            : among(sides, sides.where(side -> sides.excess(side) >= -NEAR * worst));
    if (conflict != null) {
      findCure();
    }
    if (conflict != null) {
      lines.add(conflict.describe());
      lines.addAll(afterwards);
    }
  }

  private Conflict among(Sides sides, int[] candidates) {
    if (candidates.length == 0) {
      return null;
    }
    FarkasProgram program = new FarkasProgram(sides, candidates);
    Answer solution = budget.solve(program, program.size());
    if (solution.reducedCosts.length == 0) {
      return null;
    }
    double[] weights = Arrays.copyOf(solution.x, candidates.length);
    double least = 1e-3 * Vectors.largest(weights);
    // Of a multiplier and its reduced cost, one is zero but for the solver's error.
    Conflict rough =
        new Conflict(sides, candidates, weights)
            .select(c -> weights[c] > least * Math.abs(solution.reducedCosts[c]));
    Conflict clear = rough.withoutWeightsBelow(FAINT);
    Conflict linear = rough.select(c -> sides.isLinear(rough.members[c]));
    Conflict proved = clear.isLinear() ? Circuit.within(linear, budget) : null;
    return proved != null ? proved : clear.holdsToFirstOrder() ? clear : null;
  }

  /**
   * Optimizes the likeliest culprit subject to the rest of the conflict, which confirms a nonlinear
   * one. Then it does so subject to the whole model, which shows whether that is a cure.
   */
  private void findCure() {
    int culprit = Cure.culprit(conflict, session.hasOnlyOwnFunctions());
    if (culprit < 0) {
      return;
    }
    Conflict first = conflict;
    boolean linear = first.isProved();
    Cure own =
        linear
            ? Cure.ofLinear(first, culprit)
            : Cure.bySolving(session.model(), first, culprit, false, budget);
    boolean solvable = !first.sides.isVariable(culprit) || session.hasOnlyOwnFunctions();
    Cure whole =
        own.isWhole() || !solvable
            ? own
            : Cure.bySolving(session.model(), first, culprit, true, budget);
    Cure cure = whole.kind == Cure.Kind.BLOCKED && !whole.agreesWith(own) ? whole : own;
    if (cure.kind == Cure.Kind.BLOCKED) {
      conflict = linear ? first : (own.kind == Cure.Kind.BLOCKED ? own : whole).blockers;
      lines.add(cure.describe(culprit));
    } else if (cure.kind == Cure.Kind.MET) {
      conflict = null;
    }
    if (whole.kind == Cure.Kind.MET) {
      conflict = null;
      lines.clear();
      lines.add(
          "another start has led to a point that satisfies all constraints, so try starts=10");
    } else if (whole.kind == Cure.Kind.INFEASIBLE && conflict != null) {
      afterwards.add(
          "relaxing " + first.sides.name(culprit) + " is not enough: another conflict remains");
    }
  }
}
