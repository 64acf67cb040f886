package stir.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import stir.parallel.Workers;

/** Runs jobs on all threads, each with a solver of its own. */
public final class Crew {
  /** Work whose result does not depend on which solver does it. */
  interface Job {
    void run(Subsolver solver);
  }

  private final Workers workers;
  private final Supplier<Subsolver> further;
  private final List<Subsolver> all = new ArrayList<>();
  private final ArrayDeque<Subsolver> idle = new ArrayDeque<>();

  /** Takes the first solver, and a way to get one for each further thread. */
  public Crew(Subsolver first, int threads, Supplier<Subsolver> further) {
    this.further = further;
    workers = new Workers(threads);
    all.add(first);
    idle.add(first);
  }

  /** Returns a solver for the calling thread, between two runs. */
  Subsolver first() {
    return all.get(0);
  }

  void run(List<? extends Job> jobs) {
    workers.run(
        jobs.size(),
        new IntConsumer() {
          @Override
          public void accept(int k) {
            Subsolver solver = borrow();
            try {
              jobs.get(k).run(solver);
            } finally {
              giveBack(solver);
            }
          }
        });
  }

  private synchronized Subsolver borrow() {
    if (idle.isEmpty()) {
      all.add(further.get());
      return all.get(all.size() - 1);
    }
    return idle.pop();
  }

  private synchronized void giveBack(Subsolver solver) {
    idle.push(solver);
  }

  public long iterations() {
    long sum = 0;
    for (Subsolver solver : all) {
      sum += solver.iterations();
    }
    return sum;
  }
}
