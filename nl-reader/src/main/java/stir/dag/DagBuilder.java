package stir.dag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stir.dag.Vertex.Kind;

/**
 * Makes vertices in normal form: sums and products are flat and sorted, and constant factors stand
 * outside products. No rewriting makes an expression defined on a region where it was not.
 */
public final class DagBuilder {
  /** A longer sum or product stays one operand of another, or chains would take quadratic room. */
  static final int LONGEST_MERGED = 32;

  private static final Vertex[] NO_OPERANDS = {};
  private static final double[] NO_NUMBERS = {};

  private final int variableCount;
  private final List<Vertex> all = new ArrayList<>();
  private final Map<Key, Vertex> known = new HashMap<>();

  private final Runnable checkStop;
  private final Pacer pacer;

  /** Takes a check that all long work on the graph runs now and then, and that may throw. */
  public DagBuilder(int variableCount, Runnable checkStop) {
    this.checkStop = checkStop;
    pacer = new Pacer(checkStop);
    this.variableCount = variableCount;
    for (int j = 0; j < variableCount; j++) {
      all.add(new Vertex(j, Kind.VARIABLE, NO_OPERANDS, NO_NUMBERS, 0));
    }
  }

  public Dag build(Vertex objective, Vertex[] rows) {
    return new Dag(variableCount, all, objective, rows, checkStop);
  }

  public Vertex variable(int j) {
    return all.get(j);
  }

  public Vertex constant(double value) {
    return Double.isFinite(value) ? shared(Kind.SUM, NO_OPERANDS, NO_NUMBERS, value) : other();
  }

  /** Returns a new vertex of which nothing is known. */
  public Vertex other() {
    return other(Interval.INFINITY);
  }

  /** Returns a new vertex of which only the largest magnitude is known. */
  public Vertex other(double largest) {
    all.add(new Vertex(all.size(), Kind.OTHER, NO_OPERANDS, new double[] {largest}, 0));
    return all.get(all.size() - 1);
  }

  /** A sum that is being put together. */
  public final class Terms {
    private final TreeMap<Integer, Double> weights = new TreeMap<>();
    private double constant;

    public Terms add(double weight, Vertex term) {
      if (term.kind == Kind.SUM && term.operands.length <= LONGEST_MERGED) {
        constant = added(constant, weight * term.constant);
        for (int k = 0; k < term.operands.length; k++) {
          put(weights, term.operands[k], weight * term.numbers[k]);
        }
      } else {
        put(weights, term, weight);
      }
      return this;
    }

    public Vertex sum() {
      return collect(Kind.SUM, weights, constant);
    }
  }

  /** What is left of numbers that cancel but for rounding would pass for an exact value. */
  private static double added(double a, double b) {
    return Math.abs(a + b) < 4 * Vertex.EPSILON * Math.abs(a) ? 0 : a + b;
  }

  private static void put(Map<Integer, Double> numbers, Vertex operand, double number) {
    double total = added(numbers.getOrDefault(operand.id, 0.0), number);
    if (total == 0) {
      numbers.remove(operand.id);
    } else {
      numbers.put(operand.id, total);
    }
  }

  private Vertex collect(Kind kind, Map<Integer, Double> entries, double constant) {
    Vertex[] operands = new Vertex[entries.size()];
    double[] numbers = new double[operands.length];
    double size = constant;
    int k = 0;
    for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
      operands[k] = all.get(entry.getKey());
      numbers[k] = entry.getValue();
      size += Math.abs(numbers[k++]);
    }
    if (k == 1 && numbers[0] == 1 && constant == 0) {
      return operands[0];
    }
    return Double.isFinite(size) ? shared(kind, operands, numbers, constant) : other();
  }

  public Vertex times(double factor, Vertex a) {
    return factor == 1 ? a : new Terms().add(factor, a).sum();
  }

  /** Returns a + factor b. */
  public Vertex plus(Vertex a, double factor, Vertex b) {
    return new Terms().add(1, a).add(factor, b).sum();
  }

  /** Returns a times b to a power. */
  public Vertex product(Vertex a, Vertex b, double power) {
    TreeMap<Integer, Double> powers = new TreeMap<>();
    double factor = multiply(powers, a, 1) * multiply(powers, b, power);
    boolean underflows = Math.abs(factor) < Double.MIN_NORMAL && a.value() != 0 && b.value() != 0;
    if (!Double.isFinite(factor) || underflows) {
      return other();
    }
    return times(factor, powers.isEmpty() ? constant(1) : collect(Kind.PRODUCT, powers, 0));
  }

  /** Adds a power to a product, and returns its constant factor; NaN if it cannot be merged. */
  private double multiply(Map<Integer, Double> powers, Vertex base, double power) {
    if (base.kind == Kind.SUM && base.operands.length == 0) {
      return Math.pow(base.constant, power);
    }
    boolean whole = Vertex.isWhole(power);
    if (base.kind == Kind.SUM
        && base.operands.length == 1
        && base.constant == 0
        && (whole || base.numbers[0] > 0)) {
      return Math.pow(base.numbers[0], power) * multiply(powers, base.operands[0], power);
    }
    if (base.kind == Kind.PRODUCT
        && base.operands.length <= LONGEST_MERGED
        && (Math.abs(power) == 1 || (whole && hasWholePowers(base)))) {
      double factor = 1;
      for (int k = 0; k < base.operands.length; k++) {
        factor *= merge(powers, base.operands[k], power * base.numbers[k]);
      }
      return factor;
    }
    return merge(powers, base, power);
  }

  private static boolean hasWholePowers(Vertex product) {
    for (double power : product.numbers) {
      if (!Vertex.isWhole(power)) {
        return false;
      }
    }
    return true;
  }

  /** Two roots that make a whole power would lose their domain. */
  private static double merge(Map<Integer, Double> powers, Vertex base, double power) {
    boolean losesDomain =
        !Vertex.isWhole(power) && Vertex.isWhole(power + powers.getOrDefault(base.id, 0.0));
    put(powers, base, power);
    return losesDomain ? Double.NaN : 1;
  }

  public Vertex exp(Vertex a) {
    return shared(Kind.EXP, new Vertex[] {a}, NO_NUMBERS, 0);
  }

  public Vertex log(Vertex a) {
    return shared(Kind.LOG, new Vertex[] {a}, NO_NUMBERS, 0);
  }

  public Vertex abs(Vertex a) {
    return shared(Kind.ABS, new Vertex[] {a}, NO_NUMBERS, 0);
  }

  public Vertex max(Vertex a, Vertex b) {
    return shared(Kind.MAX, new Vertex[] {a, b}, NO_NUMBERS, 0);
  }

  private Vertex shared(Kind kind, Vertex[] operands, double[] numbers, double constant) {
    Vertex fresh = new Vertex(all.size(), kind, operands, numbers, constant + 0.0);
    pacer.visit(fresh);
    Vertex earlier = known.putIfAbsent(new Key(fresh), fresh);
    if (earlier == null) {
      all.add(fresh);
    }
    return earlier == null ? fresh : earlier;
  }

  /** A vertex, compared by its contents. */
  private static final class Key {
    private final Vertex vertex;

    Key(Vertex vertex) {
      this.vertex = vertex;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && vertex.kind == key.vertex.kind
          && vertex.constant == key.vertex.constant
          && Arrays.equals(vertex.operands, key.vertex.operands)
          && Arrays.equals(vertex.numbers, key.vertex.numbers);
    }

    @Override
    public int hashCode() {
      int hash = 31 * Arrays.hashCode(vertex.numbers) + Double.hashCode(vertex.constant);
      for (Vertex operand : vertex.operands) {
        hash = (hash + operand.id) * 0x9E3779B9;
      }
      return hash;
    }
  }
}
