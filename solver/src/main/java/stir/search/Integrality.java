package stir.search;

import java.util.BitSet;

/** The part of the discrete conditions that bound propagation can use outside a search. */
public final class Integrality {
  private Integrality() {}

  /** Returns the integer variables, in a set of the caller's own. */
  public static BitSet of(Discreteness conditions) {
    return (BitSet) conditions.isInteger.clone();
  }
}
