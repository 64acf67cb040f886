package stir.api;

/** How much is done to find the mistakes in a model. What is found goes into the message. */
public enum Explanations {
  /** As much as costs no more than a failed solve, and next to nothing after a successful one. */
  AUTO,
  /** Every check, whatever it costs. */
  ALL,
  /** No check. */
  NONE
}
