package stir.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The value of each operator. What AMPL reports as an evaluation error, such as a division by zero
 * or an overflow of exp, is NaN here, so that no later operator can make a number of it again.
 */
final class Arithmetic {
  /** No double has a digit this far from the decimal point. */
  private static final int MAX_DECIMALS = 1100;

  /** Beyond this, a * a + 1 is a * a, and squaring may overflow. */
  private static final double LARGE = 1e9;

  private Arithmetic() {}

  /** Turns an infinity into NaN, without a branch so that loops over it vectorize. */
  static double defined(double value) {
    return value + 0 * value;
  }

  static double power(double base, double exponent) {
    return defined(Math.pow(base, exponent));
  }

  static double lowerPower(double base, double exponent, double higher) {
    return Math.abs(higher) >= Double.MIN_NORMAL ? higher / base : power(base, exponent);
  }

  static double apply(Op op, double a, double b, double c) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> defined(a / b);
      case POWER -> power(a, b);
      case LOWER_POWER -> lowerPower(a, b, c);
      case GUARDED_MULTIPLY -> a == 0 ? 0 : a * b;
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SIGN -> a < 0 ? -1 : 1;
      case LESS -> Math.max(a - b, 0);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case MOD -> a % b;
      case SEGMENT -> Math.min(Math.max(a, b), c) - Math.min(Math.max(0, b), c);
      case SEGMENT_SLOPE -> truth(a > 0 ? b < a && a <= c : b <= a && a < c);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
      case OR -> a != 0 ? truthOf(a) : truthOf(b);
      case AND -> a == 0 || Double.isNaN(a) ? truthOf(a) : truthOf(b);
      default -> op.isStepwise() ? step(op, a, b) : defined(transcendental(op, a, b));
    };
  }

  private static double transcendental(Op op, double a, double b) {
    return switch (op) {
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
      case ACOSH -> acosh(a);
      case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
      case LOGISTIC -> 1 / (1 + Math.exp(-a));
      case SIGNPOW -> Math.signum(a) * Math.pow(Math.abs(a), b);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static double asinh(double a) {
    return a > LARGE
        ? Math.log(a) + Math.log(2)
        : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
  }

  private static double acosh(double a) {
    return a > LARGE
        ? Math.log(a) + Math.log(2)
        : Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
  }

  private static double step(Op op, double a, double b) {
    if (Double.isNaN(a) || (op.arity() == 2 && Double.isNaN(b))) {
      return Double.NaN;
    }
    return switch (op) {
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case QUOTIENT -> defined(a / b < 0 ? Math.ceil(a / b) : Math.floor(a / b));
      case PRECISION -> toDigits(a, b);
      case ROUND -> toDecimals(a, b, RoundingMode.HALF_EVEN);
      case TRUNC -> toDecimals(a, b, RoundingMode.DOWN);
      case NOT -> truth(a == 0);
      case IFF -> truth((a != 0) == (b != 0));
      case LT -> truth(a < b);
      case LE -> truth(a <= b);
      case EQ -> truth(a == b);
      case GE -> truth(a >= b);
      case GT -> truth(a > b);
      case NE -> truth(a != b);
      case COUNT -> a + truth(b != 0);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static double toDigits(double a, double digits) {
    if (Double.isInfinite(a) || digits < 1) {
      return a;
    }
    int kept = (int) Math.min(digits, MAX_DECIMALS);
    return new BigDecimal(a).round(new MathContext(kept, RoundingMode.HALF_EVEN)).doubleValue();
  }

  private static double toDecimals(double a, double decimals, RoundingMode mode) {
    if (Double.isInfinite(a)) {
      return a;
    }
    int kept = (int) Math.max(-MAX_DECIMALS, Math.min(decimals, MAX_DECIMALS));
    // 0.3 lies just below three tenths, and truncating it to one decimal must not give 0.2.
    BigDecimal exact = mode == RoundingMode.DOWN ? BigDecimal.valueOf(a) : new BigDecimal(a);
    return exact.setScale(kept, mode).doubleValue();
  }

  private static double truth(boolean condition) {
    return condition ? 1 : 0;
  }

  private static double truthOf(double value) {
    return Double.isNaN(value) ? value : truth(value != 0);
  }
}
