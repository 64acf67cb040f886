package stir.problem;

/** What ends a whole solve before its plan does. */
public enum Limit {
  ITERATIONS,
  NODES,
  TIME,
  INTERRUPTION,
  MEMORY,
  /** A factorization that the user forced is impossible. */
  FACTORIZATION
}
