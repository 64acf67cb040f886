package stir.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.Vectors;

/**
 * What the weakly active items do to the derivatives. A parameter that moves one has different
 * derivatives on its two sides, since on one of them the bound holds the item back.
 */
final class WeakBounds {
  /** An item moves if it changes by this share of the whole change. */
  private static final double MOVED = 1e-8;

  private final Basis basis;
  private final ActiveSystem system;
  private final BitSet named = new BitSet();

  /** The parameters whose derivatives differ by side, or hold as they rise, fall, or never. */
  private final BitSet kinked = new BitSet();

  private final BitSet rising = new BitSet();
  private final BitSet falling = new BitSet();
  private final BitSet blocked = new BitSet();

  WeakBounds(Basis basis) {
    this.basis = basis;
    system = basis.system;
  }

  /** Returns the unknowns that some weakly active item can change; by symmetry, the converse. */
  BitSet reach() {
    return basis.weak.isEmpty() ? new BitSet() : support(push(basis.weak, false), MOVED);
  }

  private BitSet support(Response change, double share) {
    return system.support(change, share * change.norm);
  }

  /** Returns the response to random inputs at some items, and perhaps at their pairs' others. */
  private Response push(BitSet items, boolean withPartners) {
    Response response = system.newResponse();
    double[] inputs = response.inputs;
    for (int a = items.nextSetBit(0); a >= 0; a = items.nextSetBit(a + 1)) {
      setInput(a, inputs);
      if (withPartners && basis.items.partner(a) >= 0) {
        setInput(basis.items.partner(a), inputs);
      }
    }
    return system.respond(response);
  }

  private void setInput(int item, double[] inputs) {
    double unit = system.units.get(system.active.unknown(item));
    inputs[item] = (1.5 + Vectors.noise(item) / 2) / (unit > 0 ? unit : 1);
  }

  private BitSet movedBy(Response change, double[] shifts) {
    BitSet moved = new BitSet();
    for (int a = basis.weak.nextSetBit(0); a >= 0; a = basis.weak.nextSetBit(a + 1)) {
      int place = system.active.unknown(a);
      double relative = change.get(place) - (place == a ? shifts[a] : 0);
      if (Math.abs(relative) > MOVED * change.norm * system.units.get(place)
          && !basis.degeneracy.undetermined.get(place)) {
        moved.set(a);
      }
    }
    return moved;
  }

  /** Returns the places at which the change that a parameter makes is no derivative. */
  BitSet undefinedIn(Response change, int parameter) {
    if (basis.weak.isEmpty()) {
      return new BitSet();
    }
    double[] shifts = new double[basis.items.count];
    shifts[parameter] = 1;
    BitSet moved = movedBy(change, shifts);
    shifts[parameter] = 0;
    if (moved.isEmpty()) {
      return moved;
    }
    named.or(moved);
    BitSet involved = (BitSet) moved.clone();
    while (true) {
      Response response = push(involved, true);
      BitSet more = movedBy(response, shifts);
      if (more.isEmpty() && !hasPair(involved)) {
        return oneSided(change, moved, parameter);
      }
      more.andNot(involved);
      if (more.isEmpty()) {
        kinked.set(parameter);
        return withBothPlaces(involved, support(response, Degeneracy.SIGNIFICANT));
      }
      involved.or(more);
    }
  }

  /** On one side such an item's value moves, and on the other its multiplier. */
  private BitSet withBothPlaces(BitSet items, BitSet places) {
    for (int a = items.nextSetBit(0); a >= 0; a = items.nextSetBit(a + 1)) {
      for (int item : new int[] {a, basis.items.partner(a)}) {
        if (item >= 0) {
          places.set(item);
          places.set(basis.items.count + item);
        }
      }
    }
    return places;
  }

  private boolean hasPair(BitSet items) {
    for (int a = items.nextSetBit(0); a >= 0; a = items.nextSetBit(a + 1)) {
      if (basis.items.partner(a) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** No multiplier can hold these items back, so the change is right while they move inwards. */
  private BitSet oneSided(PrimalDualVector change, BitSet moved, int parameter) {
    boolean up = true;
    boolean down = true;
    for (int a = moved.nextSetBit(0); a >= 0; a = moved.nextSetBit(a + 1)) {
      double value = basis.solution.point.values[a];
      boolean onLower = value - system.active.lower(a) <= system.active.upper(a) - value;
      boolean inwards =
          system.active.isHeld(a)
              ? system.active.sides[a] * change.multipliers[a] > 0
              : onLower == (change.values[a] > (a == parameter ? 1 : 0));
      up &= inwards;
      down &= !inwards;
    }
    (up ? rising : down ? falling : blocked).set(parameter);
    BitSet places = new BitSet();
    places.set(0, basis.items.objectivePlace() + 1, !up && !down);
    return places;
  }

  /** Names the weakly active items that some shifts of the bounds move. */
  List<String> describe(Response change, double[] shifts) {
    named.or(movedBy(change, shifts));
    return describe();
  }

  /** Says what has been found so far. */
  List<String> describe() {
    List<String> remarks = new ArrayList<>();
    if (!named.isEmpty()) {
      remarks.add(
          "weakly active, on a bound with a multiplier of zero: " + basis.items.names(named));
    }
    add(remarks, kinked, " differ by side where they are NaN; an estimate takes the right side");
    add(remarks, rising, " hold only for an increase");
    add(remarks, falling, " hold only for a decrease");
    add(remarks, blocked, " do not exist: a change either way runs into a bound");
    return remarks;
  }

  private void add(List<String> remarks, BitSet parameters, String verdict) {
    if (!parameters.isEmpty()) {
      remarks.add("the derivatives by " + basis.items.names(parameters) + verdict);
    }
  }
}
