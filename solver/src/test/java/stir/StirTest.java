package stir;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;
import static stir.testing.Nl.INF;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stir.api.Bounds;
import stir.api.Differentiable;
import stir.api.Equations;
import stir.api.Iteration;
import stir.api.LinearSolver;
import stir.api.Method;
import stir.api.Options;
import stir.api.Result;
import stir.api.Sparsity;
import stir.api.Status;
import stir.api.TwiceDifferentiable;
import stir.linear.matrix.Vectors;
import stir.testing.Nl;
import stir.testing.Notes;
import stir.testing.PlantedProgram;

class StirTest {
  private static final Options DEFAULTS = Options.defaults();

  /** Rosenbrock's chain. It checks each point against its bounds, and then spoils it. */
  private static class Chain implements Differentiable {
    final int n;
    final Bounds bounds;

    Chain(Bounds bounds) {
      this.bounds = bounds;
      n = bounds.lower().length;
    }

    @Override
    public double value(double[] lent) {
      double[] x = take(bounds, lent);
      return IntStream.range(1, n)
          .mapToDouble(
              i -> 10 * Math.pow(x[i] - x[i - 1] * x[i - 1], 2) + Math.pow(1 - x[i - 1], 2))
          .sum();
    }

    @Override
    public void gradient(double[] lent, double[] gradient) {
      double[] x = take(bounds, lent);
      Arrays.fill(gradient, 0);
      for (int i = 1; i < n; i++) {
        double gap = x[i] - x[i - 1] * x[i - 1];
        gradient[i] += 20 * gap;
        gradient[i - 1] += -40 * gap * x[i - 1] - 2 * (1 - x[i - 1]);
      }
    }

    Result minimize(Options options) {
      return Stir.minimize(this, Vectors.filled(n, 0.5), bounds, options);
    }
  }

  /** Its pattern lists the diagonal entries twice, once for each term. */
  private static final class CurvedChain extends Chain implements TwiceDifferentiable {
    CurvedChain(Bounds bounds) {
      super(bounds);
    }

    @Override
    public Sparsity hessianPattern() {
      return Sparsity.of(
          n,
          IntStream.range(1, n).flatMap(i -> IntStream.of(i, i, i - 1)).toArray(),
          IntStream.range(1, n).flatMap(i -> IntStream.of(i, i - 1, i - 1)).toArray());
    }

    @Override
    public void hessian(double[] lent, double[] values) {
      double[] x = take(bounds, lent);
      for (int i = 1; i < n; i++) {
        values[3 * i - 3] = 20;
        values[3 * i - 2] = -40 * x[i - 1];
        values[3 * i - 1] = 120 * x[i - 1] * x[i - 1] - 40 * x[i] + 2;
      }
    }
  }

  private record Circle(Bounds bounds, Sparsity jacobianPattern) implements Equations {
    @Override
    public void values(double[] lent, double[] values) {
      double[] x = take(bounds, lent);
      values[0] = x[0] * x[0] + x[1] * x[1] - 25;
      values[1] = x[1] - x[0] - 1;
    }

    @Override
    public void jacobian(double[] lent, double[] values) {
      double[] x = take(bounds, lent);
      System.arraycopy(new double[] {2 * x[0], 2 * x[1], -1, 1}, 0, values, 0, 4);
    }
  }

  private static double[] take(Bounds bounds, double[] lent) {
    double[] x = lent.clone();
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    for (int j = 0; j < x.length; j++) {
      assertTrue(lower[j] <= x[j] && x[j] <= upper[j], "evaluated outside the bounds");
    }
    Arrays.fill(lent, Double.NaN);
    return x;
  }

  @ParameterizedTest
  @EnumSource
  void minimizesWithAndWithoutAHessian(LinearSolver solver) {
    Bounds bounds = Bounds.each(10, 0, 3);
    assertSolved(
        new Chain(bounds).minimize(DEFAULTS.withLinearSolver(solver)), 1e-5, Vectors.filled(10, 1));
    assertSolved(
        new CurvedChain(bounds).minimize(DEFAULTS.withLinearSolver(solver)),
        1e-5,
        Vectors.filled(10, 1));
  }

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void nothingIsEvaluatedOutsideTheBounds(@ForAll long seed, @ForAll boolean hessian) {
    Random random = new Random(seed);
    double[] widths = {0, 1e-15, 1e-9, 1e-3, 1, 1, 1e6, INF};
    double[] lower = random.doubles(6, -2, 2).toArray();
    double[] upper =
        Arrays.stream(lower).map(low -> low + widths[random.nextInt(widths.length)]).toArray();
    Bounds bounds = Bounds.of(lower, upper);
    Chain chain = hessian ? new CurvedChain(bounds) : new Chain(bounds);
    double[] x = assertSolved(chain.minimize(DEFAULTS)).x();
    double[] gradient = new double[6];
    chain.gradient(x.clone(), gradient);
    for (int j = 0; j < 6; j++) {
      assertEquals(x[j], Math.max(lower[j], Math.min(upper[j], x[j] - gradient[j])), 1e-4);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SEMISMOOTH", "DOGLEG", "LAGRANGIAN"})
  void findsARootOrSaysThatThereIsNone(Method method) {
    double[] start = {-9, 50};
    Bounds wide = Bounds.each(2, 0, 10);
    assertSolved(
        Stir.findRoot(
            new Circle(wide, Sparsity.dense(2, 2)), start, wide, DEFAULTS.withMethod(method)),
        1e-7,
        3,
        4);
    Bounds narrow = Bounds.each(2, 0, 2);
    assertContains(
        assertStatus(
                Status.INFEASIBLE,
                Stir.findRoot(
                    new Circle(narrow, Sparsity.dense(2, 2)),
                    start,
                    narrow,
                    DEFAULTS.withMethod(method)))
            .message(),
        "F[0]");
    assertArrayEquals(new double[] {-9, 50}, start);
  }

  @Test
  void theListenerSeesEveryIteration() {
    Notes notes = new Notes();
    Result result = new CurvedChain(Bounds.none(5)).minimize(notes.options());
    assertEquals(
        IntStream.rangeClosed(0, result.iterations()).boxed().toList(),
        notes.iterations.stream().map(Iteration::number).toList());
    assertEquals(result.objective(), notes.iterations.get(result.iterations()).objective());
    assertContains(notes.text(), "Method: STIR", "Linear solver");
  }

  @Test
  void cancellationReturnsTheBestPoint() {
    Notes notes = new Notes();
    Result result =
        assertStatus(
            Status.INTERRUPTED,
            new Chain(Bounds.none(5))
                .minimize(notes.options().withCancellation(() -> notes.iterations.size() > 2)));
    assertEquals(2, result.iterations());
    assertEquals(
        notes.iterations.stream().mapToDouble(Iteration::objective).min().orElseThrow(),
        result.objective());
  }

  @Test
  void anInterruptEndsTheSolveAndStaysSet() {
    Thread.currentThread().interrupt();
    Result result = new Chain(Bounds.none(5)).minimize(DEFAULTS);
    assertTrue(Thread.interrupted());
    assertStatus(Status.INTERRUPTED, result);
  }

  @Test
  void aCallbacksExceptionReachesTheCaller() {
    RuntimeException thrown = new IllegalStateException();
    Options options =
        DEFAULTS.withListener(
            iteration -> {
              throw thrown;
            });
    assertSame(
        thrown,
        assertThrows(
            IllegalStateException.class, () -> new Chain(Bounds.none(2)).minimize(options)));
  }

  @Test
  void optionsBoundsAndResultsAreImmutable() {
    Options changed = DEFAULTS.withTolerance(1e-3).withMaxIterations(700);
    assertEquals(
        List.of(1e-3, 700, 1e-8),
        List.of(changed.tolerance(), changed.maxIterations(), DEFAULTS.tolerance()));
    double[] lower = {0, 0};
    Bounds bounds = Bounds.of(lower, new double[] {0.5, 1});
    lower[0] = 9;
    bounds.upper()[0] = 9;
    Result result = new Chain(bounds).minimize(DEFAULTS);
    result.x()[0] = 9;
    result.reducedCosts()[0] = 9;
    assertEquals(-1, assertSolved(result, 1e-6, 0.5, 0.25).reducedCosts()[0], 1e-5);
  }

  @Test
  void badArgumentsAreRefused() {
    Bounds two = Bounds.none(2);
    Stream.<Runnable>of(
            () -> DEFAULTS.withTolerance(0),
            () -> DEFAULTS.withTolerance(Double.NaN),
            () -> DEFAULTS.withMaxIterations(-1),
            () -> DEFAULTS.withMaxSeconds(Double.NaN),
            () -> DEFAULTS.withThreads(-1),
            () -> DEFAULTS.withObjectiveNumber(-1),
            () -> Bounds.of(new double[1], new double[2]),
            () -> Sparsity.dense(1 << 16, 1 << 16),
            () -> Sparsity.of(1, new int[] {1}, new int[] {0}),
            () -> Sparsity.of(1, new int[1], new int[2]),
            () -> Stir.minimize(new Chain(two), new double[3], two, DEFAULTS),
            () -> Stir.minimize(new CurvedChain(Bounds.none(3)), new double[2], two, DEFAULTS),
            () ->
                Stir.findRoot(new Circle(two, Sparsity.dense(2, 3)), new double[2], two, DEFAULTS))
        .forEach(
            call ->
                assertFalse(
                    assertThrows(IllegalArgumentException.class, call::run)
                        .getMessage()
                        .isBlank()));
    assertStatus(Status.CROSSED_BOUNDS, new Chain(Bounds.each(2, 1, 0)).minimize(DEFAULTS));
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertContains(
        assertThrows(IOException.class, () -> Stir.solve(folder.resolve("absent.nl"), DEFAULTS))
            .getMessage(),
        "absent.nl");
  }

  @Test
  void concurrentSolvesGiveTheSameBitsAsSingleOnes() throws Exception {
    List<Callable<Result>> solves = new ArrayList<>();
    Options direct = DEFAULTS.withLinearSolver(LinearSolver.DIRECT);
    for (int k = 0; k < 6; k++) {
      Chain chain = new CurvedChain(Bounds.each(150 + k, 0, 0.9));
      Nl model = new PlantedProgram(new Random(k), 20, 8, true).model;
      solves.add(() -> chain.minimize(direct));
      solves.add(() -> model.solve(direct));
    }
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<Result>> together = pool.invokeAll(solves);
      for (int k = 0; k < solves.size(); k++) {
        assertSolved(together.get(k).get(), 0, solves.get(k).call().x());
      }
    } finally {
      pool.shutdown();
    }
  }
}
