package stir.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import stir.box.Box;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.nl.Suffix;
import stir.nl.SuffixKind;
import stir.strategy.Answer;
import stir.strategy.FileSolve;

/** What the .sol says about an answer: its point, its code and its suffixes. */
final class SolContents {
  /** The words by which AMPL's scripts know the values of iis. */
  private static final String IIS_WORDS =
      """
      0\tnon\tnot in the conflict
      1\tlow\tlower bound
      2\tfix\tboth bounds, which are equal
      3\tupp\tupper bound
      4\tmem\tmember of the conflict""";

  private final NlModel file;
  private final FileSolve solve;
  private final Answer answer;
  private final List<Suffix> suffixes = new ArrayList<>();

  /** Takes the suffixes that are to follow those of the multipliers. */
  SolContents(NlModel file, FileSolve solve, Answer answer, List<Suffix> further) {
    this.file = file;
    this.solve = solve;
    this.answer = answer;
    addMultipliers();
    suffixes.addAll(further);
    addBound();
    addConflict();
  }

  private void addMultipliers() {
    if (answer.x.length > 0) {
      // Pyomo's appsi reads these two by their places.
      suffixes.add(boundMultipliers("ipopt_zU_out", -1, file.upper()));
      suffixes.add(boundMultipliers("ipopt_zL_out", 1, file.lower()));
    }
    if (answer.reducedCosts.length > 0) {
      suffixes.add(new Suffix(SuffixKind.VARIABLE, "rc", answer.reducedCosts));
    }
  }

  /** Callers take a missing entry for an unknown value, so every finite bound gets one. */
  private Suffix boundMultipliers(String name, int side, double[] bounds) {
    double[] values = new double[bounds.length];
    for (int j = 0; j < answer.reducedCosts.length; j++) {
      values[j] = side * solve.sense() * answer.reducedCosts[j] > 0 ? answer.reducedCosts[j] : 0;
    }
    return forFiniteBounds(name, values, bounds);
  }

  /** Returns a suffix of the variables with an entry for each finite one of some bounds. */
  static Suffix forFiniteBounds(String name, double[] values, double[] bounds) {
    BitSet finite = new BitSet(bounds.length);
    for (int j = 0; j < bounds.length; j++) {
      finite.set(j, Double.isFinite(bounds[j]));
    }
    return new Suffix(SuffixKind.VARIABLE, name, values, finite);
  }

  private void addBound() {
    if (!Double.isNaN(answer.bound()) && solve.objective() >= 0) {
      addOfObjective("bestbound", answer.bound());
      if (answer.x.length > 0) {
        addOfObjective("relmipgap", answer.gap());
        addOfObjective("absmipgap", Math.abs(answer.objective - answer.bound()));
      }
    }
  }

  private void addConflict() {
    if (answer.conflict.isEmpty()) {
      return;
    }
    int n = file.variableCount();
    double[] marks = answer.conflict.marks();
    suffixes.add(iis(SuffixKind.VARIABLE, Arrays.copyOf(marks, n)));
    suffixes.add(iis(SuffixKind.ROW, Arrays.copyOfRange(marks, n, marks.length)));
    double[] ray = answer.conflict.multipliers();
    if (ray.length > 0) {
      suffixes.add(new Suffix(SuffixKind.ROW, "dunbdd", Arrays.copyOfRange(ray, n, ray.length)));
    }
  }

  private static Suffix iis(SuffixKind kind, double[] marks) {
    return new Suffix(kind, "iis", marks, new BitSet(), IIS_WORDS);
  }

  /** Adds the figures that {@code stir_solver} hands to Pyomo, so that it need read no prose. */
  void addFigures(Timing timing) {
    addOfProblem("iterations", answer.iterations);
    addOfProblem("feasible", answer.isFeasible() ? 1 : 0);
    if (solve.objective() >= 0) {
      addOfProblem("sense", solve.sense());
      if (answer.isFeasible() && Double.isFinite(answer.objective)) {
        addOfProblem("incumbent", answer.objective);
      }
    }
    addOfProblem("solver_time", timing.total());
    Map<String, Double> parts = timing.parts();
    parts.remove(Timing.WRITING);
    for (Map.Entry<String, Double> part : parts.entrySet()) {
      addOfProblem(part.getKey().replace(' ', '_') + "_time", Math.max(0, part.getValue()));
    }
  }

  private void addOfObjective(String name, double value) {
    suffixes.add(
        single(SuffixKind.OBJECTIVE, name, file.objectiveCount(), solve.objective(), value));
  }

  private void addOfProblem(String name, double value) {
    suffixes.add(single(SuffixKind.PROBLEM, name, 1, 0, value));
  }

  private static Suffix single(SuffixKind kind, String name, int size, int index, double value) {
    double[] values = new double[size];
    values[index] = value;
    BitSet listed = new BitSet();
    listed.set(index);
    return new Suffix(kind, name, values, listed);
  }

  /** Returns the contents in the form that a caller expects. */
  Solution toSolution(CommandLine line) {
    // Pyomo takes suffixes only along with values, so a conflict without a point gets the start.
    boolean lacksValues = answer.x.length == 0 && !answer.conflict.isEmpty();
    return new Solution(
        line.role.message(answer, file.header().isBinary()),
        Math.max(0, solve.objective()),
        line.followsHeader && !file.header().wantsSuffixes()
            ? Solution.NO_CODE
            : line.role.code(answer),
        lacksValues ? new Box(file.lower(), file.upper()).clamp(file.start()) : answer.x,
        answer.duals,
        suffixes,
        line.keepsLetters);
  }
}
