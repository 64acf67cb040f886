package stir.problem;

/** Tells a method when it is done, so that no method has a test of success of its own. */
public interface Goal {
  /** Returns whether the point and its evidence settle the model to the tolerance. */
  boolean isMet(Iterate iterate);

  /** Returns whether they would do if no further progress were possible. */
  boolean isNearlyMet(Iterate iterate);

  /** Returns an iterate in the variables of the program that the whole plan works on. */
  default Iterate restore(Iterate iterate) {
    return iterate;
  }
}
