package stir.dag;

import static stir.dag.Interval.INFINITY;

import java.util.Arrays;

/**
 * A range for each vertex, and the rules by which a vertex and its operands narrow each other's. No
 * rule removes a point that satisfies the ranges, whether exactly or as a model is evaluated.
 */
abstract class Ranges {
  /** A factor of a longer product is hardly ever narrowed by it. */
  private static final int LONGEST_PRODUCT = 8;

  /** One branch of an even function is given up only if it is missed by this share. */
  private static final double CLEARLY = 1e-6;

  /** The size of a term whose rounding error is that of an underflow. */
  static final double SMALLEST_TERM = Double.MIN_NORMAL / Vertex.EPSILON;

  final double[] lows;
  final double[] highs;

  private final Pacer pacer;

  /** Begins with no knowledge of any vertex. */
  Ranges(Dag dag) {
    pacer = new Pacer(dag.checkStop);
    lows = new double[dag.vertices.length];
    highs = new double[lows.length];
    Arrays.fill(lows, -INFINITY);
    Arrays.fill(highs, INFINITY);
  }

  /** Takes the ranges of another. */
  Ranges(Dag dag, Ranges other) {
    pacer = new Pacer(dag.checkStop);
    lows = other.lows.clone();
    highs = other.highs.clone();
  }

  final void setVariables(double[] lower, double[] upper) {
    System.arraycopy(lower, 0, lows, 0, lower.length);
    System.arraycopy(upper, 0, highs, 0, upper.length);
  }

  /** Takes a range that a vertex must lie in. */
  abstract void narrow(int id, double low, double high);

  /** Returns the least value of a sum, from the computed one and its rounding error. */
  double least(double computed, double error) {
    return computed - error;
  }

  /** Hears how much more than its finite terms' least values a sum times a sign may be. */
  void leaves(Vertex sum, int sign, double room) {}

  final Interval of(Vertex vertex) {
    return new Interval(lows[vertex.id], highs[vertex.id]);
  }

  private void narrow(Vertex vertex, Interval range) {
    narrow(vertex.id, range.low, range.high);
  }

  /** Narrows a vertex by its operands, and if asked to, those by it. */
  final void revise(Vertex vertex, boolean backwards) {
    pacer.visit(vertex);
    switch (vertex.kind) {
      case SUM -> narrow(vertex.id, extreme(vertex, 1, backwards), -extreme(vertex, -1, backwards));
      case OTHER -> narrow(vertex.id, -vertex.numbers[0], vertex.numbers[0]);
      case VARIABLE -> {}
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
      case EXP -> a.exp();
      case LOG -> a.log();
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
    Interval own = of(vertex).widened();
    Vertex a = vertex.operands[0];
    switch (vertex.kind) {
      case EXP -> narrow(a, own.log());
      case LOG -> narrow(a, own.exp());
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
    Interval signed = odd ? power : power.nonnegative();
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
        vertex.id,
        lows[vertex.id] > -inner && inner > 0 ? magnitude.low : -magnitude.high,
        highs[vertex.id] < inner && inner > 0 ? -magnitude.low : magnitude.high);
  }

  /**
   * Returns the least value of a sum times a sign, and keeps each term from exceeding the rest. The
   * largest term, which may be infinite, is added last, so that its own limit has none of its
   * error.
   */
  private double extreme(Vertex sum, int sign, boolean backwards) {
    Vertex[] operands = sum.operands;
    double rest = sign * sum.constant;
    double size = Math.abs(rest);
    double largest = 0;
    int place = -1;
    for (int k = 0; k < operands.length; k++) {
      double weight = sign * sum.numbers[k];
      double end = (weight > 0 ? lows : highs)[operands[k].id];
      if (end != 0) {
        double term = weight * end;
        if (Math.abs(term) > Math.abs(largest)) {
          double smaller = largest;
          largest = term;
          term = smaller;
          place = k;
        }
        rest += term;
        size += Math.abs(term) + SMALLEST_TERM;
      }
    }
    if (!(size < INFINITY)) {
      leaves(sum, sign, Double.MAX_VALUE);
      return -INFINITY;
    }
    double limit = sign > 0 ? highs[sum.id] : -lows[sum.id];
    double share = sum.rounding();
    double room = limit - rest + share * (size + Math.abs(limit));
    boolean narrows = backwards && room < INFINITY;
    if (narrows && place >= 0) {
      limitTerm(operands[place].id, sign * sum.numbers[place], 0, room);
    }
    if (Double.isInfinite(largest)) {
      leaves(sum, sign, Math.abs(room));
      return largest > 0 ? Double.MAX_VALUE / 2 + Math.min(0, 2 * rest) : largest;
    }
    room = Math.max(0, room - largest + share * Math.abs(largest));
    for (int k = 0; k < operands.length && narrows; k++) {
      double weight = sign * sum.numbers[k];
      int id = operands[k].id;
      if (k != place && Math.abs(weight) * (highs[id] - lows[id]) > room) {
        limitTerm(id, weight, weight > 0 ? lows[id] : highs[id], room);
      }
    }
    leaves(sum, sign, room);
    return least(rest + largest, share * (size + Math.abs(largest)));
  }

  /** Keeps a term from exceeding its value at one point by more than some room. */
  private void limitTerm(int id, double weight, double from, double room) {
    double end = room == 0 ? from : from + Interval.nonzero(room / weight);
    if (weight > 0) {
      narrow(id, -INFINITY, room == 0 ? end : Math.nextUp(end));
    } else {
      narrow(id, room == 0 ? end : Math.nextDown(end), INFINITY);
    }
  }
}
