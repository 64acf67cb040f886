package stir.search;

import stir.problem.Progress;
import stir.problem.SearchStep;
import stir.verify.Numbers;
import stir.verify.SearchRecord;

/** Reports branch and bound: a line for each new incumbent, and ever more rarely in between. */
final class TreeLog {
  private static final long FIRST_STRIDE = 100;

  private final SearchState search;
  private final Progress progress;
  private double reportedCutoff = Double.POSITIVE_INFINITY;
  private long nextNodes;
  private long nextPlotted;

  TreeLog(SearchState search, Progress progress) {
    this.search = search;
    this.progress = progress;
  }

  void open() {
    Discreteness discreteness = search.domains.discreteness;
    progress.note(
        "Method: branch and bound on "
            + Numbers.count(discreteness.integers.length, "integer variable")
            + " and "
            + Numbers.count(discreteness.sets.size(), "special ordered set")
            + ".");
    progress.note(
        search.pruning.convex.all()
            ? "The relaxation is proved convex."
            : "The bound is only an estimate, since " + search.pruning.convex.obstacle + ".");
    progress.note("        nodes     open          incumbent              bound        gap");
  }

  void follow(Tree tree) {
    if (tree.openCount() > 0
        && (search.nodes >= nextNodes || search.incumbent.cutoff.value() < reportedCutoff)) {
      printLine(tree);
    } else if (search.nodes >= nextPlotted) {
      describe(tree.estimate());
    }
  }

  void printLine(Tree tree) {
    SearchStep step = describe(search.pruning.convex.all() ? tree.bound(null) : tree.estimate());
    reportedCutoff = search.incumbent.cutoff.value();
    nextNodes = search.nodes + Math.max(FIRST_STRIDE, search.nodes / 5);
    progress.note(
        "tree"
            + right(Long.toString(search.nodes), 9)
            + right(Integer.toString(tree.openCount()), 9)
            + cell(step.incumbent(), 10, 19)
            + cell(step.bound(), 10, 19)
            + cell(step.gap(), 2, 11));
  }

  private SearchStep describe(double lowest) {
    Cutoff cutoff = search.incumbent.cutoff;
    double bound = lowest >= cutoff.value() - cutoff.resolution() ? cutoff.value() : lowest;
    SearchStep step =
        new SearchStep(
            search.nodes,
            search.sense * cutoff.value(),
            search.sense * bound,
            search.incumbent.exists() ? SearchRecord.gap(cutoff.value(), bound) : Double.NaN);
    progress.describe(step);
    nextPlotted = search.nodes + search.nodes / 50;
    return step;
  }

  private static String cell(double value, int decimals, int width) {
    return right(Double.isFinite(value) ? Numbers.scientific(value, decimals) : "-", width);
  }

  private static String right(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }
}
