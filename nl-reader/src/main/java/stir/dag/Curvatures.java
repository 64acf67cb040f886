package stir.dag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stir.dag.Vertex.Kind;

/**
 * Proves vertices convex or concave on a box, by the rules of composition.
 *
 * <p>The perspective t g(x / t, 1 / t) of a function g has the curvature of g, where t is affine
 * and positive. So a factor beside such a t is examined once more, as a function of those
 * quotients.
 */
final class Curvatures extends Ranges {
  static final int UNKNOWN = 0;
  static final int CONVEX = 1;
  static final int CONCAVE = 2;
  static final int AFFINE = CONVEX | CONCAVE;

  /** How deep an expression is searched for the function of a perspective. */
  private static final int DEEPEST = 12;

  private static final Interval POSITIVE = new Interval(0, Interval.INFINITY);

  /**
   * Quadratic forms are multiplied out with so much work for each coefficient, and some to spare.
   */
  private static final int WORK_EACH = 32;

  private long spareWork = 5_000_000;

  private final QuadraticForm.Test test;
  private final int[] known;

  /** The products that are too long to be merged into others. */
  private final Map<Vertex, Monomial> longProducts = new HashMap<>();

  /** The t of the perspective that is being examined, or null, and what is known under it. */
  private Vertex divisor;

  private final Map<Vertex, Integer> underDivisor = new HashMap<>();
  private int depth;

  Curvatures(Dag dag, double[] lower, double[] upper, QuadraticForm.Test test) {
    super(dag);
    this.test = test;
    setVariables(lower, upper);
    known = new int[lows.length];
    for (Vertex vertex : dag.vertices) {
      if (vertex != null) {
        revise(vertex, false);
        known[vertex.id] = vertex.affine ? AFFINE : derive(vertex);
      }
    }
  }

  @Override
  void narrow(int id, double low, double high) {
    lows[id] = low > lows[id] ? low : lows[id];
    highs[id] = high < highs[id] ? high : highs[id];
  }

  /** Only signs matter here, and a sum that reaches zero but for rounding keeps its sign. */
  @Override
  double least(double computed, double error) {
    return Math.abs(computed) <= error ? 0 : computed - error;
  }

  /** Returns the curvature of a multiple. */
  static int signed(double factor, int curvature) {
    return factor >= 0 || curvature == UNKNOWN || curvature == AFFINE
        ? curvature
        : AFFINE - curvature;
  }

  int curvature(Vertex vertex) {
    if (divisor == null) {
      return known[vertex.id];
    }
    if (!underDivisor.containsKey(vertex)) {
      int found = ++depth > DEEPEST ? UNKNOWN : derive(vertex);
      depth--;
      underDivisor.put(vertex, found);
    }
    return underDivisor.get(vertex);
  }

  private int derive(Vertex vertex) {
    if (vertex.affine) {
      return vertex.kind == Kind.SUM && vertex.operands.length == 0
          ? AFFINE
          : monomial(vertex).curvature();
    }
    return switch (vertex.kind) {
      case SUM -> ofSum(vertex);
      case PRODUCT -> ofProduct(vertex);
      case EXP -> curvature(vertex.operands[0]) & CONVEX;
      case LOG -> ofLogarithm(vertex.operands[0]);
      case ABS -> ofMagnitude(vertex.operands[0]);
      case MAX -> curvature(vertex.operands[0]) & curvature(vertex.operands[1]) & CONVEX;
      case VARIABLE, OTHER -> UNKNOWN;
    };
  }

  private int ofSum(Vertex sum) {
    int ofQuadratics = AFFINE;
    int ofOthers = AFFINE;
    for (int k = 0; k < sum.operands.length; k++) {
      int own = signed(sum.numbers[k], curvature(sum.operands[k]));
      if (divisor == null && QuadraticForm.takes(sum.operands[k])) {
        ofQuadratics &= own;
      } else {
        ofOthers &= own;
      }
    }
    if (ofQuadratics != UNKNOWN || ofOthers == UNKNOWN) {
      return ofQuadratics & ofOthers;
    }
    QuadraticForm form = new QuadraticForm(false);
    for (int k = 0; k < sum.operands.length; k++) {
      if (QuadraticForm.takes(sum.operands[k])) {
        form.add(sum.numbers[k], sum.operands[k]);
      }
    }
    return ofOthers & ofForm(form);
  }

  private int ofForm(QuadraticForm form) {
    long work = form.workBeyond(WORK_EACH);
    boolean expands = work <= spareWork;
    spareWork -= expands ? work : 0;
    return form.curvature(expands, test);
  }

  private int ofProduct(Vertex product) {
    int plain = monomial(product).curvature();
    if (plain != UNKNOWN || divisor != null) {
      return plain;
    }
    if (product.operands.length == 1) {
      return product.numbers[0] == 0.5 && isSquaredNorm(product.operands[0]) ? CONVEX : UNKNOWN;
    }
    for (int k = 0; k < 2 && product.operands.length == 2; k++) {
      Vertex t = product.operands[k];
      Vertex other = product.operands[1 - k];
      if (t.affine && lows[t.id] >= 0 && product.numbers[1 - k] == 1) {
        int found =
            product.numbers[k] == 1
                ? ofPerspective(t, other)
                : product.numbers[k] == -1 ? ofFraction(other, t) : UNKNOWN;
        if (found != UNKNOWN) {
          return found;
        }
      }
    }
    return UNKNOWN;
  }

  private int ofPerspective(Vertex t, Vertex function) {
    divisor = t;
    underDivisor.clear();
    int found = curvature(function);
    divisor = null;
    return found;
  }

  /** (a x + b) / (c x + d) is a constant plus (b - a d / c) / (c x + d). */
  private static int ofFraction(Vertex numerator, Vertex denominator) {
    List<Vertex> variables = new ArrayList<>();
    double[] ratios = new double[2];
    double slope = 1;
    for (Vertex part : new Vertex[] {denominator, numerator}) {
      if (!part.affine || part.operands.length > 1) {
        return UNKNOWN;
      }
      slope = part.kind == Kind.VARIABLE ? 1 : part.numbers[0];
      ratios[variables.size()] = part.constant / slope;
      variables.add(part.kind == Kind.VARIABLE ? part : part.operands[0]);
    }
    return variables.get(0).id == variables.get(1).id
        ? signed(slope * (ratios[1] - ratios[0]), CONVEX)
        : UNKNOWN;
  }

  /** Takes any vertex as a product. Under a divisor t, an affine a is (a / t) (1 / t)^-1. */
  private Monomial monomial(Vertex vertex) {
    boolean product = vertex.kind == Kind.PRODUCT;
    Monomial monomial = new Monomial();
    double degree = 0;
    for (int k = 0; k < (product ? vertex.operands.length : 1); k++) {
      Vertex base = product ? vertex.operands[k] : vertex;
      double exponent = product ? vertex.numbers[k] : 1;
      if (divisor == null && exponent == 1 && longProducts.containsKey(base)) {
        monomial.times(longProducts.get(base));
        continue;
      }
      if (divisor == null || !base.affine) {
        monomial.times(curvature(base), of(base), exponent);
        continue;
      }
      degree += exponent;
      if (base.id != divisor.id) {
        Interval range = of(base).times(POSITIVE);
        monomial.times(AFFINE, range, exponent);
      }
    }
    if (degree != 0) {
      monomial.times(AFFINE, POSITIVE, -degree);
    }
    if (divisor == null && product && vertex.operands.length > DagBuilder.LONGEST_MERGED) {
      longProducts.put(vertex, monomial);
    }
    return monomial;
  }

  private int ofLogarithm(Vertex a) {
    if ((curvature(a) & CONCAVE) != 0) {
      return CONCAVE;
    }
    if (a.kind != Kind.SUM || a.affine) {
      return monomial(a).logarithm();
    }
    // Sums of exponentials of convex functions have convex logarithms.
    boolean convex = a.constant >= 0;
    for (int k = 0; k < a.operands.length; k++) {
      convex &=
          a.numbers[k] > 0 && a.operands[k].kind == Kind.EXP && curvature(a.operands[k]) == CONVEX;
    }
    return convex ? CONVEX : UNKNOWN;
  }

  /** At zero the evaluator takes the slope on the right, so a range on the left must end before. */
  private int ofMagnitude(Vertex a) {
    if (lows[a.id] >= 0 || highs[a.id] < 0) {
      return signed(lows[a.id] >= 0 ? 1 : -1, curvature(a));
    }
    return curvature(a) == AFFINE ? CONVEX : UNKNOWN;
  }

  /** A quadratic that is nowhere negative is the square of a norm. */
  private boolean isSquaredNorm(Vertex sum) {
    if (sum.kind != Kind.SUM) {
      return false;
    }
    QuadraticForm form = new QuadraticForm(true);
    form.addConstant(sum.constant);
    for (int k = 0; k < sum.operands.length; k++) {
      if (sum.operands[k].kind != Kind.VARIABLE && !QuadraticForm.takes(sum.operands[k])) {
        return false;
      }
      form.add(sum.numbers[k], sum.operands[k]);
    }
    return (ofForm(form) & CONVEX) != 0;
  }
}
