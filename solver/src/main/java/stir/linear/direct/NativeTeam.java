package stir.linear.direct;

import java.util.function.IntConsumer;
import stir.parallel.Workers;
import stir.suitesparse.Team;

/**
 * Lends the present workers to a Cholesky factor, whose tasks each call the BLAS with one thread.
 */
public final class NativeTeam implements Team {
  public final BlasThreads blas = new BlasThreads(1, 0);

  @Override
  public void run(int tasks, IntConsumer task) {
    Workers.present().share(tasks, task);
  }
}
