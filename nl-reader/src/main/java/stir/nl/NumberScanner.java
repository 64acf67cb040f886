package stir.nl;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Reads a real number from bytes, with C's spellings and correct rounding. */
final class NumberScanner {
  /** Another digit still fits a long below this. */
  private static final long ROOM = Long.MAX_VALUE / 10 - 1;

  /** Far beyond any double, and safe from overflow. */
  private static final int HUGE_EXPONENT = 100_000_000;

  /** The number that the last successful scan found. */
  double value;

  private int exponent;

  /** Tells whether a field ends before this byte. */
  static boolean endsField(int c) {
    return c == '\n' || c == ' ' || c == '\t' || c == '\r' || c == '#';
  }

  /** Returns the end of the number at this position, or -1. A line end must follow somewhere. */
  int scan(byte[] text, int start) {
    boolean negative = text[start] == '-';
    int first = negative || text[start] == '+' ? start + 1 : start;
    int at = first;
    int point = -1;
    long digits = 0;
    for (; digits < ROOM; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (digit == '.' - '0' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int decimals = point < 0 ? 0 : at - point - 1;
    boolean hasDigits = at - first > (point < 0 ? 0 : 1);
    exponent = 0;
    if ((text[at] | ' ') == 'e') {
      at = scanExponent(text, at);
    }
    double magnitude = PowersOfTen.toDouble(digits, exponent - decimals);
    if (!hasDigits || !endsField(text[at]) || Double.isNaN(magnitude)) {
      return scanUnusual(text, start);
    }
    value = negative ? -magnitude : magnitude;
    return at;
  }

  private int scanExponent(byte[] text, int letter) {
    boolean negative = text[letter + 1] == '-';
    int first = negative || text[letter + 1] == '+' ? letter + 2 : letter + 1;
    int at = first;
    int size = 0;
    for (; text[at] >= '0' && text[at] <= '9'; at++) {
      size = Math.min(10 * size + text[at] - '0', HUGE_EXPONENT);
    }
    exponent = negative ? -size : size;
    return at == first ? letter : at;
  }

  /** Handles words, very long numbers and hard roundings, and rejects what is no number. */
  private int scanUnusual(byte[] text, int start) {
    int end = start;
    while (!endsField(text[end])) {
      end++;
    }
    if (end == start) {
      return -1;
    }
    String field = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    boolean negative = text[start] == '-';
    String word = field.substring(negative || text[start] == '+' ? 1 : 0).toLowerCase(Locale.ROOT);
    if (word.equals("inf") || word.equals("infinity")) {
      value = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (word.equals("nan")) {
      value = Double.NaN;
    } else if (text[start] < '+' || text[end - 1] < '.' || text[end - 1] > '9') {
      return -1; // Java would take "1d" and "1f", and skip control characters.
    } else {
      try {
        value = Double.parseDouble(field);
      } catch (NumberFormatException e) {
        return -1;
      }
    }
    return end;
  }
}
