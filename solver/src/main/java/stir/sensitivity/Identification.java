package stir.sensitivity;

import java.util.BitSet;
import stir.linear.matrix.Vectors;

/**
 * Finds the active set of a point, and the weakly active items: those on a bound with a multiplier
 * of zero. They count as free. Newton steps decide the cases that the point leaves open, by Judice
 * and Pires's block principal pivoting: all misplaced items change sides while they become fewer,
 * and otherwise only the first one does, which cannot cycle in a convex model.
 */
final class Identification {
  /** A distance or a multiplier below this share of its size is rounding error. */
  private static final double ROUNDING = 1e-12;

  /** Rounding leaves an equation off by less than this share of its terms. */
  private static final double EQUATION_ERROR = 32 * Vectors.EPSILON;

  /** As in the verifier, a number below this counts as zero. */
  private static final double ZERO = 1e-20;

  /** An interior method leaves an active item within this share of its size from the bound. */
  private static final double NEAR = 1e-5;

  /** A gap that a Newton step leaves below this share of its change is zero in the limit. */
  private static final double CLOSED = 0.01;

  /** Curvature explains this share of the distances by which dependent items miss their bounds. */
  private static final double CURVED = 10 * NEAR;

  final ActiveSet active;
  final BitSet weak = new BitSet();
  final PrimalDualVector sizes;

  /** The items that keep their side, such as those that equalities determine. */
  private final BitSet settled;

  /** The items that have changed sides. Only a wrong sign releases these, and no zero. */
  private final BitSet toggled = new BitSet();

  private int fewestMisplaced = Integer.MAX_VALUE;

  /** Whether an item is weakly active only as far as the last step, a long one, can tell. */
  boolean doubtful;

  /** Whether an item on its bound is held whatever its multiplier. */
  private final boolean byValues;

  /** Judges by the point's values and, unless {@code byValues}, by some multipliers. */
  Identification(Expansion at, double[] multipliers, boolean byValues) {
    this.byValues = byValues;
    Items items = at.items;
    sizes = at.sizes();
    active = new ActiveSet(items, new byte[items.count]);
    settled = Determined.variables(at.first.jacobian, items.model.rowBounds(), items.bounds, true);
    settled.or(at.undefined);
    for (int a = 0; a < items.count; a++) {
      active.sides[a] = side(at, a, multipliers[a]);
      int partner = items.partner(a);
      if (partner >= 0 && partner < a) {
        settlePair(partner, a, at.point.values[a], multipliers);
      }
    }
  }

  private byte side(Expansion at, int a, double multiplier) {
    double value = at.point.values[a];
    double below = value - active.lower(a);
    double above = active.upper(a) - value;
    if (active.lower(a) == active.upper(a)) {
      return ActiveSet.LOWER;
    }
    if (at.undefined.get(a) || (a < at.items.variables && at.items.partner(a) >= 0)) {
      boolean on = Math.min(below, above) <= noise(a);
      return !on ? ActiveSet.FREE : below < above ? ActiveSet.LOWER : ActiveSet.UPPER;
    }
    if (byValues && !settled.get(a) && Math.min(below, above) <= NEAR * sizes.values[a] + ZERO) {
      return below < above ? ActiveSet.LOWER : ActiveSet.UPPER;
    }
    double force = Math.abs(multiplier);
    if (settled.get(a) || force <= noise(at.items.count + a)) {
      return ActiveSet.FREE;
    }
    double distance = multiplier > 0 ? below : above;
    double share = distance <= ZERO ? 0 : distance / sizes.values[a];
    // A distance that is its own size is small only in the user's units.
    boolean held = force / sizes.multipliers[a] > share / 2 && (share < NEAR || distance <= force);
    return !held ? ActiveSet.FREE : multiplier > 0 ? ActiveSet.LOWER : ActiveSet.UPPER;
  }

  /** Where both items of a pair are zero, the multipliers show which of them are needed. */
  private void settlePair(int variable, int row, double value, double[] multipliers) {
    int count = active.items.count;
    if (active.lower(row) == active.upper(row)) {
      // The variable is off its bounds, or on one that is not the pair's.
      if (Math.abs(multipliers[variable]) <= noise(count + variable)) {
        active.sides[variable] = ActiveSet.FREE;
      }
      return;
    }
    boolean needed = Math.abs(multipliers[row]) > noise(count + row);
    boolean zero = Math.abs(value) <= (needed ? NEAR * sizes.values[row] + ZERO : noise(row));
    active.sides[row] = zero && needed ? active.sides[variable] : ActiveSet.FREE;
    if (active.isHeld(row)) {
      // The solver has checked the other branch, whatever the signs of the multipliers.
      settled.set(row);
      settled.set(variable);
      if (Math.abs(multipliers[variable]) <= noise(count + variable)) {
        active.sides[variable] = ActiveSet.FREE;
      }
    }
  }

  private double noise(int place) {
    return ROUNDING * sizes.get(place) + ZERO;
  }

  /**
   * Finds the weakly active items from a Newton step, and returns those that should change sides:
   * the step takes them across a bound, or their multipliers to zero or beyond. A gap also counts
   * as zero if rounding in the equations explains it: at a vertex in the origin, the items' own
   * sizes are no more than the error of the solve.
   *
   * @param unreliable the places at which the step means nothing
   * @param nearOnly whether an item that is far from its bound stays free in any case
   */
  BitSet review(ActiveSystem system, PrimalDualVector step, BitSet unreliable, boolean nearOnly) {
    Expansion at = system.at;
    PrimalDualVector scatter = system.scatter(EQUATION_ERROR, sizes);
    BitSet misplaced = new BitSet();
    boolean optimizes = at.items.model.hasObjective();
    weak.clear();
    doubtful = false;
    for (int a = 0; a < active.sides.length; a++) {
      int place = active.unknown(a);
      double value = at.point.values[a];
      double change = unreliable.get(place) ? 0 : step.get(place);
      double gap = active.gap(a, value + change, at.point.multipliers[a] + change);
      double noise = noise(place) + (unreliable.get(place) ? 0 : scatter.get(place));
      double margin = noise + CLOSED * Math.abs(change);
      boolean held = active.isHeld(a);
      if (!(gap <= margin) || at.undefined.get(a) || (held && !optimizes)) {
        continue;
      }
      boolean movable =
          !settled.get(a)
              && (held || !nearOnly || active.gap(a, value, 0) <= NEAR * sizes.values[a] + ZERO);
      if (movable && ((held && !toggled.get(a)) || gap < -margin)) {
        misplaced.set(a);
      } else if (gap >= -margin || (!held && !nearOnly)) {
        weak.set(a);
        doubtful |= Math.abs(gap) > noise && gap >= -margin;
      }
    }
    return misplaced;
  }

  /** Lets the misplaced items change sides, or the first of them. */
  void exchange(BitSet misplaced, PrimalDualVector point) {
    int count = misplaced.cardinality();
    int end = count < fewestMisplaced ? misplaced.length() : misplaced.nextSetBit(0) + 1;
    fewestMisplaced = Math.min(count, fewestMisplaced);
    for (int a = misplaced.nextSetBit(0); a >= 0 && a < end; a = misplaced.nextSetBit(a + 1)) {
      active.toggle(a, point.values[a]);
      toggled.set(a);
    }
  }

  /**
   * Releases one of some dependent items, if they cannot all be on their bounds. Their multipliers
   * then move along the null vector, and the ratio test finds the first to reach zero.
   */
  boolean releaseContradiction(Expansion at, Degeneracy degeneracy) {
    PrimalDualVector direction = degeneracy.nullVector;
    int count = active.sides.length;
    int[] dependent = degeneracy.undetermined.get(count, 2 * count).stream().toArray();
    double contradiction = 0;
    double margin = 0;
    for (int k = 0; k < dependent.length && direction != null; k++) {
      int a = dependent[k];
      double miss = active.bound(a) - at.point.values[a];
      contradiction += direction.multipliers[a] * miss;
      margin += Math.abs(direction.multipliers[a]) * (noise(a) + CURVED * Math.abs(miss));
    }
    int first = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < dependent.length && Math.abs(contradiction) > margin; k++) {
      int a = dependent[k];
      double fall = -Math.signum(contradiction) * active.sides[a] * direction.multipliers[a];
      double length = Math.max(0, active.gap(a, 0, at.point.multipliers[a])) / fall;
      if (fall > 0 && length < shortest && !settled.get(a)) {
        shortest = length;
        first = a;
      }
    }
    if (first >= 0) {
      active.toggle(first, 0);
      toggled.set(first);
    }
    return first >= 0;
  }

  /** Adds the weakly active items that the point alone shows. */
  void findWeak(Expansion at) {
    for (int a = 0; a < active.sides.length; a++) {
      if (!active.isHeld(a) && active.gap(a, at.point.values[a], 0) <= noise(a)) {
        weak.set(a);
      }
    }
  }
}
