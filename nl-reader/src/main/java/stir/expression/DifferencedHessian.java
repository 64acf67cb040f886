package stir.expression;

import java.util.Arrays;
import stir.imported.Memo;
import stir.imported.Reply;
import stir.imported.Signature;

/**
 * The second derivatives of a call whose function gives only first ones, by a difference of its
 * gradient for each varying argument.
 *
 * <p>A call knows no bounds, so each argument moves part of the way to the value that it had in the
 * evaluation before. An argument that had the same value there stays, and has no curvature of its
 * own.
 */
final class DifferencedHessian {
  private static final double SHARE = 1e-7;

  private final Signature signature;
  private final Memo memo;
  private final int[] varying;
  private double[] latest;
  private double[] before;

  DifferencedHessian(Signature signature, Memo memo, int[] varying) {
    this.signature = signature;
    this.memo = memo;
    this.varying = varying;
  }

  /** Notes the arguments of an evaluation. */
  void see(double[] arguments) {
    if (!Arrays.equals(arguments, latest)) {
      before = latest == null ? arguments : latest;
      latest = arguments;
    }
  }

  /** Returns the lower triangle, row by row, at the arguments that were seen last. */
  double[] atLatest() {
    Reply here = memo.reply(signature, latest);
    double[] triangle = new double[varying.length * (varying.length + 1) / 2];
    for (int p = 0; p < varying.length; p++) {
      double step = step(p);
      Reply there = moved(p, step);
      if (there.error(1) != null) {
        step = -step;
        there = moved(p, step);
      }
      for (int q = 0; q < varying.length && step != 0; q++) {
        int row = Math.max(p, q);
        triangle[row * (row + 1) / 2 + Math.min(p, q)] +=
            (there.result(1, q) - here.result(1, q)) / step / (p == q || step(q) == 0 ? 1 : 2);
      }
    }
    return triangle;
  }

  private double step(int p) {
    double value = latest[varying[p]];
    double room = before[varying[p]] - value;
    double length = SHARE * Math.max(Math.abs(value), Math.abs(room));
    return Math.copySign(Math.min(Math.abs(room), length), room);
  }

  private Reply moved(int p, double step) {
    double[] others = latest.clone();
    others[varying[p]] += step;
    return memo.reply(signature, others);
  }
}
