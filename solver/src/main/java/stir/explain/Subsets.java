package stir.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import stir.api.Status;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.dag.Subgraph;
import stir.input.AdjustableModel;
import stir.strategy.Answer;
import stir.strategy.Session;
import stir.strategy.Variants;

/** Finds out whether some of a model's constraints and bounds can hold together. */
final class Subsets {
  enum Finding {
    /** There is a checked point at which they do. */
    HOLD,
    REFUTED,
    /** A whole search has found no point, but proves nothing. */
    NO_POINT,
    UNKNOWN
  }

  /** The integers and the members of sets. */
  final BitSet discreteVariables;

  final Budget budget;

  private final Session session;
  private final AdjustableModel model;
  private final Variants variants;
  private final BitSet integers;
  private Dag dag;

  Subsets(Session session, Budget budget) {
    this.session = session;
    this.budget = budget;
    model = session.model();
    variants = new Variants(session);
    discreteVariables = variants.discreteVariables();
    integers = variants.integers();
  }

  /** To be binary is a discrete condition, and the two bounds are part of it. */
  boolean isBinary(int j) {
    return integers.get(j) && model.box().lower[j] == 0 && model.box().upper[j] == 1;
  }

  /** Returns null if the model's expressions are not known. */
  private Dag dag() {
    dag = dag == null ? session.dag() : dag;
    return dag;
  }

  /** Returns whether the model may be evaluated outside its bounds. */
  boolean leavesBounds() {
    return session.hasOnlyOwnFunctions();
  }

  /**
   * Returns the model with nothing but some rows and bounds.
   *
   * @param bounds sides of variables, or null for all
   */
  Submodel part(int[] rows, int[] bounds, double[] start) {
    BitSet kept = new BitSet();
    Arrays.stream(rows).forEach(kept::set);
    Box box = bounds == null ? model.box().copy() : Box.free(start.length);
    for (int side : bounds == null ? new int[0] : bounds) {
      int j = Sides.item(side);
      boolean fixed = model.box().isEquality(j);
      box.lower[j] = fixed || Sides.sign(side) < 0 ? model.box().lower[j] : box.lower[j];
      box.upper[j] = fixed || Sides.sign(side) > 0 ? model.box().upper[j] : box.upper[j];
    }
    return new Submodel(model, kept, box, start, discreteVariables);
  }

  /** The cheap test, which can only refute. */
  Finding propagate(Submodel part, boolean discrete) {
    if (!budget.affordsPropagation() || dag() == null) {
      return Finding.UNKNOWN;
    }
    budget.payForPropagation(part.size());
    Dag graph = new Subgraph(dag(), part.kept).withoutObjective();
    Box box = part.box();
    Box rows = part.rowBounds();
    BitSet whole = discrete ? integers : new BitSet();
    return new Propagator(graph, whole, box.lower, box.upper, rows.lower, rows.upper).propagate()
        ? Finding.UNKNOWN
        : Finding.REFUTED;
  }

  /** The costly test. */
  Finding solve(Submodel part, boolean discrete) {
    if (propagate(part, discrete) == Finding.REFUTED) {
      return Finding.REFUTED;
    }
    Answer answer = discrete ? search(part) : budget.solve(part, part.size());
    if (answer.x.length > 0 && answer.isFeasible()) {
      return Finding.HOLD;
    }
    return answer.status == Status.NO_INTEGER_SOLUTION
        ? Finding.REFUTED
        : discrete && answer.status == Status.INFEASIBLE ? Finding.NO_POINT : Finding.UNKNOWN;
  }

  /**
   * Returns whether the members of a conflict are shown to hold, with the discrete conditions,
   * without any one of them. Binary variables keep their bounds, but for the one that is left out.
   */
  boolean needsEveryMember(Conflict conflict) {
    Sides sides = conflict.sides;
    int[] binary = sides.boundsOf(conflict.variables().stream().filter(this::isBinary));
    for (int left : conflict.members) {
      if (budget.isSpent() || !leavesBounds()) {
        return false;
      }
      int[] rows = conflict.rows().filter(i -> i != sides.row(left)).toArray();
      int[] bounds =
          IntStream.concat(conflict.bounds(), Arrays.stream(binary))
              .filter(s -> s != left)
              .toArray();
      if (solve(part(rows, bounds, sides.at.x), true) != Finding.HOLD) {
        return false;
      }
    }
    return true;
  }

  /** Solves a part with the discrete conditions, and with its objective if it has one. */
  Answer search(Submodel part) {
    Subgraph graph = new Subgraph(dag(), part.kept);
    return budget.search(
        variants,
        part,
        part.hasObjective()
            ? graph.minimizing(Sides.item(part.goal()), Sides.sign(part.goal()))
            : graph.withoutObjective());
  }
}
