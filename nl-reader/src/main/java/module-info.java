/** Reads AMPL {@code .nl} files, evaluates their functions and writes {@code .sol} files. */
@SuppressWarnings("module") // The solver is compiled after this module.
module stir.nl {
  exports stir.dag to
      stir.solver;
  exports stir.derivatives to
      stir.solver;
  exports stir.imported to
      stir.solver;
  exports stir.nl to
      stir.solver;
  exports stir.parallel to
      stir.solver;
}
