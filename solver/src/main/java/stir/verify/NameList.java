package stir.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Writes a list of names in one short phrase. A <i>family</i> is the names that differ only in
 * their indices, such as {@code T[1]} and {@code T[2]}.
 */
public final class NameList {
  /** Up to this many names of a family are given one by one. */
  private static final int FEW = 3;

  private static final int MOST_FAMILIES = 8;
  private static final int MOST_PARTS_OF_A_FAMILY = 5;

  /** An index with more digits might not fit an int. */
  private static final int MOST_DIGITS = 9;

  private NameList() {}

  /** Returns a name with a star for each of its indices. */
  public static String familyOf(String name) {
    StringBuilder family = new StringBuilder();
    int depth = 0;
    for (int k = 0; k < name.length(); k++) {
      char c = name.charAt(k);
      if (depth == 0) {
        family.append(c);
      }
      if (c == '[') {
        depth++;
      } else if (c == ']' && depth > 0 && --depth == 0) {
        family.append("*]");
      }
    }
    return family.toString();
  }

  /** Returns whether a name is AMPL's for a constraint that has none of its own. */
  public static boolean isGeneric(String name) {
    return name.startsWith("_scon[");
  }

  /** Lists the names of some indices. */
  public static String of(int[] indices, IntFunction<String> name) {
    return of(Arrays.stream(indices).mapToObj(name).toList());
  }

  /** Lists the smallest families first, since the odd one out is the likeliest mistake. */
  public static String of(List<String> names) {
    Map<String, List<String>> byFamily = new LinkedHashMap<>();
    for (String name : names) {
      byFamily.computeIfAbsent(familyOf(name), family -> new ArrayList<>()).add(name);
    }
    List<List<String>> families = new ArrayList<>(byFamily.values());
    families.sort((a, b) -> Integer.compare(a.size(), b.size()));
    List<String> parts = new ArrayList<>();
    int left = names.size();
    for (List<String> family : families.subList(0, Math.min(MOST_FAMILIES, families.size()))) {
      addFamily(family, parts);
      left -= family.size();
    }
    return String.join(", ", parts) + (left > 0 ? " and " + left + " more" : "");
  }

  private static void addFamily(List<String> family, List<String> parts) {
    if (family.size() <= FEW) {
      parts.addAll(family);
      return;
    }
    String name = familyOf(family.get(0));
    int[] indices = indices(family, name);
    int listed = 0;
    for (int part = 0; part < MOST_PARTS_OF_A_FAMILY && listed < family.size(); part++) {
      if (indices == null) {
        parts.add(family.get(listed++));
        continue;
      }
      int first = listed++;
      while (listed < indices.length && indices[listed] == indices[listed - 1] + 1) {
        listed++;
      }
      String range = indices[first] + (listed - first > 1 ? ".." + indices[listed - 1] : "");
      parts.add(name.replace("[*]", "[" + range + "]"));
    }
    if (listed < family.size()) {
      parts.add((family.size() - listed) + " more " + name);
    }
  }

  /** Returns the sorted indices of a family that has one whole number as its index, or null. */
  private static int[] indices(List<String> family, String name) {
    int star = name.indexOf("[*]");
    if (star < 0 || name.lastIndexOf("[*]") != star) {
      return null;
    }
    int[] indices = new int[family.size()];
    for (int k = 0; k < indices.length; k++) {
      String member = family.get(k);
      String index = member.substring(star + 1, member.length() - (name.length() - star - 2));
      if (index.isEmpty()
          || index.length() > MOST_DIGITS
          || !index.chars().allMatch(c -> c >= '0' && c <= '9')) {
        return null;
      }
      indices[k] = Integer.parseInt(index);
    }
    Arrays.sort(indices);
    return indices;
  }
}
