package stir.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stir.linear.matrix.Vectors;
import stir.testing.Nl;

class ProblemScalingTest {
  private static double[] units(Nl system, double... start) {
    return ProblemScaling.ofSystem(system.program(), start, ScalingFactors.NONE, true).variables;
  }

  /** Where the start is 0, only the tiny load tells a size, which is not that of the neighbours. */
  @Test
  void aGridThatStartsPartlyAtZeroKeepsOneUnit() {
    int n = 999;
    Nl string = new Nl(n);
    for (int j = 0; j < n; j++) {
      String left = j == 0 ? "0" : "x" + (j - 1);
      String right = j == n - 1 ? "0" : "x" + (j + 1);
      string.equal("2*x" + j + " - " + left + " - " + right, 1e-6);
    }
    double[] start = new double[n];
    Arrays.setAll(start, j -> Math.max(0, Math.sin(3.5 * j / n)));
    assertArrayEquals(Vectors.filled(n, 1), units(string, start));
  }

  @Test
  void aVariableInAnOddUnitIsScaled() {
    double[] units = units(new Nl(2).equal("x0 + 1e-6*x1", 3).equal("x0 - 2e-6*x1", 1), 0, 0);
    assertTrue(units[1] / units[0] > 1e4, Arrays.toString(units));
  }
}
