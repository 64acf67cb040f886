package stir.parallel;

/**
 * Work that another thread does while this one goes on. Where the {@link Workers#serve present
 * workers} are one thread, it is done by {@link #finish}.
 */
public final class Errand {
  private final Runnable work;
  private final Thread runner;
  private Throwable failure;

  /** Begins the work. */
  public Errand(Runnable work) {
    this.work = work;
    runner = Workers.present().threads() > 1 ? new Messenger() : null;
    if (runner != null) {
      runner.setDaemon(true);
      runner.start();
    }
  }

  /** Returns when the work is done, or throws what it has thrown. */
  public void finish() {
    if (runner == null) {
      work.run();
      return;
    }
    boolean interrupted = false;
    while (runner.isAlive()) {
      try {
        runner.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Workers.rethrow(failure);
  }

  private final class Messenger extends Thread {
    Messenger() {
      super("stir-errand");
    }

    @Override
    public void run() {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
