package stir.nl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Notes what a well-formed model uses that stir cannot honour. */
final class Unsupported {
  /** Enough names to find the place in the model. */
  private static final int NAMES_SHOWN = 3;

  private final NlHeader header;
  private final Set<String> others = new LinkedHashSet<>();

  Unsupported(NlHeader header) {
    this.header = header;
  }

  void note(String feature) {
    others.add(feature);
  }

  /** Returns a sentence that lists everything, or nothing if the model is fine. */
  Optional<String> sentence(Names names) {
    List<String> parts = new ArrayList<>();

    List<String> logical = new ArrayList<>();
    for (int k = 0; k < Math.min(header.logicalRows, NAMES_SHOWN); k++) {
      logical.add(names.logicalRow(k));
    }
    add(parts, header.logicalRows, "logical constraint", logical);
    parts.addAll(others);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The model has " + String.join(" and ", parts) + ", which stir cannot handle.");
  }

  /** Returns the number of some variables and the first few names, as a phrase. */
  static String phrase(BitSet variables, String noun, Names names) {
    List<String> shown = new ArrayList<>();
    for (int j = variables.nextSetBit(0);
        j >= 0 && shown.size() < NAMES_SHOWN;
        j = variables.nextSetBit(j + 1)) {
      shown.add(names.variable(j));
    }
    List<String> parts = new ArrayList<>();
    add(parts, variables.cardinality(), noun, shown);
    return parts.get(0);
  }

  private static void add(List<String> parts, int count, String noun, List<String> names) {
    if (count > 0) {
      List<String> shown = names.subList(0, Math.min(names.size(), NAMES_SHOWN));
      String list = String.join(", ", shown) + (count > shown.size() ? ", ..." : "");
      parts.add(count + " " + noun + (count == 1 ? " (" : "s (") + list + ")");
    }
  }
}
