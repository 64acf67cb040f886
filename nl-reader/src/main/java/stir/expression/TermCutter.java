package stir.expression;

import stir.expression.NetworkBuilder.Family;

/**
 * Cuts a term that is too large for a shape into pieces, in one pass from the leaves up. Sums may
 * grow without limit, since they fall apart into summands. Any other operator that becomes too
 * large has its largest operands replaced by intermediates.
 */
final class TermCutter {
  /** Pieces rarely repeat, so they are kept well below a shape's limits to differentiate fast. */
  private static final int MAX_TOKENS = 48;

  private static final int MAX_VARIABLES = 8;

  private final NetworkBuilder network;
  private final Term piece = new Term();
  private final IntList pendingTokens = new IntList();
  private final DoubleList pendingWeights = new DoubleList();
  private Term term;

  // For the subtree at each token: where it ends, and how much of it has not been cut out.
  private int[] ends = new int[0];
  private int[] tokenCounts;
  private int[] variableCounts;

  TermCutter(NetworkBuilder network) {
    this.network = network;
  }

  void add(Family family, int function, double weight, Term whole) {
    term = whole;
    if (ends.length < term.size) {
      ends = new int[term.codes.length];
      tokenCounts = new int[ends.length];
      variableCounts = new int[ends.length];
    }
    for (int t = term.size - 1; t >= 0; t--) {
      visit(t);
    }
    addSummands(family, function, weight, 0);
  }

  private void visit(int t) {
    Op op = term.op(t);
    if (op.arity() < 0) {
      replaceList(t);
      return;
    }
    measure(t);
    while (!fits(t) && !isLinear(t)) {
      int largest = t + 1;
      for (int operand = ends[largest]; operand < ends[t]; operand = ends[operand]) {
        largest = load(operand) > load(largest) ? operand : largest;
      }
      cutOut(largest);
      measure(t);
    }
  }

  private void measure(int t) {
    Op op = term.op(t);
    int end = t + 1;
    tokenCounts[t] = 1;
    variableCounts[t] = op == Op.VARIABLE ? 1 : 0;
    for (int k = 0; k < op.arity(); k++) {
      tokenCounts[t] += tokenCounts[end];
      variableCounts[t] += variableCounts[end];
      end = ends[end];
    }
    ends[t] = end;
  }

  private boolean fits(int t) {
    return tokenCounts[t] <= MAX_TOKENS && variableCounts[t] <= MAX_VARIABLES;
  }

  private long load(int t) {
    return Math.max(tokenCounts[t] * (long) MAX_VARIABLES, variableCounts[t] * (long) MAX_TOKENS);
  }

  /** Tells whether the operator at t is a linear combination of its operands. */
  private boolean isLinear(int t) {
    return switch (term.op(t)) {
      case ADD, SUBTRACT, NEGATE -> true;
      case MULTIPLY -> term.op(t + 1) == Op.CONSTANT || term.op(ends[t + 1]) == Op.CONSTANT;
      case DIVIDE -> term.op(ends[t + 1]) == Op.CONSTANT && term.values[ends[t + 1]] != 0;
      default -> false;
    };
  }

  private void cutOut(int t) {
    int intermediate = network.newIntermediate();
    addSummands(Family.INTERMEDIATE, intermediate, 1, t);
    replace(t, intermediate);
  }

  private void replace(int t, int intermediate) {
    term.codes[t] = (byte) Op.VARIABLE.code();
    term.values[t] = network.slotOf(intermediate);
    tokenCounts[t] = 1;
    variableCounts[t] = 1;
  }

  private void addSummands(Family family, int function, double rootWeight, int root) {
    push(root, rootWeight);
    while (pendingTokens.size() > 0) {
      int t = pendingTokens.removeLast();
      double weight = pendingWeights.removeLast();
      Op op = term.op(t);
      if (op == Op.VARIABLE) {
        network.addSlot(family, function, (int) term.values[t], weight);
      } else if (op == Op.CONSTANT) {
        network.addConstant(family, function, weight * term.values[t]);
      } else if (isLinear(t)) {
        pushOperands(op, t + 1, weight);
      } else {
        piece.clear();
        for (int k = t; k < ends[t]; k = term.op(k) == Op.VARIABLE ? ends[k] : k + 1) {
          piece.add(term.op(k), term.values[k]);
        }
        network.addTerm(family, function, weight, piece);
      }
    }
  }

  private void pushOperands(Op op, int first, double weight) {
    int second = ends[first];
    if (op == Op.NEGATE) {
      push(first, -weight);
    } else if (op == Op.ADD || op == Op.SUBTRACT) {
      push(second, op == Op.ADD ? weight : -weight);
      push(first, weight);
    } else if (op == Op.DIVIDE) {
      push(first, weight / term.values[second]);
    } else if (term.op(first) == Op.CONSTANT) {
      push(second, weight * term.values[first]);
    } else {
      push(first, weight * term.values[second]);
    }
  }

  private void push(int t, double weight) {
    pendingTokens.add(t);
    pendingWeights.add(weight);
  }

  /** Both lists count equal pairs: numberof those with the first operand, alldiff all. */
  private void replaceList(int t) {
    int[] slots = new int[(int) term.values[t]];
    int end = t + 1;
    for (int k = 0; k < slots.length; k++) {
      cutOut(end);
      slots[k] = (int) term.values[end];
      end = ends[end];
    }
    ends[t] = end;
    boolean allPairs = term.op(t) == Op.ALL_DIFFERENT;
    int result = network.newIntermediate();
    for (int i = 0; i < (allPairs ? slots.length : 1); i++) {
      for (int j = i + 1; j < slots.length; j++) {
        addEquality(result, slots[i], Op.VARIABLE, slots[j]);
      }
    }
    if (allPairs) {
      int pairs = network.slotOf(result);
      result = network.newIntermediate();
      addEquality(result, pairs, Op.CONSTANT, 0);
    }
    replace(t, result);
  }

  private void addEquality(int intermediate, int slot, Op otherKind, double other) {
    piece.clear();
    piece.add(Op.EQ, 0);
    piece.add(Op.VARIABLE, slot);
    piece.add(otherKind, other);
    network.addTerm(Family.INTERMEDIATE, intermediate, 1, piece);
  }
}
