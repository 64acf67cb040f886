package stir.parallel;

import java.util.function.IntConsumer;

/**
 * A loop over indices, which the {@link Workers#serve present workers} share if it is long. Its
 * pieces follow from its length alone, so no result depends on the number of threads.
 */
public abstract class Loop implements IntConsumer {
  public static final int MOST_PIECES = 8;

  /** A shorter piece of a loop over vectors is done before another thread has heard of it. */
  private static final int LEAST_PIECE = 1 << 13;

  private int count;
  private int pieces = 1;
  private double[] results;

  /** Works on a range that no other piece touches, and returns its part of the result, or 0. */
  protected abstract double run(int from, int to);

  /** Returns where a piece may begin: at an index, or just after it. */
  protected int cut(int index) {
    return index;
  }

  /** Returns which piece begins at an index. */
  protected final int piece(int from) {
    return from == 0 ? 0 : (int) ((from + 1L) * pieces / count);
  }

  /** Runs from 0 to before a length, and returns the sum of the results. */
  public final double over(int length) {
    if (length < 2 * LEAST_PIECE) {
      return run(0, length);
    }
    double sum = 0;
    for (double result : share(length)) {
      sum += result;
    }
    return sum;
  }

  /** The same, but returns the largest of results that are not negative. */
  public final double largestOver(int length) {
    if (length < 2 * LEAST_PIECE) {
      return run(0, length);
    }
    double largest = 0;
    for (double result : share(length)) {
      largest = result > largest ? result : largest;
    }
    return largest;
  }

  private double[] share(int length) {
    count = length;
    pieces = Math.min(MOST_PIECES, Integer.highestOneBit(length / LEAST_PIECE));
    results = new double[pieces];
    Workers.present().share(pieces, this);
    return results;
  }

  @Override
  public final void accept(int piece) {
    results[piece] = run(start(piece), start(piece + 1));
  }

  private int start(int piece) {
    return piece == 0 ? 0 : piece == pieces ? count : cut((int) ((long) count * piece / pieces));
  }
}
