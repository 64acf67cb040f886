package stir.dag;

/** Counts the work on a graph, and now and then lets its owner end that with an exception. */
final class Pacer {
  /** So many operands take about a millisecond. */
  private static final int STRIDE = 1 << 13;

  private final Runnable check;
  private long work;

  Pacer(Runnable check) {
    this.check = check;
  }

  void visit(Vertex vertex) {
    work += 1 + vertex.operands.length;
    if (work >= STRIDE) {
      work = 0;
      check.run();
    }
  }
}
