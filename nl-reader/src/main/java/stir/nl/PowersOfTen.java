package stir.nl;

import java.math.BigInteger;

/** Exact conversion between decimals and doubles, through 128-bit powers of ten. */
final class PowersOfTen {
  /** Covers every double, the smallest one times 10^17 included. */
  private static final int RANGE = 345;

  /** Integers up to this and the powers in {@link #EXACT} are doubles, so one rounding remains. */
  private static final long MAX_EXACT = 1L << 53;

  private static final double[] EXACT = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final int FRACTION_BITS = 52;

  /** Filled on demand. Entries are immutable, so threads may race to make one. */
  private static final Power[] POWERS = new Power[2 * RANGE + 1];

  private PowersOfTen() {}

  /**
   * Returns the double nearest to {@code digits * 10^exponent}, or NaN in the rare cases that need
   * more precision: a near tie, and a result that is not a normal number.
   */
  static double toDouble(long digits, int exponent) {
    if (digits <= MAX_EXACT && Math.abs(exponent) < EXACT.length) {
      double exact = (double) digits;
      return exponent < 0 ? exact / EXACT[-exponent] : exact * EXACT[exponent];
    }
    if (digits == 0) {
      return 0;
    }
    return Math.abs(exponent) > RANGE ? Double.NaN : round(digits, power(exponent));
  }

  /** Returns {@code value * 10^exponent}, rounded; it must lie between 1 and 2^61. */
  static long toDigits(double value, int exponent) {
    long bits = Double.doubleToRawLongBits(value);
    int biased = (int) (bits >>> FRACTION_BITS);
    long mantissa = (bits & (1L << FRACTION_BITS) - 1) | (biased > 0 ? 1L << FRACTION_BITS : 0);
    int zeros = Long.numberOfLeadingZeros(mantissa);
    int binaryExponent = Math.max(biased, 1) - Double.MAX_EXPONENT - FRACTION_BITS - zeros;
    Power power = power(exponent);
    long product = power.times(mantissa << zeros);
    return ((product >>> (-(binaryExponent + power.exponent) - 1)) + 1) >>> 1;
  }

  private static double round(long digits, Power power) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long product = power.times(digits << zeros);
    int dropped = product < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long rest = product & 2 * half - 1;
    // The product falls short of the true one by less than a unit of the word below it.
    long below = power.nextWord(digits << zeros);
    if ((rest == half && below == 0) || (rest == half - 1 && (below == -1 || below == -2))) {
      return Double.NaN;
    }
    int biased = power.exponent - zeros + dropped + FRACTION_BITS + Double.MAX_EXPONENT;
    if (biased < 1 || biased >= 2 * Double.MAX_EXPONENT) {
      return Double.NaN;
    }
    long mantissa = (product >>> dropped) + (rest >= half ? 1 : 0);
    return Double.longBitsToDouble(((long) (biased - 1) << FRACTION_BITS) + mantissa);
  }

  private static Power power(int exponent) {
    Power power = POWERS[exponent + RANGE];
    if (power == null) {
      power = new Power(exponent);
      POWERS[exponent + RANGE] = power;
    }
    return power;
  }

  private static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
  }

  /** A power of ten as the fraction {@code 0.high low} in binary, times 2^exponent. */
  private static final class Power {
    private final long high;
    private final long low;
    private final int exponent;

    Power(int decimalExponent) {
      BigInteger whole = BigInteger.TEN.pow(Math.abs(decimalExponent));
      int length = whole.bitLength();
      BigInteger bits =
          decimalExponent >= 0
              ? whole.shiftLeft(128 - length)
              : BigInteger.ONE.shiftLeft(127 + length).divide(whole);
      high = bits.shiftRight(64).longValue();
      low = bits.longValue();
      exponent = decimalExponent >= 0 ? length : 1 - length;
    }

    /** Returns the whole part of the fraction times an unsigned factor. */
    long times(long factor) {
      boolean carry = nextWord(factor) + Long.MIN_VALUE < factor * high + Long.MIN_VALUE;
      return unsignedMultiplyHigh(factor, high) + (carry ? 1 : 0);
    }

    long nextWord(long factor) {
      return factor * high + unsignedMultiplyHigh(factor, low);
    }
  }
}
