package stir.constrained;

import java.util.ArrayList;
import java.util.List;

/** Pairs of a violation and an objective, each of which a new point must beat in one of the two. */
final class Filter {
  private record Entry(double violation, double objective) {}

  private final List<Entry> entries = new ArrayList<>();

  boolean accepts(double violation, double objective) {
    for (Entry entry : entries) {
      if (!(violation <= entry.violation || objective <= entry.objective)) {
        return false;
      }
    }
    return true;
  }

  void add(double violation, double objective) {
    entries.add(new Entry(violation, objective));
  }

  void clear() {
    entries.clear();
  }
}
