package stir.dag;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.dag.Interval.INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagatorTest {
  /** An expression, and its value at the known point. */
  private record Valued(Vertex vertex, double value) {}

  private static Valued expression(DagBuilder dag, double[] x, Random random, int depth) {
    if (depth == 0) {
      int j = random.nextInt(x.length);
      return new Valued(dag.variable(j), x[j]);
    }
    Valued a = expression(dag, x, random, depth - 1);
    Valued b = expression(dag, x, random, random.nextInt(depth));
    double number = Magnitudes.any(random);
    double power = new double[] {-2, -1, -0.5, 0.3, 0.5, 1.5, 2, 3, 6}[random.nextInt(9)];
    Valued made =
        switch (random.nextInt(8)) {
          case 0 -> new Valued(dag.plus(a.vertex, number, b.vertex), a.value + number * b.value);
          case 1 -> new Valued(dag.plus(a.vertex, 1, dag.constant(number)), a.value + number);
          case 2 -> new Valued(dag.product(a.vertex, b.vertex, 1), a.value * b.value);
          case 3 ->
              new Valued(dag.product(dag.constant(1), a.vertex, power), Math.pow(a.value, power));
          case 4 -> new Valued(dag.exp(a.vertex), Math.exp(a.value));
          case 5 -> new Valued(dag.log(a.vertex), Math.log(a.value));
          case 6 -> new Valued(dag.abs(a.vertex), Math.abs(a.value));
          default -> new Valued(dag.max(a.vertex, b.vertex), Math.max(a.value, b.value));
        };
    // After an underflow or a cancellation, the computed value says little of the exact one.
    double least = made.vertex.kind == Vertex.Kind.EXP ? Double.MIN_VALUE : Double.MIN_NORMAL;
    boolean cancels = made.vertex.affine && made.vertex.operands.length < a.vertex.operands.length;
    return Math.abs(made.value) >= least && Double.isFinite(made.value) && !cancels ? made : a;
  }

  @Property(tries = 20_000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aPointThatSatisfiesEverythingIsKept(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = new double[4];
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    BitSet integers = new BitSet();
    for (int j = 0; j < x.length; j++) {
      integers.set(j, random.nextBoolean());
      x[j] = integers.get(j) ? Math.rint(Magnitudes.any(random)) : Magnitudes.any(random);
      Interval range = Magnitudes.around(x[j], random);
      lower[j] = range.low;
      upper[j] = range.high;
    }
    DagBuilder dag = new DagBuilder(x.length, () -> {});
    Vertex[] rows = new Vertex[3];
    double[] rowLower = new double[rows.length];
    double[] rowUpper = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Valued row = expression(dag, x, random, 1 + random.nextInt(2));
      Interval range = Magnitudes.around(row.value, random);
      rows[i] = row.vertex;
      rowLower[i] = range.low;
      rowUpper[i] = range.high;
    }
    Propagator bounds =
        new Propagator(
            dag.build(dag.constant(0), rows), integers, lower, upper, rowLower, rowUpper);
    assertTrue(bounds.propagate(), Arrays.toString(x));
    for (int j = 0; j < x.length; j++) {
      assertTrue(bounds.lower(j) <= x[j] && x[j] <= bounds.upper(j), "x" + j + " = " + x[j]);
    }
  }

  /** Returns the integers from 0 up to a bound, in one linear row. */
  private static Propagator row(double least, double[] weights, double most, double bound) {
    int n = weights.length;
    DagBuilder dag = new DagBuilder(n, () -> {});
    DagBuilder.Terms sum = dag.new Terms();
    for (int j = 0; j < n; j++) {
      sum.add(weights[j], dag.variable(j));
    }
    BitSet integers = new BitSet();
    integers.set(0, n);
    double[] upper = new double[n];
    Arrays.fill(upper, bound);
    return new Propagator(
        dag.build(dag.constant(0), new Vertex[] {sum.sum()}),
        integers,
        new double[n],
        upper,
        new double[] {least},
        new double[] {most});
  }

  @Test
  void theBoundsOfVariablesHoldExactly() {
    Propagator bounds = row(0, new double[] {1, -1}, INFINITY, 1e15);
    bounds.restrict(0, 1.0000005, INFINITY);
    assertTrue(bounds.propagate());
    assertEquals(2, bounds.lower(0));
    assertEquals(1e15, bounds.upper(0));
  }

  @ParameterizedTest
  @CsvSource({
    "6, -4, 1, 1, false",
    "6, -4, 2, 2, true",
    "0.6, -0.4, 0.1, 0.1, false",
    "0.6, -0.4, 0.2, 0.2, true",
    "1, -1, 0.2, 0.8, false",
    "1, -1.4142135623730951, 0.2, 0.3, true"
  })
  void aSumOfIntegersTakesOnlyMultiplesOfItsDivisor(
      double first, double second, double least, double most, boolean possible) {
    assertEquals(possible, row(least, new double[] {first, second}, most, INFINITY).propagate());
  }

  @Test
  void decimalsThatAddUpButForRoundingMeet() {
    Propagator bounds = row(0.3, new double[] {0.1, 0.2}, 0.3, 1);
    assertTrue(bounds.propagate());
    assertEquals(1, bounds.lower(0));
    assertEquals(1, bounds.lower(1));
  }

  /** A long row is not visited after each change, but soon enough. */
  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void aLongRowExcludesEachItemOnceItNoLongerFits(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = random.ints(200, 1, 100).asDoubleStream().toArray();
    double room = random.nextInt(5000);
    Propagator bounds = row(-INFINITY, weights, room, 1);
    for (int j = 0; j < weights.length; j++) {
      assertTrue(bounds.propagate());
      assertEquals(weights[j] <= room ? 1 : 0, bounds.upper(j));
      double value = random.nextBoolean() ? bounds.upper(j) : 0;
      bounds.restrict(j, value, value);
      room -= value * weights[j];
    }
  }

  @Test
  void longWorkCanBeStopped() {
    int n = 20_000;
    AtomicBoolean stops = new AtomicBoolean();
    DagBuilder dag =
        new DagBuilder(
            n,
            () -> {
              if (stops.get()) {
                throw new CancellationException();
              }
            });
    Vertex chain = dag.constant(1);
    for (int j = 0; j < n; j++) {
      chain = dag.product(chain, dag.variable(j), 1);
    }
    Dag graph = dag.build(chain, new Vertex[0]);
    assertTrue(graph.size < 50L * n);
    stops.set(true);
    double[] none = {};
    Propagator bounds = new Propagator(graph, new BitSet(), none, none, none, none);
    assertThrows(CancellationException.class, bounds::propagate);
  }

  @Test
  void aPoleIsNoPoint() {
    DagBuilder dag = new DagBuilder(1, () -> {});
    Vertex inverse = dag.product(dag.constant(1), dag.variable(0), -1);
    double[] zero = {0};
    double[] none = {};
    assertFalse(
        new Propagator(dag.build(inverse, new Vertex[0]), new BitSet(), zero, zero, none, none)
            .propagate());
  }
}
