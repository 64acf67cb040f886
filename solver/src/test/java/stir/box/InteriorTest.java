package stir.box;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Nl.INF;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class InteriorTest {
  private static final double[][] INTERVALS = {
    {0, 1},
    {0, INF},
    {-INF, 0},
    {-INF, INF},
    {-1e300, 1e300},
    {1e15, 1e15 + 1},
    {1, 1 + 0x1p-51},
    {0, 1e-90},
    {-1e-30, 1e30},
    {1e20, INF},
    {-3, -2.999999}
  };

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyStepEndsStrictlyInside(@ForAll long seed) {
    Random random = new Random(seed);
    double[] interval = INTERVALS[random.nextInt(INTERVALS.length)];
    Box box = box(interval[0], interval[1]);
    double[] x = {Interior.pushed(box, 0, anySize(random), random.nextBoolean() ? 0 : 0.1)};
    assertInside(box, x[0]);
    double[] direction = {anySize(random)};
    double theta = random.nextBoolean() ? 1 : 0.95;
    double[] step = new double[1];
    double[] point = new double[1];
    for (double length :
        new double[] {1, Math.min(1e30, Interior.stepToBoundary(box, x, direction))}) {
      for (boolean reflected : new boolean[] {false, true}) {
        Interior.follow(box, x, length, direction, theta, reflected, step);
        Interior.move(box, x, step, point);
        assertInside(box, point[0]);
      }
    }
  }

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void reflectionAgreesWithBouncing(@ForAll long seed) {
    Random random = new Random(seed);
    Box box = box(random.nextInt(4) == 0 ? -INF : -1, random.nextInt(4) == 0 ? INF : 2);
    double x = random.nextDouble(-1, 2);
    double move = random.nextDouble(-40, 40);
    double end = x + move;
    double heading = 1;
    while (end < box.lower[0] || end > box.upper[0]) {
      end = 2 * (end < box.lower[0] ? box.lower[0] : box.upper[0]) - end;
      heading = -heading;
    }
    double[] step = new double[1];
    Interior.reflect(box, new double[] {x}, 0.5, new double[] {2 * move}, 1, step);
    assertEquals(end, x + step[0], 1e-12);
    assertEquals(heading, Interior.heading(box, 0, x, move));
  }

  @Test
  void projectionHoldsOnlyTheEntriesThatMeetABound() {
    Box box = new Box(new double[] {0, 0, -INF}, new double[] {1, 4, INF});
    double[] x = {0.5, 2, 0};
    double[] direction = {-2, 1, 100};
    double[] step = new double[3];
    assertEquals(1, Interior.project(box, x, 1, direction, 0.9, step));
    assertArrayEquals(new double[] {-0.45, 1, 100}, step, 1e-15);
    assertEquals(0.25, Interior.stepToBoundary(box, x, direction));
    assertEquals(INF, Interior.stepToBoundary(box, x, new double[] {0, 0, -1}));
  }

  @Test
  void neighbouringNumbersHaveNoInterior() {
    assertFalse(Interior.exists(1, 1));
    assertFalse(Interior.exists(1, Math.nextUp(1.0)));
    assertFalse(Interior.exists(2, 1));
    for (double[] interval : INTERVALS) {
      assertTrue(Interior.exists(interval[0], interval[1]));
    }
  }

  @Test
  void scalingsVanishOnlyWhereABoundBlocksDescent() {
    Box box = box(0, 10);
    assertEquals(0, AffineScaling.colemanLi(box, 0, 0, 3));
    assertEquals(1, AffineScaling.colemanLi(box, 0, 0, -3));
    assertEquals(0.25, AffineScaling.colemanLi(box, 0, 9.75, -3));
    assertEquals(0, AffineScaling.minimum(box, 0, 0, 3));
    assertEquals(0.75, AffineScaling.minimum(box, 0, 0.25, -0.5));
  }

  private static Box box(double lower, double upper) {
    return new Box(new double[] {lower}, new double[] {upper});
  }

  private static double anySize(Random random) {
    return random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-120, 120));
  }

  private static void assertInside(Box box, double x) {
    assertTrue(
        box.lower[0] < x && x < box.upper[0], x + " in " + box.lower[0] + ", " + box.upper[0]);
  }
}
