package stir.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.api.Quantity;
import stir.nl.NlModel;
import stir.nl.SuffixKind;

/** The variables or rows that a suffix marks with the numbers 1, 2 and so on. */
final class Marks {
  private Marks() {}

  /** Returns their indices by number, and by place where numbers are equal. Numbers may be real. */
  static int[] of(NlModel file, SuffixKind kind, String suffix) {
    double[] numbers = file.suffix(kind, suffix).orElse(new double[0]);
    long[] keys = new long[numbers.length];
    int count = 0;
    for (int k = 0; k < numbers.length; k++) {
      if (numbers[k] >= 0.5) {
        keys[count++] = (long) (int) Math.rint(numbers[k]) << Integer.SIZE | k;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] indices = new int[count];
    for (int k = 0; k < count; k++) {
      indices[k] = (int) keys[k];
    }
    return indices;
  }

  static List<Quantity> quantities(Quantity.Kind kind, int[] indices) {
    List<Quantity> quantities = new ArrayList<>();
    for (int index : indices) {
      quantities.add(new Quantity(kind, index));
    }
    return quantities;
  }
}
