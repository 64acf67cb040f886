package stir.nl;

import java.util.BitSet;

/**
 * A value for each variable, row or objective.
 *
 * @param explicit the entries that the file lists even if they are zero
 * @param words for whole values with names, a line "value word description" for each; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values are passed without copying.
public record Suffix(SuffixKind kind, String name, double[] values, BitSet explicit, String words) {
  public Suffix(SuffixKind kind, String name, double[] values, BitSet explicit) {
    this(kind, name, values, explicit, "");
  }

  public Suffix(SuffixKind kind, String name, double[] values) {
    this(kind, name, values, new BitSet());
  }

  boolean lists(int index) {
    return values[index] != 0 || explicit.get(index);
  }

  int entryCount() {
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      count += lists(k) ? 1 : 0;
    }
    return count;
  }
}
