package stir.nl;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's correctly rounded parser is the reference for reading and for writing. */
class NumbersTest {
  private static final int TRIES = 50_000;

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "1E+3, 1000",
    ".5, 0.5",
    "5., 5",
    "+2, 2",
    "-0, -0.0",
    "inf, Infinity",
    "-Infinity, -Infinity",
    "NaN, NaN",
    "1e999, Infinity",
    "1e-999, 0",
    "0e99999999999, 0",
    "9007199254740993, 9007199254740992",
    "4.9e-324, 4.9e-324",
    "1.7976931348623157e308, 1.7976931348623157e308",
    "0.000000000000000000000000000001234567890123456789012, 1.234567890123456789012e-30"
  })
  void readsTheSpellingsOfC(String text, double expected) {
    assertEquals(expected, parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1d", "1f", "1e", "1e+", "e5", "1.2.3", "--1", "1,5", "in"})
  void rejectsWhatIsNoNumber(String text) {
    assertEquals(-1, new NumberScanner().scan((text + "\n").getBytes(US_ASCII), 0));
  }

  @Test
  void roundsRandomDecimalsCorrectly() {
    for (int k = 0; k < TRIES; k++) {
      String text = (random.nextLong() >> random.nextInt(60)) + "e" + (random.nextInt(680) - 350);
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
  }

  @Test
  void roundsCorrectlyAtAndNearTies() {
    for (int k = 0; k < TRIES; k++) {
      double low = Math.scalb(1 + random.nextDouble(), 30 + random.nextInt(40));
      BigDecimal tie = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      String text = tie.round(new MathContext(17 + random.nextInt(4))).toString();
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
  }

  @Test
  void writesNumbersThatReadBackExactly() {
    for (int k = 0; k < TRIES; k++) {
      assertRoundTrip(Double.longBitsToDouble(random.nextLong()));
      assertRoundTrip(random.nextGaussian() * Math.pow(10, random.nextInt(30) - 10));
    }
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertNeighboursRoundTrip(Math.scalb(1.0, exponent));
    }
    for (int exponent = -323; exponent <= 308; exponent++) {
      assertNeighboursRoundTrip(Double.parseDouble("1e" + exponent));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "-0", "3", "0.1", "-12.75", "0.0001", "1e-5", "1e+20", "1e+22", "4000000000"})
  void writesShortNumbersShort(String text) {
    assertEquals(text, format(Double.parseDouble(text)));
  }

  private static void assertNeighboursRoundTrip(double value) {
    assertRoundTrip(Math.nextDown(value));
    assertRoundTrip(value);
    assertRoundTrip(Math.nextUp(value));
  }

  private static void assertRoundTrip(double value) {
    String text = format(value);
    assertEquals(value, Double.parseDouble(text), text);
    assertEquals(value, parse(text), text);
  }

  private static String format(double value) {
    NumberText text = new NumberText(1);
    text.addLine(Integer.MAX_VALUE, value);
    String line = new String(text.bytes, 0, text.length, US_ASCII);
    return line.substring(line.indexOf(' ') + 1).strip();
  }

  private static double parse(String text) {
    NumberScanner scanner = new NumberScanner();
    assertEquals(text.length(), scanner.scan((text + "\n").getBytes(US_ASCII), 0), text);
    return scanner.value;
  }
}
