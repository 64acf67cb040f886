package stir.api;

/** The affine scaling of the methods for equations. */
public enum Scaling {
  /** That of each method's paper: minimum for the semismooth method, Coleman-Li for the dogleg. */
  AUTO,
  /** The distance to the bound that the descent direction points at. */
  COLEMAN_LI,
  /** The distance to the nearer bound, lengthened where the descent direction leads away. */
  MINIMUM
}
