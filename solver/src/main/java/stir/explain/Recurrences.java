package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;
import stir.verify.NameList;

/**
 * Finds the recurrences that lack an initial condition. One family of equations then links the
 * entries of one family of variables into a chain, and the chain has more variables than equations.
 */
final class Recurrences {
  /** Fewer equations may be a sum over components as well as steps in time. */
  private static final int SHORTEST = 3;

  private static final Pattern INDEX =
      Pattern.compile("(?<=[\\[,])-?\\d+(\\.\\d*)?(e[-+]?\\d+)?(?=[,\\]])");

  private final SparseMatrix pattern;
  private final ColumnIndex index;
  private final IntFunction<String> rowNames;
  private final IntFunction<String> columnNames;

  Recurrences(SparseMatrix pattern, IntFunction<String> rowNames, IntFunction<String> columnNames) {
    this.pattern = pattern;
    this.rowNames = rowNames;
    this.columnNames = columnNames;
    index = new ColumnIndex(pattern, Integer.MAX_VALUE);
  }

  /**
   * Returns the first entry of each such chain among some undetermined variables. A state comes
   * before its derivative, which is in fewer equations.
   */
  List<String> openStarts(int[] columns) {
    Map<String, Map<Integer, List<Integer>>> links = new LinkedHashMap<>();
    String[] families = new String[pattern.rowCount()];
    for (int j : columns) {
      String family = NameList.familyOf(columnNames.apply(j));
      for (int p = index.start[j]; p < index.start[j + 1]; p++) {
        int i = index.rows[p];
        families[i] = families[i] == null ? NameList.familyOf(rowNames.apply(i)) : families[i];
        if (!NameList.isGeneric(families[i])) {
          links
              .computeIfAbsent(family + "\n" + families[i], _pair -> new LinkedHashMap<>())
              .computeIfAbsent(i, _row -> new ArrayList<>())
              .add(j);
        }
      }
    }
    List<Integer> starts = new ArrayList<>();
    links.values().forEach(equations -> addStarts(equations.values(), starts));
    return starts.stream()
        .distinct()
        .sorted(Comparator.comparingInt(j -> index.start[j] - index.start[j + 1]))
        .map(columnNames::apply)
        .toList();
  }

  /** Takes the entries of one family in each equation of another. */
  private void addStarts(Collection<List<Integer>> equations, List<Integer> starts) {
    int[] entries =
        equations.stream().flatMap(List::stream).mapToInt(j -> j).distinct().sorted().toArray();
    Components chains = new Components(entries.length);
    for (List<Integer> equation : equations) {
      int first = Arrays.binarySearch(entries, equation.get(0));
      equation.forEach(j -> chains.join(first, Arrays.binarySearch(entries, j)));
    }
    int[] lengths = new int[entries.length];
    equations.forEach(e -> lengths[chains.of(Arrays.binarySearch(entries, e.get(0)))]++);
    BinaryOperator<Integer> earlier =
        BinaryOperator.minBy(Comparator.comparing(this::indices, Arrays::compare));
    Map<Integer, Integer> firsts = new LinkedHashMap<>();
    for (int k = 0; k < entries.length; k++) {
      int length = lengths[chains.of(k)];
      if (length >= SHORTEST && chains.size(k) > length) {
        firsts.merge(chains.of(k), entries[k], earlier);
      }
    }
    starts.addAll(firsts.values());
  }

  /** Returns the numbers among a variable's indices. */
  private double[] indices(int column) {
    return INDEX
        .matcher(columnNames.apply(column))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }
}
