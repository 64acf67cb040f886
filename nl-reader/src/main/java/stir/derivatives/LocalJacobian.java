package stir.derivatives;

import stir.expression.Block;
import stir.expression.ColumnPool;
import stir.expression.Functions;
import stir.expression.Machine;
import stir.expression.Routine;
import stir.expression.SparseRows;

/** The derivatives of some functions by the slots that they read directly. */
final class LocalJacobian implements Runner.Pass, Runner.RangePass {
  /** The pattern, with the linear coefficients as its values. */
  final SparseRows pattern;

  private final Block[] blocks;
  private final BlockSchedule schedule;
  private final Runner runner;

  /** By block, input and term: how far from the start of its row the derivative lands. */
  private final int[][][] places;

  private double[] slots;
  private double[] values;

  LocalJacobian(Functions functions, BlockSchedule byOwners, Runner runner) {
    this.runner = runner;
    blocks = functions.blocks;
    schedule = byOwners;
    places = new int[blocks.length][][];
    SparseRows.Entries missing = new SparseRows.Entries();
    locate(functions.linear, missing);
    pattern = functions.linear.plus(missing);
    if (pattern.columns.length > functions.linear.columns.length) {
      locate(pattern, missing);
    }
  }

  void evaluate(double[] point, double[] result) {
    slots = point;
    values = result;
    runner.runRanges(pattern.values.length, this);
    runner.run(schedule, this);
  }

  @Override
  public void visit(int from, int to) {
    System.arraycopy(pattern.values, from, values, from, to - from);
  }

  @Override
  public void visit(int b, Machine machine) {
    Block block = blocks[b];
    Routine program = machine.run(block, 1, slots);
    for (int k = 0; k < program.outputCount(); k++) {
      Scatter.toRows(
          values,
          pattern.start,
          block.ownerBase,
          block.owners,
          places[b][program.firstInput(k)],
          block.weights,
          machine.output(k));
    }
  }

  private void locate(SparseRows matrix, SparseRows.Entries missing) {
    ColumnPool pool = new ColumnPool();
    for (int b = 0; b < blocks.length; b++) {
      places[b] = new int[blocks[b].inputs.length][];
      for (int p = 0; p < places[b].length; p++) {
        locate(matrix, blocks[b], p, pool.draft(), missing);
        places[b][p] = pool.share(blocks[b].size);
      }
    }
  }

  private static void locate(
      SparseRows matrix, Block block, int input, int[] places, SparseRows.Entries missing) {
    int place = 0;
    for (int i = 0; i < block.size; i++) {
      int row = block.owner(i);
      int slot = block.slot(input, i);
      int start = matrix.start[row];
      // In a regular model the entry is where the last one was.
      if (place >= matrix.start[row + 1] - start || matrix.columns[start + place] != slot) {
        int found = matrix.find(row, slot);
        if (found < 0) {
          missing.add(row, slot, 0);
        }
        place = Math.max(found - start, 0);
      }
      places[i] = place;
    }
  }
}
