package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    links.values().forEach(equations -> addStarts(List.copyOf(equations.values()), starts));
    return starts.stream()
        .distinct()
        .sorted(Comparator.comparingInt(j -> index.start[j] - index.start[j + 1]))
        .map(columnNames::apply)
        .toList();
  }

  /** Takes the entries of one family in each equation of another. */
  private void addStarts(List<List<Integer>> equations, List<Integer> starts) {
    Map<Integer, List<Integer>> chains = new LinkedHashMap<>();
    for (List<Integer> equation : equations) {
      for (int j : equation) {
        chains.computeIfAbsent(j, own -> new ArrayList<>(List.of(own)));
        join(chains, equation.get(0), j);
      }
    }
    Map<Integer, Integer> lengths = new HashMap<>();
    equations.forEach(e -> lengths.merge(chains.get(e.get(0)).get(0), 1, Integer::sum));
    chains.forEach(
        (j, chain) -> {
          int length = lengths.getOrDefault(j, 0);
          if (length >= SHORTEST && chain.size() > length) {
            starts.add(
                Collections.min(chain, Comparator.comparing(this::indices, Arrays::compare)));
          }
        });
  }

  private static void join(Map<Integer, List<Integer>> chains, int a, int b) {
    boolean ordered = chains.get(a).size() >= chains.get(b).size();
    List<Integer> longer = chains.get(ordered ? a : b);
    List<Integer> shorter = chains.get(ordered ? b : a);
    if (!longer.get(0).equals(shorter.get(0))) {
      longer.addAll(shorter);
      shorter.forEach(j -> chains.put(j, longer));
    }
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
