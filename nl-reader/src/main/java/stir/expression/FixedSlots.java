package stir.expression;

/** Which slots stay as they are when the variables that are not fixed move. */
public interface FixedSlots {
  /** Tells whether any variable is fixed. */
  boolean exist();

  /** Tells whether a slot is fixed, at the point that is being evaluated. */
  boolean contains(int slot);
}
