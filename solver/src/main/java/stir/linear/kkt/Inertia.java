package stir.linear.kkt;

/** What a factorization shows of a {@link KktMatrix}. */
public enum Inertia {
  /** The curvature is positive along the rows. */
  CORRECT,
  /** It is not, as far as the factorization can tell. */
  INDEFINITE,
  /** The rows are dependent, or a direction along them has no curvature. */
  SINGULAR,
  /** The factorization was given up for its cost. */
  UNKNOWN
}
