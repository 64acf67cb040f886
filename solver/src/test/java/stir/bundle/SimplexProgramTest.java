package stir.bundle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import stir.linear.matrix.Vectors;
import stir.testing.Matrices;

class SimplexProgramTest {
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void noVertexOffersDescent(@ForAll long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(1, 9);
    RealMatrix vectors = MatrixUtils.createRealMatrix(Matrices.random(random, count, 3, 1));
    double[][] q = vectors.multiply(vectors.transpose()).getData();
    double[] c = random.doubles(count, 0, 0.1).toArray();
    double[] weights = new double[count];
    weights[0] = 1;
    SimplexProgram.minimize(vectors.getData(), c, weights);
    assertEquals(1, Arrays.stream(weights).sum(), 1e-9);
    double[] slopes = Matrices.times(q, weights);
    Vectors.add(1, c, slopes);
    for (int k = 0; k < count; k++) {
      assertTrue(weights[k] >= 0);
      assertTrue(slopes[k] >= Matrices.dot(slopes, weights) - 1e-8);
    }
  }
}
