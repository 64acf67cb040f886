package stir.dag;

import static stir.dag.Interval.INFINITY;

import java.util.Arrays;
import stir.dag.Vertex.Kind;

/** Proves by interval arithmetic that a model is undefined in a whole box. */
public final class Definedness extends Ranges {
  private Definedness(int count) {
    super(count);
    Arrays.fill(lows, -INFINITY);
    Arrays.fill(highs, INFINITY);
  }

  /** Returns whether the argument of some logarithm or root is negative throughout a box. */
  public static boolean failsThroughout(Dag dag, double[] lower, double[] upper) {
    Definedness ranges = new Definedness(dag.vertices.length);
    System.arraycopy(lower, 0, ranges.lows, 0, lower.length);
    System.arraycopy(upper, 0, ranges.highs, 0, upper.length);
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
