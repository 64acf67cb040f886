/** Sparse Cholesky and LU factorizations from SuiteSparse. */
@SuppressWarnings("module") // stir.solver is compiled after this module.
module stir.suitesparse {
  requires static org.bytedeco.javacpp;

  exports stir.suitesparse to
      stir.solver;
}
