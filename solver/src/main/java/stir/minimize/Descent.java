package stir.minimize;

/** One of the two methods that move a {@link LocalModel} downhill. */
interface Descent {
  Step step();

  /**
   * Widens the trust region again, to see whether a long step gets away from a stationary point.
   */
  void reopen();
}
