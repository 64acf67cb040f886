package stir.explain;

import stir.api.Explanations;
import stir.api.Options;
import stir.api.Status;
import stir.dag.Dag;
import stir.input.AdjustableModel;
import stir.linear.matrix.Allowance;
import stir.problem.Limit;
import stir.problem.Progress;
import stir.strategy.Answer;
import stir.strategy.Session;
import stir.strategy.Variants;

/**
 * Runs the solves of an explanation, with work and memory in proportion to the solve that is
 * explained. Work is iterations times the size of their model, plus the predicted microseconds of
 * their factorizations; the two take about as long.
 */
final class Budget {
  private static final double WORK_PER_SECOND = 1e6;

  /** The work that any explanation may take. */
  private static final double FREE_WORK = 1e6;

  /** A solve that has not ended by then has lost its way. */
  private static final int MOST_FREE_ITERATIONS = 300;

  /** A conflict among integers takes a search for each of its members, and not one solve. */
  private static final int SEARCHES = 4;

  /** Propagation may have ended a search at once, and the relaxation still needs its solve. */
  private static final int RELAXATION_ITERATIONS = 100;

  /** A search takes no more than this share of what is left, as it may never end. */
  private static final double SEARCH_SHARE = 0.25;

  private static final int ITERATIONS_PER_NODE = 8;
  private static final int LEAST_NODES = 20;
  private static final int AMPLE_NODES = 1000;

  /** What an iteration takes however small its model is, and a propagation per unit of size. */
  private static final int OVERHEAD = 50;

  private static final double PROPAGATION = 0.2;

  /** The program of a few members is solved even if a large one has used everything up. */
  private static final double RESERVE = 1e5;

  /** A factorization may store 40 MB, or so many numbers per unit of the model's size. */
  private static final long FREE_ENTRIES = 5_000_000;

  private static final long ENTRIES_PER_SIZE = 50;

  final Progress progress;
  private final Options options;
  private final long size;
  private final long entries;
  private final int mostNodes;
  private double work;

  /** Propagation has its own account, so that it can help where the solves were too costly. */
  private double propagationWork;

  /** Takes the model's size, and the iterations of its solve. */
  Budget(Session session, long size, int iterations) {
    this.size = Math.max(1, size);
    progress = session.progress();
    boolean unlimited = session.options.explanations() == Explanations.ALL;
    Allowance solve = session.factorizations();
    work = Math.max(FREE_WORK, (double) iterations * size + WORK_PER_SECOND * solve.seconds());
    if (session.isDiscrete()) {
      work = Math.max(SEARCHES * work, (double) RELAXATION_ITERATIONS * size);
    }
    work = propagationWork = unlimited ? Double.POSITIVE_INFINITY : work;
    long usual = Math.max(FREE_ENTRIES, ENTRIES_PER_SIZE * size);
    entries = unlimited ? Long.MAX_VALUE : Math.max(usual, 2 * solve.entries());
    mostNodes = Math.max(unlimited ? 10 * AMPLE_NODES : AMPLE_NODES, iterations);
    Options own =
        Options.defaults()
            .withThreads(session.options.threads())
            .withIntegerTolerance(session.options.integerTolerance())
            .withGap(1e-7)
            .withCancellation(() -> progress.limit().orElse(Limit.ITERATIONS) != Limit.ITERATIONS);
    options = unlimited ? own : own.withMaxIterations(Math.max(MOST_FREE_ITERATIONS, iterations));
  }

  boolean isSpent() {
    return work < size;
  }

  /** Solves a model with so many variables and derivatives. */
  Answer solve(AdjustableModel model, long ownSize) {
    double cost = (double) ownSize + OVERHEAD;
    int allowed = (int) Math.min(options.maxIterations(), Math.max(RESERVE, work) / cost);
    Allowance allowance = allowance();
    try (Session session = new Session(options.withMaxIterations(allowed), model)) {
      Answer answer = session.solveWithoutRestarts(allowance);
      pay((answer.iterations + 1) * cost, allowance);
      return answer;
    }
  }

  /** Solves a part of the model with its discrete conditions. */
  Answer search(Variants variants, Submodel model, Dag dag) {
    double cost = (double) model.size() + OVERHEAD;
    double affordable = SEARCH_SHARE * work / (ITERATIONS_PER_NODE * cost);
    int nodes = (int) Math.min(mostNodes, Math.max(LEAST_NODES, affordable));
    Answer answer = variants.search(options.withMaxNodes(nodes), model, dag);
    int unsolved = answer.status == Status.NODE_LIMIT ? nodes : 0;
    work -= ((double) answer.iterations + unsolved + ITERATIONS_PER_NODE) * cost;
    progress.checkStop();
    return answer;
  }

  /** Returns what factorizations may take until the next payment. */
  Allowance allowance() {
    return new Allowance(Math.max(RESERVE, work) / WORK_PER_SECOND, entries);
  }

  /** Pays for factorizations, and for some work beside them. */
  void pay(double other, Allowance used) {
    work -= other + WORK_PER_SECOND * used.seconds();
    progress.checkStop();
  }

  boolean affordsPropagation() {
    return propagationWork > 0;
  }

  void payForPropagation(long ownSize) {
    propagationWork -= PROPAGATION * ownSize + OVERHEAD;
    progress.checkStop();
  }
}
