package stir.expression;

import java.util.ArrayList;
import java.util.List;
import stir.imported.Argument;
import stir.imported.Memo;
import stir.imported.Reply;
import stir.imported.Signature;

/** One place where a model calls an imported function. */
public final class Call {
  /** In place of a slot: the argument is a constant, or no branch guards the call. */
  static final int NONE = -1;

  private static final int ARGUMENTS_SHOWN = 8;
  private static final int CHARACTERS_SHOWN = 40;

  private final Signature signature;
  private final int[] argumentSlots;
  private final double[] constants;

  /** The slot that is true where the call's branch is taken. */
  private final int guard;

  private final Memo memo;
  private final List<String> strings;

  /** Null while the function is not known to lack second derivatives. */
  private DifferencedHessian differenced;

  Call(
      Signature signature,
      int[] argumentSlots,
      double[] constants,
      int guard,
      Memo memo,
      List<String> strings) {
    this.signature = signature;
    this.argumentSlots = argumentSlots;
    this.constants = constants;
    this.guard = guard;
    this.memo = memo;
    this.strings = strings;
  }

  /** Returns the slots of the varying arguments. */
  public int[] inputs() {
    int[] inputs = varyingPlaces();
    for (int p = 0; p < inputs.length; p++) {
      inputs[p] = argumentSlots[inputs[p]];
    }
    return inputs;
  }

  private int[] varyingPlaces() {
    IntList places = new IntList();
    for (int k = 0; k < argumentSlots.length; k++) {
      if (signature.arguments.get(k) == Argument.VARYING) {
        places.add(k);
      }
    }
    return places.toArray();
  }

  /** Returns the slot of the first argument that is not finite, or a negative number. */
  public int undefinedSlot(double[] slots) {
    for (int slot : argumentSlots) {
      if (slot != NONE && !Double.isFinite(slots[slot])) {
        return slot;
      }
    }
    return NONE;
  }

  /** Returns the call with the values of its arguments, such as {@code h('water', 300.0)}. */
  public String operation(double[] slots) {
    List<String> shown = new ArrayList<>();
    for (int k = 0; k < Math.min(argumentSlots.length, ARGUMENTS_SHOWN); k++) {
      double value = argument(k, slots);
      boolean string = signature.arguments.get(k) == Argument.STRING;
      shown.add(string ? quoted(strings.get((int) value)) : Double.toString(value));
    }
    if (shown.size() < argumentSlots.length) {
      shown.add("...");
    }
    return signature.name + "(" + String.join(", ", shown) + ")";
  }

  /** Returns the function's message if it fails at this order of derivative, or else null. */
  public String error(int order, double[] slots) {
    Reply reply = reply(slots);
    return reply == null ? null : reply.error(differenced == null ? order : Math.min(1, order));
  }

  /** Writes the results of a routine for one term. A call in a branch not taken gives zeros. */
  void evaluate(int order, double[] slots, int[] outputs, double[][] registers, int term) {
    boolean taken = guard == NONE || Math.abs(slots[guard]) > 0;
    Reply reply = taken ? reply(slots) : null;
    double otherwise = taken ? Double.NaN : 0;
    double[] hessian =
        order == 2 && reply != null && differenced != null ? differenced.atLatest() : null;
    for (int k = 0; k < outputs.length; k++) {
      registers[outputs[k]][term] =
          reply == null ? otherwise : hessian != null ? hessian[k] : reply.result(order, k);
    }
  }

  /** Returns null for an undefined argument, which a library never gets to see. */
  private Reply reply(double[] slots) {
    double[] arguments = arguments(slots);
    for (double argument : arguments) {
      if (!Double.isFinite(argument)) {
        return null;
      }
    }
    Reply reply = memo.reply(signature, arguments);
    if (signature.lacksHessian()) {
      differenced =
          differenced == null
              ? new DifferencedHessian(signature, memo, varyingPlaces())
              : differenced;
      differenced.see(arguments);
    }
    return reply;
  }

  private double[] arguments(double[] slots) {
    double[] arguments = new double[argumentSlots.length];
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = argument(k, slots);
    }
    return arguments;
  }

  private double argument(int k, double[] slots) {
    return argumentSlots[k] == NONE ? constants[k] : slots[argumentSlots[k]];
  }

  private static String quoted(String text) {
    boolean fits = text.length() <= CHARACTERS_SHOWN;
    return "'" + (fits ? text : text.substring(0, CHARACTERS_SHOWN) + "...") + "'";
  }
}
