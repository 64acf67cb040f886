package stir.strategy;

import java.util.Locale;
import java.util.Optional;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Status;
import stir.complementarity.CentralPath;
import stir.complementarity.ComplementaritySystem;
import stir.complementarity.Pairs;
import stir.complementarity.ProductRelaxation;
import stir.equations.RowSystem;
import stir.linear.matrix.Vectors;
import stir.presolve.HelperSubstitution;
import stir.presolve.Restriction;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.ScalingFactors;

/** Sends what presolve leaves to the method for its class. */
final class Dispatch {
  /** The iterations that the augmented Lagrangian gets as one tactic of a search for a root. */
  private static final int FEASIBILITY_BUDGET = 500;

  /**
   * From this size on, an active set can take long to settle, and the central path is worth a try.
   */
  private static final int MANY_PAIRS = 1000;

  private final Model model;
  private final Restriction program;
  private final Pairs pairs;
  private final Options options;

  Dispatch(Model model, Restriction program, Optional<Pairs> written, Options options) {
    this.model = model;
    this.program = program;
    this.options = options;
    Pairs kept = written.isPresent() ? written.get().select(program.rows, program.variables) : null;
    pairs = kept != null && kept.rows().length > 0 ? kept : null;
  }

  private boolean hasRows() {
    return program.rows.length > 0;
  }

  private boolean assembles() {
    return options.linearSolver() != LinearSolver.PRODUCTS && model.canAssembleHessian();
  }

  /** Returns the class of the model, in words. */
  String describe() {
    if (!hasRows()) {
      return model.isQuadratic() ? "a quadratic objective with bounds" : "an objective with bounds";
    }
    if (model.hasObjective()) {
      return pairs == null
          ? "an objective with constraints"
          : "an objective with complementarity constraints";
    }
    return pairs == null ? "a system of equations" : "a complementarity problem";
  }

  /** Returns why the method that was asked for does not fit the model, if it does not. */
  Optional<String> misfit() {
    boolean fits =
        switch (options.method()) {
          case AUTO -> true;
          case STIR -> !hasRows();
          case REFLECTIVE -> !hasRows() && model.isQuadratic() && assembles();
          case SEMISMOOTH, DOGLEG -> !model.hasObjective();
          case LAGRANGIAN -> hasRows();
        };
    if (!fits) {
      String name = options.method().name().toLowerCase(Locale.ROOT);
      return Optional.of(
          "method="
              + name
              + " cannot solve "
              + describe()
              + (assembles() ? "" : " by products alone")
              + "; leave the method to stir");
    }
    if (hasRows() && model.hasObjective() && !model.canAssembleHessian()) {
      return Optional.of(
          "the Hessian is too large to assemble, which a model with constraints needs");
    }
    return Optional.empty();
  }

  Outcome solve(Task task) {
    if (task.start.length == 0) {
      Evaluation only = new Evaluation(program);
      only.moveTo(task.start);
      boolean holds =
          Optimality.infeasibility(only) <= Optimality.ACCEPTABLE_FACTOR * options.tolerance();
      return new Outcome(
          holds ? Status.SOLVED : Status.INFEASIBLE, task.start, new double[program.rows.length]);
    }
    if (!hasRows()) {
      return model.hasObjective()
          ? new BoxSearch(task, model, assembles()).search()
          : new Outcome(Status.SOLVED, task.start, new double[0]);
    }
    if (model.hasObjective() || options.method() == Method.LAGRANGIAN) {
      if (pairs != null) {
        return PairSearch.solve(task, pairs, scales());
      }
      double[] duals = model.startDuals();
      return new ConstrainedSearch(task, scales())
          .search(
              duals.length == 0 ? duals : Vectors.gather(duals, program.rows), model.hasKinks());
    }
    return pairs == null ? findRoot(task) : findEquilibrium(task);
  }

  private ScalingFactors scales() {
    return model.scales().select(program.rows, program.variables);
  }

  private Outcome findRoot(Task task) {
    return new RootSearch(task, new RowSystem(program, program.rowBounds()))
        .search(
            () ->
                model.canAssembleHessian()
                    ? Optional.of(new ConstrainedSearch(task, scales()).once(FEASIBILITY_BUDGET).x)
                    : Optional.empty());
  }

  private Outcome findEquilibrium(Task task) {
    HelperSubstitution substitution =
        new HelperSubstitution(
            task.program,
            task.start,
            pairs,
            i -> model.isLinearRow(program.rows[i]),
            j -> model.isLinearVariable(program.variables[j]));
    Restriction smaller = substitution.program;
    Task reduced = task.derive(smaller, Vectors.gather(task.start, smaller.variables));
    RootSearch search =
        new RootSearch(reduced, new ComplementaritySystem(smaller, substitution.pairs));
    Optional<Outcome> quick = Optional.empty();
    int size = smaller.rows.length;
    if (options.method() == Method.AUTO && size == smaller.variables.length && size >= MANY_PAIRS) {
      quick =
          search.searchBriefly(
              () ->
                  new CentralPath(smaller, substitution.pairs, reduced.start)
                      .follow(task.algebra, task.progress));
    }
    return substitution.restore(
        quick.orElseGet(() -> search.search(() -> relaxedPoint(task, smaller.variables))));
  }

  /** Returns some variables of the point where the product form of the pairs leads. */
  private Optional<double[]> relaxedPoint(Task task, int[] variables) {
    if (!model.canAssembleHessian()) {
      return Optional.empty();
    }
    ProductRelaxation relaxation = new ProductRelaxation(program, pairs);
    Task relaxed = task.derive(relaxation, relaxation.extendStart(task.start));
    return Optional.of(
        Vectors.gather(
            new ConstrainedSearch(relaxed, scales()).once(FEASIBILITY_BUDGET).x, variables));
  }
}
