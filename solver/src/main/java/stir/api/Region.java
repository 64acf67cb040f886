package stir.api;

/** The shape of the trust region of the methods for equations. */
public enum Region {
  /**
   * That of each method's paper: elliptical for the semismooth method, spherical for the dogleg.
   */
  AUTO,
  /** A ball. */
  SPHERICAL,
  /** A ball in the scaled variables. */
  ELLIPTICAL
}
