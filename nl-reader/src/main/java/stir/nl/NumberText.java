package stir.nl;

/** Writes numbers as ASCII into a buffer, so that they read back exactly. */
final class NumberText {
  /** The longest line of one index and one number. */
  static final int MAX_LINE = 40;

  /** So many digits identify every double. */
  private static final int DIGITS = 17;

  private static final long TEN_TO_DIGITS = 100_000_000_000_000_000L;
  private static final double LOG10_OF_2 = 0.3010299956639812;

  /** Numbers with more leading zeros than this get an exponent. */
  private static final int MAX_LEADING_ZEROS = 4;

  private static final int EIGHT_DIGITS = 100_000_000;

  final byte[] bytes;
  int length;

  NumberText(int lines) {
    bytes = new byte[lines * MAX_LINE];
  }

  void addLine(double value) {
    addNumber(value);
    add('\n');
  }

  void addLine(int index, double value) {
    addIndex(index);
    add(' ');
    addLine(value);
  }

  private void add(char c) {
    bytes[length++] = (byte) c;
  }

  private void addIndex(int index) {
    int count = 1;
    for (int rest = index; rest >= 10; rest /= 10) {
      count++;
    }
    putDigits(index, length, count);
    length += count;
  }

  private void addNumber(double value) {
    if (!Double.isFinite(value)) {
      for (char c : Double.toString(value).toCharArray()) {
        add(c);
      }
      return;
    }
    if (Double.doubleToRawLongBits(value) < 0) {
      add('-');
    }
    double size = Math.abs(value);
    if (size == (int) size) {
      addIndex((int) size);
    } else {
      addPositive(size);
    }
  }

  private void addPositive(double value) {
    int binary =
        value >= Double.MIN_NORMAL
            ? Math.getExponent(value)
            : Math.getExponent(value * 0x1p64) - 64;
    // The decimal exponent of the first digit, or one less.
    int exponent = (int) Math.floor(binary * LOG10_OF_2);
    long digits = PowersOfTen.toDigits(value, DIGITS - 1 - exponent);
    if (digits >= TEN_TO_DIGITS) {
      exponent++;
      digits = PowersOfTen.toDigits(value, DIGITS - 1 - exponent);
    }
    // People read these files too: 0.1 is better than 0.10000000000000001.
    long shorter = (digits + 50) / 100 * 100;
    if (PowersOfTen.toDouble(shorter / 100, exponent - DIGITS + 3) != value) {
      layOut(digits, exponent);
    } else if (shorter < TEN_TO_DIGITS) {
      layOut(shorter, exponent);
    } else {
      layOut(shorter / 10, exponent + 1);
    }
  }

  private void layOut(long digits, int exponent) {
    boolean plain = exponent >= -MAX_LEADING_ZEROS && exponent < DIGITS - 1;
    int whole = plain ? exponent + 1 : 1;
    if (whole <= 0) {
      add('0');
      add('.');
      for (int k = whole; k < 0; k++) {
        add('0');
      }
      putAllDigits(digits, length);
      length += DIGITS;
    } else {
      putAllDigits(digits, length + 1);
      System.arraycopy(bytes, length + 1, bytes, length, whole);
      bytes[length + whole] = '.';
      length += DIGITS + 1;
    }
    while (bytes[length - 1] == '0') {
      length--;
    }
    if (bytes[length - 1] == '.') {
      length--;
    }
    if (!plain) {
      add('e');
      add(exponent < 0 ? '-' : '+');
      addIndex(Math.abs(exponent));
    }
  }

  private void putAllDigits(long digits, int at) {
    putDigits((int) (digits / EIGHT_DIGITS), at, DIGITS - 8);
    putDigits((int) (digits % EIGHT_DIGITS), at + DIGITS - 8, 8);
  }

  private void putDigits(int number, int at, int count) {
    int rest = number;
    for (int k = at + count - 1; k >= at; k--) {
      // Division by 10 as a multiplication, which the quick compiler does not do by itself.
      int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35);
      bytes[k] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
  }
}
