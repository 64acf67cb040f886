package stir.expression;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Symbolic derivatives within a graph. They are taken forward, so that the derivative of a branch
 * is a branch of derivatives and the side not taken cannot reach the result. Kinks follow AMPL's
 * library. The recursion is as deep as a shape, which is small.
 */
final class Differentiator {
  private final Graph g;
  private final Map<Integer, Node> known = new HashMap<>();
  private final BitSet constant;

  Differentiator(Graph graph) {
    this(graph, new BitSet());
  }

  /** Takes the nodes with these numbers for constants, whatever inputs they read. */
  Differentiator(Graph graph, BitSet constant) {
    g = graph;
    this.constant = constant;
  }

  /** Returns the derivative of y by one input. */
  Node of(Node y, int input) {
    if (!y.dependsOn(input) || y.op.isStepwise() || constant.get(y.id)) {
      return g.zero;
    }
    if (y.op == Op.VARIABLE) {
      return g.one;
    }
    int key = y.id * Shape.MAX_INPUTS + input;
    Node result = known.get(key);
    if (result == null) {
      result = y.operands.length == 1 ? ofUnary(y, input) : ofOther(y, input);
      known.put(key, result);
    }
    return result;
  }

  private Node ofUnary(Node y, int input) {
    Node a = y.operands[0];
    Node da = of(a, input);
    return y.op == Op.NEGATE ? g.negate(da) : chain(slope(y, a), da);
  }

  /** Where a kink makes an operand flat, as in sqrt(max(x, 0)), an infinite slope is harmless. */
  private Node chain(Node slope, Node inner) {
    return inner.kinked ? g.guardedMultiply(inner, slope) : g.multiply(slope, inner);
  }

  private Node slope(Node y, Node a) {
    return switch (y.op) {
      case SQRT -> g.divide(g.literal(0.5), y);
      case EXP -> y;
      case LOG -> inverse(a);
      case LOG10 -> g.divide(g.literal(1 / Math.log(10)), a);
      case SIN -> g.apply(Op.COS, a);
      case COS -> g.negate(g.apply(Op.SIN, a));
      case TAN -> onePlusSquare(y);
      case ASIN -> inverse(g.apply(Op.SQRT, oneMinusSquare(a)));
      case ACOS -> g.negate(inverse(g.apply(Op.SQRT, oneMinusSquare(a))));
      case ATAN -> inverse(onePlusSquare(a));
      case SINH -> g.apply(Op.COSH, a);
      case COSH -> g.apply(Op.SINH, a);
      // 1 - y^2 would lose all its digits in the tails.
      case TANH -> g.multiply(g.literal(4), logisticSlope(g.add(a, a)));
      case ASINH -> inverse(g.apply(Op.SQRT, onePlusSquare(a)));
      case ACOSH -> inverse(g.apply(Op.SQRT, g.negate(oneMinusSquare(a))));
      case ATANH -> inverse(oneMinusSquare(a));
      case LOGISTIC -> logisticSlope(a);
      case ABS -> g.apply(Op.SIGN, a);
      default -> throw new IllegalArgumentException(y.op.name());
    };
  }

  private Node ofOther(Node y, int input) {
    Node a = y.operands[0];
    Node b = y.operands[1];
    if (y.op == Op.IF) {
      return g.select(a, of(b, input), of(y.operands[2], input));
    }
    Node da = of(a, input);
    Node db = of(b, input);
    return switch (y.op) {
      case ADD -> g.add(da, db);
      case SUBTRACT -> g.subtract(da, db);
      case MULTIPLY ->
          a.id == b.id ? g.multiply(g.add(a, a), da) : g.add(g.multiply(b, da), g.multiply(a, db));
      case GUARDED_MULTIPLY -> g.add(g.guardedMultiply(da, b), g.guardedMultiply(a, db));
      case DIVIDE -> g.divide(g.subtract(da, g.multiply(y, db)), b);
      case POWER, LOWER_POWER -> ofPower(y, a, da, db);
      case SIGNPOW -> ofPower(y, g.apply(Op.ABS, a), da, db);
      case ATAN2 ->
          g.divide(
              g.subtract(g.multiply(b, da), g.multiply(a, db)),
              g.add(g.multiply(a, a), g.multiply(b, b)));
      case LESS -> g.select(g.apply(Op.GE, a, b), g.subtract(da, db), g.zero);
      case MIN -> g.select(g.apply(Op.LE, a, b), da, db);
      case MAX -> g.select(g.apply(Op.GE, a, b), da, db);
      case MOD -> g.subtract(da, g.multiply(g.apply(Op.QUOTIENT, a, b), db));
      case SEGMENT -> g.multiply(g.apply(Op.SEGMENT_SLOPE, y.operands), da);
      default -> throw new IllegalArgumentException(y.op.name());
    };
  }

  /** The guards give the finite limits at a base of 0, where 0^-1 and log(0) would appear. */
  private Node ofPower(Node y, Node base, Node dBase, Node dExponent) {
    Node exponent = y.operands[1];
    Node lower =
        y.op == Op.SIGNPOW
            ? g.apply(Op.POWER, base, g.subtract(exponent, g.one))
            : g.apply(Op.LOWER_POWER, base, g.subtract(exponent, g.one), y);
    Node byBase = g.guardedMultiply(exponent, lower);
    Node byExponent = g.guardedMultiply(y, g.apply(Op.LOG, base));
    return exponent.inputs == 0
        ? chain(byBase, dBase)
        : g.add(g.guardedMultiply(dBase, byBase), g.guardedMultiply(dExponent, byExponent));
  }

  private Node logisticSlope(Node a) {
    return g.multiply(g.apply(Op.LOGISTIC, a), g.apply(Op.LOGISTIC, g.negate(a)));
  }

  private Node inverse(Node a) {
    return g.divide(g.one, a);
  }

  private Node onePlusSquare(Node a) {
    return g.add(g.one, g.multiply(a, a));
  }

  private Node oneMinusSquare(Node a) {
    return g.multiply(g.subtract(g.one, a), g.add(g.one, a));
  }
}
