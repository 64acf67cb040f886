package stir.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.problem.Model;

/**
 * Derives the bounds of a node by propagation. Any thread may ask.
 *
 * <p>A solver gets the narrower bounds of the discrete variables, and the values of other variables
 * that have no choice left. Further implied bounds would only make its multipliers degenerate.
 */
final class Domains {
  /** A range that has shrunk to this share of its size, or of its width at the root, is a point. */
  private static final double POINT = 1e-10;

  /** The bounds as the user gave them. */
  final Box box;

  final Box rowBounds;

  private final Dag dag;
  private final Discreteness discreteness;
  private final BitSet discrete;
  private final Propagator root;

  /** The variables of complementarity pairs, whose bounds are part of what their pairs mean. */
  private final BitSet paired = new BitSet();

  private final BitSet pairRows = new BitSet();

  Domains(Model model, Dag dag, Discreteness discreteness) {
    this.dag = dag;
    this.discreteness = discreteness;
    box = model.box();
    rowBounds = model.rowBounds();
    discrete = discreteness.variables();
    for (int i = 0; i < rowBounds.size(); i++) {
      if (model.complementedVariable(i) >= 0) {
        paired.set(model.complementedVariable(i));
        pairRows.set(i);
      }
    }
    root =
        new Propagator(
            dag, discreteness.isInteger, box.lower, box.upper, rowBounds.lower, rowBounds.upper);
    root.propagate();
  }

  /** Returns the bounds of a node's points below a cutoff, or null if there are none. */
  Propagator of(TreeNode node, double cutoff) {
    Propagator bounds = root.copy();
    node.applyTo(bounds);
    bounds.limitObjective(cutoff);
    return bounds.propagate() ? bounds : null;
  }

  /** Returns the box for a solver. */
  Box toBox(Propagator bounds) {
    Box narrowed = box.copy();
    for (int j = 0; j < box.size(); j++) {
      double lower = bounds.lower(j);
      double upper = bounds.upper(j);
      if (discreteness.isInteger.get(j)) {
        narrowed.lower[j] = lower;
        narrowed.upper[j] = upper;
      } else if (!paired.get(j) && isPoint(j, lower, upper)) {
        boolean zero = discrete.get(j) && lower <= 0 && upper >= 0;
        double value = zero ? 0 : lower == box.lower[j] || upper != box.upper[j] ? lower : upper;
        narrowed.lower[j] = narrowed.upper[j] = value;
      }
    }
    return narrowed;
  }

  private boolean isPoint(int j, double lower, double upper) {
    double scale = Math.max(Math.abs(lower), Math.min(1, root.upper(j) - root.lower(j)));
    return upper - lower <= POINT * scale && Double.isFinite(lower);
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
  Box rounded(TreeNode node, double[] x, double cutoff) {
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
    return bounds.propagate() ? toBox(bounds) : null;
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
