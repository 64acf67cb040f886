package stir.problem;

/** Reports the iterations of a run that serves another method, and may end it. */
public interface Watcher {
  /**
   * Takes an iteration.
   *
   * @param x the new point, which must not be changed
   * @param length the length of the step, and {@code kind} a word for it
   */
  boolean isEnough(double[] x, double length, String kind);
}
