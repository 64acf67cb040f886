package stir.search;

import java.util.Arrays;
import stir.dag.Propagator;

/** Some narrower bounds of variables. */
final class Changes {
  /** For each: the variable, its lower bound and its upper bound. */
  private double[] entries = new double[3];

  private int length;

  /** Adds one, and returns this. */
  Changes with(int j, double lower, double upper) {
    if (length == entries.length) {
      entries = Arrays.copyOf(entries, 2 * length);
    }
    entries[length++] = j;
    entries[length++] = lower;
    entries[length++] = upper;
    return this;
  }

  void applyTo(Propagator bounds) {
    for (int k = 0; k < length; k += 3) {
      bounds.restrict((int) entries[k], entries[k + 1], entries[k + 2]);
    }
  }
}
