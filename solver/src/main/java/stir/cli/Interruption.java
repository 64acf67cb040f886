package stir.cli;

import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/**
 * Turns SIGINT and SIGTERM into a cancellation. The JVM runs this shutdown hook, which holds the
 * process open while the solve ends and its best point is written; the main thread then halts it.
 */
final class Interruption extends Thread implements BooleanSupplier {
  private volatile boolean requested;

  /** Set while a warm process waits for a call: it then has nothing to finish. */
  volatile boolean idle;

  @Override
  public void run() {
    requested = true;
    if (idle) {
      return;
    }
    restoreDefaultSignals();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Lets a second signal end the process at once. The JDK has no supported way to do that, and the
   * compiler warns of any direct use of this one.
   */
  private static void restoreDefaultSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      for (String name : new String[] {"INT", "TERM"}) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance(name),
                handler.getField("SIG_DFL").get(null));
      }
    } catch (ReflectiveOperationException e) {
      // Then a second signal waits like the first.
    }
  }

  @Override
  public boolean getAsBoolean() {
    return requested;
  }
}
