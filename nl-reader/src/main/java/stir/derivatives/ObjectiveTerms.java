package stir.derivatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.expression.Block;
import stir.expression.Functions;
import stir.expression.Machine;
import stir.expression.Routine;
import stir.expression.SparseRows;

/** One objective, or none: its value, and its derivatives by the slots that it reads directly. */
final class ObjectiveTerms {
  final Block[] blocks;
  private final Functions functions;
  private final int index;
  private final Intermediates intermediates;
  private final Runner runner;

  // The range of the linear part.
  private final int first;
  private final int end;

  private final BlockSchedule anyOrder;
  private final Sum[] blockSums;
  private final Sum[] pieceSums;
  private final Sum total = new Sum();
  private BlockSchedule byInputs;

  ObjectiveTerms(Functions functions, int index, Intermediates intermediates, Runner runner) {
    this.functions = functions;
    this.index = index;
    this.intermediates = intermediates;
    this.runner = runner;
    List<Block> own = new ArrayList<>();
    for (Block block : functions.blocks) {
      if (block.stage == index) {
        own.add(block);
      }
    }
    blocks = own.toArray(new Block[0]);
    first = index < 0 ? 0 : functions.linear.start[index];
    end = index < 0 ? 0 : functions.linear.start[index + 1];
    anyOrder = new BlockSchedule(blocks, BlockSchedule.Writes.NOTHING_SHARED, 0);
    blockSums = new Sum[blocks.length];
    pieceSums = new Sum[(end - first + Runner.RANGE - 1) / Runner.RANGE];
  }

  int degree() {
    return index < 0 ? 0 : functions.degree(index);
  }

  double value(double[] slots) {
    total.clear();
    if (index < 0) {
      return 0;
    }
    Values values = new Values(slots);
    runner.runRanges(end - first, values);
    runner.run(anyOrder, values);
    total.add(functions.constant(index), Math.abs(functions.constant(index)));
    for (Sum sum : pieceSums) {
      total.add(sum);
    }
    for (Sum sum : blockSums) {
      total.add(sum);
    }
    intermediates.addHiddenMagnitudes(functions.linear, index, total);
    return total.value();
  }

  double magnitude() {
    return total.magnitude();
  }

  /** Sets the derivative by each slot. */
  void differentiate(double[] slots, double[] result) {
    if (byInputs == null) {
      byInputs = new BlockSchedule(blocks, BlockSchedule.Writes.INPUTS, intermediates.slotCount());
    }
    Derivatives derivatives = new Derivatives(slots, result);
    runner.runRanges(intermediates.slotCount(), derivatives);
    runner.run(byInputs, derivatives);
  }

  private static Sum cleared(Sum[] sums, int k) {
    if (sums[k] == null) {
      sums[k] = new Sum();
    }
    sums[k].clear();
    return sums[k];
  }

  private final class Values implements Runner.Pass, Runner.RangePass {
    private final double[] slots;

    Values(double[] slots) {
      this.slots = slots;
    }

    @Override
    public void visit(int from, int to) {
      SparseRows linear = functions.linear;
      cleared(pieceSums, from / Runner.RANGE)
          .addProducts(first + from, first + to, linear.columns, linear.values, slots);
    }

    @Override
    public void visit(int b, Machine machine) {
      machine.run(blocks[b], 0, slots);
      cleared(blockSums, b).addProducts(blocks[b].weights, machine.output(0));
    }
  }

  private final class Derivatives implements Runner.Pass, Runner.RangePass {
    private final double[] slots;
    private final double[] result;

    Derivatives(double[] slots, double[] result) {
      this.slots = slots;
      this.result = result;
    }

    @Override
    public void visit(int from, int to) {
      Arrays.fill(result, from, to, 0);
      int[] columns = functions.linear.columns;
      double[] values = functions.linear.values;
      int found = Arrays.binarySearch(columns, first, end, from);
      for (int k = found < 0 ? -found - 1 : found; k < end && columns[k] < to; k++) {
        result[columns[k]] = values[k];
      }
    }

    @Override
    public void visit(int b, Machine machine) {
      Block block = blocks[b];
      Routine program = machine.run(block, 1, slots);
      for (int k = 0; k < program.outputCount(); k++) {
        int p = program.firstInput(k);
        Scatter.toVector(
            result, block.inputBases[p], block.inputs[p], block.weights, machine.output(k));
      }
    }
  }
}
