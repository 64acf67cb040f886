package stir.expression;

import java.util.Arrays;
import stir.imported.Argument;
import stir.imported.Memo;
import stir.imported.Reply;
import stir.imported.Signature;

/**
 * The second derivatives of a call whose function gives only first ones, by a difference of its
 * gradient for each varying argument.
 *
 * <p>An argument moves towards the values that it has had before. Those were within the bounds, of
 * which a call knows nothing else.
 */
final class DifferencedHessian {
  private static final double SHARE = 1e-7;

  private final Signature signature;
  private final Memo memo;
  private final int[] varying;
  private final double[] least;
  private final double[] most;

  DifferencedHessian(Signature signature, Memo memo) {
    this.signature = signature;
    this.memo = memo;
    IntList places = new IntList();
    for (int k = 0; k < signature.arguments.size(); k++) {
      if (signature.arguments.get(k) == Argument.VARYING) {
        places.add(k);
      }
    }
    varying = places.toArray();
    least = new double[varying.length];
    most = new double[varying.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
  }

  /** Notes the arguments of an evaluation. */
  void see(double[] arguments) {
    for (int p = 0; p < varying.length; p++) {
      least[p] = Math.min(least[p], arguments[varying[p]]);
      most[p] = Math.max(most[p], arguments[varying[p]]);
    }
  }

  /** Returns the lower triangle, row by row, at arguments that have been seen. */
  double[] at(double[] arguments) {
    Reply here = memo.reply(signature, arguments);
    double[] triangle = new double[varying.length * (varying.length + 1) / 2];
    for (int p = 0; p < varying.length; p++) {
      double value = arguments[varying[p]];
      double size = Math.max(Math.abs(value), (most[p] - least[p]) / 1000);
      double step = SHARE * (size > 0 ? size : 1) * (most[p] - value >= value - least[p] ? 1 : -1);
      Reply there = moved(arguments, p, step);
      if (there.error(1) != null) {
        step = -step;
        there = moved(arguments, p, step);
      }
      for (int q = 0; q < varying.length; q++) {
        int row = Math.max(p, q);
        triangle[row * (row + 1) / 2 + Math.min(p, q)] +=
            (there.result(1, q) - here.result(1, q)) / step / (p == q ? 1 : 2);
      }
    }
    return triangle;
  }

  private Reply moved(double[] arguments, int p, double step) {
    double[] others = arguments.clone();
    others[varying[p]] += step;
    return memo.reply(signature, others);
  }
}
