package stir.linear.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import stir.testing.Matrices;
import stir.testing.Notes;

/** With random values the rank is the size of a maximum matching, so an SVD gives the parts. */
class MatchingTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void aPartIsWhatCanGoWithoutLossOfRank(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] a =
        Matrices.random(
            random, random.nextInt(1, 9), random.nextInt(1, 9), random.nextDouble(0.1, 0.6));
    RealMatrix dense = MatrixUtils.createRealMatrix(a);
    Matching matching = new Matching(Matrices.sparse(a), new Notes());
    assertEquals(rank(dense) == Math.max(a.length, a[0].length), matching.isPerfect());
    assertArrayEquals(redundantRows(dense), matching.overdeterminedRows());
    assertArrayEquals(redundantRows(dense.transpose()), matching.underdeterminedColumns());
  }

  private static int[] redundantRows(RealMatrix a) {
    return IntStream.range(0, a.getRowDimension())
        .filter(
            i -> {
              RealMatrix without = a.copy();
              without.setRow(i, new double[a.getColumnDimension()]);
              return rank(without) == rank(a);
            })
        .toArray();
  }

  private static long rank(RealMatrix a) {
    return Arrays.stream(new SingularValueDecomposition(a).getSingularValues())
        .filter(value -> value > 1e-12)
        .count();
  }
}
