package stir.search;

import java.util.BitSet;
import java.util.List;
import stir.box.Box;

/** The integer variables and the special ordered sets of a model: together, its objects. */
public final class Discreteness {
  final BitSet isInteger;
  final int[] integers;
  final List<OrderedSet> sets;

  /** By variable; empty if there are none. */
  private final double[] priorities;

  public Discreteness(BitSet isInteger, List<OrderedSet> sets, double[] priorities) {
    this.isInteger = isInteger;
    this.sets = sets;
    this.priorities = priorities;
    integers = new int[isInteger.cardinality()];
    for (int j = isInteger.nextSetBit(0), k = 0; j >= 0; j = isInteger.nextSetBit(j + 1)) {
      integers[k++] = j;
    }
  }

  /** Returns whether bounds leave anything to decide. */
  public boolean isOpenWithin(Box box) {
    for (int j : integers) {
      if (!box.isEquality(j) || box.lower[j] != Math.rint(box.lower[j])) {
        return true;
      }
    }
    return !sets.isEmpty();
  }

  /** Returns a set of the caller's own. */
  public BitSet integerVariables() {
    return (BitSet) isInteger.clone();
  }

  /** Returns the variables whose bounds a search changes. */
  public BitSet variables() {
    BitSet variables = integerVariables();
    for (OrderedSet set : sets) {
      for (int j : set.members) {
        variables.set(j);
      }
    }
    return variables;
  }

  /** The objects are numbered: the integer variables, and then the sets. */
  int objectCount() {
    return integers.length + sets.size();
  }

  /** A set has the highest priority of its members. */
  double priority(int object) {
    if (priorities.length == 0 || object < integers.length) {
      return priorities.length == 0 ? 0 : priorities[integers[object]];
    }
    double highest = Double.NEGATIVE_INFINITY;
    for (int j : sets.get(object - integers.length).members) {
      highest = Math.max(highest, priorities[j]);
    }
    return highest;
  }

  /** Returns how far a point is from satisfying an object, from 0 to 1. */
  double violation(int object, double[] x) {
    return object < integers.length
        ? Math.abs(x[integers[object]] - Math.rint(x[integers[object]]))
        : sets.get(object - integers.length).violation(x);
  }

  /** Returns whether a point, whose entries have a relative error, may satisfy every object. */
  boolean holds(double[] x, double tolerance, double error) {
    for (int object = 0; object < objectCount(); object++) {
      double doubt = object < integers.length ? error * Math.abs(x[integers[object]]) : 0;
      if (!(violation(object, x) <= tolerance + doubt)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the split of an object at a point, or null if the bounds leave it no choice. */
  Split split(int object, double[] x, Box box) {
    if (object >= integers.length) {
      return sets.get(object - integers.length).split(object, x, box);
    }
    int j = integers[object];
    if (box.isEquality(j)) {
      return null;
    }
    double value = box.clamp(j, x[j]);
    double below = Math.min(Math.floor(value), Math.floor(Math.nextDown(box.upper[j])));
    double above = Math.ceil(Math.nextUp(below));
    Changes down = new Changes().with(j, Double.NEGATIVE_INFINITY, below);
    Changes up = new Changes().with(j, above, Double.POSITIVE_INFINITY);
    return new Split(object, down, up, value - below, above - value);
  }

  /**
   * Returns a split for a node whose point is no guide, or none if all is decided. It halves an
   * object with finitely many choices if there is one, and of those the most violated.
   */
  List<Split> halves(double[] x, Box box) {
    int chosen = -1;
    double highest = -1;
    for (int object = 0; object < objectCount(); object++) {
      double count = count(object, box);
      double score = violation(object, x) + (count < Double.POSITIVE_INFINITY ? 1 : 0);
      if (count > 1 && !(score <= highest)) {
        highest = score;
        chosen = object;
      }
    }
    if (chosen < 0) {
      return List.of();
    }
    double[] middle = x.clone();
    if (chosen >= integers.length) {
      for (int j : sets.get(chosen - integers.length).members) {
        middle[j] = 1;
      }
    } else if (count(chosen, box) < Double.POSITIVE_INFINITY) {
      int j = integers[chosen];
      middle[j] = box.lower[j] / 2 + box.upper[j] / 2;
    }
    return List.of(split(chosen, middle, box));
  }

  /** Returns how many choices a box leaves an object. */
  double count(int object, Box box) {
    return object < integers.length
        ? box.upper[integers[object]] - box.lower[integers[object]] + 1
        : sets.get(object - integers.length).count(box);
  }

  /** Returns how many discrete points a box has. */
  double count(Box box) {
    double count = 1;
    for (int object = 0; object < objectCount(); object++) {
      count *= count(object, box);
    }
    return count;
  }

  /** Returns a box in which the objects are decided as they are at a point that satisfies them. */
  Box decided(Box box, double[] x) {
    Box fixed = box.copy();
    for (int j : integers) {
      fixed.lower[j] = fixed.upper[j] = Math.rint(x[j]) + 0.0;
    }
    for (OrderedSet set : sets) {
      for (int j : set.outsiders(x)) {
        fixed.lower[j] = Math.max(fixed.lower[j], 0);
        fixed.upper[j] = Math.min(fixed.upper[j], 0);
      }
    }
    return fixed;
  }
}
