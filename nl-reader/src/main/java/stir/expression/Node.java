package stir.expression;

/** A node of a {@link Graph}. Equal expressions are the same node, so identity is equality. */
final class Node {
  /** The position in the graph; operands come first. */
  final int id;

  final Op op;
  final Node[] operands;

  /** The value of a literal, or the index of an input or constant. */
  final double value;

  /** One bit for each input on which the node depends. */
  final int inputs;

  /** Whether a kink or jump in the inputs lies at or below this node. */
  final boolean kinked;

  Node(int id, Op op, double value, Node... operands) {
    this.id = id;
    this.op = op;
    this.value = value;
    this.operands = operands;
    int mask = op == Op.VARIABLE ? 1 << (int) value : 0;
    boolean below = false;
    for (Node operand : operands) {
      mask |= operand.inputs;
      below |= operand.kinked;
    }
    inputs = mask;
    kinked = below || (mask != 0 && !op.isSmooth());
  }

  boolean is(double literal) {
    return op == Op.LITERAL && value == literal;
  }

  boolean dependsOn(int input) {
    return (inputs >> input & 1) != 0;
  }
}
