package stir.verify;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, in every locale alike. java.util.Formatter would slow the start. */
public final class Numbers {
  private Numbers() {}

  /** Returns the form d.ddde+dd, with this many decimals. */
  public static String scientific(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = round(Math.abs(value), decimals + 1);
    String digits = rounded.unscaledValue().toString();
    int exponent = value == 0 ? 0 : digits.length() - 1 - rounded.scale();
    return (value < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + digits.substring(1)
        + "0".repeat(decimals + 1 - digits.length())
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Returns at most this many significant digits, with an exponent only where it helps. */
  public static String general(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = round(value, digits).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12);
    return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  /** Returns a number of things, with the noun in the plural unless there is one. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits));
  }
}
