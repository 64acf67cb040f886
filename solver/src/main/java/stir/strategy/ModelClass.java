package stir.strategy;

import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Model;

/** The classes of model, each of which has its {@link Plans plan}. */
enum ModelClass {
  /** No variable, or neither an objective nor a row, is left after presolve. */
  SETTLED("nothing left to solve"),
  QUADRATIC("a quadratic objective with bounds"),
  BOUNDED("an objective with bounds"),
  CONSTRAINED("an objective with constraints"),
  MPEC("an objective with complementarity constraints"),
  EQUATIONS("a system of equations"),
  COMPLEMENTARITY("a complementarity problem");

  final String description;

  ModelClass(String description) {
    this.description = description;
  }

  static ModelClass of(Model model, Presolve presolve) {
    Restriction program = presolve.restriction();
    boolean paired = presolve.pairs().isPresent();
    if (program.variables.length == 0 || (program.rows.length == 0 && !model.hasObjective())) {
      return SETTLED;
    }
    if (program.rows.length == 0) {
      return model.isQuadratic() ? QUADRATIC : BOUNDED;
    }
    if (model.hasObjective()) {
      return paired ? MPEC : CONSTRAINED;
    }
    return paired ? COMPLEMENTARITY : EQUATIONS;
  }
}
