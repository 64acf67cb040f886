package stir.dag;

import static stir.dag.Interval.INFINITY;

/**
 * A range for each vertex, and the rules by which a vertex and its operands narrow each other's.
 */
abstract class Ranges {
  /** What rounding may have done to a sum, relative to its terms, or to any other result. */
  private static final double ROUNDING = 1e-13;

  /** A factor of a longer product is hardly ever narrowed by it. */
  private static final int LONGEST_PRODUCT = 8;

  /** One branch of an even function is given up only if it is missed by this share. */
  private static final double CLEARLY = 1e-6;

  final double[] lows;
  final double[] highs;

  Ranges(int count) {
    lows = new double[count];
    highs = new double[count];
  }

  /** Takes a range that a vertex must lie in. */
  abstract void narrow(int id, double low, double high);

  final Interval of(Vertex vertex) {
    return new Interval(lows[vertex.id], highs[vertex.id]);
  }

  private void narrow(Vertex vertex, Interval range) {
    narrow(
        vertex.id,
        range.low - ROUNDING * Math.abs(range.low),
        range.high + ROUNDING * Math.abs(range.high));
  }

  /** Narrows a vertex by its operands, and if asked to, those by it. */
  final void revise(Vertex vertex, boolean backwards) {
    switch (vertex.kind) {
      case SUM -> reviseSum(vertex, backwards);
      case VARIABLE, OTHER -> {}
      default -> {
        narrow(vertex, image(vertex));
        if (backwards) {
          narrowOperands(vertex);
        }
      }
    }
  }

  private Interval image(Vertex vertex) {
    Interval a = of(vertex.operands[0]);
    return switch (vertex.kind) {
      case EXP -> new Interval(Math.exp(a.low), Math.exp(a.high));
      case LOG -> new Interval(Math.log(Math.max(0, a.low)), Math.log(Math.max(0, a.high)));
      case ABS -> a.magnitude();
      case MAX -> {
        Interval b = of(vertex.operands[1]);
        yield new Interval(Math.max(a.low, b.low), Math.max(a.high, b.high));
      }
      default -> productWithout(vertex, -1);
    };
  }

  private Interval productWithout(Vertex product, int omitted) {
    Interval result = Interval.ONE;
    for (int k = 0; k < product.operands.length; k++) {
      if (k != omitted) {
        result = result.times(of(product.operands[k]).power(product.numbers[k]));
      }
    }
    return result;
  }

  private void narrowOperands(Vertex vertex) {
    Interval own = of(vertex);
    Vertex a = vertex.operands[0];
    switch (vertex.kind) {
      case EXP -> narrow(a, new Interval(Math.log(Math.max(0, own.low)), Math.log(own.high)));
      case LOG -> narrow(a, new Interval(Math.exp(own.low), Math.exp(own.high)));
      case ABS -> narrowMagnitude(a, own);
      case MAX -> {
        narrow(a.id, -INFINITY, own.high);
        narrow(vertex.operands[1].id, -INFINITY, own.high);
      }
      default -> {
        for (int k = 0; k < vertex.operands.length && k < LONGEST_PRODUCT; k++) {
          Interval rest = productWithout(vertex, k);
          boolean free = own.holdsZero() && rest.holdsZero();
          narrowBase(
              vertex.operands[k],
              vertex.numbers[k],
              free ? Interval.ALL : own.times(rest.reciprocal()));
        }
      }
    }
  }

  private void narrowBase(Vertex base, double exponent, Interval power) {
    boolean odd = Vertex.isWhole(exponent) && !Vertex.isEven(exponent);
    Interval signed = odd ? power : new Interval(Math.max(0, power.low), Math.max(0, power.high));
    Interval positive = exponent < 0 ? signed.reciprocal() : signed;
    Interval root = positive.signedPower(1 / Math.abs(exponent));
    if (Vertex.isEven(exponent)) {
      narrowMagnitude(base, root);
    } else {
      narrow(base, root);
    }
  }

  private void narrowMagnitude(Vertex vertex, Interval magnitude) {
    double inner = (1 - CLEARLY) * magnitude.low - CLEARLY;
    narrow(
        vertex,
        new Interval(
            lows[vertex.id] > -inner && inner > 0 ? magnitude.low : -magnitude.high,
            highs[vertex.id] < inner && inner > 0 ? -magnitude.low : magnitude.high));
  }

  private void reviseSum(Vertex sum, boolean backwards) {
    double least = extreme(sum, 1, backwards);
    double most = -extreme(sum, -1, backwards);
    narrow(sum.id, least, most);
  }

  /** Returns the least value of a sum times a sign, and keeps each term from exceeding the rest. */
  private double extreme(Vertex sum, int sign, boolean backwards) {
    Vertex[] operands = sum.operands;
    double total = sign * sum.constant;
    double size = Math.abs(total);
    int unbounded = -1;
    for (int k = 0; k < operands.length; k++) {
      double weight = sign * sum.numbers[k];
      double term = weight * (weight > 0 ? lows : highs)[operands[k].id];
      if (Double.isFinite(term)) {
        total += term;
        size += Math.abs(term);
      } else if (unbounded >= 0) {
        return -INFINITY;
      } else {
        unbounded = k;
      }
    }
    double limit = sign > 0 ? highs[sum.id] : -lows[sum.id];
    if (backwards && limit < INFINITY) {
      double room = limit - total + ROUNDING * (size + Math.abs(limit));
      if (unbounded >= 0) {
        limitTerm(operands[unbounded].id, sign * sum.numbers[unbounded], 0, room);
      }
      for (int k = 0; k < operands.length && unbounded < 0; k++) {
        double weight = sign * sum.numbers[k];
        int id = operands[k].id;
        if (Math.abs(weight) * (highs[id] - lows[id]) > room) {
          limitTerm(id, weight, weight > 0 ? lows[id] : highs[id], Math.max(0, room));
        }
      }
    }
    return unbounded >= 0 ? -INFINITY : total - ROUNDING * size;
  }

  private void limitTerm(int id, double weight, double from, double room) {
    double end = from + room / weight;
    narrow(id, weight > 0 ? -INFINITY : end, weight > 0 ? end : INFINITY);
  }
}
