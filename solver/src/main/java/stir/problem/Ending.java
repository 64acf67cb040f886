package stir.problem;

/** How a method ended. It says nothing about the model; only the verifier does that. */
public enum Ending {
  /** The last iterate meets the {@link Goal}. */
  CONVERGED,
  /** No step makes progress. */
  STALLED,
  /** The iterates have run away. */
  DIVERGED,
  /** A limit or the stage's budget was reached. */
  STOPPED
}
