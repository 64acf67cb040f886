package stir.derivatives;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stir.expression.Block;
import stir.expression.Call;
import stir.expression.Culprit;
import stir.expression.Functions;
import stir.expression.IntList;
import stir.expression.Machine;
import stir.expression.Network;
import stir.expression.Routine;
import stir.expression.SparseRows;
import stir.nl.Names;

/** Finds the operation that makes a function, or its derivatives of one order, undefined. */
final class Diagnosis {
  private static final int VARIABLES_SHOWN = 4;
  private static final String[] SUBJECTS = {"", "the derivative of ", "the second derivative of "};

  private record Term(Block block, int index) {}

  private final Network network;
  private final Intermediates intermediates;
  private final double[] slots;
  private final int order;
  private final int n;
  private final Machine machine = new Machine();

  /** For each undefined intermediate, the term to blame; null if only a sum has overflowed. */
  private final Map<Integer, Term> innerTerms;

  private final BitSet undefinedSlots = new BitSet();

  Diagnosis(Network network, Intermediates intermediates, double[] x, int order) {
    this.network = network;
    this.intermediates = intermediates;
    this.order = order;
    slots = intermediates.slotsAt(x);
    n = network.variableCount;
    innerTerms = undefinedTerms(network.intermediates.blocks);
    SparseRows links = intermediates.links();
    double[] partials = intermediates.partials();
    for (int u : intermediates.order) {
      boolean undefined =
          order == 0
              ? !Double.isFinite(slots[n + u])
              : innerTerms.containsKey(u) || undefinedInput(links, partials, u) >= 0;
      undefinedSlots.set(n + u, undefined);
    }
  }

  /** Explains the first undefined function among those from first up to but not including end. */
  Optional<String> explain(boolean rows, int first, int end, Names names, Runner runner) {
    Functions functions = rows ? network.rows : network.objectives;
    Map<Integer, Term> terms = undefinedTerms(functions.blocks);
    BlockSchedule schedule =
        new BlockSchedule(functions.blocks, BlockSchedule.Writes.OWNERS, functions.count());
    LocalJacobian local = new LocalJacobian(functions, schedule, runner);
    double[] values = local.pattern.values;
    if (order > 0) {
      values = new double[values.length];
      local.evaluate(slots, values);
    }
    for (int f = first; f < end; f++) {
      int input = undefinedInput(local.pattern, values, f);
      if (terms.containsKey(f) || input >= 0) {
        String function = rows ? "constraint " + names.row(f) : "objective " + names.objective(f);
        String cause = trace(terms.get(f), input, names);
        return Optional.of(SUBJECTS[order] + function + " is undefined: " + cause);
      }
    }
    return Optional.empty();
  }

  /** Follows undefined intermediates down to the operation at fault. */
  private String trace(Term firstTerm, int firstInput, Names names) {
    Term term = firstTerm;
    int input = firstInput;
    while (true) {
      if (term != null && term.block.holdsCalls()) {
        Call call = term.block.call(term.index);
        input = call.undefinedSlot(slots);
        if (input < 0) {
          return describe(call, names);
        }
      } else if (term != null) {
        Culprit culprit = new Culprit(term.block, term.index, order, slots);
        if (!culprit.isInput()) {
          return culprit.operation() + describeVariables(culprit.slots(), names);
        }
        input = culprit.slots()[0];
      }
      if (input < n) {
        return input < 0 ? "a sum overflows" : names.variable(input) + " = " + slots[input];
      }
      int u = input - n;
      SparseRows links = order == 0 ? network.intermediates.linear : intermediates.links();
      term = innerTerms.get(u);
      input = undefinedInput(links, order == 0 ? links.values : intermediates.partials(), u);
    }
  }

  private String describe(Call call, Names names) {
    String error = call.error(order, slots);
    String said = error == null ? "" : "; the library says: " + error.strip().replace('\n', ' ');
    return Names.printable(call.operation(slots) + describeVariables(call.inputs(), names) + said);
  }

  private int undefinedInput(SparseRows pattern, double[] values, int row) {
    for (int k = pattern.start[row]; k < pattern.start[row + 1]; k++) {
      int slot = pattern.columns[k];
      if (values[k] != 0 && (slot < n ? !Double.isFinite(slots[slot]) : undefinedSlots.get(slot))) {
        return slot;
      }
    }
    return -1;
  }

  /** Returns the first undefined term of each owner that has one. */
  private Map<Integer, Term> undefinedTerms(Block[] blocks) {
    Map<Integer, Term> found = new HashMap<>();
    for (Block block : blocks) {
      Routine program = machine.run(block, order, slots);
      for (int k = 0; k < program.outputCount(); k++) {
        double[] results = machine.output(k);
        for (int i = 0; i < block.size; i++) {
          if (!Double.isFinite(results[i])) {
            found.putIfAbsent(block.owner(i), new Term(block, i));
          }
        }
      }
    }
    return found;
  }

  private String describeVariables(int[] inputs, Names names) {
    SparseRows links = intermediates.links();
    BitSet seen = new BitSet();
    IntList queue = new IntList();
    for (int slot : inputs) {
      seen.set(slot);
      queue.add(slot);
    }
    List<String> shown = new ArrayList<>();
    for (int head = 0; head < queue.size() && shown.size() <= VARIABLES_SHOWN; head++) {
      int slot = queue.get(head);
      if (slot < n) {
        boolean room = shown.size() < VARIABLES_SHOWN;
        shown.add(room ? names.variable(slot) + " = " + slots[slot] : "...");
        continue;
      }
      for (int k = links.start[slot - n]; k < links.start[slot - n + 1]; k++) {
        if (!seen.get(links.columns[k])) {
          seen.set(links.columns[k]);
          queue.add(links.columns[k]);
        }
      }
    }
    return shown.isEmpty() ? "" : " with " + String.join(", ", shown);
  }
}
