package stir.expression;

/** The value of each operation in one term, computed when it is asked for. */
final class TermValues {
  private final Graph graph;
  private final Block block;
  private final int term;
  private final double[] slots;
  private final DoubleList values = new DoubleList();

  /** Takes a graph that holds the block's shape. It may still grow. */
  TermValues(Graph graph, Block block, int term, double[] slots) {
    this.graph = graph;
    this.block = block;
    this.term = term;
    this.slots = slots;
  }

  double of(Node wanted) {
    while (values.size() <= wanted.id) {
      Node next = graph.node(values.size());
      values.add(
          switch (next.op) {
            case LITERAL -> next.value;
            case CONSTANT -> block.constants[(int) next.value][term];
            case VARIABLE -> slots[block.slot((int) next.value, term)];
            default ->
                Arithmetic.apply(next.op, operand(next, 0), operand(next, 1), operand(next, 2));
          });
    }
    return values.get(wanted.id);
  }

  /** Returns an operand's value, or 0 if the operation has no such operand. */
  double operand(Node parent, int index) {
    return index < parent.operands.length ? of(parent.operands[index]) : 0;
  }
}
