package stir.api;

/** How Newton systems are solved. */
public enum LinearSolver {
  /** Chosen from the size and the predicted cost of factoring, and changed if it disappoints. */
  AUTO,
  /** Dense factorizations in Java. */
  DENSE,
  /** Sparse factorizations by SuiteSparse: CHOLMOD, KLU or UMFPACK. */
  DIRECT,
  /**
   * Conjugate gradients, or GMRES for equations, with an incomplete factorization. The interior
   * method factors in Java instead.
   */
  CG,
  /** Conjugate gradients on Hessian products alone. A model with rows still has its matrices. */
  PRODUCTS
}
