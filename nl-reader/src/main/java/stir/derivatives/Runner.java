package stir.derivatives;

import java.util.ArrayDeque;
import java.util.function.IntConsumer;
import stir.expression.Machine;
import stir.parallel.Workers;

/** Spreads loops over the workers, and lends each task a machine. */
final class Runner {
  /** Work on one item of a schedule. */
  interface Pass {
    void visit(int item, Machine machine);
  }

  /** Work on a range of indices that touches nothing outside it. */
  interface RangePass {
    void visit(int from, int to);
  }

  /** Roughly 100 microseconds of the cheapest loop: worth a hand-over. */
  static final int RANGE = 1 << 15;

  /** What the machines take for constants. */
  final Fixings fixings = new Fixings();

  private final Workers workers;
  private final ArrayDeque<Machine> idle = new ArrayDeque<>();

  Runner(Workers workers) {
    this.workers = workers;
  }

  void run(BlockSchedule schedule, Pass pass) {
    for (int[] phase : schedule.phases) {
      workers.share(
          phase.length,
          new IntConsumer() {
            @Override
            public void accept(int k) {
              run(schedule.taskStart[phase[k]], schedule.taskStart[phase[k] + 1], pass);
            }
          });
    }
  }

  /** Visits the items in order, on this thread. */
  void run(int from, int to, Pass pass) {
    Machine machine = borrow();
    for (int item = from; item < to; item++) {
      pass.visit(item, machine);
    }
    giveBack(machine);
  }

  void runRanges(int count, RangePass pass) {
    workers.share(
        (count + RANGE - 1) / RANGE,
        new IntConsumer() {
          @Override
          public void accept(int k) {
            pass.visit(k * RANGE, k * RANGE + Math.min(RANGE, count - k * RANGE));
          }
        });
  }

  private synchronized Machine borrow() {
    return idle.isEmpty() ? new Machine(fixings) : idle.pop();
  }

  private synchronized void giveBack(Machine machine) {
    idle.push(machine);
  }
}
