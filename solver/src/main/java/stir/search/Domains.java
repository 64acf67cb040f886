package stir.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.problem.Model;
import stir.problem.Optimality;

/**
 * Derives the bounds of a node by propagation. Any thread may ask.
 *
 * <p>A solver gets the narrower bounds of the discrete variables, and the values of other variables
 * that have no choice left. Further implied bounds would only make its multipliers degenerate.
 */
final class Domains {
  /** The bounds as the user gave them. */
  final Box box;

  final Box rowBounds;

  final Discreteness discreteness;

  /** How many discrete points the root has. */
  final double rootCount;

  private final Dag dag;
  private final Propagator root;

  /** The variables of complementarity pairs, whose bounds are part of what their pairs mean. */
  private final BitSet paired = new BitSet();

  private final BitSet pairRows = new BitSet();

  Domains(Model model, Dag dag, Discreteness discreteness) {
    this.dag = dag;
    this.discreteness = discreteness;
    box = model.box();
    rowBounds = model.rowBounds();
    for (int i = 0; i < rowBounds.size(); i++) {
      if (model.complementedVariable(i) >= 0) {
        paired.set(model.complementedVariable(i));
        pairRows.set(i);
      }
    }
    root =
        new Propagator(
            dag, discreteness.isInteger, box.lower, box.upper, rowBounds.lower, rowBounds.upper);
    rootCount = root.propagate() ? discreteness.count(toBox(root)) : 0;
  }

  /** Returns the bounds of a node's points below a cutoff, or null if there are none. */
  Propagator of(TreeNode node, double cutoff) {
    Propagator bounds = root.copy();
    node.applyTo(bounds);
    bounds.limitObjective(cutoff);
    return bounds.propagate() ? bounds : null;
  }

  /** Returns whether propagation leaves a point in a node. */
  boolean holds(TreeNode node, double cutoff, double[] x) {
    Propagator bounds = of(node, cutoff);
    for (int j = 0; j < x.length && bounds != null; j++) {
      if (x[j] < bounds.lower(j) || x[j] > bounds.upper(j)) {
        return false;
      }
    }
    return bounds != null;
  }

  /** Returns the box for a solver. It has every point of the ranges. */
  Box toBox(Propagator bounds) {
    Box narrowed = box.copy();
    for (int j = 0; j < box.size(); j++) {
      double lower = bounds.lower(j);
      double upper = bounds.upper(j);
      if (lower == upper && !paired.get(j)) {
        narrowed.lower[j] = narrowed.upper[j] = lower + 0.0;
      } else if (discreteness.isInteger.get(j)) {
        // Where a range has no end, rows can chase the other one out to any size.
        boolean ends = upper - lower < Optimality.NO_BOUND;
        narrowed.lower[j] = ends ? lower : bounds.statedLower(j);
        narrowed.upper[j] = ends ? upper : bounds.statedUpper(j);
      }
    }
    return narrowed;
  }

  /** Returns the user's bounds, with nothing of a narrowed box but its decisions. */
  Box withDecisionsOf(Box narrowed) {
    Box written = box.copy();
    BitSet discrete = discreteness.variables();
    for (int j = discrete.nextSetBit(0); j >= 0; j = discrete.nextSetBit(j + 1)) {
      if (discreteness.isInteger.get(j) || (narrowed.isEquality(j) && narrowed.lower[j] == 0)) {
        written.lower[j] = narrowed.lower[j];
        written.upper[j] = narrowed.upper[j];
      }
    }
    return written;
  }

  boolean isPoint(Box narrowed) {
    return Arrays.equals(narrowed.lower, narrowed.upper);
  }

  /** Returns the rows' bounds, without those that cannot be reached within a box. */
  Box rowsWithin(Box narrowed) {
    Box rows = rowBounds.copy();
    for (int i = 0; i < rows.size(); i++) {
      if (!pairRows.get(i)
          && dag.isRedundant(i, rows.lower[i], rows.upper[i], narrowed.lower, narrowed.upper)) {
        rows.lower[i] = Double.NEGATIVE_INFINITY;
        rows.upper[i] = Double.POSITIVE_INFINITY;
      }
    }
    return rows;
  }

  /**
   * Decides every object of a node as near to a point as propagation allows, the clearest first.
   * Returns null at a dead end.
   */
  Propagator rounded(TreeNode node, double[] x, double cutoff) {
    Propagator bounds = of(node, cutoff);
    if (bounds == null) {
      return null;
    }
    for (OrderedSet set : discreteness.sets) {
      for (int j : set.outsiders(x)) {
        bounds.restrict(j, 0, 0);
      }
    }
    Integer[] order = new Integer[discreteness.integers.length];
    for (int k = 0; k < order.length; k++) {
      order[k] = k;
    }
    Arrays.sort(order, new Clearest(x));
    for (int k = 0; k < order.length && bounds.propagate(); k++) {
      int j = discreteness.integers[order[k]];
      double value = Math.max(bounds.lower(j), Math.min(bounds.upper(j), Math.rint(x[j])));
      bounds.restrict(j, value, value);
    }
    return bounds.propagate() ? bounds : null;
  }

  /** A binary variable near 0 may still switch a large flow on, so those come last. */
  private final class Clearest implements Comparator<Integer> {
    private final double[] x;

    Clearest(double[] x) {
      this.x = x;
    }

    private double doubt(int object) {
      double value = x[discreteness.integers[object]];
      return discreteness.violation(object, x) + (Math.rint(value) == 0 ? 0.5 : 0);
    }

    @Override
    public int compare(Integer a, Integer b) {
      return Double.compare(doubt(a), doubt(b));
    }
  }
}
