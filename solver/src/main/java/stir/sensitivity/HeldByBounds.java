package stir.sensitivity;

import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.SparseMatrix;

/**
 * The items of a fit that active bounds and inequalities leave no freedom. A variance of zero would
 * claim that the data fix them.
 */
final class HeldByBounds {
  /** A variance below this share of its terms is the rounding error of a zero. */
  private static final double ROUNDING = 1e-12;

  private HeldByBounds() {}

  /** Returns those among some items. The remarks name them, and the bounds that others rest on. */
  static BitSet among(
      ActiveSystem system, LeastSquares squares, int[] of, BitSet skipped, List<String> remarks) {
    Items items = system.at.items;
    BitSet bounds = new BitSet();
    for (int a = 0; a < items.count; a++) {
      bounds.set(a, system.active.isHeld(a) && !items.bounds.isEquality(a));
    }
    BitSet held = new BitSet();
    BitSet assumed = new BitSet();
    Response change = system.newResponse();
    for (int k = 0; k < of.length && !bounds.isEmpty(); k++) {
      int item = of[k];
      if (system.active.isHeld(item) || skipped.get(item)) {
        held.set(item, bounds.get(item));
        continue;
      }
      // By symmetry, the multipliers that answer a force on the item are of the bounds that move
      // it.
      system.respondTo(item, change);
      BitSet moving = system.support(change, WeakBounds.MOVED * change.norm);
      moving = moving.get(items.count, 2 * items.count);
      moving.or(change.norm == 0 ? variablesOf(system.at, item) : moving);
      moving.and(bounds);
      assumed.or(moving);
      held.set(item, !moving.isEmpty() && isRigid(system.at, squares, change));
    }
    assumed.andNot(held);
    if (!held.isEmpty()) {
      remarks.add("held on a bound, and so without a standard error: " + items.names(held));
    }
    if (!assumed.isEmpty()) {
      remarks.add("the errors assume that these stay on their bounds: " + items.names(assumed));
    }
    return held;
  }

  /** A row may depend on a variable though its slope is zero, as k^2 does at k = 0. */
  private static BitSet variablesOf(Expansion at, int item) {
    BitSet variables = new BitSet();
    SparseMatrix jacobian = at.first.jacobian;
    int i = item - at.items.variables;
    if (i >= 0) {
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        variables.set(jacobian.columns[k]);
      }
    }
    return variables;
  }

  /** The variance is |R dx|^2, and errors in the rows' Jacobian J change it by dy' dJ dx. */
  private static boolean isRigid(Expansion at, LeastSquares squares, Response change) {
    double terms = 0;
    for (int i = 0; i < at.first.rows.length; i++) {
      double force = Math.abs(change.multipliers[at.items.variables + i]);
      terms += force * at.first.jacobian.absoluteDotRow(i, change.values);
    }
    double effect = squares.effectOf(change);
    return effect * effect <= ROUNDING * terms;
  }
}
