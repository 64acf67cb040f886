package stir.explain;

import java.util.ArrayList;
import java.util.List;
import stir.problem.Model;
import stir.sensitivity.Uniqueness;
import stir.strategy.Answer;
import stir.strategy.Session;
import stir.verify.NameList;
import stir.verify.Numbers;

/** Remarks on a solution whose variables or multipliers are not unique. */
final class Ambiguity {
  /** A direction is spelled out if it has at most so many variables. */
  private static final int SHORT = 4;

  private Ambiguity() {}

  static void describe(Session session, Answer answer, boolean flatness, List<String> lines) {
    Model model = session.model();
    boolean system = Structure.isSystem(model);
    if (model.hasObjective() ? !model.hasCurvature() : !system) {
      return;
    }
    Uniqueness found = new Uniqueness(session, answer);
    if (found.dependentRows.length > 0) {
      List<String> names = new ArrayList<>();
      for (int i : found.dependentRows) {
        names.add(model.rowName(i));
      }
      lines.add(
          names.size() == 1
              ? "degenerate constraint (its gradient vanishes here): " + names.get(0)
              : "dependent constraints (one of these is redundant, at least to first order): "
                  + NameList.of(names));
    }
    if (flatness && found.flatVariables.length > 0 && !(system && Structure.freedom(model) > 0)) {
      lines.add(
          "flat direction (to "
              + (system ? "first order the equations do" : "second order the objective does")
              + " not determine these): "
              + direction(model, found));
    }
  }

  private static String direction(Model model, Uniqueness found) {
    List<String> names = new ArrayList<>();
    List<String> ratio = new ArrayList<>();
    for (int k = 0; k < found.flatVariables.length; k++) {
      names.add(model.variableName(found.flatVariables[k]));
      if (k < found.direction.length && k < SHORT) {
        ratio.add(Numbers.general(found.direction[k] / found.direction[0], 3));
      }
    }
    return NameList.of(names)
        + (names.size() > 1 && ratio.size() == names.size()
            ? " can change together, in the ratio " + String.join(" to ", ratio)
            : "");
  }
}
