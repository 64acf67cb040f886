package stir.dag;

import static stir.dag.Interval.INFINITY;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Bound propagation: narrows the bounds of the variables to what the rows, a limit on the objective
 * and integrality leave of them. An instance serves one thread.
 */
public final class Propagator extends Ranges {
  /** Ranges that miss each other by less than this, relative to their size, still meet. */
  private static final double TOLERANCE = 1e-6;

  /** A change by a smaller share of a range is kept, but not passed on. */
  private static final double WORTH_PASSING = 0.05;

  /** A derived bound beyond this says nothing, and only spoils sums. */
  private static final double LARGEST = 1e15;

  /** Rows can narrow each other for ever. So many visits to each vertex end that. */
  private static final int MOST_VISITS = 20;

  private final Dag dag;
  private final BitSet integers;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private boolean empty;

  private Propagator(Dag dag, BitSet integers) {
    super(dag.vertices.length);
    this.dag = dag;
    this.integers = integers;
    queue = new int[lows.length];
    queued = new boolean[lows.length];
  }

  /** Takes the bounds of the variables and rows. Nothing is narrowed until {@link #propagate}. */
  public Propagator(
      Dag dag,
      BitSet integers,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper) {
    this(dag, integers);
    Arrays.fill(lows, -INFINITY);
    Arrays.fill(highs, INFINITY);
    for (int id = dag.variableCount; id < lows.length; id++) {
      enqueue(id);
    }
    for (int j = 0; j < lower.length; j++) {
      lows[j] = lower[j];
      highs[j] = upper[j];
      if (integers.get(j)) {
        lows[j] = -INFINITY;
        highs[j] = INFINITY;
        narrow(j, lower[j], upper[j]);
      }
    }
    for (int i = 0; i < rowLower.length; i++) {
      int id = dag.rows[i].id;
      narrow(id, rowLower[i], rowUpper[i]);
    }
  }

  /** Returns a copy of one that has nothing left to propagate. */
  public Propagator copy() {
    Propagator copy = new Propagator(dag, integers);
    System.arraycopy(lows, 0, copy.lows, 0, lows.length);
    System.arraycopy(highs, 0, copy.highs, 0, highs.length);
    copy.empty = empty;
    return copy;
  }

  public double lower(int j) {
    return lows[j];
  }

  public double upper(int j) {
    return highs[j];
  }

  /** Narrows the bounds of a variable. */
  public void restrict(int j, double lower, double upper) {
    boolean changes = lower > lows[j] || upper < highs[j];
    narrow(j, lower, upper);
    if (changes) {
      wake(j);
    }
  }

  public void limitObjective(double most) {
    narrow(dag.objective.id, -INFINITY, most);
  }

  /** Draws the consequences of all changes, and returns false if they leave no point. */
  public boolean propagate() {
    for (long visits = (long) MOST_VISITS * queue.length; waiting > 0; visits--) {
      int id = queue[head];
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[id] = false;
      if (visits > 0 && !empty) {
        revise(dag.vertices[id], true);
      }
    }
    return !empty;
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
    double to = whole ? Math.floor(high + TOLERANCE) : high;
    from = from > oldLow && Math.abs(from) < LARGEST ? from : oldLow;
    to = to < oldHigh && Math.abs(to) < LARGEST ? to : oldHigh;
    if (from > to) {
      empty |= whole || from - to > TOLERANCE * Math.max(1, Math.abs(to));
      from = to = from > oldHigh ? oldHigh : Math.max(oldLow, to);
    }
    lows[id] = from;
    highs[id] = to;
    double width = oldHigh - oldLow;
    if (matters(from - oldLow, width, from, whole) || matters(oldHigh - to, width, to, whole)) {
      wake(id);
    }
  }

  private static boolean matters(double change, double width, double bound, boolean whole) {
    double scale = width < INFINITY ? width : Math.abs(bound);
    return change > (whole ? 0 : WORTH_PASSING * scale + 1e-12 * Math.abs(bound));
  }

  private void wake(int id) {
    if (id >= dag.variableCount) {
      enqueue(id);
    }
    for (int reader : dag.readers[id]) {
      enqueue(reader);
    }
  }

  private void enqueue(int id) {
    if (!queued[id] && dag.vertices[id] != null) {
      queued[id] = true;
      queue[(head + waiting++) % queue.length] = id;
    }
  }
}
