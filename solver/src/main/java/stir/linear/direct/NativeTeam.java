package stir.linear.direct;

import java.util.function.IntConsumer;
import stir.parallel.Workers;
import stir.suitesparse.Team;

/** Lends the workers to a Cholesky factor, whose tasks each call the BLAS with one thread. */
public final class NativeTeam implements Team {
  public final BlasThreads blas = new BlasThreads(1, 0);
  private final Workers workers;

  public NativeTeam(int threads) {
    workers = new Workers(threads);
  }

  @Override
  public void run(int tasks, IntConsumer task) {
    workers.share(tasks, task);
  }
}
