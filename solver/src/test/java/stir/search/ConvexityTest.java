package stir.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.api.Options;
import stir.problem.Model;
import stir.testing.Nl;
import stir.testing.Notes;

/** x0 and x1 are positive, x2 has either sign, and x3 is an integer that only starts the search. */
class ConvexityTest {
  private static Nl model() {
    return new Nl(4).bounds(0.1, 3).bound(2, -2, 2).bound(3, 0, 1).integers(1);
  }

  private static boolean isProved(Nl model) {
    Notes notes = new Notes();
    model.solve(Options.defaults().withMaxIterations(0).withListener(notes));
    return notes.text().contains("is proved convex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x0^2 + x0*x2 + x2^2 | true",
        "x0^2 + 2*x0*x2 + x2^2 | true",
        "x0^2 + 2.001*x0*x2 + x2^2 | false",
        "1e6*(x0 - x2)^2 - 1e-5*x0^2 | false",
        "(x0 - 0.1)^3 + (0.3*x1 - 0.03)^3 | true",
        "-(x0^0.1*x1^0.2*(x2 + 2)^0.7) | true",
        "x0*x1 | false",
        "x2^2/x0 | true",
        "x2^3 | false",
        "x0^3 + 1/(x0*x1) | true",
        "1/x2 | false",
        "-(x0^0.3*x1^0.6) | true",
        "-(x0^0.5*x1^0.6) | false",
        "x0*log(x0/x1) | true",
        "log(exp(x0) + exp(x2)) | true",
        "sqrt(x0^2 + x0*x2 + x2^2 + 1) | true",
        "sqrt(x2^2 - 0.5) | false",
        "(x0 + 0.01)*(x2/(x0 + 0.01) - log(1 + x1/(x0 + 0.01))) | true",
        "(x0 + 0.01)*(x2 - log(1 + x1/(x0 + 0.01))) | false",
        "-(x0/(1 + x0)) | true",
        "max(abs(x2), x0^2) + 2^x2 | true",
        "sin(x0) | false"
      })
  void knownFunctions(String formula, boolean convex) {
    assertEquals(convex, isProved(model().minimize(formula)));
  }

  @ParameterizedTest
  @CsvSource({"0.01, true", "0.011, false"})
  void aLongProductOfPowers(double exponent, boolean concave) {
    String product = Nl.sum(0, 100, j -> "x" + j + "^" + exponent).replace('+', '*');
    assertEquals(concave, isProved(new Nl(101).bounds(0, 1).integers(1).maximize(product)));
  }

  @ParameterizedTest
  @CsvSource({"1, true", "-1, false"})
  void anEquationMayDefineTheObjective(int sign, boolean convex) {
    Nl model = model().bound(0, -Nl.INF, Nl.INF).minimize(sign + "*x0 + x3").equal("x2^2 - x0", 0);
    assertEquals(convex, isProved(model));
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      String variable = "x" + random.nextInt(3);
      return random.nextBoolean()
          ? variable
          : "(" + (random.nextInt(5) - 2) + "*" + variable + " + " + random.nextInt(3) + ")";
    }
    String a = formula(random, random.nextInt(depth));
    String b = formula(random, depth - 1);
    double power = new double[] {-2, -1, -0.5, 0.3, 0.5, 1.5, 2, 3}[random.nextInt(8)];
    return switch (random.nextInt(11)) {
      case 0 -> "(" + a + " + " + b + ")";
      case 1 -> "(" + a + " - " + b + ")";
      case 2 -> "(" + a + "*" + b + ")";
      case 3 -> "(" + a + "/" + b + ")";
      case 4, 5 -> "(" + b + "^(" + power + "))";
      case 6 -> "exp(" + b + ")";
      case 7 -> "log(" + b + ")";
      case 8 -> "abs(" + b + ")";
      case 9 -> "max(" + a + ", " + b + ")";
      default -> "(x0*" + b.replaceAll("x[12]", "($0/x0)") + ")";
    };
  }

  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void noProofIsFalse(@ForAll long seed) {
    Random random = new Random(seed);
    for (int proofs = 0; proofs < 20; ) {
      String formula = (random.nextBoolean() ? "-" : "") + formula(random, 1 + random.nextInt(3));
      if (isProved(model().minimize(formula))) {
        proofs++;
        checkChords(model().minimize(formula).program(), formula, random);
      }
    }
  }

  /** Between two points where a convex function is defined, it is defined and below the chord. */
  private static void checkChords(Model program, String formula, Random random) {
    for (int chord = 0; chord < 100; chord++) {
      double[][] points = new double[3][4];
      for (int j = 0; j < 3; j++) {
        points[0][j] = random.nextDouble(program.box().lower[j], program.box().upper[j]);
        points[1][j] = random.nextDouble(program.box().lower[j], program.box().upper[j]);
        points[2][j] = (points[0][j] + points[1][j]) / 2;
      }
      double first = program.objective(points[0]);
      double second = program.objective(points[1]);
      double noise = 1e-9 * (1 + Math.abs(first) + Math.abs(second));
      assertTrue(
          !Double.isFinite(first + second)
              || program.objective(points[2]) <= (first + second) / 2 + noise,
          formula);
    }
  }

  /** Propagation must keep a point that satisfies a row, whatever that row is. */
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void aFeasiblePointIsNeverExcluded(@ForAll long seed) {
    Random random = new Random(seed);
    String formula = formula(random, 1 + random.nextInt(3));
    double[] x = {1 + random.nextInt(3), 1 + random.nextInt(3), random.nextInt(5) - 2, 0};
    double value = model().minimize(formula).program().objective(x);
    if (Math.abs(value) < 1e6) {
      Nl model = model().integers(4).range(value - 1e-9, formula, value + 1e-9);
      String distance = Nl.sum(0, 4, j -> "(x" + j + " - " + x[j] + ")^2");
      assertTrue(model.minimize(distance).solve().status().code() != 202, formula);
    }
  }
}
