package stir.derivatives;

import java.util.ArrayList;
import java.util.List;
import stir.expression.Block;
import stir.expression.ColumnPool;
import stir.expression.Machine;
import stir.expression.Routine;
import stir.expression.SparseRows;

/** Some blocks' second derivatives by slots, and where they land in a lower triangle. */
final class HessianTerms implements Runner.Pass, Runner.RangePass {
  private final Block[] blocks;
  private final BlockSchedule schedule;
  private final Runner runner;

  /**
   * By block, result and term: how far from the start of its row it lands; null on the diagonal.
   */
  private final int[][][] places;

  /** Whether half of the terms are summed apart, in {@link #copy}, which is zero between calls. */
  private final boolean twoCopies;

  private double[] copy;
  private int[] start;
  private double[] slots;
  private double[] values;
  private double[] multipliers;
  private int multiplierOffset;

  /** Takes those of the blocks whose degree lies in a range. */
  HessianTerms(Block[] all, int minDegree, int maxDegree, int slotCount, Runner runner) {
    this.runner = runner;
    List<Block> chosen = new ArrayList<>();
    for (Block block : all) {
      if (block.shape.degree() >= minDegree && block.shape.degree() <= maxDegree) {
        chosen.add(block);
      }
    }
    blocks = chosen.toArray(new Block[0]);
    BlockSchedule plain = new BlockSchedule(blocks, BlockSchedule.Writes.INPUTS, slotCount);
    twoCopies = plain.isCrowded();
    schedule =
        twoCopies ? new BlockSchedule(blocks, BlockSchedule.Writes.TWO_COPIES, slotCount) : plain;
    places = new int[blocks.length][][];
  }

  boolean isEmpty() {
    return blocks.length == 0;
  }

  /** Work on the terms' entries off the diagonal, one result of one block at a time. */
  interface PairPass {
    void visit(int firstBase, int[] first, int secondBase, int[] second);
  }

  void forEachPair(PairPass pass) {
    for (Block block : blocks) {
      Routine program = block.shape.program(2);
      for (int k = 0; k < program.outputCount(); k++) {
        int p = program.firstInput(k);
        int q = program.secondInput(k);
        if (p != q) {
          pass.visit(block.inputBases[p], block.inputs[p], block.inputBases[q], block.inputs[q]);
        }
      }
    }
  }

  /** Marks the intermediates that have a second derivative by themselves. */
  void markDiagonals(int variableCount, boolean[] curved) {
    for (Block block : blocks) {
      Routine program = block.shape.program(2);
      for (int k = 0; k < program.outputCount(); k++) {
        int p = program.firstInput(k);
        for (int i = 0; p == program.secondInput(k) && i < block.size; i++) {
          if (block.slot(p, i) >= variableCount) {
            curved[block.slot(p, i) - variableCount] = true;
          }
        }
      }
    }
  }

  void locate(int[] rowStart, int[] columns, ColumnPool pool) {
    start = rowStart;
    for (int b = 0; b < blocks.length; b++) {
      Routine program = blocks[b].shape.program(2);
      places[b] = new int[program.outputCount()][];
      for (int k = 0; k < places[b].length; k++) {
        if (program.firstInput(k) != program.secondInput(k)) {
          locate(blocks[b], program.firstInput(k), program.secondInput(k), columns, pool.draft());
          places[b][k] = pool.share(blocks[b].size);
        }
      }
    }
  }

  private void locate(Block block, int p, int q, int[] columns, int[] found) {
    for (int i = 0; i < block.size; i++) {
      int row = Math.max(block.slot(p, i), block.slot(q, i));
      int column = Math.min(block.slot(p, i), block.slot(q, i));
      found[i] = SparseRows.find(columns, start[row], start[row + 1], column) - start[row];
    }
  }

  /** Adds the terms, each times the multiplier at {@code offset + owner}. */
  void add(double[] point, double[] ownerMultipliers, int offset, double[] result) {
    slots = point;
    multipliers = ownerMultipliers;
    multiplierOffset = offset;
    values = result;
    if (twoCopies && copy == null) {
      copy = new double[result.length];
    }
    runner.run(schedule, this);
    if (twoCopies) {
      runner.runRanges(copy.length, this);
    }
  }

  @Override
  public void visit(int from, int to) {
    double[] target = values;
    double[] source = copy;
    for (int k = from; k < to; k++) {
      target[k] += source[k];
      source[k] = 0;
    }
  }

  @Override
  public void visit(int b, Machine machine) {
    Block block = blocks[b];
    double[] factors = machine.scratch(block.size);
    int zeros = weigh(block, factors);
    if (zeros == block.size) {
      return;
    }
    Routine program = machine.run(block, 2, slots);
    double[] target = twoCopies && schedule.isOdd(b) ? copy : values;
    for (int k = 0; k < program.outputCount(); k++) {
      int p = program.firstInput(k);
      if (places[b][k] == null) {
        addDiagonal(target, block.inputBases[p], block.inputs[p], factors, machine.output(k));
      } else {
        addPairs(
            target, block, p, program.secondInput(k), places[b][k], factors, machine.output(k));
      }
    }
  }

  private int weigh(Block block, double[] factors) {
    int base = multiplierOffset + block.ownerBase;
    int[] owners = block.owners;
    double[] weights = block.weights;
    int zeros = 0;
    for (int i = 0; i < owners.length; i++) {
      factors[i] = weights[i] * multipliers[base + owners[i]];
      zeros += factors[i] == 0 ? 1 : 0;
    }
    return zeros;
  }

  // A term with factor 0 is left out, since it may be undefined.

  private void addDiagonal(
      double[] target, int base, int[] offsets, double[] factors, double[] terms) {
    int[] rowStart = start;
    for (int i = 0; i < offsets.length; i++) {
      if (factors[i] != 0) {
        target[rowStart[base + offsets[i] + 1] - 1] += Intermediates.times(factors[i], terms[i]);
      }
    }
  }

  private void addPairs(
      double[] target, Block block, int p, int q, int[] at, double[] factors, double[] terms) {
    int[] rowStart = start;
    int firstBase = block.inputBases[p];
    int secondBase = block.inputBases[q];
    int[] first = block.inputs[p];
    int[] second = block.inputs[q];
    for (int i = 0; i < at.length; i++) {
      if (factors[i] != 0) {
        int row = Math.max(firstBase + first[i], secondBase + second[i]);
        target[rowStart[row] + at[i]] += Intermediates.times(factors[i], terms[i]);
      }
    }
  }
}
