package stir.search;

import stir.dag.Dag;
import stir.problem.Model;
import stir.problem.Progress;

/** What the trees of one search share. */
final class SearchState {
  final Crew crew;
  final Domains domains;
  final Pruning pruning;
  final Relaxations relaxations;
  final Incumbent incumbent;
  final PseudoCosts costs;
  final Guess start;
  final double sense;

  /** Those of all its trees so far. */
  long nodes;

  private final double integerTolerance;

  SearchState(Model model, Dag dag, Discreteness discreteness, Crew crew, Progress progress) {
    this.crew = crew;
    sense = model.sense();
    integerTolerance = progress.options().integerTolerance();
    start = new Guess(model.box().clamp(model.start()));
    domains = new Domains(model, dag, discreteness);
    ConvexParts convex = new ConvexParts(model, dag, domains, progress);
    pruning = new Pruning(convex, domains, progress.options(), sense);
    relaxations = new Relaxations(domains, pruning, start, sense);
    incumbent = new Incumbent(pruning, crew, sense, model.hasObjective());
    costs = new PseudoCosts(discreteness);
  }

  /** Returns whether a point is near enough to the discrete conditions to be completed. */
  boolean isWhole(double[] x) {
    return domains.discreteness.holds(x, integerTolerance, 0);
  }
}
