package stir.search;

import java.util.Optional;
import stir.api.Options;
import stir.api.Status;
import stir.box.Box;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.Vectors;
import stir.problem.Limit;
import stir.problem.Model;
import stir.problem.Progress;
import stir.verify.SearchRecord;
import stir.verify.Verdict;

/** Solves a model with integer variables or special ordered sets, by nonlinear branch and bound. */
public final class BranchAndBound {
  /** Iterations times the size of the model that take a few tenths of a second. */
  private static final long FREE_WORK = 300_000;

  /** A node costs so many iterations beside its solve, and a model is at least of this size. */
  private static final int NODE_WORK = 2;

  private static final int LEAST_SIZE = 30;
  private static final int MOST_FREE_PASSES = 10;

  /** Integers without bounds are tried within ranges that grow by this, for so many nodes each. */
  private static final double FARTHER = 1000;

  private static final int NODES_PER_RANGE = 200;

  private final long size;
  private final Progress progress;
  private final Options options;
  private final SearchState search;
  private final Domains domains;
  private final Incumbent incumbent;
  private final ConvexParts convex;

  /** The tree that covers the whole model. Later ones only look for better points. */
  private final Tree tree;

  private final TreeLog log;
  private Limit limit;

  /** The verdict on the root's relaxation, if it took the whole plan; otherwise null. */
  private Verdict atRoot;

  public BranchAndBound(
      Model model, Dag dag, Discreteness discreteness, Crew crew, Progress progress) {
    this.progress = progress;
    options = progress.options();
    size = (long) model.box().size() + model.rowBounds().size();
    search = new SearchState(model, dag, discreteness, crew, progress);
    domains = search.domains;
    incumbent = search.incumbent;
    convex = search.pruning.convex;
    tree = new Tree(search);
    log = new TreeLog(search, progress);
  }

  public Verdict solve() {
    log.open();
    try {
      takeStart();
      plantRoot();
      if (atRoot != null && atRoot.status == Status.UNSUPPORTED) {
        return atRoot;
      }
      if (growShowsUnbounded()) {
        return SearchRecord.unboundedRelaxation();
      }
      long passing = search.crew.iterations();
      growDeferred();
      for (int pass = 1; deservesPass(pass, passing); pass++) {
        long before = search.crew.iterations();
        replant(pass);
        passing += search.crew.iterations() - before;
      }
    } catch (StopRequest e) {
      limit = progress.limit().orElseThrow();
    } catch (OutOfMemoryError e) {
      tree.abandon();
      limit = Limit.MEMORY;
    }
    log.printLine(tree);
    return conclude();
  }

  /** A start that is feasible is the first incumbent. One that nearly is gets a solve for that. */
  private void takeStart() {
    if (search.isWhole(search.start.x())) {
      Box box = domains.discreteness.decided(domains.box, search.start.x());
      for (int j = 0; j < box.size(); j++) {
        if (box.lower[j] < domains.box.lower[j] || box.upper[j] > domains.box.upper[j]) {
          return;
        }
      }
      Subsolver solver = search.crew.first();
      Verdict verdict = solver.solve(box, search.start, Subsolver.Effort.CHECK);
      if (verdict.feasible && !(verdict.sound && verdict.infeasibility <= options.tolerance())) {
        verdict = solver.solve(box, search.start, Subsolver.Effort.BRIEF);
      }
      incumbent.offer(verdict, Double.NEGATIVE_INFINITY);
    }
  }

  /** The first relaxation is worth the whole plan. */
  private void plantRoot() {
    TreeNode root = tree.visitRoot(new Changes(), search.start);
    Relaxed.Kind kind = root.relaxed.kind();
    if ((kind == Relaxed.Kind.UNDECIDED || kind == Relaxed.Kind.INFEASIBLE)
        && progress.limit().isEmpty()) {
      Propagator ranges = domains.of(root, incumbent.cutoff.value());
      Subsolver solver = search.crew.first();
      atRoot = solver.solve(domains.toBox(ranges), search.start, Subsolver.Effort.FULL);
      search.pruning.record(root, search.pruning.judge(atRoot, ranges, solver));
    }
    tree.plant(root);
  }

  /** Works off the open nodes, and returns whether the objective falls without limit. */
  private boolean growShowsUnbounded() {
    long begun = work();
    boolean probed = false;
    while (tree.openCount() > 0 && (tree.hasSolved || incumbent.exists() || mayGoOn(begun))) {
      if (!advance(tree)) {
        break;
      }
      if (tree.endless && !probed) {
        probed = true;
        if (fallsWithoutLimit()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Branches on the nodes that only local minima speak against, as long as that is cheap. */
  private void growDeferred() {
    long begun = work();
    while (tree.hasDeferred() && mayGoOn(begun) && advance(tree)) {
      while (tree.openCount() > 0 && (tree.hasSolved || mayGoOn(begun))) {
        if (!advance(tree)) {
          return;
        }
      }
    }
  }

  private long work() {
    return (search.crew.iterations() + NODE_WORK * search.nodes) * Math.max(size, LEAST_SIZE);
  }

  /**
   * Returns whether a search without good prospects goes on. Few points are all tried before a
   * model is said to have no solution.
   */
  private boolean mayGoOn(long begun) {
    boolean few = domains.rootCount <= Tree.FEW_POINTS;
    long spent = work() - begun;
    return incumbent.exists()
        ? spent < (few ? 4 * FREE_WORK : FREE_WORK / 4)
        : few || spent < 30 * FREE_WORK + 4 * begun;
  }

  /** Runs a round of a tree, and returns false if the search is over. */
  private boolean advance(Tree growing) {
    if (limit != null || incumbent.isFinal()) {
      return false;
    }
    limit = progress.limit().orElse(null);
    if (limit == null
        && search.nodes >= options.maxNodes()
        && !search.pruning.closes(growing.bound(null), incumbent.cutoff)) {
      limit = Limit.NODES;
    }
    if (limit != null) {
      return false;
    }
    Tree.Round round = growing.new Round();
    round.run();
    limit = progress.limit().orElse(null);
    if (limit == null) {
      round.finish();
      log.follow(growing);
    }
    if (options.listener().orElse(null) instanceof Audit audit) {
      audit.allows(tree.bound(audit.solution()));
    }
    return limit == null;
  }

  /** Searches a tree of its own for better points, up to a number of nodes. */
  private void explore(Changes changes, Guess from, long mostNodes) {
    Tree other = new Tree(search);
    TreeNode root = other.visitRoot(changes, from);
    if (root.relaxed.kind() != Relaxed.Kind.SOLVED) {
      limit = limit == null ? progress.limit().orElse(null) : limit;
      return;
    }
    other.plant(root);
    long first = search.nodes;
    boolean going = true;
    while (going && other.openCount() > 0 && search.nodes - first < mostNodes) {
      going = advance(other);
    }
  }

  /**
   * Returns whether solutions get better without slowing, as the integers that have no bounds may
   * go a thousand, a million and a billion times as far.
   */
  private boolean fallsWithoutLimit() {
    double[] x = incumbent.exists() ? incumbent.verdict.x : search.start.x();
    double reach = Math.max(1, Vectors.largest(Vectors.gather(x, domains.discreteness.integers)));
    double[] best = new double[3];
    for (int k = 0; k < best.length; k++) {
      reach *= FARTHER;
      Changes near = new Changes();
      for (int j : domains.discreteness.integers) {
        near.with(j, x[j] - reach, x[j] + reach);
      }
      explore(near, search.start, NODES_PER_RANGE);
      best[k] = incumbent.cutoff.value();
    }
    double gain = best[0] - best[1];
    return !incumbent.isUnbounded() && gain > 0 && best[1] - best[2] >= gain / 2;
  }

  /**
   * Without convexity, the nodes' minima depend on where their solves begin. So the search is
   * repeated from other points, as often as the user asks or as costs next to nothing.
   */
  private boolean deservesPass(int pass, long iterations) {
    return limit == null
        && !convex.all()
        && !incumbent.isFinal()
        && !isProved()
        && (pass < options.starts() || (pass < MOST_FREE_PASSES && iterations * size < FREE_WORK));
  }

  private void replant(int pass) {
    Propagator bounds = domains.of(new TreeNode(new Changes()), incumbent.cutoff.value());
    if (bounds != null) {
      double[] first = search.start.x();
      Box region = ManyStarts.region(bounds, first.length);
      Guess from = new Guess(ManyStarts.point(domains.box, region, first, pass));
      explore(new Changes(), from, Long.MAX_VALUE);
    }
  }

  private boolean isProved() {
    return search.pruning.closes(tree.bound(null), incumbent.cutoff);
  }

  private Verdict conclude() {
    if (incumbent.isUnbounded()) {
      return incumbent.verdict;
    }
    double bound = tree.bound(null);
    Cutoff cutoff = incumbent.cutoff;
    boolean proved = search.pruning.closes(bound, cutoff);
    if (!incumbent.exists() && incumbent.lenient != null) {
      String obstacle = "every point that was found needs a violation to be tolerated";
      return new SearchRecord(
              incumbent.lenient,
              SearchRecord.Check.SOLUTION,
              Double.NaN,
              search.nodes,
              0,
              obstacle,
              Optional.ofNullable(limit))
          .verdict();
    }
    if (!incumbent.exists() && !proved && limit == null) {
      if (tree.endless) {
        return SearchRecord.unboundedRelaxation();
      }
      if (atRoot != null && atRoot.isUnsolvable() && !tree.hasSolved) {
        return atRoot;
      }
    }
    int undecided = search.pruning.closes(tree.undecidedBound, cutoff) ? 0 : tree.undecided;
    undecided += limit == null ? tree.openCount() : 0;
    boolean wasMinimum = incumbent.exists() && incumbent.verdict.isStrictMinimum();
    SearchRecord.Check check =
        incumbent.exists() && limit != Limit.MEMORY
            ? new Polishing(search, progress).run(bound)
            : SearchRecord.Check.FEASIBLE;
    double objective = incumbent.cutoff.value();
    if (objective < cutoff.value()) {
      cutoff = incumbent.cutoff;
      proved = search.pruning.closes(bound, cutoff);
    }
    boolean noise = objective <= cutoff.value() || wasMinimum;
    boolean exact = noise && bound >= cutoff.value() - cutoff.resolution();
    bound = exact ? objective : Math.min(bound, objective);
    boolean shown = (proved || convex.all()) && !incumbent.contradictsBound;
    return new SearchRecord(
            incumbent.verdict,
            check,
            shown ? search.sense * bound : Double.NaN,
            search.nodes,
            proved ? 0 : undecided,
            obstacle(proved, limit != null || undecided > 0),
            Optional.ofNullable(proved ? null : limit))
        .verdict();
  }

  /**
   * Returns why there is no proof, beside a limit or nodes that could not be solved; or nothing.
   */
  private String obstacle(boolean proved, boolean unfinished) {
    if (incumbent.contradictsBound) {
      return "a feasible point contradicts a bound";
    }
    if (proved || !convex.all() || unfinished) {
      return proved ? "" : convex.obstacle;
    }
    return "some nodes have no bound, as where their minimum is at a kink";
  }
}
