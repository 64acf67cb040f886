package stir.constrained;

import java.util.Arrays;

/**
 * The largest of many lines over an interval. Only the few that can be the largest somewhere are
 * kept: those that exceed the two leading lines at an end or where they cross.
 */
final class Envelope {
  private double[] intercepts = new double[16];
  private double[] slopes = new double[16];
  private int count;
  private double low;
  private double high;
  private double crossing;
  private int leaderAtLow;
  private int leaderAtHigh;
  private double atLow;
  private double atHigh;
  private double atCrossing;

  /** Begins with one constant line. */
  void reset(double from, double to, double floor) {
    low = crossing = from;
    high = to;
    intercepts[0] = atLow = atHigh = atCrossing = floor;
    slopes[0] = 0;
    count = 1;
    leaderAtLow = leaderAtHigh = 0;
  }

  void add(double intercept, double slope) {
    if (intercept + low * slope > atLow
        || intercept + high * slope > atHigh
        || intercept + crossing * slope > atCrossing) {
      keep(intercept, slope);
    }
  }

  private void keep(double intercept, double slope) {
    if (count == slopes.length) {
      intercepts = Arrays.copyOf(intercepts, 2 * count);
      slopes = Arrays.copyOf(slopes, 2 * count);
    }
    intercepts[count] = intercept;
    slopes[count] = slope;
    boolean leadsAtLow = intercept + low * slope > atLow;
    boolean leadsAtHigh = intercept + high * slope > atHigh;
    if (leadsAtLow || leadsAtHigh) {
      leaderAtLow = leadsAtLow ? count : leaderAtLow;
      leaderAtHigh = leadsAtHigh ? count : leaderAtHigh;
      followLeaders();
    }
    count++;
  }

  private void followLeaders() {
    atLow = line(leaderAtLow, low);
    atHigh = line(leaderAtHigh, high);
    double meeting =
        (intercepts[leaderAtLow] - intercepts[leaderAtHigh])
            / (slopes[leaderAtHigh] - slopes[leaderAtLow]);
    crossing = meeting > low && meeting < high ? meeting : low;
    atCrossing = line(leaderAtLow, crossing);
  }

  private double line(int k, double at) {
    return intercepts[k] + at * slopes[k];
  }

  /** Returns the largest value at a point of the interval. */
  double at(double point) {
    double[] heights = intercepts;
    double[] rises = slopes;
    double largest = heights[0];
    for (int k = 1, end = count; k < end; k++) {
      double value = heights[k] + point * rises[k];
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }
}
