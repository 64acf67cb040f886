package stir.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import stir.box.Box;

/** x0 and x1 are integers, and x2 to x5 form an SOS2. */
class DiscretenessTest {
  private final Discreteness objects =
      new Discreteness(
          BitSet.valueOf(new long[] {3}),
          OrderedSet.of(new double[] {0, 0, -1, -1, -1, -1}, new double[] {0, 0, .4, .3, .2, .1}),
          new double[0]);

  private static Box box(double... upper) {
    return new Box(new double[upper.length], upper);
  }

  @Test
  void countsTheDiscretePoints() {
    assertEquals(4 * 2 * 3, objects.count(box(3, 1, 1, 1, 1, 1)));
    assertEquals(2, objects.count(box(0, 0, 0, 1, 1, 1)));
  }

  @Test
  void halvesWhatIsFiniteFirst() {
    double[] x = {0.5, 0, 0, 0, 0, 0};
    Split split = objects.halves(x, box(INF, 9, 0, 0, 1, 1)).get(0);
    assertEquals(1, split.object());
    assertEquals(split.downShare(), split.upShare());
    assertEquals(0, objects.halves(x, box(INF, 0, 0, 0, 1, 1)).get(0).object());
    assertEquals(List.of(), objects.halves(x, box(0, 0, 0, 1, 1, 0)));
  }

  @Test
  void aLargeInexactValueMayBeWhole() {
    double[] x = {1e6 + 0.5, 0, 0, 2, 3, 0};
    assertFalse(objects.holds(x, 0.02, 1e-8));
    assertTrue(objects.holds(x, 0.02, 1e-6));
  }
}
