package stir.nl;

import stir.expression.Op;

/** The operator numbers of the file format. */
final class Opcodes {
  static final int PLUS = 0;
  static final int MINUS = 1;
  static final int TIMES = 2;
  static final int MIN = 11;
  static final int MAX = 12;
  static final int NEGATE = 16;
  static final int SUM = 54;
  static final int COUNT = 59;
  static final int NUMBER_OF = 60;
  static final int NUMBER_OF_STRINGS = 61;
  static final int PIECEWISE_LINEAR = 64;
  static final int FOR_ALL = 70;
  static final int EXISTS = 71;
  static final int ALL_DIFFERENT = 74;
  static final int NOT_ALL_DIFFERENT = 75;

  static final int SQUARE = 77;

  private static final Op[] FIXED = new Op[81];

  static {
    from(0, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MOD, Op.POWER, Op.LESS);
    from(13, Op.FLOOR, Op.CEIL, Op.ABS, Op.NEGATE);
    from(20, Op.OR, Op.AND, Op.LT, Op.LE, Op.EQ);
    from(28, Op.GE, Op.GT, Op.NE);
    from(34, Op.NOT, Op.IF);
    from(37, Op.TANH, Op.TAN, Op.SQRT, Op.SINH, Op.SIN, Op.LOG10, Op.LOG, Op.EXP, Op.COSH, Op.COS);
    from(47, Op.ATANH, Op.ATAN2, Op.ATAN, Op.ASINH, Op.ASIN, Op.ACOSH, Op.ACOS);
    from(55, Op.QUOTIENT, Op.PRECISION, Op.ROUND, Op.TRUNC);
    from(62, Op.LE, Op.GE); // atleast and atmost
    from(65, Op.IF, Op.EQ, Op.GT, Op.LT, Op.NE); // if on strings, exactly, and three negations
    from(72, Op.IF, Op.IFF);
    from(76, Op.POWER); // with a constant exponent
    from(78, Op.POWER); // with a constant base
    from(79, Op.LOGISTIC, Op.SIGNPOW);
  }

  private Opcodes() {}

  /** Returns the operator if the code has a fixed number of operands, and null otherwise. */
  static Op fixed(int code) {
    return code >= 0 && code < FIXED.length ? FIXED[code] : null;
  }

  private static void from(int code, Op... ops) {
    System.arraycopy(ops, 0, FIXED, code, ops.length);
  }
}
