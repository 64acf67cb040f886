package stir.nl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Notes what a well-formed model uses that a continuous solver cannot honour. */
final class Unsupported {
  /** Enough names to find the place in the model. */
  private static final int NAMES_SHOWN = 3;

  private final NlHeader header;
  private final Map<Integer, String> functions = new TreeMap<>();
  private final Set<String> others = new LinkedHashSet<>();

  Unsupported(NlHeader header) {
    this.header = header;
  }

  void functionDeclared(int index, String name) {
    functions.put(index, Names.sanitize(name));
  }

  void functionCalled(int index) {
    functions.putIfAbsent(index, "f" + index);
  }

  void note(String feature) {
    others.add(feature);
  }

  /** Returns a sentence that lists everything, or nothing if the model is fine. */
  Optional<String> sentence(Names names, List<SparseSuffix> suffixes) {
    List<String> parts = new ArrayList<>();
    addIntegers(names, parts);
    List<String> logical = new ArrayList<>();
    for (int k = 0; k < Math.min(header.logicalRows, NAMES_SHOWN); k++) {
      logical.add(names.logicalRow(k));
    }
    add(parts, header.logicalRows, "logical constraint", logical);
    for (SparseSuffix suffix : suffixes) {
      if (suffix.kind == SuffixKind.VARIABLE
          && (suffix.name.equals("sosno") || suffix.name.equals("sos"))) {
        addOrderedSets(suffix, names, parts);
      }
    }
    add(parts, functions.size(), "imported function", new ArrayList<>(functions.values()));
    parts.addAll(others);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The model has " + String.join(" and ", parts) + ", which stir cannot handle.");
  }

  private void addIntegers(Names names, List<String> parts) {
    List<String> shown = new ArrayList<>();
    int count = 0;
    for (int group = 0; group < header.integerRanges.length; group += 2) {
      int end = header.integerRanges[group];
      int size = header.integerRanges[group + 1];
      count += size;
      for (int j = Math.max(0, end - size); j < end && shown.size() < NAMES_SHOWN; j++) {
        shown.add(names.variable(j));
      }
    }
    add(parts, count, "integer variable", shown);
  }

  private static void addOrderedSets(SparseSuffix suffix, Names names, List<String> parts) {
    List<String> shown = new ArrayList<>();
    int count = 0;
    for (int k = 0; k < suffix.indices.size(); k++) {
      if (suffix.values.get(k) != 0 && ++count <= NAMES_SHOWN) {
        shown.add(names.variable(suffix.indices.get(k)));
      }
    }
    add(parts, count, "SOS-constrained variable", shown);
  }

  private static void add(List<String> parts, int count, String noun, List<String> names) {
    if (count > 0) {
      List<String> shown = names.subList(0, Math.min(names.size(), NAMES_SHOWN));
      String list = String.join(", ", shown) + (count > shown.size() ? ", ..." : "");
      parts.add(count + " " + noun + (count == 1 ? " (" : "s (") + list + ")");
    }
  }
}
