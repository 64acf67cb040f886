package stir.api;

/**
 * The method of solution, which then runs alone. One that does not fit the model ends in {@link
 * Status#UNSUPPORTED}.
 */
public enum Method {
  /** Chosen from the model. */
  AUTO,
  /** The subspace trust-region interior reflective method, for an objective with bounds. */
  STIR,
  /** The reflective Newton method, for a quadratic objective with bounds. */
  REFLECTIVE,
  /** The semismooth trust-region method, for equations and complementarity problems. */
  SEMISMOOTH,
  /** The inexact dogleg method, for equations and complementarity problems. */
  DOGLEG,
  /** Another name for {@link #INTERIOR}. */
  LAGRANGIAN,
  /** The primal-dual interior method, for any model. */
  INTERIOR
}
