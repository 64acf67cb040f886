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
  static final double MOVED = 1e-8;

  /** Items that pass a change on more often than this count as coupled to all that they link to. */
  private static final int MOST_RELAYS = 4;

  private final Basis basis;
  private final ActiveSystem system;
  private final BitSet named = new BitSet();

  /** The parameters whose derivatives differ by side, or hold as they rise, fall, or never. */
  private final BitSet kinked = new BitSet();

  private final BitSet rising = new BitSet();
  private final BitSet falling = new BitSet();
  private final BitSet blocked = new BitSet();

  /** The parameters for which adjoints have ruled out one side, and not examined the other. */
  private final BitSet atMostRising = new BitSet();

  private final BitSet atMostFalling = new BitSet();

  /** The weakly active items that a multiplier can hold back, once they are known. */
  private BitSet yielding;

  private Exchangeable exchangeable;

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

  /** Returns the weakly active items that move against their bounds; null shifts none of those. */
  private BitSet movedBy(Response change, double[] shifts) {
    BitSet moved = new BitSet();
    for (int a = basis.weak.nextSetBit(0); a >= 0; a = basis.weak.nextSetBit(a + 1)) {
      int place = system.active.unknown(a);
      double relative = change.get(place) - (place == a && shifts != null ? shifts[a] : 0);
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
    if (moved.isEmpty()) {
      return moved;
    }
    named.or(moved);
    BitSet rigid = (BitSet) moved.clone();
    rigid.andNot(yielding());
    BitSet places = rigid.isEmpty() ? rigid : oneSided(change, rigid, parameter);
    moved.and(yielding());
    if (!moved.isEmpty() && places.isEmpty()) {
      kinked.set(parameter);
      Response response = spread(moved);
      if (moved.cardinality() > 1 && moved.intersects(exchangeable().weak)) {
        moved.or(exchangeable().held);
        response = spread(moved);
        places.set(basis.items.objectivePlace());
      }
      places.or(withBothPlaces(moved, support(response, Degeneracy.SIGNIFICANT)));
    }
    return places;
  }

  private Exchangeable exchangeable() {
    if (exchangeable == null) {
      exchangeable = new Exchangeable(basis, yielding());
    }
    return exchangeable;
  }

  private BitSet yielding() {
    if (yielding == null) {
      yielding = movedBy(push(basis.weak, true), null);
      for (int a = basis.weak.nextSetBit(0); a >= 0; a = basis.weak.nextSetBit(a + 1)) {
        yielding.set(a, yielding.get(a) || basis.items.partner(a) >= 0);
      }
    }
    return yielding;
  }

  /** Adds the weakly active items that some others move in turn, and returns a push on them all. */
  private Response spread(BitSet involved) {
    for (int relay = 0; ; relay++) {
      Response response = push(involved, true);
      BitSet more = movedBy(response, null);
      more.andNot(involved);
      if (more.isEmpty() || relay > MOST_RELAYS) {
        return response;
      }
      involved.or(more);
      if (relay == MOST_RELAYS) {
        involved.or(Linked.to(involved, basis.weak, system));
      }
    }
  }

  /**
   * Returns those of some parameters by which a place has no derivative: the converse of {@link
   * #undefinedIn}, by symmetry.
   *
   * @param adjoint the response to an input at the place's item, or null if the place is an input
   */
  BitSet kinksOf(int place, Response adjoint, BitSet parameters) {
    BitSet found = new BitSet();
    if (basis.weak.isEmpty()) {
      return found;
    }
    int count = basis.items.count;
    BitSet affecting = adjoint == null ? new BitSet() : support(adjoint, MOVED);
    affecting.or(affecting.get(count, 2 * count));
    if (place == basis.items.objectivePlace()) {
      affecting.or(exchangeable().held);
    } else {
      affecting.set(place % count);
      int partner = basis.items.partner(place % count);
      affecting.set(partner < 0 ? place % count : partner);
    }
    BitSet involved = (BitSet) yielding().clone();
    involved.and(affecting);
    if (affecting.intersects(exchangeable().held)) {
      involved.or(exchangeable().weak);
    }
    if (!involved.isEmpty()) {
      found = movers(spread(involved), involved, parameters);
    }
    if (!found.isEmpty()) {
      kinked.or(found);
      named.or(involved);
    }
    return found;
  }

  /** Returns those of some parameters that move the items of a push, or are among them. */
  private BitSet movers(Response push, BitSet pushed, BitSet parameters) {
    BitSet found = support(push, MOVED).get(basis.items.count, 2 * basis.items.count);
    found.or(pushed);
    found.and(parameters);
    return found;
  }

  /**
   * Returns those of some parameters that move an item which nothing can hold back, if they are
   * few. Each takes a solve to find its side. For more, one push inwards rules out a side of each.
   */
  BitSet oneSidedAmong(BitSet parameters, int few) {
    BitSet rigid = (BitSet) basis.weak.clone();
    if (!rigid.isEmpty()) {
      rigid.andNot(yielding());
    }
    if (rigid.isEmpty()) {
      return rigid;
    }
    Response inwards = system.newResponse();
    for (int a = rigid.nextSetBit(0); a >= 0; a = rigid.nextSetBit(a + 1)) {
      setInput(a, inwards.inputs);
      inwards.inputs[a] *= system.active.isHeld(a) ? -system.active.sides[a] : onLower(a) ? 1 : -1;
    }
    BitSet found = movers(system.respond(inwards), rigid, parameters);
    if (found.cardinality() <= few) {
      return found;
    }
    named.or(rigid);
    for (int p = found.nextSetBit(0); p >= 0; p = found.nextSetBit(p + 1)) {
      (inwards.multipliers[p] < 0 ? atMostRising : atMostFalling).set(p);
    }
    return new BitSet();
  }

  private boolean onLower(int item) {
    double value = basis.solution.point.values[item];
    return value - system.active.lower(item) <= system.active.upper(item) - value;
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

  /** No multiplier can hold these items back, so the change is right while they move inwards. */
  private BitSet oneSided(PrimalDualVector change, BitSet moved, int parameter) {
    boolean up = true;
    boolean down = true;
    for (int a = moved.nextSetBit(0); a >= 0; a = moved.nextSetBit(a + 1)) {
      boolean inwards =
          system.active.isHeld(a)
              ? system.active.sides[a] * change.multipliers[a] > 0
              : onLower(a) == (change.values[a] > (a == parameter ? 1 : 0));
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
    add(remarks, atMostRising, " hold at most for an increase");
    add(remarks, atMostFalling, " hold at most for a decrease");
    add(remarks, blocked, " do not exist: a change either way runs into a bound");
    return remarks;
  }

  private void add(List<String> remarks, BitSet parameters, String verdict) {
    if (!parameters.isEmpty()) {
      remarks.add("the derivatives by " + basis.items.names(parameters) + verdict);
    }
  }
}
