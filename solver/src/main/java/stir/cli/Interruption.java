package stir.cli;

import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/**
 * Turns SIGINT and SIGTERM into a cancellation. The JVM runs this shutdown hook, which holds the
 * process open while the solve ends and its best point is written; the main thread then halts it.
 */
final class Interruption extends Thread implements BooleanSupplier {
  private volatile boolean requested;

  @Override
  public void run() {
    requested = true;
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean getAsBoolean() {
    return requested;
  }
}
