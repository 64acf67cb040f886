package stir.expression;

import java.util.Arrays;

/**
 * Runs programs over blocks, one array loop for each instruction. The loops are small methods, so
 * the JIT compiles and vectorizes them early, once for all shapes. Each thread needs its own.
 */
public final class Machine {
  private double[][] storage = new double[0][];
  private double[][] registers = new double[0][];
  private double[] scratch = new double[0];
  private Routine program;
  private final FixedSlots fixed;
  private ConstantFolding folding;

  /** Makes a machine that knows of no fixed slots. */
  public Machine() {
    this(null);
  }

  public Machine(FixedSlots fixed) {
    this.fixed = fixed;
  }

  /** Evaluates the block's terms (order 0) or their derivatives, before their weights. */
  public Routine run(Block block, int order, double[] slots) {
    program = block.shape.program(order);
    bind(block);
    if (block.holdsCalls()) {
      call(block, order, slots);
    }
    int[] code = program.code;
    for (int at = 0; at < code.length; at += Routine.WIDTH) {
      Op op = Op.of(code[at]);
      double[] y = registers[code[at + 1]];
      int a = code[at + 2];
      if (op == Op.VARIABLE) {
        gather(y, slots, block.inputBases[a], block.inputs[a]);
      } else if (op == Op.LITERAL) {
        Arrays.fill(y, 0, block.size, program.literals[a]);
      } else {
        execute(op, block.size, y, registers[a], registers[code[at + 3]], registers[code[at + 4]]);
      }
    }
    if (order > 0 && fixed != null && fixed.exist() && !block.holdsCalls()) {
      folding = folding == null ? new ConstantFolding(fixed) : folding;
      folding.mend(block, order, slots, program, registers);
    }
    return program;
  }

  /** Returns one result of the last run for every term. The array must not be changed. */
  public double[] output(int index) {
    return registers[program.outputs[index]];
  }

  /** Returns an array of at least this length that no run touches. */
  public double[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new double[2 * length];
    }
    return scratch;
  }

  private void bind(Block block) {
    int count = program.registerCount;
    if (registers.length < count) {
      registers = new double[2 * count][];
      storage = Arrays.copyOf(storage, 2 * count);
    }
    int constants = block.constants.length;
    System.arraycopy(block.constants, 0, registers, 0, constants);
    for (int k = 0; k < count - constants; k++) {
      if (storage[k] == null || storage[k].length < block.size) {
        storage[k] = new double[Math.min(2 * block.size, Block.CAPACITY)];
      }
      registers[constants + k] = storage[k];
    }
  }

  private void call(Block block, int order, double[] slots) {
    for (int i = 0; i < block.size; i++) {
      block.call(i).evaluate(order, slots, program.outputs, registers, i);
    }
  }

  private static void execute(Op op, int n, double[] y, double[] a, double[] b, double[] c) {
    switch (op) {
      case ADD -> add(n, y, a, b);
      case SUBTRACT -> subtract(n, y, a, b);
      case MULTIPLY -> multiply(n, y, a, b);
      case GUARDED_MULTIPLY -> guardedMultiply(n, y, a, b);
      case DIVIDE -> divide(n, y, a, b);
      case NEGATE -> negate(n, y, a);
      case ABS -> abs(n, y, a);
      case SQRT -> sqrt(n, y, a);
      case EXP -> exp(n, y, a);
      case SIN -> sin(n, y, a);
      case COS -> cos(n, y, a);
      case POWER -> power(n, y, a, b);
      case LOWER_POWER -> lowerPower(n, y, a, b, c);
      default -> general(op, n, y, a, b, c);
    }
  }

  private static void gather(double[] y, double[] slots, int base, int[] offsets) {
    for (int i = 0; i < offsets.length; i++) {
      y[i] = slots[base + offsets[i]];
    }
  }

  private static void add(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] + b[i];
    }
  }

  private static void subtract(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] - b[i];
    }
  }

  private static void multiply(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] * b[i];
    }
  }

  private static void guardedMultiply(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] == 0 ? 0 : a[i] * b[i];
    }
  }

  private static void divide(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = Arithmetic.defined(a[i] / b[i]);
    }
  }

  private static void negate(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = -a[i];
    }
  }

  private static void abs(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = Math.abs(a[i]);
    }
  }

  private static void sqrt(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = Math.sqrt(a[i]);
    }
  }

  private static void exp(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = Arithmetic.defined(Math.exp(a[i]));
    }
  }

  private static void sin(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = Math.sin(a[i]);
    }
  }

  private static void cos(int n, double[] y, double[] a) {
    for (int i = 0; i < n; i++) {
      y[i] = Math.cos(a[i]);
    }
  }

  private static void power(int n, double[] y, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      y[i] = Arithmetic.power(a[i], b[i]);
    }
  }

  private static void lowerPower(int n, double[] y, double[] a, double[] b, double[] c) {
    for (int i = 0; i < n; i++) {
      y[i] = Arithmetic.lowerPower(a[i], b[i], c[i]);
    }
  }

  private static void general(Op op, int n, double[] y, double[] a, double[] b, double[] c) {
    for (int i = 0; i < n; i++) {
      y[i] = Arithmetic.apply(op, a[i], b[i], c[i]);
    }
  }
}
