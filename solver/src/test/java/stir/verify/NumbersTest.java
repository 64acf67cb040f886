package stir.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithTheFormatter(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int decimals) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300));
    assertEquals(
        String.format(Locale.ROOT, "%." + decimals + "e", value),
        Numbers.scientific(value, decimals));
    assertEquals(value, Double.parseDouble(Numbers.general(value, 17)));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.00e+00, 0",
    "-0.0, 0.00e+00, 0",
    "9.999, 1.00e+01, 10",
    "-1500, -1.50e+03, -1500",
    "0.00025, 2.50e-04, 0.00025",
    "1e-8, 1.00e-08, 1e-8",
    "1e20, 1.00e+20, 1e+20",
    "NaN, NaN, NaN",
    "-Infinity, -Infinity, -Infinity"
  })
  void writesEdgeCases(double value, String scientific, String general) {
    assertEquals(scientific, Numbers.scientific(value, 2));
    assertEquals(general, Numbers.general(value, 3));
  }
}
