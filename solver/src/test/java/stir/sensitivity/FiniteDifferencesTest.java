package stir.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Nl.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stir.api.Quantity;
import stir.api.Table;
import stir.testing.Nl;

/** Derivatives against differences of new solves, on nondegenerate models of every class. */
class FiniteDifferencesTest {
  private static final int N = 7;
  private static final int PARAMETERS = 2;
  private static final double STEP = 1e-3;
  private static final double AGREEMENT = 1e-6;

  enum Shape {
    UNCONSTRAINED,
    BOUNDED,
    CONSTRAINED,
    LINEAR,
    SQUARE,
    COMPLEMENTARITY,
    EQUILIBRIUM
  }

  /**
   * A nonlinear model around a planted solution. Its formulas are in d, the natural distances from
   * that solution; the last variables are parameters, which every function depends on.
   */
  private static final class Planted {
    final Nl model = new Nl(N + PARAMETERS);
    final double[] units = new double[N + PARAMETERS];
    final List<Double> rowUnits = new ArrayList<>();
    final List<Quantity> parameters = new ArrayList<>(Solved.variables(N, N + 1));
    final double objectiveUnit;

    private final Random random;
    private final double decades;
    private final double[] gradient = new double[N];

    Planted(Shape shape, Random random, double decades, boolean maximizes) {
      this.random = random;
      this.decades = decades;
      objectiveUnit = unit();
      Arrays.setAll(units, j -> unit());
      double[] start = new double[units.length];
      Arrays.setAll(start, j -> units[j] * (j < N ? 1.02 : 1));
      model.start(start).bound(N, units[N], units[N]).bound(N + 1, units[N + 1], units[N + 1]);
      int bounded =
          shape == Shape.BOUNDED || shape == Shape.CONSTRAINED || shape == Shape.LINEAR ? 2 : 0;
      for (int j = 0; j < bounded; j++) {
        model.bound(j, j == 0 ? units[j] : -INF, j == 0 ? 3 * units[j] : units[j]);
        gradient[j] += j == 0 ? 1 : -1;
      }
      int last = shape == Shape.CONSTRAINED ? 5 : shape == Shape.EQUILIBRIUM ? 4 : N;
      for (int j = bounded;
          j < last && shape != Shape.UNCONSTRAINED && shape != Shape.BOUNDED;
          j++) {
        addRow(shape, j);
      }
      if (shape != Shape.SQUARE && shape != Shape.COMPLEMENTARITY) {
        String curved = shape == Shape.LINEAR ? "0" : Nl.sum(0, N, j -> "2*" + d(j) + "^2");
        String objective =
            Nl.sum(0, N, j -> gradient[j] + "*" + d(j) + " + " + d(j) + "*" + coupling())
                + " + "
                + curved
                + " + "
                + d(N);
        if (maximizes) {
          model.maximize(-objectiveUnit + "*(" + objective + ")");
        } else {
          model.minimize(objectiveUnit + "*(" + objective + ")");
        }
      }
    }

    private double unit() {
      return Math.pow(10, random.nextDouble(-1, 1) * decades);
    }

    private String d(int j) {
      return "(" + 1 / units[j] + "*x" + j + " - 1)";
    }

    private String coupling() {
      return "("
          + random.nextDouble(-1, 1)
          + "*"
          + d(N)
          + " + sin("
          + d(N + 1)
          + ")*"
          + random.nextDouble(-1, 1)
          + ")";
    }

    /** The row is dominated by variable j. Pairs and inequalities are active or idle by turns. */
    private void addRow(Shape shape, int j) {
      double[] slopes = new double[N];
      Arrays.setAll(slopes, k -> k == j ? 2 : random.nextDouble(-0.25, 0.25));
      String body =
          Nl.sum(0, N, k -> slopes[k] + "*" + d(k))
              + (shape == Shape.LINEAR ? "" : " + 0.2*" + d(j) + "*" + d((j + 1) % N))
              + " + (1 + "
              + d(j)
              + ")*"
              + coupling();
      double unit = unit();
      double dual = 0.5;
      if (shape == Shape.COMPLEMENTARITY || shape == Shape.EQUILIBRIUM) {
        int side = j % 3 - 1;
        model.bound(j, side > 0 ? units[j] : 0, side < 0 ? units[j] : 2 * units[j]);
        model.complement(unit + "*(" + body + " + " + side + ")", j);
        dual = side == 0 ? dual : 0;
      } else {
        boolean equality = shape == Shape.SQUARE || j % 2 == 0;
        boolean idle = shape == Shape.CONSTRAINED && j == 4;
        model.range(idle ? -unit : 0, unit + "*(" + body + ")", equality && !idle ? 0 : INF);
        parameters.add(Quantity.row(rowUnits.size()));
        dual = idle ? 0 : dual;
      }
      rowUnits.add(unit);
      for (int k = 0; k < N; k++) {
        gradient[k] += dual * slopes[k];
      }
    }

    double unitOf(Quantity quantity) {
      return switch (quantity.kind()) {
        case VARIABLE -> units[quantity.index()];
        case ROW -> rowUnits.get(quantity.index());
        case REDUCED_COST -> objectiveUnit / units[quantity.index()];
        case DUAL -> objectiveUnit / rowUnits.get(quantity.index());
        case OBJECTIVE -> objectiveUnit;
      };
    }
  }

  @Property(tries = 70, seed = "23", shrinking = ShrinkingMode.OFF)
  void derivativesAreThoseOfNewSolves(
      @ForAll Shape shape, @ForAll long seed, @ForAll boolean awkward, @ForAll boolean maximizes) {
    Planted planted = new Planted(shape, new Random(seed), awkward ? 4 : 0, maximizes);
    try (Solved solved = new Solved(planted.model, 1e-10)) {
      List<Quantity> all = solved.everything();
      Table forward = solved.sensitivity.derivatives(all, planted.parameters);
      assertEquals(List.of(), forward.remarks());
      for (int k = 0; k < planted.parameters.size(); k++) {
        Quantity parameter = planted.parameters.get(k);
        double h = STEP * planted.unitOf(parameter);
        double[][] at = new double[4][];
        Arrays.setAll(at, s -> solved.solveWith(parameter, (s < 2 ? s - 2 : s - 1) * h));
        for (int q = 0; q < all.size(); q++) {
          double slope = (at[0][q] - 8 * at[1][q] + 8 * at[2][q] - at[3][q]) / (12 * h);
          double scale = planted.unitOf(all.get(q)) / planted.unitOf(parameter);
          String what = all.get(q) + " by " + parameter;
          assertEquals(slope, forward.get(q, k), AGREEMENT * scale, what);
          // One quantity by several parameters takes the adjoint.
          Table adjoint = solved.sensitivity.derivatives(all.subList(q, q + 1), planted.parameters);
          assertEquals(forward.get(q, k), adjoint.get(0, k), 1e-10 * scale, what);
        }
      }
    }
  }
}
