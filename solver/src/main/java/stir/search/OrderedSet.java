package stir.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stir.box.Box;

/** A special ordered set: all members but one, or but two neighbours, are zero. */
public final class OrderedSet {
  /** In the order of their weights. */
  final int[] members;

  /** How many neighbours may be other than zero: 1 for SOS1, and 2 for SOS2. */
  private final int width;

  private OrderedSet(int[] members, int width) {
    this.members = members;
    this.width = width;
  }

  /**
   * Reads AMPL's suffixes: the number of each variable's set, which is negative for SOS2 and zero
   * for none, and its weight.
   */
  public static List<OrderedSet> of(double[] numbers, double[] weights) {
    Map<Double, List<Integer>> groups = new TreeMap<>();
    for (int j = 0; j < numbers.length; j++) {
      if (numbers[j] != 0) {
        groups.computeIfAbsent(numbers[j], _number -> new ArrayList<>()).add(j);
      }
    }
    List<OrderedSet> sets = new ArrayList<>();
    for (Map.Entry<Double, List<Integer>> group : groups.entrySet()) {
      int width = group.getKey() < 0 ? 2 : 1;
      List<Integer> members = group.getValue();
      members.sort(Comparator.comparingDouble(j -> weights[j]));
      if (members.size() > width) {
        sets.add(new OrderedSet(members.stream().mapToInt(j -> j).toArray(), width));
      }
    }
    return sets;
  }

  private double size(double[] x, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += Math.abs(x[members[k]]);
    }
    return sum;
  }

  /** Returns the first of the neighbours that hold most. */
  private int heaviest(double[] x) {
    int best = 0;
    for (int k = 1; k + width <= members.length; k++) {
      best = size(x, k, k + width) > size(x, best, best + width) ? k : best;
    }
    return best;
  }

  /** Returns the other members. */
  int[] outsiders(double[] x) {
    int first = heaviest(x);
    int[] others = new int[members.length - width];
    for (int k = 0; k < others.length; k++) {
      others[k] = members[k < first ? k : k + width];
    }
    return others;
  }

  /** Returns what the other members hold, relative to all. */
  double violation(double[] x) {
    int first = heaviest(x);
    return (size(x, 0, first) + size(x, first + width, members.length))
        / Math.max(1, size(x, 0, members.length));
  }

  /** Cuts the members that may be other than zero where the point has as much on either side. */
  Split split(int object, double[] x, Box box) {
    int first = firstOpen(box);
    int end = endOfOpen(box);
    if (end - first <= width) {
      return null;
    }
    // One branch zeroes those before the cut, and the other those from the cut plus this on.
    int shared = width - 1;
    double total = size(x, first, end);
    double before = 0;
    double best = -1;
    int cut = 0;
    for (int k = first + 1; k + shared < end; k++) {
      before += size(x, k - 1, k);
      double lighter = Math.min(before, Math.max(0, total - before - size(x, k, k + shared)));
      if (lighter > best) {
        best = lighter;
        cut = k;
      }
    }
    double scale = Math.max(1, total);
    return new Split(
        object,
        zeros(cut + shared, end),
        zeros(first, cut),
        size(x, cut + shared, end) / scale,
        size(x, first, cut) / scale);
  }

  /** Returns how many choices of neighbours a box leaves. */
  int count(Box box) {
    return Math.max(1, endOfOpen(box) - firstOpen(box) - width + 1);
  }

  private int firstOpen(Box box) {
    int first = 0;
    while (first < members.length && isZero(box, members[first])) {
      first++;
    }
    return first;
  }

  private int endOfOpen(Box box) {
    int end = members.length;
    while (end > 0 && isZero(box, members[end - 1])) {
      end--;
    }
    return end;
  }

  private static boolean isZero(Box box, int j) {
    return box.lower[j] == 0 && box.upper[j] == 0;
  }

  private Changes zeros(int from, int to) {
    Changes changes = new Changes();
    for (int k = from; k < to; k++) {
      changes.with(members[k], 0, 0);
    }
    return changes;
  }
}
