package stir.expression;

/**
 * The rows, the objectives or the intermediates of a model. Each function is a constant, plus a
 * linear combination of slots, plus the terms that it owns in the blocks.
 */
public final class Functions {
  public final SparseRows linear;
  public final Block[] blocks;
  private final double[] constants;
  private final byte[] degrees;

  Functions(SparseRows linear, Block[] blocks, double[] constants, byte[] degrees) {
    this.linear = linear;
    this.blocks = blocks;
    this.constants = constants;
    this.degrees = degrees;
  }

  public int count() {
    return linear.rowCount();
  }

  public double constant(int function) {
    return function < constants.length ? constants[function] : 0;
  }

  /** Returns the degree as a polynomial in the variables, or 3 if that is not 0, 1 or 2. */
  public int degree(int function) {
    return degrees[function];
  }
}
