package stir.dag;

/** One operation of a {@link Dag}. Equal expressions are one vertex, so identity is equality. */
public final class Vertex {
  enum Kind {
    VARIABLE,
    /** The constant, plus each operand times its number. */
    SUM,
    /** The product of the operands, each to the power of its number. */
    PRODUCT,
    EXP,
    LOG,
    ABS,
    MAX,
    /** Anything else, up to its number in magnitude. Its operands may not even be evaluated. */
    OTHER
  }

  static final double EPSILON = Math.ulp(1.0);

  /** Operands have smaller ones, and a variable has its index. */
  final int id;

  final Kind kind;
  final Vertex[] operands;
  final double[] numbers;
  final double constant;

  /** Whether it is a constant plus multiples of variables. */
  final boolean affine;

  Vertex(int id, Kind kind, Vertex[] operands, double[] numbers, double constant) {
    this.id = id;
    this.kind = kind;
    this.operands = operands;
    this.numbers = numbers;
    this.constant = constant;
    boolean linear = kind == Kind.VARIABLE || kind == Kind.SUM;
    for (Vertex operand : operands) {
      linear &= operand.kind == Kind.VARIABLE;
    }
    affine = linear;
  }

  /** Returns the value if it is a constant, and otherwise NaN. */
  public double value() {
    return kind == Kind.SUM && operands.length == 0 ? constant : Double.NaN;
  }

  /**
   * Returns the error of a sum, relative to its terms: that of the additions, and of the numbers
   * that the normal form has multiplied together.
   */
  double rounding() {
    return (operands.length + 16) * EPSILON;
  }

  static boolean isWhole(double number) {
    return number == Math.rint(number);
  }

  static boolean isEven(double number) {
    return isWhole(number / 2);
  }
}
