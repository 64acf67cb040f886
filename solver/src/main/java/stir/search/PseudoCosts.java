package stir.search;

import java.util.ArrayList;
import java.util.List;
import stir.box.Box;

/**
 * Chooses what to branch on, by how much the branches of each object have raised the bound so far.
 * Objects that have not been tried yet are, a few at a time: that is strong branching.
 */
final class PseudoCosts {
  /** So many splits of one node are solved at most. */
  private static final int MOST_TRIED = 4;

  /** An object is known after so many of its branches on each side. */
  private static final int RELIABLE = 1;

  /** A smaller gain, relative to the mean, counts as this, so that the other side still matters. */
  private static final double LEAST_GAIN = 1e-4;

  /** A branch that moves the point by less is hardly worth having, and teaches nothing. */
  private static final double FRACTIONAL = 1e-3;

  private final Discreteness discreteness;

  /** By side and object, and in the last place for all objects. */
  private final double[][] gains;

  private final int[][] counts;

  PseudoCosts(Discreteness discreteness) {
    this.discreteness = discreteness;
    gains = new double[2][discreteness.objectCount() + 1];
    counts = new int[2][discreteness.objectCount() + 1];
  }

  /** Hears by how much a branch has raised the objective. */
  void learn(Split split, int side, double gain) {
    if (split.share(side) > FRACTIONAL && Double.isFinite(gain)) {
      for (int k : new int[] {split.object(), discreteness.objectCount()}) {
        gains[side][k] += Math.max(0, gain) / split.share(side);
        counts[side][k]++;
      }
    }
  }

  private double perUnit(int object, int side) {
    int k = counts[side][object] > 0 ? object : discreteness.objectCount();
    return counts[side][k] > 0 ? gains[side][k] / counts[side][k] : 1;
  }

  /** Returns the mean gain of a branch, for one that has no objective to show its own. */
  double usualGain() {
    int all = discreteness.objectCount();
    return (perUnit(all, 0) + perUnit(all, 1)) / 2;
  }

  /** Rates a split by the gains of its two branches. */
  double score(double down, double up) {
    double least = LEAST_GAIN * usualGain() + 1e-100;
    return Math.max(down, least) * Math.max(up, least);
  }

  private double score(Split split) {
    return score(
            perUnit(split.object(), 0) * split.downShare(),
            perUnit(split.object(), 1) * split.upShare())
        * (1 + 1e-3 * Math.min(split.downShare(), split.upShare()));
  }

  private boolean isKnown(int object) {
    return Math.min(counts[0][object], counts[1][object]) >= RELIABLE;
  }

  /** Returns the splits that are worth solving, the likeliest first; none if all is decided. */
  List<Split> choose(double[] x, Box box) {
    List<Split> splits = candidates(x, box);
    if (splits.isEmpty()) {
      return leastSatisfied(x, box);
    }
    List<Split> chosen = new ArrayList<>();
    boolean hasKnown = false;
    while (chosen.size() < MOST_TRIED && !splits.isEmpty() && !hasKnown) {
      int best = 0;
      for (int k = 1; k < splits.size(); k++) {
        best = score(splits.get(k)) > score(splits.get(best)) ? k : best;
      }
      hasKnown = isKnown(splits.get(best).object());
      chosen.add(splits.remove(best));
    }
    return chosen;
  }

  /** Returns the splits of the violated objects that have the highest priority. */
  private List<Split> candidates(double[] x, Box box) {
    List<Split> splits = new ArrayList<>();
    double highest = Double.NEGATIVE_INFINITY;
    for (int object = 0; object < discreteness.objectCount(); object++) {
      if (discreteness.violation(object, x) > FRACTIONAL) {
        double priority = discreteness.priority(object);
        Split split = priority >= highest ? discreteness.split(object, x, box) : null;
        if (split != null) {
          if (priority > highest) {
            splits.clear();
            highest = priority;
          }
          splits.add(split);
        }
      }
    }
    return splits;
  }

  private List<Split> leastSatisfied(double[] x, Box box) {
    Split worst = null;
    for (int object = 0; object < discreteness.objectCount(); object++) {
      if (worst == null
          || discreteness.violation(object, x) > discreteness.violation(worst.object(), x)) {
        Split split = discreteness.split(object, x, box);
        worst = split == null ? worst : split;
      }
    }
    return worst == null ? List.of() : List.of(worst);
  }
}
