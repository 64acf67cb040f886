package stir.search;

import stir.problem.Progress;
import stir.problem.SearchStep;
import stir.verify.Numbers;
import stir.verify.SearchRecord;

/** Reports branch and bound: a line for each new incumbent, and ever more rarely in between. */
final class TreeLog {
  private static final long FIRST_STRIDE = 100;

  private final Tree tree;
  private final Relaxations relaxations;
  private final Progress progress;
  private double reportedCutoff = Double.POSITIVE_INFINITY;
  private long nextNodes;
  private long nextPlotted;

  TreeLog(Tree tree, Relaxations relaxations, Progress progress) {
    this.tree = tree;
    this.relaxations = relaxations;
    this.progress = progress;
  }

  void open() {
    Discreteness discreteness = relaxations.discreteness;
    progress.note(
        "Method: branch and bound on "
            + discreteness.integers.length
            + " integer variables and "
            + discreteness.sets.size()
            + " special ordered sets.");
    progress.note(
        relaxations.isConvex()
            ? "The relaxation is proved convex."
            : "The bound is only an estimate, since " + relaxations.obstacle + ".");
    progress.note("        nodes     open          incumbent              bound        gap");
  }

  void follow() {
    if (tree.openCount() > 0 && (tree.nodes >= nextNodes || tree.cutoff() < reportedCutoff)) {
      printLine();
    } else if (tree.nodes >= nextPlotted) {
      describe();
    }
  }

  void printLine() {
    SearchStep step = describe();
    reportedCutoff = tree.cutoff();
    nextNodes = tree.nodes + Math.max(FIRST_STRIDE, tree.nodes / 5);
    progress.note(
        "tree"
            + right(Long.toString(tree.nodes), 9)
            + right(Integer.toString(tree.openCount()), 9)
            + cell(step.incumbent(), 10, 19)
            + cell(step.bound(), 10, 19)
            + cell(step.gap(), 2, 11));
  }

  private SearchStep describe() {
    SearchStep step =
        new SearchStep(
            tree.nodes,
            relaxations.sense * tree.cutoff(),
            relaxations.sense * tree.bound(),
            tree.incumbent == null ? Double.NaN : SearchRecord.gap(tree.cutoff(), tree.bound()));
    progress.describe(step);
    nextPlotted = tree.nodes + tree.nodes / 50;
    return step;
  }

  private static String cell(double value, int decimals, int width) {
    return right(Double.isFinite(value) ? Numbers.scientific(value, decimals) : "-", width);
  }

  private static String right(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }
}
