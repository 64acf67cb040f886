package stir.linear.matrix;

/**
 * What the factorizations of one solve may take, and have taken. Times are those that {@link Costs}
 * predicts, and memory is counted in stored numbers.
 */
public final class Allowance {
  public final long mostEntries;

  private final double mostSeconds;
  private double seconds;
  private long entries;

  /** Takes the time for all factorizations together, and the memory for each. */
  public Allowance(double mostSeconds, long mostEntries) {
    this.mostSeconds = mostSeconds;
    this.mostEntries = mostEntries;
  }

  public static Allowance unlimited() {
    return new Allowance(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
  }

  public double secondsLeft() {
    return mostSeconds - seconds;
  }

  /** Returns the time of the factorizations so far. */
  public double seconds() {
    return seconds;
  }

  /** Returns the memory of the largest one. */
  public long entries() {
    return entries;
  }

  /** Counts a factorization that was made. */
  public void record(double ownSeconds, long ownEntries) {
    seconds += ownSeconds;
    entries = Math.max(entries, ownEntries);
  }

  /**
   * Counts a factorization that is about to be made.
   *
   * @throws StopRequest if it would take more than is left
   */
  public void draw(double ownSeconds, long ownEntries) {
    if (ownSeconds > secondsLeft() || ownEntries > mostEntries) {
      throw new StopRequest();
    }
    record(ownSeconds, ownEntries);
  }
}
