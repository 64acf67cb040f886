package stir.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import stir.api.Estimate;
import stir.api.Quantity;
import stir.api.Table;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;
import stir.testing.Nl;

/** Convex quadratic programs in any units, against the enumeration of their active sets. */
class QuadraticProgramTest {
  private static final int N = 4;
  private static final int ROWS = 5;
  private static final List<Quantity> PARAMETER = Solved.variables(N);

  /**
   * Minimizes d'Hd/2 + (c + p e)'d with A d >= b + p f, where d = 0 is the solution for p = 0. The
   * last N rows of A are bounds, or rows in one variable. A point inside them moves with p.
   */
  private static final class Planted {
    final double[] units = new double[N + 1];
    final Nl model = new Nl(N + 1).bound(N, 0, 0);

    private final double[][] hessian;
    private final double[][] rows = new double[ROWS + N][N];
    private final double[] sides = new double[rows.length];
    private final double[] sideSlopes = new double[rows.length];
    private final double[] costs = new double[N];
    private final double[] costSlopes;
    private final double[] centre;
    private final int[] active;

    /** Half of the slacks and the multipliers are as small as the gap. */
    Planted(Random random, double decades, double gap) {
      hessian = Matrices.symmetric(random, N, 1, 0.5);
      costSlopes = Matrices.vector(random, N);
      centre = Matrices.vector(random, N);
      Arrays.setAll(units, j -> unit(random, decades));
      active = random.ints(0, rows.length).distinct().limit(random.nextInt(N + 1)).toArray();
      double[] drift = Matrices.vector(random, N);
      for (int i = 0; i < rows.length; i++) {
        int row = i;
        Arrays.setAll(
            rows[i], j -> row < ROWS ? random.nextDouble(-1, 1) : j == row - ROWS ? 1 : 0);
        double margin = (random.nextBoolean() ? gap : 1) * random.nextDouble(0.5, 2);
        boolean held = Arrays.stream(active).anyMatch(k -> k == row);
        sides[i] = held ? 0 : -margin;
        for (int j = 0; j < N && held; j++) {
          costs[j] += margin * rows[i][j];
        }
        if (i >= ROWS && random.nextBoolean()) {
          model.bound(i - ROWS, units[i - ROWS] * (centre[i - ROWS] + sides[i]), INF);
          drift[i - ROWS] = Math.abs(drift[i - ROWS]);
          sideSlopes[i] = Double.NaN;
        }
      }
      for (int i = 0; i < rows.length; i++) {
        boolean bound = Double.isNaN(sideSlopes[i]);
        sideSlopes[i] = bound ? 0 : Matrices.dot(rows[i], drift) - random.nextDouble();
        if (!bound) {
          double unit = unit(random, decades);
          String body = sum(rows[i]) + " - " + sideSlopes[i] + "*" + d(N);
          model.atLeast(unit + "*(" + body + ")", unit * sides[i]);
        }
      }
      String curved = Nl.sum(0, N, j -> "0.5*" + d(j) + "*(" + sum(hessian[j]) + ")");
      String linear = sum(costs) + " + " + d(N) + "*(" + sum(costSlopes) + ")";
      model.minimize(unit(random, decades) + "*(10 + " + curved + " + " + linear + ")");
    }

    private static double unit(Random random, double decades) {
      return Math.pow(10, decades * random.nextDouble(-1, 1));
    }

    private String d(int j) {
      return "(" + 1 / units[j] + "*x" + j + " - " + (j < N ? centre[j] : 0) + ")";
    }

    private String sum(double[] factors) {
      return Nl.sum(0, N, j -> factors[j] == 0 ? "0" : factors[j] + "*" + d(j));
    }

    /** Returns d and then the multipliers, with some rows as equalities. */
    private double[] solve(int[] held, double p) {
      double[][] matrix = new double[N + held.length][N + held.length];
      double[] rhs = new double[matrix.length];
      for (int j = 0; j < N; j++) {
        System.arraycopy(hessian[j], 0, matrix[j], 0, N);
        rhs[j] = -costs[j] - p * costSlopes[j];
        for (int k = 0; k < held.length; k++) {
          matrix[N + k][j] = rows[held[k]][j];
          matrix[j][N + k] = -rows[held[k]][j];
          rhs[N + k] = sides[held[k]] + p * sideSlopes[held[k]];
        }
      }
      return Matrices.solve(matrix, rhs);
    }

    double[] slopes() {
      return Arrays.copyOf(solve(active, 1), N);
    }

    /** Returns NaN if there is none. */
    double[] solution(double p) {
      for (int set = 0; set < 1 << rows.length; set++) {
        int bits = set;
        int[] held = IntStream.range(0, rows.length).filter(i -> (bits >> i & 1) == 1).toArray();
        if (held.length <= N) {
          double[] found = solve(held, p);
          double[] d = Arrays.copyOf(found, N);
          if (Arrays.stream(found).skip(N).allMatch(multiplier -> multiplier > -1e-10)
              && IntStream.range(0, rows.length)
                  .allMatch(i -> Matrices.dot(rows[i], d) > sides[i] + p * sideSlopes[i] - 1e-10)) {
            return d;
          }
        }
      }
      return Vectors.filled(N, Double.NaN);
    }
  }

  @Property(tries = 40, seed = "29", shrinking = ShrinkingMode.OFF)
  void constraintsThatAreAlmostActiveDoNotCount(
      @ForAll long seed, @ForAll boolean awkward, @ForAll @IntRange(min = 2, max = 7) int digits) {
    Planted planted = new Planted(new Random(seed), awkward ? 4 : 0, Math.pow(10, -digits));
    try (Solved solved = new Solved(planted.model)) {
      Table table = solved.sensitivity.derivatives(Solved.variables(0, 1, 2, 3), PARAMETER);
      double[] found = new double[N];
      Arrays.setAll(found, j -> table.get(j, 0) * planted.units[N] / planted.units[j]);
      assertArrayEquals(planted.slopes(), found, 1e-5, table.remarks().toString());
    }
  }

  /** A parameter that is listed twice outnumbers the result, which then takes the adjoint. */
  @Property(tries = 30, seed = "31", shrinking = ShrinkingMode.OFF)
  void aNumberHoldsOnEachSideThatNoRemarkRulesOut(@ForAll long seed, @ForAll boolean awkward) {
    Planted planted = new Planted(new Random(seed), awkward ? 4 : 0, 0);
    try (Solved solved = new Solved(planted.model)) {
      for (double p : new double[] {1e-4, -1e-4}) {
        double[] exact = planted.solution(p);
        for (int j = 0; j < N; j++) {
          for (List<Quantity> by : List.of(PARAMETER, Solved.variables(N, N))) {
            Table table = solved.sensitivity.derivatives(Solved.variables(j), by);
            String remarks = table.remarks().toString();
            double found = table.get(0, 0) * planted.units[N] / planted.units[j];
            if (!Double.isNaN(found + exact[j])
                && !remarks.contains(p > 0 ? "decrease" : "increase")) {
              assertEquals(exact[j] / p, found, 1e-4, remarks);
            }
          }
        }
      }
    }
  }

  /** The slopes of x1 are 1/2 and -1/7, and those of x2 are 0 and -9/14. */
  @Test
  void aVertexInTheOriginHasAKink() {
    String curved = "5*x0^2 + 3*x1^2 + 3.5*x2^2 - 5*x0*x1 + x0*x2 - 3*x1*x2";
    Nl model =
        minimizing(curved + " + x3*x0 + (2*x3 - 2)*x1 + (2 + x3)*x2")
            .atMost("0 - 2*x0 - 2*x2", 1)
            .atMost("x0 + 2*x1 - 2*x2 - x3", 0)
            .atMost("x0 + x1 - x2 - 2*x3", 2);
    assertNoDerivative(model, 1, "differ by side");
  }

  /** The rows make x1 equal to x0, which is 0 for an increase, and -x3 / 2 for a decrease. */
  @Test
  void dependentRowsWithMultipliersOfZeroAreWeak() {
    Nl model =
        minimizing("x0^2 + x1^2 + x2^2 + x0*x2 + x2 + 2*x3*x1")
            .atMost("x0 - x1", 0)
            .atMost("x1 - x0 + x2", 0);
    assertNoDerivative(model, 1, "differ by side");
  }

  /** The second row repeats two bounds. An increase moves x2 at a rate of 1/2, and not of 0. */
  @Test
  void aRowWithoutFreeVariablesIsDependentAtAnyScale() {
    String curved = "x0^2 + 1.5*x1^2 + 3*x2^2 + x0*x1 - 2*x0*x2 - 2*x1*x2";
    String linear = " - (2 + x3)*x0 + (3*x3 - 4)*x1 + (3*x3 - 4)*x2";
    Nl model =
        new Nl(4)
            .start(1e-9, 0.1, 1e-5, 0)
            .minimize(inUnits("1e7*(" + curved + linear + ")"))
            .atMost(inUnits("10*(0 - 2*x0 - x1 - x2 - 2*x3)"), 20)
            .atMost(inUnits("1e-8*(2*x0 + 2*x2 - x3)"), 0)
            .atMost(inUnits("0.1*(x0 + 2*x1 + x2)"), 0.1);
    assertNoDerivative(model, 2, "no derivatives by x3");
  }

  private static String inUnits(String text) {
    return text.replace("x0", "(1e9*x0)")
        .replace("x1", "(10*x1)")
        .replace("x2", "(1e5*x2)")
        .replace("x3", "(1e9*x3)");
  }

  private static Nl minimizing(String objective) {
    return new Nl(4).start(1, 1, 1, 0).minimize(objective);
  }

  private static void assertNoDerivative(Nl model, int variable, String remark) {
    model.bound(0, 0, INF).bound(1, 0, INF).bound(2, 0, INF).bound(3, 0, 0);
    try (Solved solved = new Solved(model)) {
      Table table = solved.sensitivity.derivatives(Solved.variables(variable), Solved.variables(3));
      assertEquals(Double.NaN, table.get(0, 0));
      assertContains(table.remarks().toString(), remark);
    }
  }

  @Property(tries = 40, seed = "30", shrinking = ShrinkingMode.OFF)
  void anEstimateIsExactInAnyUnits(@ForAll long seed, @ForAll @IntRange(max = 6) int decades) {
    Planted planted = new Planted(new Random(seed), decades, 1);
    try (Solved solved = new Solved(planted.model)) {
      for (double p : new double[] {0.3, 3}) {
        Estimate estimate =
            solved.sensitivity.estimate(PARAMETER, new double[] {p * planted.units[N]});
        double[] found = new double[N];
        Arrays.setAll(found, j -> estimate.x()[j] / planted.units[j] - planted.centre[j]);
        assertArrayEquals(planted.solution(p), found, 1e-6, estimate.remarks().toString());
      }
    }
  }
}
