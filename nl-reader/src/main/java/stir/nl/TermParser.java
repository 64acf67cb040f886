package stir.nl;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import stir.expression.NetworkBuilder;
import stir.expression.Op;
import stir.expression.Term;

/** Reads one expression into a buffer. Prefix order needs no stack, only a count of operands. */
final class TermParser {
  /** The work for alldiff is quadratic in this. */
  private static final int MAX_ALL_DIFFERENT = 100;

  /** A call's second derivatives are a dense triangle: 16 MB at this limit. */
  private static final int MAX_ARGUMENTS = 2000;

  private final Tokens in;
  private final NetworkBuilder network;
  private final NlHeader header;
  private final Unsupported unsupported;
  private final Term term = new Term();

  /** The slot of each defined variable, plus 1; 0 until its definition is complete. */
  private final int[] definedSlots;

  private final Map<Integer, String> functionNames = new HashMap<>();

  /** Operands that are still to come. */
  private long outstanding;

  /** For each open square, the count of operands at which its exponent is due. */
  private final ArrayDeque<Long> squares = new ArrayDeque<>();

  TermParser(Tokens in, NlHeader header, NetworkBuilder network, Unsupported unsupported) {
    this.network = network;
    this.in = in;
    this.header = header;
    this.unsupported = unsupported;
    definedSlots = new int[header.definedVariables];
  }

  /** Starts a term. The caller passes on what it has read of it, and then calls finish. */
  void start() {
    term.clear();
    outstanding = 1;
  }

  Term finish() throws NlException {
    while (outstanding > 0) {
      if (!squares.isEmpty() && squares.getLast() == outstanding) {
        squares.removeLast();
        add(Op.CONSTANT, 2);
      } else {
        node(in.key());
      }
    }
    return term;
  }

  void node(int key) throws NlException {
    if (key == 'o') {
      operator(in.opcode());
    } else if (key == 'v') {
      add(Op.VARIABLE, slot());
    } else if (key == 'n') {
      add(Op.CONSTANT, in.real());
    } else {
      rareNode(key);
    }
  }

  void operator(int code) throws NlException {
    Op op = Opcodes.fixed(code);
    if (op != null) {
      add(op, 0);
    } else {
      list(code);
    }
  }

  /** Reads the index of a variable or defined variable, and returns its slot. */
  int slot() throws NlException {
    int index = in.index("variable", header.variables + definedSlots.length);
    return index < header.variables ? index : definedSlot(index);
  }

  /** Reads the index that starts a 'V' segment, and returns it less the number of variables. */
  int newDefinition() throws NlException {
    int index = in.index("defined variable", header.variables + definedSlots.length);
    if (index < header.variables || definedSlots[index - header.variables] != 0) {
      throw in.error("variable " + index + " exists already and cannot be defined");
    }
    return index - header.variables;
  }

  void define(int definition, int slot) {
    definedSlots[definition] = slot + 1;
  }

  /** Reads an 'F' segment. */
  void declareFunction() throws NlException {
    int index = in.index("imported function", header.importedFunctions);
    // Whether it takes strings, and how many arguments: each call is checked against the library.
    in.integer();
    in.integer();
    if (functionNames.put(index, in.name()) != null) {
      throw in.error("imported function " + index + " is declared twice");
    }
  }

  private int definedSlot(int index) throws NlException {
    int slot = definedSlots[index - header.variables] - 1;
    if (slot < 0) {
      throw in.error("defined variable " + index + " is used before its definition");
    }
    return slot;
  }

  private void add(Op op, double value) {
    term.add(op, value);
    outstanding += op.arity() - 1;
  }

  private void rareNode(int key) throws NlException {
    if (key == 's' || key == 'l') {
      add(Op.CONSTANT, in.constant(key));
    } else if (key == 'h') {
      string(in.string());
    } else if (key == 'f') {
      call();
    } else {
      throw in.unexpected(key, "an expression");
    }
  }

  private void string(String text) {
    term.addString(network.indexOf(text));
    outstanding--;
  }

  private void call() throws NlException {
    int index = in.index("imported function", header.importedFunctions);
    String name = functionNames.get(index);
    if (name == null) {
      throw in.error("imported function " + index + " is used before its F segment");
    }
    int count = in.count();
    if (count <= MAX_ARGUMENTS) {
      trueList(Op.CALL, 1 + count);
      string(name);
    } else {
      unsupported.note(
          "a call of " + Names.sanitize(name) + " with more than " + MAX_ARGUMENTS + " arguments");
      fold(Op.ADD, count, Double.NaN);
    }
  }

  private void list(int code) throws NlException {
    switch (code) {
      case Opcodes.SQUARE -> {
        squares.add(outstanding);
        add(Op.POWER, 0);
      }
      case Opcodes.SUM -> sum(length(0));
      case Opcodes.MIN -> repeat(Op.MIN, length(1) - 1);
      case Opcodes.MAX -> repeat(Op.MAX, length(1) - 1);
      case Opcodes.COUNT -> fold(Op.COUNT, length(0), 0);
      case Opcodes.FOR_ALL -> fold(Op.AND, length(0), 1);
      case Opcodes.EXISTS -> fold(Op.OR, length(0), 0);
      case Opcodes.NUMBER_OF, Opcodes.NUMBER_OF_STRINGS -> trueList(Op.NUMBER_OF, length(1));
      case Opcodes.ALL_DIFFERENT -> allDifferent(length(0));
      case Opcodes.NOT_ALL_DIFFERENT -> {
        add(Op.NOT, 0);
        allDifferent(length(0));
      }
      case Opcodes.PIECEWISE_LINEAR -> piecewiseLinear(length(1));
      default -> throw in.error("there is no operator " + code);
    }
  }

  private int length(int least) throws NlException {
    in.item();
    int length = in.count();
    if (length < least) {
      throw in.error("the operator needs an operand");
    }
    return length;
  }

  private void sum(int length) throws NlException {
    if (length == 0) {
      add(Op.CONSTANT, 0);
    } else {
      repeat(Op.ADD, length - 1);
    }
  }

  /** Writes a list as {@code ((first op a) op b) ...}. */
  private void fold(Op op, int length, double first) throws NlException {
    repeat(op, length);
    add(Op.CONSTANT, first);
  }

  private void repeat(Op op, int times) throws NlException {
    // Every operand takes a byte, which caps the memory that false counts can claim.
    if (outstanding + times > in.file.size) {
      throw in.error("the expression has more operands than the file has bytes");
    }
    for (int k = 0; k < times; k++) {
      add(op, 0);
    }
  }

  private void trueList(Op op, int length) {
    term.add(op, length);
    outstanding += length - 1;
  }

  private void allDifferent(int length) throws NlException {
    if (length <= MAX_ALL_DIFFERENT) {
      trueList(Op.ALL_DIFFERENT, length);
    } else {
      unsupported.note("an alldiff of more than " + MAX_ALL_DIFFERENT + " operands");
      fold(Op.ADD, length, Double.NaN);
    }
  }

  /** Writes the term as the sum over its segments of slope times length covered. */
  private void piecewiseLinear(int slopes) throws NlException {
    repeat(Op.ADD, slopes - 1);
    double[] numbers = new double[2 * slopes + 1];
    numbers[0] = Double.NEGATIVE_INFINITY;
    numbers[2 * slopes] = Double.POSITIVE_INFINITY;
    for (int k = 1; k < 2 * slopes; k++) {
      int key = in.key();
      if (key != 'n' && key != 's' && key != 'l') {
        throw in.unexpected(key, "a slope or breakpoint");
      }
      numbers[k] = in.constant(key);
      if (k % 2 == 0 && !(numbers[k] >= numbers[k - 2])) {
        throw in.error("the breakpoints do not ascend");
      }
    }
    int key = in.key();
    if (key != 'v') {
      throw in.unexpected(key, "the variable of a piecewise-linear term");
    }
    int slot = slot();
    for (int k = 1; k < 2 * slopes; k += 2) {
      add(Op.MULTIPLY, 0);
      add(Op.CONSTANT, numbers[k]);
      add(Op.SEGMENT, 0);
      add(Op.VARIABLE, slot);
      add(Op.CONSTANT, numbers[k - 1]);
      add(Op.CONSTANT, numbers[k + 1]);
    }
  }
}
