package stir.search;

import stir.linear.matrix.Vectors;
import stir.verify.Verdict;

/** A point with the multipliers of the minimization, either kind of which may be empty. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Guess(double[] x, double[] duals, double[] reducedCosts) {
  public Guess(double[] x) {
    this(x, new double[0], new double[0]);
  }

  /** Takes the point of a verdict, whose multipliers have the user's sense. */
  public static Guess of(Verdict verdict, double sense) {
    double[] duals = new double[verdict.duals.length];
    double[] costs = new double[verdict.reducedCosts.length];
    Vectors.scale(sense, verdict.duals, duals);
    Vectors.scale(sense, verdict.reducedCosts, costs);
    return new Guess(verdict.x, duals, costs);
  }

  long size() {
    return (long) x.length + duals.length + reducedCosts.length;
  }
}
