package stir.search;

import java.util.List;
import java.util.Optional;
import stir.api.Options;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.problem.Limit;
import stir.problem.Model;
import stir.problem.Progress;
import stir.verify.SearchRecord;
import stir.verify.Verdict;

/** Solves a model with integer variables or special ordered sets, by nonlinear branch and bound. */
public final class BranchAndBound {
  /** The last solve may lose this share of the incumbent's objective to its tighter tolerance. */
  private static final double POLISHING_LOSS = 1e-6;

  /** Iterations times the size of the model that take a few tenths of a second. */
  private static final long FREE_WORK = 300_000;

  private static final int MOST_FREE_PASSES = 10;

  private final long size;
  private final Crew crew;
  private final Progress progress;
  private final Options options;
  private final Relaxations relaxations;
  private final Guess start;
  private final Tree tree;
  private final TreeLog log;

  public BranchAndBound(
      Model model, Dag dag, Discreteness discreteness, Crew crew, Progress progress) {
    this.crew = crew;
    this.progress = progress;
    options = progress.options();
    size = (long) model.box().size() + model.rowBounds().size();
    relaxations = new Relaxations(model, dag, discreteness);
    start = new Guess(model.box().clamp(model.start()));
    tree = new Tree(relaxations, crew, options, start);
    log = new TreeLog(tree, relaxations, progress);
  }

  public Verdict solve() {
    log.open();
    Optional<Limit> limit;
    try {
      takeStart();
      Optional<Verdict> ending = plantRoot();
      if (ending.isPresent()) {
        return ending.get();
      }
      limit = grow();
      for (int pass = 1; limit.isEmpty() && deservesPass(pass); pass++) {
        replant(pass);
        limit = grow();
      }
    } catch (OutOfMemoryError e) {
      tree.abandon();
      limit = Optional.of(Limit.MEMORY);
    }
    log.printLine();
    if (tree.incumbent != null && tree.incumbent.isUnbounded()) {
      return tree.incumbent;
    }
    boolean verified =
        tree.incumbent != null && limit.orElse(Limit.NODES) == Limit.NODES && polish();
    boolean decided = tree.undecided == 0 || tree.isWithinGap(tree.undecidedBound);
    boolean convexEnough =
        tree.incumbent == null && (relaxations.convexRows || !tree.reliesOnSolver);
    return new SearchRecord(
            tree.incumbent,
            verified,
            relaxations.sense * tree.bound(),
            tree.nodes,
            decided ? 0 : tree.undecided,
            convexEnough && limit.isEmpty() ? "" : relaxations.obstacle,
            limit)
        .verdict();
  }

  /** A start that is feasible is the first incumbent. */
  private void takeStart() {
    if (relaxations.discreteness.holds(start.x(), options.integerTolerance())) {
      Box box = relaxations.discreteness.decided(relaxations.domains.box, start.x());
      Box given = relaxations.domains.box;
      for (int j = 0; j < box.size(); j++) {
        if (box.lower[j] < given.lower[j] || box.upper[j] > given.upper[j]) {
          return;
        }
      }
      Verdict verdict = crew.first().solve(box, start, Subsolver.Effort.CHECK);
      tree.offer(verdict.feasible ? verdict : null);
    }
  }

  /** Solves the first relaxation, and returns a verdict if that ends the search. */
  private Optional<Verdict> plantRoot() {
    TreeNode root = new TreeNode(null, new Changes());
    crew.run(List.of(relaxations.new Visit(root, start, tree.cutoff())));
    Propagator bounds = relaxations.domains.of(root, Double.POSITIVE_INFINITY);
    Relaxed.Kind kind = root.relaxed.kind();
    boolean doubted =
        kind == Relaxed.Kind.UNDECIDED || (kind == Relaxed.Kind.CUT_OFF && !relaxations.convexRows);
    if (bounds != null && doubted && progress.limit().isEmpty()) {
      Verdict best =
          crew.first().solve(relaxations.domains.toBox(bounds), start, Subsolver.Effort.FULL);
      double objective = relaxations.sense * best.objective;
      if (best.isUnbounded()) {
        root.relaxed = Relaxed.open(Relaxed.Kind.UNBOUNDED, best.x);
      } else if (best.isSolution()) {
        Guess point = Guess.of(best, relaxations.sense);
        root.relaxed = new Relaxed(Relaxed.Kind.SOLVED, objective, objective, point);
        root.bound = objective;
      } else if (best.isUnsolvable()) {
        return Optional.of(best);
      }
    }
    if (root.relaxed.kind() == Relaxed.Kind.UNBOUNDED) {
      return Optional.of(unbounded(root));
    }
    tree.add(root, true);
    return Optional.empty();
  }

  /**
   * Without convexity, the nodes' minima depend on where their solves begin. So the search is
   * repeated from other points, as often as the user asks or as costs next to nothing.
   */
  private boolean deservesPass(int pass) {
    return !relaxations.isConvex()
        && !tree.isOver()
        && (pass < options.starts()
            || (pass < MOST_FREE_PASSES && crew.iterations() * size < FREE_WORK));
  }

  private void replant(int pass) {
    TreeNode root = new TreeNode(null, new Changes());
    Propagator bounds = relaxations.domains.of(root, tree.cutoff());
    if (bounds != null) {
      double[] x =
          ManyStarts.point(
              relaxations.domains.box,
              ManyStarts.region(bounds, start.x().length),
              start.x(),
              pass);
      crew.run(List.of(relaxations.new Visit(root, new Guess(x), tree.cutoff())));
      if (root.relaxed.kind() == Relaxed.Kind.SOLVED) {
        tree.add(root, true);
      }
    }
  }

  /** The model is unbounded if it is so with its discrete variables fixed. */
  private Verdict unbounded(TreeNode root) {
    double[] x = root.relaxed.point().x();
    Box box = relaxations.domains.rounded(root, x, Double.POSITIVE_INFINITY);
    Verdict fixed =
        box == null ? null : crew.first().solve(box, new Guess(x), Subsolver.Effort.FULL);
    return fixed != null && fixed.isUnbounded() ? fixed : SearchRecord.unboundedRelaxation();
  }

  private Optional<Limit> grow() {
    while (tree.openCount() > 0 && !tree.isOver()) {
      if (progress.limit().isPresent()) {
        return progress.limit();
      }
      if (tree.nodes >= options.maxNodes() && !tree.isWithinGap(tree.bound())) {
        return Optional.of(Limit.NODES);
      }
      Tree.Round round = tree.new Round();
      round.run();
      if (progress.limit().isEmpty()) {
        round.finish();
        log.follow();
      }
    }
    return Optional.empty();
  }

  /**
   * Solves the model as it was written, with nothing but the incumbent's decisions fixed. Returns
   * whether that has given a verified solution.
   */
  private boolean polish() {
    Verdict rough = tree.incumbent;
    Box box = relaxations.discreteness.decided(relaxations.domains.box, rough.x);
    double worst = tree.cutoff() + POLISHING_LOSS * Math.max(1, Math.abs(tree.cutoff()));
    Guess[] guesses = {Guess.of(rough, relaxations.sense), new Guess(rough.x)};
    for (int k = 0; k < guesses.length; k++) {
      Subsolver.Effort effort = k == 0 ? Subsolver.Effort.BRIEF : Subsolver.Effort.FULL;
      Verdict verdict = crew.first().solve(box, guesses[k], effort);
      if (verdict.isSolution() && relaxations.sense * verdict.objective <= worst) {
        tree.incumbent = verdict;
        return true;
      }
    }
    return false;
  }
}
