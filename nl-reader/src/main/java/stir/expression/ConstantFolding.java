package stir.expression;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Differentiates single terms with their fixed inputs put in. With q fixed at 0, {@code (q/d)^0.6}
 * is a constant, but its shape's derivative by d is 0 times infinity. Each thread needs its own.
 */
public final class ConstantFolding {
  /** More ways to fold than this are rare, and are not all remembered. */
  private static final int MOST_FOLDS = 256;

  /** A shape's graph, and its derivatives where some of its nodes are constant. */
  private static final class Fold {
    final Graph graph = new Graph();
    final Node root;
    final Differentiator by;

    Fold(Shape shape, BitSet constant) {
      root = shape.build(graph);
      by = new Differentiator(graph, constant);
    }
  }

  private static final BitSet NO_NODES = new BitSet();

  private final FixedSlots fixed;
  private final Map<Shape, Map<BitSet, Fold>> folds = new HashMap<>();

  public ConstantFolding(FixedSlots fixed) {
    this.fixed = fixed;
  }

  /** Tells whether a term keeps its value when the slots that are not fixed move. */
  public boolean isConstant(Block block, int term, double[] slots) {
    int count = fixedInputs(block, term);
    return count == block.shape.inputCount
        || (count > 0
            && !block.holdsCalls()
            && constantNodes(block, term, slots).get(fold(block.shape, NO_NODES).root.id));
  }

  /** Computes again each undefined result of a routine that is a derivative by moving inputs. */
  void mend(Block block, int order, double[] slots, Routine routine, double[][] registers) {
    for (int k = 0; k < routine.outputCount(); k++) {
      double[] results = registers[routine.outputs[k]];
      int p = routine.firstInput(k);
      int q = routine.secondInput(k);
      for (int i = 0; i < block.size; i++) {
        if (!Double.isFinite(results[i])
            && !fixed.contains(block.slot(p, i))
            && !fixed.contains(block.slot(q, i))
            && fixedInputs(block, i) > 0) {
          Fold fold = fold(block.shape, constantNodes(block, i, slots));
          Node first = fold.by.of(fold.root, p);
          Node wanted = order == 1 ? first : fold.by.of(first, q);
          results[i] = new TermValues(fold.graph, block, i, slots).of(wanted);
        }
      }
    }
  }

  private int fixedInputs(Block block, int term) {
    int count = 0;
    for (int p = 0; p < block.shape.inputCount; p++) {
      count += fixed.contains(block.slot(p, term)) ? 1 : 0;
    }
    return count;
  }

  private Fold fold(Shape shape, BitSet constant) {
    Map<BitSet, Fold> known = folds.get(shape);
    if (known == null || known.size() > MOST_FOLDS) {
      known = new HashMap<>();
      folds.put(shape, known);
    }
    Fold fold = known.get(constant);
    if (fold == null) {
      fold = new Fold(shape, constant);
      known.put(constant, fold);
    }
    return fold;
  }

  /** Returns the numbers of the constant nodes, which are the same in every graph of a shape. */
  private BitSet constantNodes(Block block, int term, double[] slots) {
    Fold plain = fold(block.shape, NO_NODES);
    TermValues values = new TermValues(plain.graph, block, term, slots);
    BitSet constant = new BitSet();
    for (int id = 0; id <= plain.root.id; id++) {
      Node node = plain.graph.node(id);
      boolean all = node.op != Op.VARIABLE || fixed.contains(block.slot((int) node.value, term));
      for (Node operand : node.operands) {
        all &= constant.get(operand.id);
      }
      constant.set(id, all || isAbsorbed(node, constant, values));
    }
    return constant;
  }

  /** Tells whether one constant operand decides the value of an operation that is defined. */
  private static boolean isAbsorbed(Node node, BitSet constant, TermValues values) {
    if (node.operands.length < 2 || Double.isNaN(values.of(node))) {
      return false;
    }
    double a = constant.get(node.operands[0].id) ? values.operand(node, 0) : Double.NaN;
    double b = constant.get(node.operands[1].id) ? values.operand(node, 1) : Double.NaN;
    return switch (node.op) {
      case MULTIPLY -> a == 0 || b == 0;
      case DIVIDE, MOD -> a == 0;
      case POWER -> (a == 0 && values.operand(node, 1) > 0) || a == 1 || b == 0;
      case SIGNPOW -> a == 0 || Math.abs(a) == 1;
      case ATAN2 ->
          (a == 0 && values.operand(node, 1) != 0) || (b == 0 && values.operand(node, 0) != 0);
      case IF -> !Double.isNaN(a) && constant.get(node.operands[a != 0 ? 1 : 2].id);
      default -> false;
    };
  }
}
