package stir.imported;

import java.util.Collections;
import java.util.List;

/** One way in which a model calls an imported function. Calls are undefined until it is linked. */
public final class Signature {
  public final String name;
  public final List<Argument> arguments;

  /** The place of each varying argument among the real ones. */
  private final int[] varying;

  private final int stringCount;
  private Callee callee;
  private int highestOrder = Reply.HIGHEST_ORDER;
  private boolean gaveHessian;

  public Signature(String name, List<Argument> arguments) {
    this.name = name;
    this.arguments = List.copyOf(arguments);
    stringCount = Collections.frequency(arguments, Argument.STRING);
    varying = new int[Collections.frequency(arguments, Argument.VARYING)];
    int real = 0;
    int next = 0;
    for (Argument argument : arguments) {
      if (argument == Argument.VARYING) {
        varying[next++] = real;
      }
      real += argument == Argument.STRING ? 0 : 1;
    }
  }

  /** Takes the code, and whether to ask it for second derivatives. */
  public void link(Callee code, boolean withHessian) {
    callee = code;
    highestOrder = withHessian ? Reply.HIGHEST_ORDER : 1;
  }

  /**
   * Returns whether second derivatives are unwanted, or the function has shown that it has none.
   */
  public boolean lacksHessian() {
    return highestOrder < Reply.HIGHEST_ORDER;
  }

  /** Returns how many numbers a reply holds. */
  int replySize() {
    return Reply.size(varying.length, Reply.HIGHEST_ORDER);
  }

  /**
   * Calls the function with finite arguments, a string being its index in the list. One call asks
   * for all derivatives, since a dear function does most of their work for its value anyway.
   */
  Reply call(double[] values, List<String> texts) {
    double[] reals = new double[values.length - stringCount];
    String[] strings = new String[stringCount];
    for (int k = 0, string = 0; k < values.length; k++) {
      if (arguments.get(k) == Argument.STRING) {
        strings[string++] = texts.get((int) values[k]);
      } else {
        reals[k - string] = values[k];
      }
    }
    Reply reply = new Reply(varying.length);
    int order = varying.length == 0 ? 0 : highestOrder;
    while (order >= 0) {
      double[] results = new double[Reply.size(reals.length, order)];
      String error = callee == null ? "not linked" : callee.call(reals, strings, order, results);
      if (error == null) {
        reply.take(results, reals.length, varying, order);
        gaveHessian |= order == Reply.HIGHEST_ORDER;
        highestOrder = order == 1 && !gaveHessian ? 1 : highestOrder;
        break;
      }
      // A function that gives up on a derivative may have left the rest unset: ask for less.
      int blamed = error.startsWith("\"") ? 2 : error.startsWith("'") ? 1 : 0;
      // Few libraries mark the error that says that they have no second derivatives.
      boolean unproved = blamed == 0 && order == Reply.HIGHEST_ORDER && !gaveHessian;
      int failed = unproved ? order : Math.min(blamed, order);
      reply.fail(failed, order, blamed == 0 ? error : error.substring(1));
      order = failed - 1;
    }
    return reply;
  }
}
