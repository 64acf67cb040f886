package stir.explain;

import stir.api.Options;
import stir.input.AdjustableModel;
import stir.problem.Limit;
import stir.problem.Progress;
import stir.strategy.Answer;
import stir.strategy.Session;

/** Runs the solves of an explanation, in no more iterations than the solve that is explained. */
final class Budget {
  /** Iterations times the size of the model that take about as long as starting the program. */
  private static final long FREE_WORK = 100_000;

  private static final int MOST_FREE_ITERATIONS = 300;

  final Progress progress;
  private final Options options;
  private final long size;

  /** The iterations that are left, times the size of the model that they may be spent on. */
  private double work;

  Budget(Session session, long size, int iterations, boolean unlimited) {
    this.size = Math.max(1, size);
    progress = session.progress();
    options =
        Options.defaults()
            .withThreads(session.options.threads())
            .withCancellation(() -> progress.limit().orElse(Limit.ITERATIONS) != Limit.ITERATIONS);
    double free = Math.min(FREE_WORK, MOST_FREE_ITERATIONS * this.size);
    work = unlimited ? Double.POSITIVE_INFINITY : Math.max(free, (double) iterations * this.size);
  }

  boolean isSpent() {
    return work < size;
  }

  /** Solves a model of about the size of the user's. */
  Answer solve(AdjustableModel model) {
    return solve(model, size);
  }

  /** Solves a model with so many variables and derivatives. */
  Answer solve(AdjustableModel model, long ownSize) {
    int allowed = (int) Math.min(options.maxIterations(), Math.max(0, work / ownSize));
    try (Session session = new Session(options.withMaxIterations(allowed), model)) {
      Answer answer = session.solveWithoutRestarts();
      work -= (double) answer.iterations * ownSize;
      return answer;
    }
  }

  /** Pays for a factorization, and returns false if there was too little left. */
  boolean affordsFactorization() {
    progress.checkStop();
    work -= size / 2.0;
    // A linear program that has used everything up is still worth its proof.
    return work >= -2.0 * size;
  }
}
