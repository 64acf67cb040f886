package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stir.verify.Numbers;

/**
 * Reads and shows the values of options. A bad one throws an exception that says what was expected.
 */
final class Values {
  private Values() {}

  static double real(String value) {
    if (value.equalsIgnoreCase("inf") || value.equalsIgnoreCase("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    // Ipopt's files may have Fortran's exponent.
    String text = value.replace('d', 'e').replace('D', 'e');
    // Java alone would also take "1d", "1f", "NaN" and hexadecimal.
    boolean plain = !value.isEmpty();
    for (int k = 0; k < value.length(); k++) {
      plain &= "0123456789+-.eE".indexOf(text.charAt(k)) >= 0;
    }
    String expected =
        value.contains(",")
            ? "expected a number with a decimal point, not a comma"
            : "expected a number";
    if (!plain) {
      throw new IllegalArgumentException(expected);
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
  }

  static double size(String value) {
    double number = real(value);
    if (number < 0) {
      throw new IllegalArgumentException("it must not be negative");
    }
    return number;
  }

  static double factor(String value) {
    double number = real(value);
    if (number == 0 || !Double.isFinite(number)) {
      throw new IllegalArgumentException("expected a finite number other than 0");
    }
    return number;
  }

  static boolean yes(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "yes", "true", "on", "1" -> true;
      case "no", "false", "off", "0" -> false;
      default -> throw new IllegalArgumentException("expected yes or no");
    };
  }

  static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }

  static double limit(String value) {
    return value.equalsIgnoreCase("none") ? Double.NaN : size(value);
  }

  static String given(double value) {
    return Double.isNaN(value) ? "none" : Numbers.general(value, 15);
  }

  /** Takes 1e4 and 100.0 too, as Python and Julia users write them. */
  static int whole(String value, int largest) {
    double number = real(value);
    if (number != Math.rint(number)
        || number < 0
        || (number > largest && largest < Integer.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "expected a whole number from 0" + (largest < Integer.MAX_VALUE ? " to " + largest : ""));
    }
    return (int) number;
  }

  static <E extends Enum<E>> E choice(String value, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E choice : choices) {
      words.add(word(choice));
    }
    return choices[words.indexOf(oneOf(value, words))];
  }

  /** Returns the value in lower case. */
  static String oneOf(String value, List<String> words) {
    String word = value.toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw new IllegalArgumentException("expected one of " + String.join(", ", words));
    }
    return word;
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
