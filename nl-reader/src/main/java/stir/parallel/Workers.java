package stir.parallel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * A small pool for fork-join loops. The calling thread works too, and the others are daemons that
 * start with the first loop that can use them.
 */
public final class Workers implements AutoCloseable {
  /** Waking a parked thread takes about this long, so waiting threads poll for as long first. */
  private static final long SPIN_NANOS = 50_000;

  private final int threads;
  private volatile Thread[] helpers = new Thread[0];
  private volatile Job current;
  private volatile boolean closed;

  /** Makes a pool of at most this many threads, the caller included. */
  public Workers(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    this.threads = threads;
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
    if (threads == 1 || tasks <= 1 || closed) {
      for (int k = 0; k < tasks; k++) {
        task.accept(k);
      }
      return;
    }
    int wanted = Math.min(threads, tasks) - 1;
    if (helpers.length < wanted) {
      startHelpers(wanted);
    }
    Job job = new Job(tasks, task);
    current = job;
    Thread[] started = helpers;
    for (int k = 0; k < wanted; k++) {
      LockSupport.unpark(started[k]);
    }
    job.work();
    job.await();
    current = null;
    job.rethrow();
  }

  /** Ends the threads. Later loops run on the caller alone. */
  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private synchronized void startHelpers(int wanted) {
    while (helpers.length < wanted) {
      Thread[] more = Arrays.copyOf(helpers, helpers.length + 1);
      Thread helper = new Thread(new Helper(), "stir-worker");
      helper.setDaemon(true);
      helper.start();
      more[more.length - 1] = helper;
      helpers = more;
    }
  }

  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  private final class Helper implements Runnable {
    @Override
    public void run() {
      long idleSince = System.nanoTime();
      while (!closed) {
        if (help()) {
          idleSince = System.nanoTime();
        } else {
          pause(idleSince);
        }
      }
    }

    private boolean help() {
      Job job = current;
      if (job == null || job.next.get() >= job.tasks) {
        return false;
      }
      job.work();
      return true;
    }
  }

  private static final class Job {
    private final int tasks;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private volatile Throwable failure;

    Job(int tasks, IntConsumer task) {
      this.tasks = tasks;
      this.task = task;
    }

    void work() {
      for (int k = next.getAndIncrement(); k < tasks; k = next.getAndIncrement()) {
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

    void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
