package stir.sensitivity;

import java.util.BitSet;

/**
 * The weakly active items that together depend on held inequalities, and those inequalities. At
 * such a vertex the former can take over the latter's multipliers, however large these are.
 */
final class Exchangeable {
  final BitSet weak = new BitSet();
  final BitSet held = new BitSet();

  /** Takes the weakly active items, none of which depends on the held ones alone. */
  Exchangeable(Basis basis, BitSet candidates) {
    ActiveSet active = basis.system.active;
    ActiveSet all = active.copy();
    int count = basis.items.count;
    for (int a = 0; a < count; a++) {
      if (active.isHeld(a)) {
        held.set(a, active.isReleasable(a) && !basis.weak.get(a));
      } else if (candidates.get(a) && basis.items.partner(a) < 0) {
        all.toggle(a, basis.solution.point.values[a]);
        weak.set(a);
      }
    }
    BitSet dependent = new BitSet();
    if (weak.cardinality() > 1 && !held.isEmpty()) {
      try (ActiveSystem system = ActiveSystem.accurate(basis.system.at, all, basis.resources)) {
        dependent = new Degeneracy(system, system.at).undetermined.get(count, 2 * count);
      }
    }
    weak.and(dependent);
    held.and(dependent);
    if (weak.isEmpty() || held.isEmpty()) {
      weak.clear();
      held.clear();
    }
  }
}
