package stir.linear.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stir.testing.Matrices;

class BlockOrderTest {
  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void blocksAreTheColumnsThatReachEachOther(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 20);
    double[][] a = Matrices.random(random, n, n, 1.5 / n);
    boolean[][] reaches = new boolean[n][n];
    for (int i = 0; i < n; i++) {
      a[i][i] = 1;
      for (int j = 0; j < n; j++) {
        reaches[i][j] = a[i][j] != 0;
      }
    }
    for (int k = 0; k < n * n * n; k++) {
      int via = k / n / n;
      reaches[k / n % n][k % n] |= reaches[k / n % n][via] && reaches[via][k % n];
    }
    BlockOrder order = new BlockOrder(Matrices.sparse(a), Indices.all(n));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        assertEquals(reaches[i][j] && reaches[j][i], order.blocks[i] == order.blocks[j]);
        assertTrue(!reaches[i][j] || reaches[j][i] || order.levels[i] > order.levels[j]);
      }
    }
  }
}
