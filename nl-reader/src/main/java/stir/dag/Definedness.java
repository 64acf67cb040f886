package stir.dag;

import stir.dag.Vertex.Kind;

/** Proves by interval arithmetic that a model is undefined in a whole box. */
public final class Definedness extends Ranges {
  private Definedness(Dag dag) {
    super(dag);
  }

  /** Returns whether the argument of some logarithm or root is negative throughout a box. */
  public static boolean failsThroughout(Dag dag, double[] lower, double[] upper) {
    Definedness ranges = new Definedness(dag);
    ranges.setVariables(lower, upper);
    for (Vertex vertex : dag.vertices) {
      if (vertex != null) {
        if (ranges.fails(vertex)) {
          return true;
        }
        ranges.revise(vertex, false);
      }
    }
    return false;
  }

  private boolean fails(Vertex vertex) {
    for (int k = 0; k < vertex.operands.length; k++) {
      boolean root = vertex.kind == Kind.PRODUCT && !Vertex.isWhole(vertex.numbers[k]);
      if ((root || vertex.kind == Kind.LOG) && highs[vertex.operands[k].id] < 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  void narrow(int id, double low, double high) {
    if (low <= high) {
      lows[id] = low;
      highs[id] = high;
    }
  }
}
