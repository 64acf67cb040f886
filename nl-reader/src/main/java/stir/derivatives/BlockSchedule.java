package stir.derivatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.expression.Block;
import stir.expression.IntList;

/**
 * Groups consecutive blocks into tasks, and tasks into phases within which none writes where
 * another does. The order of additions depends on the schedule alone, and so not on the number of
 * threads.
 */
final class BlockSchedule {
  /** Where the work on a block writes. */
  enum Writes {
    NOTHING_SHARED,
    OWNERS,
    INPUTS,
    /** The same, but odd tasks write to a second copy of the target. */
    TWO_COPIES
  }

  /** About 100 microseconds of a usual shape. */
  private static final int TERMS_PER_TASK = 1 << 12;

  /** Targets are told apart only as finely as this many buckets allow. */
  private static final int BUCKET_BITS = 14;

  final int[] taskStart;
  final int[][] phases;

  /** Schedules blocks whose owners or input slots, as the case may be, lie below the limit. */
  BlockSchedule(Block[] blocks, Writes writes, int limit) {
    IntList starts = new IntList();
    int terms = TERMS_PER_TASK;
    for (int b = 0; b < blocks.length; b++) {
      if (terms >= TERMS_PER_TASK) {
        starts.add(b);
        terms = 0;
      }
      terms += blocks[b].size;
    }
    int tasks = starts.size();
    starts.add(blocks.length);
    taskStart = starts.toArray();
    if (writes == Writes.NOTHING_SHARED || tasks <= 1) {
      phases = new int[1][tasks];
      for (int task = 0; task < tasks; task++) {
        phases[0][task] = task;
      }
    } else {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(limit);
      phases = colour(blocks, writes, Math.max(0, bits - BUCKET_BITS));
    }
  }

  /** Returns whether most tasks have to run alone, as where the variables are in no order. */
  boolean isCrowded() {
    int tasks = taskStart.length - 1;
    return tasks > 1 && 3 * phases.length > 2 * tasks;
  }

  /** Returns whether a block belongs to an odd task. */
  boolean isOdd(int block) {
    int found = Arrays.binarySearch(taskStart, block);
    return (found >= 0 ? found : -found - 2) % 2 == 1;
  }

  private int[][] colour(Block[] blocks, Writes writes, int shift) {
    List<long[][]> taken = new ArrayList<>();
    List<IntList> members = new ArrayList<>();
    for (int task = 0; task + 1 < taskStart.length; task++) {
      long[] touched = new long[(1 << BUCKET_BITS) / Long.SIZE];
      for (int b = taskStart[task]; b < taskStart[task + 1]; b++) {
        Block block = blocks[b];
        if (writes == Writes.OWNERS) {
          mark(touched, block.ownerBase, block.owners, shift);
        } else {
          for (int p = 0; p < block.inputs.length; p++) {
            mark(touched, block.inputBases[p], block.inputs[p], shift);
          }
        }
      }
      int phase = 0;
      int copy = writes == Writes.TWO_COPIES ? task % 2 : 0;
      while (phase < taken.size() && !addIfDisjoint(touched, taken.get(phase)[copy])) {
        phase++;
      }
      if (phase == taken.size()) {
        taken.add(new long[2][touched.length]);
        taken.get(phase)[copy] = touched;
        members.add(new IntList());
      }
      members.get(phase).add(task);
    }
    int[][] result = new int[members.size()][];
    for (int phase = 0; phase < result.length; phase++) {
      result[phase] = members.get(phase).toArray();
    }
    return result;
  }

  private static void mark(long[] touched, int base, int[] offsets, int shift) {
    int previous = -1;
    for (int offset : offsets) {
      int bucket = (base + offset) >>> shift;
      if (bucket != previous) {
        touched[bucket / Long.SIZE] |= 1L << bucket;
        previous = bucket;
      }
    }
  }

  private static boolean addIfDisjoint(long[] touched, long[] taken) {
    for (int w = 0; w < touched.length; w++) {
      if ((touched[w] & taken[w]) != 0) {
        return false;
      }
    }
    for (int w = 0; w < touched.length; w++) {
      taken[w] |= touched[w];
    }
    return true;
  }
}
