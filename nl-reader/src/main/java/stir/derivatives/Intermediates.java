package stir.derivatives;

import java.util.Arrays;
import java.util.BitSet;
import stir.expression.Block;
import stir.expression.ConstantFolding;
import stir.expression.FixedSlots;
import stir.expression.Functions;
import stir.expression.Machine;
import stir.expression.Network;
import stir.expression.SparseRows;

/**
 * The intermediates' values and local derivatives, computed once for each point, and the sweeps
 * that carry derivatives through them. A factor of exactly 0 stops a sweep, so that an intermediate
 * in a branch not taken may be undefined.
 */
final class Intermediates implements Runner.Pass {
  final int variableCount;
  final int count;

  /** The intermediates by ascending level: each reads only earlier ones. */
  final int[] order;

  private final Functions functions;
  private final int[] levels;
  private final Runner runner;

  /** Sorted by the level of their inputs. */
  private final Block[] blocks;

  private final double[] slots;
  private final double[] errors;
  private final double[] magnitudes;
  private final Sum sum = new Sum();
  private boolean evaluated;

  private LocalJacobian local;
  private double[] partials;
  private boolean differentiated;

  Intermediates(Network network, Runner runner) {
    this.runner = runner;
    variableCount = network.variableCount;
    functions = network.intermediates;
    levels = network.levels;
    count = levels.length;
    order = sortByKey(levels, count);
    int[] stages = new int[functions.blocks.length];
    for (int b = 0; b < stages.length; b++) {
      stages[b] = functions.blocks[b].stage;
    }
    blocks = new Block[stages.length];
    int next = 0;
    for (int b : sortByKey(stages, count)) {
      blocks[next++] = functions.blocks[b];
    }
    slots = new double[count == 0 ? 0 : network.slotCount()];
    errors = new double[count];
    magnitudes = new double[count];
  }

  int slotCount() {
    return variableCount + count;
  }

  /** Returns the values of all slots at x; without intermediates, that is x itself. */
  double[] slotsAt(double[] x) {
    if (count == 0) {
      return x;
    }
    if (!evaluated || !Arrays.equals(x, 0, variableCount, slots, 0, variableCount)) {
      evaluated = false;
      forgetDerivatives();
      System.arraycopy(x, 0, slots, 0, variableCount);
      evaluate();
      evaluated = true;
    }
    return slots;
  }

  /** Drops what is known beyond the values at the last point. */
  void forgetDerivatives() {
    differentiated = false;
    runner.fixings.forgetPoint();
  }

  /** Adds to the fixed slots, level by level, the intermediates that they make constant. */
  void markConstants(BitSet constant, FixedSlots view) {
    ConstantFolding folding = new ConstantFolding(view);
    SparseRows linear = functions.linear;
    BitSet moving = new BitSet();
    int b = 0;
    for (int u : order) {
      for (; b < blocks.length && blocks[b].stage < levels[u]; b++) {
        for (int i = 0; i < blocks[b].size; i++) {
          if (!folding.isConstant(blocks[b], i, slots)) {
            moving.set(blocks[b].owner(i));
          }
        }
      }
      boolean stays = !moving.get(u);
      for (int k = linear.start[u]; k < linear.start[u + 1]; k++) {
        stays &= linear.values[k] == 0 || constant.get(linear.columns[k]);
      }
      constant.set(variableCount + u, stays);
    }
  }

  /** Returns the sum of the sizes of an intermediate's terms, at the last point. */
  double magnitude(int slot) {
    return magnitudes[slot - variableCount];
  }

  /** Returns which slots each intermediate reads. */
  SparseRows links() {
    if (local == null) {
      BlockSchedule schedule =
          new BlockSchedule(functions.blocks, BlockSchedule.Writes.OWNERS, count);
      local = new LocalJacobian(functions, schedule, runner);
    }
    return local.pattern;
  }

  /** Returns the derivatives along the links, at the last point. */
  double[] partials() {
    SparseRows links = links();
    if (blocks.length == 0) {
      return links.values;
    }
    if (!differentiated) {
      partials = partials == null ? new double[links.values.length] : partials;
      local.evaluate(slots, partials);
      differentiated = true;
    }
    return partials;
  }

  /** Turns derivatives by each slot alone into total ones, at the last point. */
  void pullBack(double[] adjoints) {
    SparseRows links = links();
    double[] values = partials();
    for (int k = count - 1; k >= 0; k--) {
      addRow(links, values, order[k], adjoints[variableCount + order[k]], adjoints);
    }
  }

  /** Extends a direction in the variables to the intermediates, at the last point. */
  void pushForward(double[] tangents) {
    SparseRows links = links();
    double[] values = partials();
    for (int u : order) {
      double tangent = 0;
      for (int k = links.start[u]; k < links.start[u + 1]; k++) {
        tangent += times(values[k], tangents[links.columns[k]]);
      }
      tangents[variableCount + u] = tangent;
    }
  }

  /** Returns a * b, or 0 if one is 0 and the other undefined. The test is nearly always false. */
  static double times(double a, double b) {
    double product = a * b;
    return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
  }

  /** Adds a multiple of a sparse row to a dense vector. */
  static void addRow(SparseRows pattern, double[] values, int row, double factor, double[] target) {
    if (factor != 0) {
      int[] columns = pattern.columns;
      for (int k = pattern.start[row], end = pattern.start[row + 1]; k < end; k++) {
        target[columns[k]] += times(factor, values[k]);
      }
    }
  }

  /** Adds the sizes of the intermediates that a linear row reads, beyond their values' sizes. */
  void addHiddenMagnitudes(SparseRows linear, int row, Sum target) {
    for (int k = linear.start[row + 1] - 1; k >= linear.start[row]; k--) {
      int slot = linear.columns[k];
      if (slot < variableCount) {
        return;
      }
      target.add(0, Math.abs(linear.values[k]) * (magnitude(slot) - Math.abs(slots[slot])));
    }
  }

  private void evaluate() {
    Arrays.fill(slots, variableCount, slots.length, 0);
    Arrays.fill(errors, 0);
    Arrays.fill(magnitudes, 0);
    int done = 0;
    for (int u : order) {
      int ready = done;
      while (ready < blocks.length && blocks[ready].stage < levels[u]) {
        ready++;
      }
      if (ready > done) {
        runner.run(done, ready, this);
        done = ready;
      }
      complete(u);
    }
  }

  @Override
  public void visit(int b, Machine machine) {
    Block block = blocks[b];
    machine.run(block, 0, slots);
    double[] terms = machine.output(0);
    for (int i = 0; i < block.size; i++) {
      int u = block.owner(i);
      double term = block.weights[i] * terms[i];
      double before = slots[variableCount + u];
      slots[variableCount + u] = before + term;
      errors[u] += Sum.roundoff(before, term, before + term);
      magnitudes[u] += Math.abs(term);
    }
  }

  private void complete(int u) {
    SparseRows linear = functions.linear;
    sum.clear();
    sum.add(Sum.corrected(slots[variableCount + u], errors[u]), magnitudes[u]);
    sum.add(functions.constant(u), Math.abs(functions.constant(u)));
    sum.addProducts(linear.start[u], linear.start[u + 1], linear.columns, linear.values, slots);
    addHiddenMagnitudes(linear, u, sum);
    slots[variableCount + u] = sum.value();
    magnitudes[u] = sum.magnitude();
  }

  /** Returns the indices of the keys, which lie in [0, max], in stable ascending order. */
  static int[] sortByKey(int[] keys, int max) {
    int[] next = new int[max + 2];
    for (int key : keys) {
      next[key + 1]++;
    }
    for (int key = 0; key <= max; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[next[keys[k]]++] = k;
    }
    return sorted;
  }
}
