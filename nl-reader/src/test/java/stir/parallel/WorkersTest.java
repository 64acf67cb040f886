package stir.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void runsEveryTaskOnceInEveryLoop(int threads) {
    int[] counts = new int[7];
    try (Workers workers = new Workers(threads)) {
      for (int loop = 0; loop < 5000; loop++) {
        workers.run(counts.length, task -> counts[task]++);
      }
    }
    int[] expected = new int[counts.length];
    Arrays.fill(expected, 5000);
    assertArrayEquals(expected, counts);
  }

  @Test
  void usesAllThreadsAndEndsThemOnClose() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Phaser together = new Phaser(3);
    try (Workers workers = new Workers(3)) {
      workers.run(
          3,
          task -> {
            threads.add(Thread.currentThread());
            together.arriveAndAwaitAdvance();
          });
    }
    threads.remove(Thread.currentThread());
    assertEquals(2, threads.size());
    for (Thread thread : threads) {
      thread.join(60_000);
      assertFalse(thread.isAlive());
    }
  }

  @Test
  void rethrowsAnErrorAndRemainsUsableEvenForNestedLoops() {
    OutOfMemoryError error = new OutOfMemoryError();
    AtomicInteger count = new AtomicInteger();
    try (Workers workers = new Workers(2)) {
      Runnable failing =
          () ->
              workers.run(
                  100,
                  task -> {
                    throw error;
                  });
      assertSame(error, assertThrows(OutOfMemoryError.class, failing::run));
      workers.run(10, outer -> workers.run(10, inner -> count.incrementAndGet()));
    }
    assertEquals(100, count.get());
  }
}
