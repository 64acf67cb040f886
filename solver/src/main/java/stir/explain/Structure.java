package stir.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stir.box.Box;
import stir.linear.matrix.Matching;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Submatrix;
import stir.problem.Model;
import stir.verify.NameList;
import stir.verify.Numbers;

/** What the pattern of the equations shows: which variables occur in which of them. */
final class Structure {
  /** A family of so many equations has a usual number of variables. */
  private static final int FAMILY = 4;

  private final Model model;
  private final int[] equations;
  private final int[] variables;
  private final SparseMatrix pattern;

  private Structure(Model model) {
    this.model = model;
    equations = select(model.rowBounds(), true);
    variables = select(model.box(), false);
    pattern = new Submatrix(model.newJacobian(), equations, variables).newMatrix();
  }

  private static int[] select(Box box, boolean equalities) {
    return IntStream.range(0, box.size()).filter(k -> box.isEquality(k) == equalities).toArray();
  }

  /** Returns whether a model is nothing but equations, and so is meant to have one solution. */
  static boolean isSystem(Model model) {
    boolean system = !model.hasObjective() && model.rowBounds().size() > 0;
    for (int i = 0; system && i < model.rowBounds().size(); i++) {
      system = model.rowBounds().isEquality(i);
    }
    return system;
  }

  /** Returns the number of variables that are not fixed, less that of the constraints. */
  static int freedom(Model model) {
    int freedom = -model.rowBounds().size();
    for (int j = 0; j < model.box().size(); j++) {
      freedom += model.box().isEquality(j) ? 0 : 1;
    }
    return freedom;
  }

  /** Remarks on a system with more variables than equations. */
  static void describeFreedom(Model model, Observer observer, List<String> lines) {
    if (isSystem(model) && freedom(model) > 0) {
      Structure structure = new Structure(model);
      Matching matching = new Matching(structure.pattern, observer);
      if (matching.isMaximum()) {
        lines.add(structure.underdetermined(matching));
      }
    }
  }

  /**
   * Names the parts of Dulmage and Mendelsohn, if one has more equations than variables.
   *
   * @param conflict null, or one that those equations must explain
   */
  static void describeSingularity(
      Model model, Conflict conflict, Observer observer, List<String> lines) {
    Structure structure = new Structure(model);
    Matching matching = new Matching(structure.pattern, observer);
    int[] rows = matching.isMaximum() ? matching.overdeterminedRows() : new int[0];
    rows = Arrays.stream(rows).filter(i -> structure.pattern.rowLength(i) > 0).toArray();
    BitSet part = new BitSet();
    Arrays.stream(rows).forEach(i -> part.set(structure.equations[i]));
    if (rows.length == 0 || (conflict != null && !conflict.hasOnlyConstraints(part))) {
      return;
    }
    lines.add(structure.overdetermined(rows));
    List<String> odd = structure.shorterThanTheirFamily(rows);
    if (!odd.isEmpty()) {
      lines.add(
          "look for a fixed variable in "
              + NameList.of(odd)
              + ": most other entries of that constraint have more variables");
    }
    if (isSystem(model) && matching.underdeterminedColumns().length > 0) {
      lines.add(structure.underdetermined(matching));
    }
  }

  private String overdetermined(int[] rows) {
    BitSet used = new BitSet();
    for (int i : rows) {
      Arrays.stream(pattern.columns, pattern.rowStart[i], pattern.rowStart[i + 1])
          .forEach(used::set);
    }
    return "overdetermined, with "
        + rows.length
        + " equations in "
        + Numbers.count(used.cardinality(), "variable")
        + " (drop an equation, or free a fixed variable): "
        + NameList.of(rows, i -> model.rowName(equations[i]));
  }

  private String underdetermined(Matching matching) {
    int[] columns = matching.underdeterminedColumns();
    long spare = Arrays.stream(matching.rowsByColumn()).filter(row -> row < 0).count();
    List<String> starts =
        new Recurrences(pattern, i -> model.rowName(equations[i]), this::variableName)
            .openStarts(columns);
    Set<String> listed = new HashSet<>(starts);
    List<String> others =
        Arrays.stream(columns)
            .mapToObj(this::variableName)
            .filter(n -> !listed.contains(n))
            .toList();
    return "underdetermined, with "
        + Numbers.count(spare, "degree")
        + " of freedom (fix a variable, or add an equation): "
        + NameList.of(starts)
        + (starts.isEmpty() || others.isEmpty() ? "" : ", ")
        + NameList.of(others);
  }

  private String variableName(int column) {
    return model.variableName(variables[column]);
  }

  /** Modelling systems leave fixed variables out of the file, so only their absence shows. */
  private List<String> shorterThanTheirFamily(int[] rows) {
    Map<String, List<Integer>> lengths = new HashMap<>();
    for (int i = 0; i < equations.length; i++) {
      lengths
          .computeIfAbsent(NameList.familyOf(model.rowName(equations[i])), f -> new ArrayList<>())
          .add(pattern.rowLength(i));
    }
    lengths.values().forEach(family -> family.sort(null));
    List<String> odd = new ArrayList<>();
    for (int i : rows) {
      String name = model.rowName(equations[i]);
      List<Integer> family = lengths.get(NameList.familyOf(name));
      // A model without names is one family, which says nothing.
      if (!NameList.isGeneric(name)
          && family.size() >= FAMILY
          && pattern.rowLength(i) < family.get(family.size() / 4)) {
        odd.add(name);
      }
    }
    return odd;
  }
}
