package stir.minimize;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stir.box.Box;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;

class BreakpointWalkTest {
  private static final int SAMPLES = 400;

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void stopsAtTheFirstMinimumOfThePath(@ForAll long seed, @ForAll boolean reflect) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 9);
    double[][] h = Matrices.symmetric(random, n, 0.5, random.nextDouble(-1, 1));
    double[] g = Matrices.vector(random, n);
    Vectors.scale(5, g, g);
    double[] direction =
        Arrays.stream(g).map(entry -> -entry * random.nextDouble(-0.2, 1)).toArray();
    // One bound each, so that no variable bounces twice.
    Box box = new Box(Vectors.filled(n, -INF), Vectors.filled(n, INF));
    for (int j = 0; j < n; j++) {
      (direction[j] < 0 ? box.lower : box.upper)[j] =
          Math.copySign(random.nextDouble(0.01, 1), direction[j]);
    }
    double time =
        new BreakpointWalk(box, new SymmetricMatrix(Matrices.lower(h), List.of()))
            .minimize(new double[n], g, direction, reflect);
    DoubleUnaryOperator q =
        t -> {
          double[] x = new double[n];
          Arrays.setAll(
              x,
              j ->
                  reflect
                      ? 2 * box.clamp(j, t * direction[j]) - t * direction[j]
                      : box.clamp(j, t * direction[j]));
          return Matrices.quadratic(h, g, x);
        };
    double end = time == INF ? 1e3 : time;
    for (int k = 0; k < SAMPLES; k++) {
      assertTrue(
          q.applyAsDouble(end * (k + 1) / SAMPLES) <= q.applyAsDouble(end * k / SAMPLES) + 1e-10,
          "q falls all the way");
    }
    assertTrue(
        time == INF || q.applyAsDouble(time + 1e-6) >= q.applyAsDouble(time) - 1e-13,
        "q falls no further");
  }
}
