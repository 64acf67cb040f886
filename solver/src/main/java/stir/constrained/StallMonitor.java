package stir.constrained;

import stir.linear.matrix.Vectors;

/** Tells when a run of the interior method has stopped getting anywhere. */
final class StallMonitor {
  /** Iterations that go on after the goal is nearly met, or without any progress near the end. */
  private static final int PATIENCE = 15;

  /**
   * After this many steps below the share that follows, which do not halve the violation, a
   * restoration is quicker.
   */
  private static final int CRAWLING_STEPS = 10;

  private static final double SHORT_STEP = 0.1;

  /** Recoveries in a row that neither move the point nor let a step be taken. */
  private static final int MAX_FAILURES = 3;

  /**
   * So many iterations must halve the error or the violation, or else lower the objective by the
   * share that follows, against as many before them.
   */
  private static final int WINDOW = 75;

  private static final double GAIN = 1e-5;

  /** The least error and violation of some iterations, and a mean of their last objectives. */
  private record Lows(double error, double violation, double objective) {
    static final Lows NONE =
        new Lows(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    Lows with(Lows other) {
      return new Lows(
          Math.min(error, other.error),
          Math.min(violation, other.violation),
          Double.isInfinite(objective) ? other.objective : 0.9 * objective + 0.1 * other.objective);
    }
  }

  private Lows marked = Lows.NONE;
  private Lows window = Lows.NONE;
  private Lows lastWindow = Lows.NONE;
  private int windowEnd;
  private int idle;
  private int crawling;
  private double crawlMark;
  private int failures;
  private int failedAt;

  /** Forgets what the iterates have reached, since the program or its units have changed. */
  void forget() {
    marked = Lows.NONE;
    idle = 0;
  }

  /** Hears of a step that has taken a share of its direction. */
  void stepped(PrimalDual point, double share) {

    boolean poor = share < SHORT_STEP && point.primalError > 10 * InteriorPoint.NEAR;
    crawling = poor && point.violation > crawlMark / 2 ? crawling + 1 : 0;
    crawlMark = crawling == 0 ? point.violation : crawlMark;
  }

  boolean isCrawling() {
    return crawling >= CRAWLING_STEPS && Departure.EARLY_RESTORATION.isOn;
  }

  /** Hears that no step was taken, and returns whether a recovery is still worth trying. */
  boolean failed(int iteration) {
    crawling = 0;
    failures = iteration == failedAt ? failures + 1 : 1;
    failedAt = iteration;
    return failures <= MAX_FAILURES;
  }

  /**
   * Returns whether the last iterations near a solution have gained nothing.
   *
   * @param nearlyMet whether a point that would nearly do is at hand
   */
  boolean isIdle(PrimalDual point, boolean nearlyMet, boolean tinyStep) {
    double error = point.error(0);
    double objective = point.at.objective();
    // Towards an asymptote the error falls for ever.
    boolean gains =
        (error < marked.error / 2 && error > Vectors.EPSILON)
            || !(Math.abs(objective - marked.objective) <= 1e-8 * point.magnitude);
    if (!nearlyMet && (gains || error > InteriorPoint.NEAR)) {
      marked = new Lows(Math.min(error, marked.error), 0, objective);
      idle = tinyStep ? idle : 0;
    }
    return ++idle > PATIENCE;
  }

  /** Returns whether a whole window, with its restorations, has gained nothing. */
  boolean isLost(PrimalDual point, int iteration) {
    double violation = Math.max(point.violation, InteriorPoint.NEAR);
    window = window.with(new Lows(point.error(0), violation, point.objective()));
    windowEnd = windowEnd == 0 ? iteration + WINDOW : windowEnd;
    if (iteration < windowEnd) {
      return false;
    }
    double size = Math.max(Math.abs(window.objective), point.form.program.scaling.objective);
    boolean gains =
        window.error < lastWindow.error / 2
            || window.violation < lastWindow.violation / 2
            || window.objective < lastWindow.objective - GAIN * size;
    lastWindow = window;
    window = Lows.NONE;
    windowEnd = iteration + WINDOW;
    return !gains;
  }
}
