package stir.parallel;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Fork-join loops. The calling thread works too, with helpers that it borrows for each loop. Those
 * are daemons that all pools share, so that the one that is still awake from the last loop takes
 * the next. A loop within a task runs on that task's thread.
 */
public final class Workers implements AutoCloseable {
  /**
   * Waking a parked thread takes about this long. Waiting threads poll for as long first, and give
   * way to any other that has use for their core.
   */
  private static final long POLL_NANOS = 100_000;

  /** A helper that nobody has borrowed for this long ends. */
  private static final long IDLE_NANOS = 1_000_000_000;

  private static final ArrayDeque<Helper> IDLE = new ArrayDeque<>();
  private static final ThreadLocal<Job> WORKING = new ThreadLocal<>();
  private static final ThreadLocal<Workers> PRESENT = new ThreadLocal<>();
  private static final Workers ALONE = new Workers(1);

  private final int threads;
  private volatile boolean closed;

  /** Makes a pool of at most this many threads, the caller included. */
  public Workers(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    this.threads = threads;
  }

  /** Returns the pool that serves the calling thread; by default that thread alone. */
  public static Workers present() {
    Workers present = PRESENT.get();
    return present == null ? ALONE : present;
  }

  /** Makes this the pool of the calling thread, and returns the one that it had. */
  public Workers serve() {
    Workers before = present();
    PRESENT.set(this);
    return before;
  }

  /** Returns the number of threads, the caller included. */
  public int threads() {
    return threads;
  }

  /**
   * Runs tasks 0 to {@code tasks - 1}, started in that order, and returns when all have ended. If
   * one fails, those not yet started are skipped and the first failure is thrown here.
   */
  public void run(int tasks, IntConsumer task) {
    run(tasks, task, false);
  }

  /**
   * The same, but the helpers start from the last task. Loop after loop, a thread then meets the
   * same data, which stays in its cache.
   */
  public void share(int tasks, IntConsumer task) {
    run(tasks, task, true);
  }

  private void run(int tasks, IntConsumer task, boolean fromBothEnds) {
    if (threads == 1 || tasks <= 1 || closed || WORKING.get() != null) {
      for (int k = 0; k < tasks; k++) {
        task.accept(k);
      }
      return;
    }
    Job job = new Job(tasks, task, fromBothEnds);
    Helper[] helpers = new Helper[Math.min(threads, tasks) - 1];
    for (int k = 0; k < helpers.length; k++) {
      helpers[k] = borrow();
    }
    for (Helper helper : helpers) {
      helper.job = job;
      LockSupport.unpark(helper);
    }
    job.work(false);
    job.await();
    synchronized (IDLE) {
      for (Helper helper : helpers) {
        helper.job = null;
        IDLE.push(helper);
      }
    }
    rethrow(job.failure);
  }

  /** Ends the idle helpers. Later loops of this pool run on the caller alone. */
  @Override
  public void close() {
    closed = true;
    synchronized (IDLE) {
      while (threads > 1 && !IDLE.isEmpty()) {
        Helper helper = IDLE.pop();
        helper.dismissed = true;
        LockSupport.unpark(helper);
      }
    }
  }

  private static Helper borrow() {
    synchronized (IDLE) {
      if (!IDLE.isEmpty()) {
        return IDLE.pop();
      }
    }
    Helper helper = new Helper();
    helper.setDaemon(true);
    helper.start();
    return helper;
  }

  @SuppressWarnings("ThreadPriorityCheck")
  private static void pause(long since) {
    if (System.nanoTime() - since < POLL_NANOS) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(IDLE_NANOS);
    }
  }

  private static final class Helper extends Thread {
    private volatile Job job;
    private volatile boolean dismissed;

    Helper() {
      super("stir-worker");
    }

    @Override
    public void run() {
      long idleSince = System.nanoTime();
      while (!dismissed && !(System.nanoTime() - idleSince >= IDLE_NANOS && retires())) {
        if (help()) {
          idleSince = System.nanoTime();
        } else {
          pause(idleSince);
        }
      }
    }

    private boolean retires() {
      synchronized (IDLE) {
        return IDLE.remove(this);
      }
    }

    private boolean help() {
      Job lent = job;
      if (lent == null || lent.started.get() >= lent.tasks) {
        return false;
      }
      lent.work(lent.fromBothEnds);
      return true;
    }
  }

  private static final class Job {
    private final int tasks;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final boolean fromBothEnds;
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger fromFirst = new AtomicInteger();
    private final AtomicInteger fromLast = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private volatile Throwable failure;

    Job(int tasks, IntConsumer task, boolean fromBothEnds) {
      this.fromBothEnds = fromBothEnds;
      this.tasks = tasks;
      this.task = task;
    }

    void work(boolean backwards) {
      WORKING.set(this);
      while (started.getAndIncrement() < tasks) {
        int k = backwards ? tasks - fromLast.incrementAndGet() : fromFirst.getAndIncrement();
        try {
          if (failure == null) {
            task.accept(k);
          }
        } catch (RuntimeException | Error e) {
          fail(e);
        } finally {
          if (ended.incrementAndGet() == tasks && !caller.equals(Thread.currentThread())) {
            LockSupport.unpark(caller);
          }
        }
      }
      WORKING.set(null);
    }

    private synchronized void fail(Throwable cause) {
      if (failure == null) {
        failure = cause;
      }
    }

    void await() {
      long since = System.nanoTime();
      while (ended.get() < tasks) {
        pause(since);
      }
    }
  }

  /** Throws on this thread what another has caught, unless that is null. */
  static void rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
