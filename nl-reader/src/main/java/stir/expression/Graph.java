package stir.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The expressions of one shape and its derivatives, simplified and with repeats shared. */
final class Graph {
  /** Three node numbers of this width and an operator make a key; shapes are far smaller. */
  private static final int ID_BITS = 19;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Long, Node> known = new HashMap<>();
  private final Map<Double, Node> literals = new HashMap<>();

  final Node zero = literal(0);
  final Node one = literal(1);

  int size() {
    return nodes.size();
  }

  Node node(int id) {
    return nodes.get(id);
  }

  Node literal(double value) {
    Node node = literals.get(value);
    if (node == null) {
      node = append(Op.LITERAL, value);
      literals.put(value, node);
    }
    return node;
  }

  /** Returns the input or the constant with this index. */
  Node leaf(Op op, int index) {
    long key = (long) op.code() << (3 * ID_BITS) | index;
    Node node = known.get(key);
    if (node == null) {
      node = append(op, index);
      known.put(key, node);
    }
    return node;
  }

  /** Returns the operator applied to the operands, exactly as written. */
  Node apply(Op op, Node... operands) {
    long key = (long) op.code() << (3 * ID_BITS);
    boolean allLiteral = true;
    for (int k = 0; k < operands.length; k++) {
      key |= (long) operands[k].id << (k * ID_BITS);
      allLiteral &= operands[k].op == Op.LITERAL;
    }
    if (allLiteral) {
      int last = operands.length - 1;
      Node second = operands[Math.min(1, last)];
      return literal(Arithmetic.apply(op, operands[0].value, second.value, operands[last].value));
    }
    Node node = known.get(key);
    if (node == null) {
      node = append(op, 0, operands);
      known.put(key, node);
    }
    return node;
  }

  Node add(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (b.op == Op.NEGATE) {
      return subtract(a, b.operands[0]);
    }
    if (a.op == Op.NEGATE) {
      return subtract(b, a.operands[0]);
    }
    return a.id <= b.id ? apply(Op.ADD, a, b) : apply(Op.ADD, b, a);
  }

  Node subtract(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return b.is(0) ? a : negate(b);
    }
    return b.op == Op.NEGATE ? add(a, b.operands[0]) : apply(Op.SUBTRACT, a, b);
  }

  Node negate(Node a) {
    if (a.is(0)) {
      return zero;
    }
    return a.op == Op.NEGATE ? a.operands[0] : apply(Op.NEGATE, a);
  }

  Node multiply(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return zero;
    }
    if (a.is(1) || b.is(1)) {
      return a.is(1) ? b : a;
    }
    if (a.is(-1) || b.is(-1)) {
      return negate(a.is(-1) ? b : a);
    }
    return a.id <= b.id ? apply(Op.MULTIPLY, a, b) : apply(Op.MULTIPLY, b, a);
  }

  /** Returns {@code guard * b}, which is 0 where the guard is 0 whatever b is. */
  Node guardedMultiply(Node guard, Node b) {
    return guard.op == Op.LITERAL || b.op == Op.LITERAL
        ? multiply(guard, b)
        : apply(Op.GUARDED_MULTIPLY, guard, b);
  }

  Node divide(Node a, Node b) {
    return a.is(0) ? zero : apply(Op.DIVIDE, a, b);
  }

  Node select(Node condition, Node a, Node b) {
    return a.is(0) && b.is(0) ? zero : apply(Op.IF, condition, a, b);
  }

  /** Returns a power, by multiplications or a square root where the exponent is a literal. */
  Node power(Node base, Node exponent) {
    if (exponent.is(0.5)) {
      return apply(Op.SQRT, base);
    }
    if (exponent.op != Op.LITERAL || exponent.value != (int) exponent.value) {
      return apply(Op.POWER, base, exponent);
    }
    Node result = one;
    Node square = base;
    for (int bits = Math.abs((int) exponent.value); bits > 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : multiply(result, square);
      square = bits == 1 ? square : multiply(square, square);
    }
    return exponent.value < 0 ? divide(one, result) : result;
  }

  private Node append(Op op, double value, Node... operands) {
    Node node = new Node(nodes.size(), op, value, operands);
    nodes.add(node);
    return node;
  }
}
