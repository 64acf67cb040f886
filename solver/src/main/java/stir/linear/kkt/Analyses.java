package stir.linear.kkt;

import java.util.ArrayDeque;
import java.util.Arrays;
import stir.suitesparse.Condensed;

/**
 * The symbolic analyses of the last few patterns of Newton systems. A rescaling, a restoration and
 * a further solve meet the same pattern again.
 */
public final class Analyses implements AutoCloseable {
  /** A program and its restoration, in up to two forms. */
  private static final int KEPT = 4;

  private static final class Entry {
    final int[][] pattern;
    final Object analysis;

    Entry(int[][] pattern, Object analysis) {
      this.pattern = pattern;
      this.analysis = analysis;
    }
  }

  private final ArrayDeque<Entry> entries = new ArrayDeque<>();

  /** Hands over the analysis of a pattern, or null if there is none. */
  <T> T take(Class<T> kind, int[][] pattern) {
    for (Entry entry : entries) {
      if (kind.isInstance(entry.analysis) && Arrays.deepEquals(entry.pattern, pattern)) {
        entries.remove(entry);
        return kind.cast(entry.analysis);
      }
    }
    return null;
  }

  /** Takes over an analysis that its user is done with. */
  void keep(int[][] pattern, Object analysis) {
    entries.addLast(new Entry(pattern, analysis));
    shrinkTo(KEPT);
  }

  private void shrinkTo(int count) {
    while (entries.size() > count) {
      if (entries.removeFirst().analysis instanceof Condensed condensed) {
        condensed.close();
      }
    }
  }

  @Override
  public void close() {
    shrinkTo(0);
  }
}
