package stir.minimize;

import java.util.Locale;

/**
 * What came of one iteration.
 *
 * @param length the scaled length of the step that was tried
 * @param kind a word for the log
 * @param blocked whether the direction left the box, so that the step had to differ from it
 */
public record Step(Step.Fate fate, double length, String kind, boolean blocked) {
  /** Whether the point moved, and if not, whether another try makes sense. */
  public enum Fate {
    ACCEPTED,
    REJECTED,
    /** The model predicts no decrease, or the step is too short to change the point. */
    EXHAUSTED
  }

  static Step notTaken(Fate fate, double length) {
    return new Step(fate, length, fate.name().toLowerCase(Locale.ROOT), false);
  }
}
