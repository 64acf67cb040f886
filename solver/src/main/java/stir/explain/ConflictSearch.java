package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.api.Status;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.problem.Model;
import stir.strategy.Answer;
import stir.strategy.Session;

/** Finds a conflict in a model without a feasible point, and the relaxation that cures it. */
final class ConflictSearch {
  /** A side that holds is a candidate if it is within this share of the worst violation. */
  private static final double NEAR = 0.1;

  /** Among nonlinear constraints, a multiplier below this share of the largest is an error. */
  private static final double FAINT = 1e-6;

  /** Null as long as none is found. It is true at any time, should a limit end the search. */
  Conflict conflict;

  /** Whether an irreducible conflict is known to stay so under the discrete conditions. */
  private boolean confirmed;

  private final List<String> before = new ArrayList<>();
  private final List<String> afterwards = new ArrayList<>();
  private final Session session;
  private final Model model;
  private final Budget budget;
  private final Subsets subsets;

  ConflictSearch(Session session, Budget budget) {
    this.session = session;
    this.budget = budget;
    model = session.model();
    subsets = new Subsets(session, budget);
  }

  /** Returns what there is to say so far. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(before);
    if (conflict != null) {
      lines.add((isUnconfirmed() ? conflict.as(Conflict.Claim.PROVED) : conflict).describe());
      lines.addAll(afterwards);
    }
    return lines;
  }

  private boolean isUnconfirmed() {
    return conflict.isIrreducible()
        && !confirmed
        && conflict.variables().intersects(subsets.discreteVariables);
  }

  /** Searches from the end of a continuous solve, which has minimized the violation. */
  void from(Answer end) {
    Sides sides = new Sides(model, end.x);
    double worst = sides.worst();
    if (!(worst > 0)) {
      return;
    }
    conflict =
        end.status == Status.CROSSED_BOUNDS
            ? among(sides, CrossedSides.of(sides, session.options.tolerance()))
            : among(sides, sides.where(side -> sides.excess(side) >= -NEAR * worst));
    if (conflict == null || (conflict.isLinear() && !conflict.isIrreducible())) {
      byPropagation(sides);
    }
    if (conflict != null) {
      findCure();
    }
    if (conflict != null && !conflict.isProved()) {
      conflict = LocalConflicts.examine(conflict, subsets, afterwards);
    }
  }

  /** Searches after branch and bound. The discrete conditions are the last to be blamed. */
  void afterSearch(Status status) {
    Sides sides = new Sides(model, DefinedStart.interior(model.box(), model.start()));
    if (inRelaxation(sides)) {
      confirmed = conflict != null && isUnconfirmed() && subsets.needsEveryMember(conflict);
    } else {
      confirmed = true;
      withConditions(sides, status);
    }
  }

  /** Returns whether the relaxation has settled the matter. */
  private boolean inRelaxation(Sides sides) {
    byPropagation(sides);
    if (conflict != null) {
      findCure();
      return true;
    }
    Submodel whole = subsets.part(Indices.all(model.rowBounds().size()), null, sides.at.x);
    Answer relaxed = budget.solve(whole, whole.size());
    if (relaxed.isFeasible()) {
      before.add("the constraints can all hold if the discrete conditions are dropped");
    } else if (relaxed.status == Status.INFEASIBLE || relaxed.status == Status.CROSSED_BOUNDS) {
      from(relaxed);
      if (conflict != null || !before.isEmpty()) {
        return true;
      }
      before.add("even without the discrete conditions, no feasible point was found");
    }
    return false;
  }

  private void withConditions(Sides sides, Status status) {
    Isolation isolation = new Isolation(subsets, sides, true, status == Status.INFEASIBLE);
    if (isolation.narrowByPropagation() || status != Status.STALLED) {
      conflict = isolation.finish();
    }
    int culprit = conflict == null ? -1 : Culprits.amongRows(conflict);
    if (culprit >= 0) {
      Cure cure = Cure.bySearching(conflict, culprit, subsets);
      if (cure.kind == Cure.Kind.BLOCKED) {
        before.add(cure.describe());
      }
      conclude(cure, culprit);
    }
  }

  /** Takes a conflict that propagation proves without the integers, unless it is the larger. */
  private void byPropagation(Sides sides) {
    Isolation isolation = new Isolation(subsets, sides, false, false);
    if (!isolation.narrowByPropagation()) {
      return;
    }
    int[] candidates = isolation.candidates();
    Conflict found =
        Arrays.stream(candidates).allMatch(sides::isLinear) ? among(sides, candidates) : null;
    found = found != null && found.isProved() ? found : isolation.finish();
    if (conflict == null || !conflict.isProved() || found.size() <= conflict.size()) {
      conflict = found;
    }
  }

  private Conflict among(Sides sides, int[] candidates) {
    if (Arrays.stream(candidates).noneMatch(side -> sides.excess(side) > 0)) {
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
    Conflict first = conflict;
    int culprit = Culprits.of(first, subsets);
    if (culprit < 0) {
      return;
    }
    Cure own =
        first.isIrreducible() && first.hasMultipliers()
            ? Cure.ofCircuit(first, culprit)
            : Cure.bySolving(first, culprit, false, subsets);
    Cure whole =
        session.isDiscrete()
            ? Cure.bySearching(first, culprit, subsets)
            : own.isWhole() ? own : Cure.bySolving(first, culprit, true, subsets);
    Cure cure = whole.kind == Cure.Kind.BLOCKED && !whole.agreesWith(own) ? whole : own;
    if (cure.kind == Cure.Kind.BLOCKED) {
      Conflict blockers = (own.kind == Cure.Kind.BLOCKED ? own : whole).blockers;
      conflict = first.isProved() || blockers == null ? first : blockers;
      boolean relaxed =
          cure == own
              && whole.kind != Cure.Kind.BLOCKED
              && conflict.variables().intersects(subsets.discreteVariables);
      before.add((relaxed ? "without the discrete conditions, " : "") + cure.describe());
    } else if (cure.kind == Cure.Kind.MET && !first.isProved()) {
      conflict = null;
    }
    conclude(whole, culprit);
  }

  /** Says what it means if the whole model has met the culprit, or fails even without it. */
  private void conclude(Cure whole, int culprit) {
    if (whole.kind == Cure.Kind.MET) {
      conflict = null;
      before.clear();
      before.add(
          "another start has led to a point that satisfies all constraints, so try starts=10");
    } else if (whole.kind == Cure.Kind.INFEASIBLE && conflict != null) {
      afterwards.add(
          "relaxing " + conflict.sides.name(culprit) + " is not enough: another conflict remains");
    } else if (whole.kind == Cure.Kind.NO_POINT && conflict != null) {
      afterwards.add(
          "relaxing "
              + conflict.sides.name(culprit)
              + " may not be enough: no feasible point was found without it");
    }
  }
}
