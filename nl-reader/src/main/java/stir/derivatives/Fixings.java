package stir.derivatives;

import java.util.BitSet;
import stir.expression.FixedSlots;

/**
 * The fixed variables, and the intermediates that they make constant. Those are looked for only
 * when a derivative is undefined.
 */
final class Fixings implements FixedSlots {
  private BitSet variables = new BitSet();
  private Intermediates intermediates;

  /** By slot, at the intermediates' last point; null until it is needed. */
  private BitSet slots;

  void set(BitSet fixedVariables, Intermediates inner) {
    variables = fixedVariables;
    intermediates = inner;
    inner.forgetDerivatives();
  }

  synchronized void forgetPoint() {
    slots = null;
  }

  @Override
  public boolean exist() {
    return !variables.isEmpty();
  }

  @Override
  public boolean contains(int slot) {
    return slot < intermediates.variableCount ? variables.get(slot) : allSlots().get(slot);
  }

  /** The search asks only about slots of lower levels, which it has already decided. */
  private synchronized BitSet allSlots() {
    if (slots == null) {
      slots = (BitSet) variables.clone();
      intermediates.markConstants(slots, this);
    }
    return slots;
  }
}
