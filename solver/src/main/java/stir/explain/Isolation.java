package stir.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stir.explain.Subsets.Finding;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;

/**
 * Isolates a conflict by testing subsets of the model: the rows first, within all the bounds, and
 * then the bounds. Propagation does what it can before anything is solved.
 */
final class Isolation {
  private final Subsets subsets;
  private final Sides sides;
  private final boolean discrete;
  private final DeletionFilter filter;
  private int[] rows;

  private int[] bounds;

  /** The bounds that belong to the discrete conditions, and are no members. */
  private int[] given;

  /**
   * Begins with the whole model.
   *
   * @param discrete whether the discrete conditions are to hold too
   * @param takesUnproved whether to accept members for which a search merely finds no point
   */
  Isolation(Subsets subsets, Sides sides, boolean discrete, boolean takesUnproved) {
    this.subsets = subsets;
    this.sides = sides;
    this.discrete = discrete;
    filter = new DeletionFilter(takesUnproved);
    rows =
        IntStream.range(0, sides.model.rowBounds().size())
            .filter(i -> !sides.model.rowBounds().isFree(i) || isPair(i))
            .toArray();
  }

  private boolean isPair(int row) {
    return sides.model.complementedVariable(row) >= 0;
  }

  /** Narrows the rows by propagation, and returns whether that refutes them. */
  boolean narrowByPropagation() {
    if (!filter.accepts(propagate(rows, null))) {
      return false;
    }
    locate(some -> propagate(some, null));
    rows = filter.pass(rows, some -> propagate(some, null));
    return true;
  }

  /** Returns all sides of the rows that are left, and of their variables. */
  int[] candidates() {
    BitSet items = variables();
    Arrays.stream(rows).forEach(i -> items.set(sides.variables + i));
    return sides.where(side -> items.get(Sides.item(side)));
  }

  /** Narrows the rows and the bounds by solving, and returns the conflict or null. */
  Conflict finish() {
    if (filter.finding == Finding.UNKNOWN) {
      locate(some -> solve(some, null));
    }
    rows = filter.pass(rows, some -> solve(some, null));
    // The whole model may have failed only on the domain of its objective.
    if (filter.finding == Finding.UNKNOWN && !filter.accepts(solve(rows, null))) {
      return null;
    }
    boolean irreducible = filter.allNeeded;
    IntPredicate binary = j -> discrete && subsets.isBinary(j);
    bounds = sides.boundsOf(variables().stream().filter(binary.negate()));
    given = sides.boundsOf(variables().stream().filter(binary));
    if (filter.finding == Finding.NO_POINT) {
      return conflict(Conflict.Claim.SUSPECTED);
    }
    irreducible &= narrowBounds();
    return conflict(irreducible ? Conflict.Claim.IRREDUCIBLE : Conflict.Claim.PROVED);
  }

  /** Returns whether every bound that is left is shown to be needed. */
  private boolean narrowBounds() {
    // The bounds of a pair are part of what it means.
    if (Arrays.stream(rows).anyMatch(this::isPair)) {
      return false;
    }
    if (propagate(rows, bounds) == Finding.REFUTED) {
      bounds = filter.pass(bounds, some -> propagate(rows, some));
    }
    if (!subsets.leavesBounds()) {
      return bounds.length == 0;
    }
    bounds = filter.pass(bounds, some -> solve(rows, some));
    return filter.allNeeded;
  }

  /** A discrete variable that cannot be zero may conflict without being in any row. */
  private BitSet variables() {
    BitSet variables = Submodel.variablesOf(sides.model, Arrays.stream(rows));
    subsets.discreteVariables.stream()
        .filter(j -> sides.model.box().excess(j, 0) != 0)
        .forEach(variables::set);
    return variables;
  }

  private Conflict conflict(Conflict.Claim claim) {
    IntStream rowSides =
        Arrays.stream(rows)
            .map(i -> 2 * (sides.variables + i))
            .map(side -> Double.isFinite(sides.bound(side)) ? side : side + 1);
    int[] members = IntStream.concat(Arrays.stream(bounds), rowSides).sorted().toArray();
    Conflict conflict = new Conflict(sides, members, new double[members.length]).as(claim);
    return discrete ? conflict.given(subsets.discreteVariables) : conflict;
  }

  /**
   * The last row of the shortest conflicting beginning belongs to a conflict. The rows nearest to
   * it are then the likeliest to complete a small one.
   */
  private void locate(Function<int[], Finding> test) {
    rows = filter.shortestBeginning(rows, test);
    if (rows.length > 1) {
      rows = filter.shortestBeginning(byDistanceFromTheLast(), test);
    }
  }

  /** Orders the rows breadth first, through the variables that they share. */
  private int[] byDistanceFromTheLast() {
    SparseMatrix pattern = sides.at.jacobian;
    ColumnIndex index = new ColumnIndex(pattern, Integer.MAX_VALUE);
    BitSet waiting = new BitSet();
    Arrays.stream(rows).forEach(waiting::set);
    BitSet passed = new BitSet();
    int[] order = new int[rows.length];
    for (int head = 0, count = 0, next = rows.length - 1; head < order.length; head++) {
      for (; head == count; next--) {
        order[count] = rows[next];
        count += waiting.get(rows[next]) ? 1 : 0;
        waiting.clear(rows[next]);
      }
      for (int k = pattern.rowStart[order[head]]; k < pattern.rowStart[order[head] + 1]; k++) {
        int j = pattern.columns[k];
        for (int p = index.start[j]; p < index.start[j + 1] && !passed.get(j); p++) {
          if (waiting.get(index.rows[p])) {
            waiting.clear(index.rows[p]);
            order[count++] = index.rows[p];
          }
        }
        passed.set(j);
      }
    }
    return order;
  }

  private Finding propagate(int[] someRows, int[] someBounds) {
    return subsets.budget.affordsPropagation()
        ? subsets.propagate(part(someRows, someBounds), discrete)
        : null;
  }

  private Finding solve(int[] someRows, int[] someBounds) {
    return subsets.budget.isSpent() ? null : subsets.solve(part(someRows, someBounds), discrete);
  }

  /** Takes null for all bounds. */
  private Submodel part(int[] someRows, int[] someBounds) {
    int[] kept =
        someBounds == null
            ? null
            : IntStream.concat(Arrays.stream(someBounds), Arrays.stream(given)).toArray();
    return subsets.part(someRows, kept, sides.at.x);
  }
}
