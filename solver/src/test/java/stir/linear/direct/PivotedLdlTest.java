package stir.linear.direct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.StopRequest;
import stir.problem.Progress;
import stir.testing.Matrices;
import stir.testing.Notes;

class PivotedLdlTest {
  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void countsTheNegativeEigenvaluesAndSolves(@ForAll long seed, @ForAll boolean hollow) {
    Random random = new Random(seed);
    int n = 2 * random.nextInt(1, 25);
    double[][] a = Matrices.symmetric(random, n, random.nextDouble(0.02, 0.5), -1);
    for (int j = 0; j < n; j++) {
      a[j][j] = hollow ? 0 : a[j][j];
      a[j][j ^ 1] += 3;
    }
    double[] eigenvalues = new EigenDecomposition(new Array2DRowRealMatrix(a)).getRealEigenvalues();
    SparseMatrix lower = Matrices.lower(a);
    PivotedLdl ldl = new PivotedLdl(lower, new AssemblyTree(lower, new Notes()), new Notes());
    assertEquals(
        Arrays.stream(eigenvalues).filter(value -> value < 0).count(),
        ldl.factor(0.01, Double.POSITIVE_INFINITY));
    double[] expected = Matrices.vector(random, n);
    double[] x = Matrices.times(a, expected);
    ldl.solve(x);
    assertArrayEquals(expected, x, 1e-7);
  }

  @Test
  void aSingularOrCostlyMatrixIsRefused() {
    SparseMatrix lower = Matrices.lower(new double[][] {{1, 2}, {2, 4}});
    PivotedLdl ldl = new PivotedLdl(lower, new AssemblyTree(lower, new Notes()), new Notes());
    assertEquals(PivotedLdl.TOO_COSTLY, ldl.factor(0.01, 0));
    assertEquals(PivotedLdl.SINGULAR, ldl.factor(0.01, Double.POSITIVE_INFINITY));
    ldl.limitEntries(3);
    assertEquals(PivotedLdl.TOO_COSTLY, ldl.factor(0.01, Double.POSITIVE_INFINITY));
  }

  @Test
  void aStopIsHeardWithinTheAnalysis() {
    Progress stopped = new Progress(Options.defaults().withCancellation(() -> true));
    assertThrows(StopRequest.class, () -> new AssemblyTree(SparseMatrix.diagonal(1000), stopped));
  }

  @Test
  void aStopIsHeardWithinOneFront() {
    SparseMatrix lower = Matrices.lower(Matrices.symmetric(new Random(1), 200, 1, 1));
    int[] left = {5};
    Progress progress = new Progress(Options.defaults().withCancellation(() -> --left[0] < 0));
    PivotedLdl ldl = new PivotedLdl(lower, new AssemblyTree(lower, new Notes()), progress);
    assertThrows(StopRequest.class, () -> ldl.factor(0.01, Double.POSITIVE_INFINITY));
  }
}
