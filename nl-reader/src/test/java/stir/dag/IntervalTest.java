package stir.dag;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static void assertHolds(Interval range, BigDecimal exact) {
    assertTrue(
        (range.low == -Interval.INFINITY || new BigDecimal(range.low).compareTo(exact) <= 0)
            && (range.high == Interval.INFINITY
                || new BigDecimal(range.high).compareTo(exact) >= 0),
        () -> exact.round(MathContext.DECIMAL128) + " in " + range.low + ", " + range.high);
  }

  private static void assertHolds(Interval range, double value) {
    if (Double.isFinite(value)) {
      assertHolds(range, new BigDecimal(value));
    }
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void holdsTheExactResults(@ForAll long seed) {
    Random random = new Random(seed);
    double a = Magnitudes.any(random);
    double b = Magnitudes.any(random);
    Interval first = Magnitudes.around(a, random);
    BigDecimal exact = new BigDecimal(a);
    assertHolds(first.times(Magnitudes.around(b, random)), exact.multiply(new BigDecimal(b)));
    int exponent = 1 + random.nextInt(5);
    assertHolds(first.power(exponent), exact.pow(exponent));
    if (a != 0) {
      BigDecimal inverse = BigDecimal.ONE.divide(exact, MathContext.DECIMAL128);
      assertHolds(first.reciprocal(), inverse);
      assertHolds(first.power(-exponent), inverse.pow(exponent));
    }
    if (a >= 0) {
      assertHolds(first.power(0.5), exact.sqrt(MathContext.DECIMAL128));
    }
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void anInverseLeadsBackToTheArgument(@ForAll long seed) {
    Random random = new Random(seed);
    double a = Magnitudes.any(random);
    double grown = StrictMath.exp(a);
    assertHolds(Magnitudes.around(a, random).exp(), grown);
    if (grown < Interval.INFINITY) {
      assertHolds(new Interval(grown, grown).widened().log(), a);
    }
    double exponent = random.nextDouble(0.01, 9);
    double power = StrictMath.pow(Math.abs(a), exponent);
    if (power > 0 && power < Interval.INFINITY) {
      assertHolds(new Interval(power, power).widened().signedPower(1 / exponent), Math.abs(a));
    }
  }

  @Test
  void zeroStaysExactAndUnderflowDoesNotMakeOne() {
    Interval zero = new Interval(0, 0).times(Interval.ALL);
    assertEquals(0, zero.low);
    assertEquals(0, zero.high);
    Interval tiny = new Interval(1e-200, 1e-200).power(2);
    assertEquals(0, tiny.low);
    assertTrue(tiny.high > 0);
  }
}
