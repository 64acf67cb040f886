package stir.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopTest {
  private static double with(int threads, DoubleSupplier work) {
    Workers before = new Workers(threads).serve();
    try {
      return work.getAsDouble();
    } finally {
      before.serve();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 16_383, 16_384, 40_001, 1_000_003})
  void visitsEachIndexOnceAndSumsAlikeOnAnyThreads(int length) {
    int[] visits = new int[length];
    Set<Integer> pieces = ConcurrentHashMap.newKeySet();
    Loop loop =
        new Loop() {
          @Override
          protected double run(int from, int to) {
            assertTrue(pieces.add(piece(from)));
            double sum = 0;
            for (int k = from; k < to; k++) {
              visits[k]++;
              sum += 1.0 / ((k + 1.0) * (k + 2));
            }
            return sum;
          }
        };
    double alone = with(1, () -> loop.over(length));
    pieces.clear();
    assertEquals(alone, with(3, () -> loop.over(length)));
    assertEquals(1 - 1 / (length + 1.0), alone, 1e-12);
    assertTrue(Arrays.stream(visits).allMatch(count -> count == 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anErrandPassesItsFailureOn(int threads) {
    RuntimeException failure = new IllegalStateException();
    Runnable failing =
        () -> {
          throw failure;
        };
    with(
        threads,
        () -> {
          assertSame(failure, assertThrows(RuntimeException.class, new Errand(failing)::finish));
          return 0;
        });
  }
}
