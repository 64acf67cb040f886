package stir.sensitivity;

import java.util.BitSet;

/**
 * Which items are held on a bound. A held item has a given value and an unknown multiplier; a free
 * one has an unknown value and the multiplier zero.
 */
final class ActiveSet {
  static final byte FREE = 0;
  static final byte LOWER = 1;
  static final byte UPPER = -1;

  final Items items;

  /** For a held item, the sign that its multiplier should have. */
  final byte[] sides;

  ActiveSet(Items items, byte[] sides) {
    this.items = items;
    this.sides = sides;
  }

  boolean isHeld(int item) {
    return sides[item] != FREE;
  }

  /** Returns the place of an item's unknown. */
  int unknown(int item) {
    return isHeld(item) ? items.count + item : item;
  }

  /** The row of a pair may be negative only while its variable is on the upper bound. */
  double lower(int item) {
    return isRowOfPair(item) && sides[items.partner(item)] != UPPER ? 0 : items.bounds.lower[item];
  }

  double upper(int item) {
    return isRowOfPair(item) && sides[items.partner(item)] != LOWER ? 0 : items.bounds.upper[item];
  }

  private boolean isRowOfPair(int item) {
    return item >= items.variables && items.partner(item) >= 0;
  }

  /** Returns the value of a held item. */
  double bound(int item) {
    return isRowOfPair(item) ? 0 : sides[item] == LOWER ? lower(item) : upper(item);
  }

  /** Returns whether a held item may leave its bound. One item of each pair has to stay. */
  boolean isReleasable(int item) {
    int partner = items.partner(item);
    return lower(item) < upper(item) && (partner < 0 || isHeld(partner));
  }

  /** Returns how far a free item is within its bounds, or a held one's multiplier from zero. */
  double gap(int item, double value, double multiplier) {
    if (!isHeld(item)) {
      return Math.min(value - lower(item), upper(item) - value);
    }
    return isReleasable(item) ? sides[item] * multiplier : Double.POSITIVE_INFINITY;
  }

  /** Releases a held item, or holds a free one on the bound that is nearer to a value. */
  void toggle(int item, double value) {
    int partner = items.partner(item);
    if (isHeld(item)) {
      sides[item] = isReleasable(item) ? FREE : sides[item];
      return;
    }
    sides[item] = value - lower(item) <= upper(item) - value ? LOWER : UPPER;
    if (partner >= 0) {
      if (item < partner) {
        sides[partner] = sides[item];
      }
      // Without an objective, nothing would decide between the multipliers of the two.
      if (!items.model.hasObjective() && isReleasable(partner)) {
        sides[partner] = FREE;
      }
    }
  }

  /** Returns the items that are held in one of two sets and not alike in the other. */
  BitSet differences(ActiveSet other) {
    BitSet different = new BitSet();
    for (int a = 0; a < sides.length; a++) {
      if (isHeld(a) != other.isHeld(a) || (isHeld(a) && bound(a) != other.bound(a))) {
        different.set(a);
      }
    }
    return different;
  }

  ActiveSet copy() {
    return new ActiveSet(items, sides.clone());
  }
}
