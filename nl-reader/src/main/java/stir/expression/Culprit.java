package stir.expression;

import java.util.ArrayList;
import java.util.List;

/** The innermost operation of a term whose value, or a derivative of it, is not a number. */
public final class Culprit {
  private final Block block;
  private final int term;
  private final Graph graph = new Graph();
  private final Differentiator differentiator = new Differentiator(graph);
  private final TermValues values;
  private final Node node;

  /** Examines a term that is undefined at this order of derivative. */
  public Culprit(Block block, int term, int order, double[] slots) {
    this.block = block;
    this.term = term;
    values = new TermValues(graph, block, term, slots);
    Node inner = block.shape.build(graph);
    Node outer;
    do {
      outer = inner;
      inner = undefinedOperand(outer, order);
    } while (inner != null);
    node = outer;
  }

  /** Returns the slots that the operation depends on. */
  public int[] slots() {
    IntList found = new IntList();
    for (int p = 0; p < block.shape.inputCount; p++) {
      if (node.dependsOn(p)) {
        found.add(block.slot(p, term));
      }
    }
    return found.toArray();
  }

  /** Tells whether the term merely reads a slot that is undefined already. */
  public boolean isInput() {
    return node.op == Op.VARIABLE;
  }

  /** Returns the operation with the values of its operands, such as {@code log(-1.0)}. */
  public String operation() {
    List<String> operands = new ArrayList<>();
    for (Node operand : node.operands) {
      operands.add(Double.toString(values.of(operand)));
    }
    String symbol = node.op.symbol();
    if (operands.isEmpty()) {
      return "the " + symbol + " " + values.of(node);
    }
    if (operands.size() == 2 && !Character.isLetter(symbol.charAt(0))) {
      String left = operands.get(0);
      return (left.startsWith("-") ? "(" + left + ")" : left)
          + " "
          + symbol
          + " "
          + operands.get(1);
    }
    return symbol + "(" + String.join(", ", operands) + ")";
  }

  private Node undefinedOperand(Node parent, int order) {
    Node[] operands = parent.operands;
    if (parent.op == Op.IF && !Double.isNaN(values.of(operands[0]))) {
      operands = new Node[] {operands[values.of(operands[0]) != 0 ? 1 : 2]};
    }
    for (Node operand : operands) {
      IntList ignored = new IntList();
      for (Node result :
          block.shape.derivatives(differentiator, operand, order, ignored, ignored)) {
        if (!Double.isFinite(values.of(result))) {
          return operand;
        }
      }
    }
    return null;
  }
}
