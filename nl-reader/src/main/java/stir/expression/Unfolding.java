package stir.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stir.dag.Dag;
import stir.dag.DagBuilder;
import stir.dag.Vertex;

/** Turns the blocks of a network back into expressions. */
public final class Unfolding implements Comparator<Integer> {
  private final Network network;
  private final DagBuilder dag;
  private final Vertex[] slots;

  public Unfolding(Network network, Runnable checkStop) {
    this.network = network;
    dag = new DagBuilder(network.variableCount, checkStop);
    slots = new Vertex[network.slotCount()];
  }

  /** Returns the rows and a multiple of an objective, or of none for -1. */
  public Dag dag(int objective, double factor) {
    int n = network.variableCount;
    for (int j = 0; j < n; j++) {
      slots[j] = dag.variable(j);
    }
    List<Integer> order = new ArrayList<>();
    for (int u = 0; u < network.levels.length; u++) {
      order.add(u);
    }
    order.sort(this);
    IntList[] terms = termsOf(network.intermediates);
    for (int u : order) {
      slots[n + u] = function(network.intermediates, u, terms[u]);
    }
    terms = termsOf(network.rows);
    Vertex[] rows = new Vertex[terms.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = function(network.rows, i, terms[i]);
    }
    Vertex goal =
        objective < 0
            ? dag.constant(0)
            : function(network.objectives, objective, termsOf(network.objectives)[objective]);
    return dag.build(dag.times(factor, goal), rows);
  }

  /** Orders intermediates so that each reads only earlier ones. */
  @Override
  public int compare(Integer first, Integer second) {
    return Integer.compare(network.levels[first], network.levels[second]);
  }

  /** Lists for each function its terms, as pairs of a block and a place in it. */
  private static IntList[] termsOf(Functions functions) {
    IntList[] terms = new IntList[functions.count()];
    for (int f = 0; f < terms.length; f++) {
      terms[f] = new IntList();
    }
    for (int b = 0; b < functions.blocks.length; b++) {
      for (int i = 0; i < functions.blocks[b].size; i++) {
        terms[functions.blocks[b].owner(i)].add(b);
        terms[functions.blocks[b].owner(i)].add(i);
      }
    }
    return terms;
  }

  private Vertex function(Functions functions, int f, IntList terms) {
    DagBuilder.Terms sum = dag.new Terms().add(1, dag.constant(functions.constant(f)));
    SparseRows linear = functions.linear;
    for (int k = linear.start[f]; k < linear.start[f + 1]; k++) {
      sum.add(linear.values[k], slots[linear.columns[k]]);
    }
    for (int k = 0; k < terms.size(); k += 2) {
      Block block = functions.blocks[terms.get(k)];
      int i = terms.get(k + 1);
      sum.add(block.weights[i], block.holdsCalls() ? dag.other() : term(block, i));
    }
    return sum.sum();
  }

  private Vertex term(Block block, int i) {
    int[] tokens = block.shape.tokens;
    Vertex[] stack = new Vertex[tokens.length];
    int top = 0;
    int constant = block.shape.constantCount;
    for (int t = tokens.length - 1; t >= 0; t--) {
      Op op = Op.of(tokens[t] & (1 << Shape.PAYLOAD_SHIFT) - 1);
      int payload = tokens[t] >> Shape.PAYLOAD_SHIFT;
      Vertex a = op.arity() > 0 ? stack[top - 1] : null;
      Vertex b = op.arity() > 1 ? stack[top - 2] : a;
      top -= op.arity();
      stack[top++] =
          switch (op) {
            case VARIABLE -> slots[block.slot(payload, i)];
            case CONSTANT -> dag.constant(block.constants[--constant][i]);
            case LITERAL -> dag.constant(payload / 2.0);
            default -> apply(op, a, b);
          };
    }
    return stack[0];
  }

  private Vertex apply(Op op, Vertex a, Vertex b) {
    if (op.arity() <= 2 && !Double.isNaN(a.value() + b.value())) {
      return dag.constant(Arithmetic.apply(op, a.value(), b.value(), 0));
    }
    return switch (op) {
      case ADD -> dag.plus(a, 1, b);
      case SUBTRACT -> dag.plus(a, -1, b);
      case NEGATE -> dag.times(-1, a);
      case MULTIPLY -> dag.product(a, b, 1);
      case DIVIDE -> dag.product(a, b, -1);
      case SQRT -> dag.product(dag.constant(1), a, 0.5);
      case POWER -> power(a, b);
      case EXP -> dag.exp(a);
      case LOG -> dag.log(a);
      case LOG10 -> dag.times(1 / Math.log(10), dag.log(a));
      case COSH -> dag.times(0.5, dag.plus(dag.exp(a), 1, dag.exp(dag.times(-1, a))));
      case ABS -> dag.abs(a);
      case MAX -> dag.max(a, b);
      case MIN -> dag.times(-1, dag.max(dag.times(-1, a), dag.times(-1, b)));
      case SIN, COS, TANH, LOGISTIC -> dag.other(1);
      case ASIN, ATAN -> dag.other(Math.PI / 2);
      default -> dag.other();
    };
  }

  private Vertex power(Vertex base, Vertex exponent) {
    if (!Double.isNaN(exponent.value())) {
      return dag.product(dag.constant(1), base, exponent.value());
    }
    return base.value() > 0 ? dag.exp(dag.times(Math.log(base.value()), exponent)) : dag.other();
  }
}
