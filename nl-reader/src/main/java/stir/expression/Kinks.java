package stir.expression;

/** Finds out whether an operator has its kink, or a jump, within reach of a step. */
public final class Kinks {
  /** A kink is within reach if it is at most so many steps away. */
  private static final double REACH = 4;

  /** A derivative that changes by less than this share of itself has not jumped. */
  private static final double LEAST_JUMP = 1e-6;

  private Kinks() {}

  /** Examines the terms of a block for the step from one set of slots to another. */
  public static boolean areNear(Block block, double[] from, double[] to) {
    if (block.shape.isSmooth()) {
      return false;
    }
    if (block.holdsCalls()) {
      return derivativeJumps(block, from, to);
    }
    Graph graph = new Graph();
    block.shape.build(graph);
    for (int term = 0; term < block.size; term++) {
      TermValues here = new TermValues(graph, block, term, from);
      TermValues there = new TermValues(graph, block, term, to);
      for (int id = 0; id < graph.size(); id++) {
        if (graph.node(id).inputs != 0 && isNear(graph.node(id), here, there)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNear(Node node, TermValues here, TermValues there) {
    double a = here.operand(node, 0);
    double b = here.operand(node, 1);
    double nextA = there.operand(node, 0);
    double nextB = there.operand(node, 1);
    return switch (node.op) {
      case ABS, SQRT -> vanishes(a, nextA);
      case POWER, SIGNPOW -> b > 0 && b < 2 && b != 1 && vanishes(a, nextA);
      case ASIN, ACOS, ACOSH -> vanishes(1 - Math.abs(a), 1 - Math.abs(nextA));
      case ATAN2 -> vanishes(a, nextA) && (b < 0 || vanishes(b, nextB));
      case LESS, MIN, MAX, LT, LE, EQ, GE, GT, NE -> vanishes(a - b, nextA - nextB);
      case SEGMENT ->
          vanishes(a - b, nextA - b)
              || vanishes(a - here.operand(node, 2), nextA - here.operand(node, 2));
      case MOD -> Math.floor(a / b) != Math.floor(nextA / nextB);
      default -> node.op.isStepwise() && here.of(node) != there.of(node);
    };
  }

  private static boolean vanishes(double value, double next) {
    return Double.isFinite(value) && !(Math.abs(value) > REACH * Math.abs(next - value));
  }

  /**
   * An imported function shows no operators. It has a kink if its second derivatives do not explain
   * the change in its first.
   */
  private static boolean derivativeJumps(Block block, double[] from, double[] to) {
    Machine machine = new Machine();
    int inputs = block.shape.inputCount;
    double[][] changes = new double[inputs][block.size];
    double[][] explained = new double[inputs][block.size];
    double[][] sizes = new double[inputs][block.size];
    for (int end = 0; end < 2; end++) {
      double[] slots = end == 0 ? from : to;
      machine.run(block, 1, slots);
      for (int p = 0; p < inputs; p++) {
        for (int term = 0; term < block.size; term++) {
          changes[p][term] += (2 * end - 1) * machine.output(p)[term];
          sizes[p][term] += Math.abs(machine.output(p)[term]);
        }
      }
      Routine second = machine.run(block, 2, slots);
      for (int k = 0; k < second.outputCount(); k++) {
        int p = second.firstInput(k);
        int q = second.secondInput(k);
        for (int term = 0; term < block.size; term++) {
          double half = machine.output(k)[term] / 2;
          explained[p][term] += half * (to[block.slot(q, term)] - from[block.slot(q, term)]);
          explained[q][term] +=
              p == q ? 0 : half * (to[block.slot(p, term)] - from[block.slot(p, term)]);
        }
      }
    }
    for (int p = 0; p < inputs; p++) {
      for (int term = 0; term < block.size; term++) {
        double allowed = Math.abs(changes[p][term]) / 2 + LEAST_JUMP * sizes[p][term];
        if (!(Math.abs(changes[p][term] - explained[p][term]) <= allowed)) {
          return true;
        }
      }
    }
    return false;
  }
}
