package stir.dag;

import static stir.dag.Interval.INFINITY;

import java.util.BitSet;
import stir.dag.Vertex.Kind;

/**
 * Bound propagation: narrows the bounds of the variables to what the rows, a limit on the objective
 * and integrality leave of them. It removes no point that satisfies these. The bounds of variables
 * hold exactly, while a row that is only just missed may still count as satisfied. An instance
 * serves one thread.
 */
public final class Propagator extends Ranges {
  /** Ranges that miss each other by less than this still meet, as a verified row may. */
  private static final double TOLERANCE = 1e-6;

  /** Beside a large number, the tolerance is this share of it. */
  private static final double RELATIVE_TOLERANCE = 1e-12;

  /** A change by a smaller share of a range is kept, but not passed on. */
  private static final double WORTH_PASSING = 0.05;

  /** Rows can narrow each other for ever. So many visits to each operand end that. */
  private static final int MOST_VISITS = 20;

  private final Dag dag;
  private final BitSet integers;

  /**
   * For each long sum: how far its least value may rise, and then how far its greatest may fall,
   * before another visit can narrow anything worth passing on.
   */
  private final double[] leeway;

  /** The lower and the upper bound of each variable, as they were given and not derived. */
  private final double[] stated;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private boolean empty;

  /** Whether ranges have met only by the tolerance. */
  private boolean tolerated;

  /** Takes the bounds of the variables and rows. Nothing is narrowed until {@link #propagate}. */
  public Propagator(
      Dag dag,
      BitSet integers,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper) {
    super(dag);
    this.dag = dag;
    this.integers = integers;
    leeway = new double[2 * dag.longSumCount];
    stated = new double[2 * dag.variableCount];
    for (int k = 0; k < stated.length; k++) {
      stated[k] = k % 2 == 0 ? -INFINITY : INFINITY;
    }
    queue = new int[lows.length];
    queued = new boolean[lows.length];
    for (int id = dag.variableCount; id < lows.length; id++) {
      enqueue(id);
    }
    for (int j = 0; j < lower.length; j++) {
      restrict(j, lower[j], upper[j]);
    }
    for (int i = 0; i < rowLower.length; i++) {
      narrow(dag.rows[i].id, rowLower[i], rowUpper[i]);
    }
  }

  private Propagator(Propagator other) {
    super(other.dag, other);
    dag = other.dag;
    integers = other.integers;
    leeway = other.leeway.clone();
    stated = other.stated.clone();
    queue = new int[lows.length];
    queued = new boolean[lows.length];
    empty = other.empty;
    tolerated = other.tolerated;
  }

  /** Returns a copy of one that has nothing left to propagate. */
  public Propagator copy() {
    return new Propagator(this);
  }

  /** Returns whether it is known that no point satisfies the rows exactly, but for rounding. */
  public boolean needsTolerance() {
    return tolerated;
  }

  public double lower(int j) {
    return lows[j];
  }

  public double upper(int j) {
    return highs[j];
  }

  public double statedLower(int j) {
    return stated[2 * j];
  }

  public double statedUpper(int j) {
    return stated[2 * j + 1];
  }

  /** Returns what the objective is not below within the bounds. */
  public double leastObjective() {
    double least = lows[dag.objective.id];
    // What outward rounding has made of a zero would keep a minimum of zero from being proved.
    return Math.abs(least) < SMALLEST_TERM ? 0 : least;
  }

  /** Narrows the bounds of a variable, exactly. */
  public void restrict(int j, double lower, double upper) {
    boolean whole = integers.get(j);
    stated[2 * j] = Math.max(stated[2 * j], whole ? Math.ceil(lower) + 0.0 : lower);
    stated[2 * j + 1] = Math.min(stated[2 * j + 1], whole ? Math.floor(upper) + 0.0 : upper);
    double from = Math.max(lows[j], statedLower(j));
    double to = Math.min(highs[j], statedUpper(j));
    if (from > to) {
      empty = true;
    } else if (from > lows[j] || to < highs[j]) {
      change(j, from, to, true);
    }
  }

  public void limitObjective(double most) {
    empty |= most < leastObjective();
    narrow(dag.objective.id, -INFINITY, most);
  }

  /** Draws the consequences of all changes, and returns false if they leave no point. */
  public boolean propagate() {
    for (long visits = MOST_VISITS * dag.size; waiting > 0; ) {
      Vertex vertex = dag.vertices[queue[head]];
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[vertex.id] = false;
      if (visits > 0 && !empty) {
        visits -= 1 + vertex.operands.length;
        revise(vertex, true);
        empty |= hasNoValue(vertex) || missesLattice(vertex);
      }
    }
    return !empty;
  }

  /** Returns whether a vertex divides by zero or takes its logarithm, or exp has no such value. */
  private boolean hasNoValue(Vertex vertex) {
    for (int k = 0; vertex.kind == Kind.PRODUCT && k < vertex.operands.length; k++) {
      int id = vertex.operands[k].id;
      if (vertex.numbers[k] < 0 && lows[id] == 0 && highs[id] == 0) {
        return true;
      }
    }
    return vertex.kind == Kind.LOG
        ? highs[vertex.operands[0].id] <= 0
        : vertex.kind == Kind.EXP
            && (highs[vertex.id] <= 0 || Math.exp(lows[vertex.operands[0].id]) == INFINITY);
  }

  private boolean missesLattice(Vertex vertex) {
    double low = lows[vertex.id];
    double high = highs[vertex.id];
    return vertex.affine
        && high - low < INFINITY
        && Lattice.misses(vertex, low - tolerance(low), high + tolerance(high), this, integers);
  }

  private static double tolerance(double bound) {
    return TOLERANCE + RELATIVE_TOLERANCE * Math.abs(bound);
  }

  @Override
  void narrow(int id, double low, double high) {
    double oldLow = lows[id];
    double oldHigh = highs[id];
    if (!(low > oldLow || high < oldHigh)) {
      return;
    }
    boolean whole = id < dag.variableCount && integers.get(id);
    double from = whole ? Math.ceil(low - TOLERANCE) + 0.0 : low;
    double to = whole ? Math.floor(high + TOLERANCE) + 0.0 : high;
    from = from > oldLow ? Math.min(from, Double.MAX_VALUE) : oldLow;
    to = to < oldHigh ? Math.max(to, -Double.MAX_VALUE) : oldHigh;
    if (from > to) {
      empty |= whole || from - to > tolerance(to);
      tolerated = true;
      from = to = from > oldHigh ? oldHigh : Math.max(oldLow, to);
    }
    if (from > oldLow || to < oldHigh) {
      double width = oldHigh - oldLow;
      change(
          id,
          from,
          to,
          whole
              || from == to
              || matters(from - oldLow, width, from)
              || matters(oldHigh - to, width, to));
    }
  }

  private static boolean matters(double change, double width, double bound) {
    double scale = width < INFINITY ? width : Math.abs(bound);
    return change > WORTH_PASSING * scale + RELATIVE_TOLERANCE * Math.abs(bound);
  }

  private void change(int id, double low, double high, boolean matters) {
    double rise = low > lows[id] ? low - lows[id] : 0;
    double fall = high < highs[id] ? highs[id] - high : 0;
    lows[id] = low;
    highs[id] = high;
    if (id >= dag.variableCount && (matters || id == dag.objective.id)) {
      enqueue(id);
    }
    int[] readers = dag.readers[id];
    for (int k = 0; k < readers.length; k++) {
      int side = 2 * dag.longSums[readers[k]];
      boolean wakes = matters;
      if (side >= 0) {
        double weight = dag.vertices[readers[k]].numbers[dag.places[id][k]];
        leeway[side] -= weight > 0 ? weight * rise : -weight * fall;
        leeway[side + 1] -= weight > 0 ? weight * fall : -weight * rise;
        wakes = leeway[side] < 0 || leeway[side + 1] < 0;
      }
      if (wakes) {
        enqueue(readers[k]);
      }
    }
  }

  /** A long sum that is visited after each change of a term would take quadratic time. */
  @Override
  void leaves(Vertex sum, int sign, double room) {
    int side = 2 * dag.longSums[sum.id];
    if (side < 0) {
      return;
    }
    double notable = WORTH_PASSING * room;
    double left = room;
    for (int k = 0; k < sum.operands.length; k++) {
      int id = sum.operands[k].id;
      double width = highs[id] - lows[id];
      double spare = room - Math.abs(sum.numbers[k]) * width;
      boolean stepwise = id < dag.variableCount && integers.get(id) && WORTH_PASSING * width < 1;
      left = Math.min(left, stepwise || spare > notable ? spare : notable);
    }
    if (dag.readers[sum.id].length > 0 || sum.id == dag.objective.id) {
      left = Math.min(left, Math.min(notable, Double.MAX_VALUE));
    }
    // A change that uses it up exactly may fix a term.
    leeway[sign > 0 ? side : side + 1] = Math.max(0, (1 - TOLERANCE) * left);
  }

  private void enqueue(int id) {
    if (!queued[id] && dag.vertices[id] != null) {
      queued[id] = true;
      queue[(head + waiting++) % queue.length] = id;
    }
  }
}
