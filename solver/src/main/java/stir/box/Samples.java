package stir.box;

import java.util.SplittableRandom;
import stir.linear.matrix.Vectors;

/** Fixed sequences of interior points, from which a solve can start again. */
public final class Samples {
  /** A wider range is there to be out of the way, and says nothing about where to look. */
  private static final double WIDE = 1e6;

  /** Along a wide range, the points cover so many decades of distance from the centre. */
  private static final double DECADES = 3.5;

  private Samples() {}

  /** Returns the k-th of a sequence of points at various distances from an interior centre. */
  public static double[] scattered(Box box, double[] centre, int k) {
    SplittableRandom random = new SplittableRandom(k);
    double spread = new double[] {1, 1, 0.1, 10, 3, 100}[k % 6];
    boolean positive = k % 3 == 1;
    boolean anywhere = k % 4 == 3;
    double[] x = new double[centre.length];
    double[] move = new double[centre.length];
    for (int j = 0; j < x.length; j++) {
      double width = box.upper[j] - box.lower[j];
      double size =
          anywhere && width < WIDE
              ? width
              : Math.min(width, spread * Math.max(1, Math.abs(centre[j])));
      // The first two move all variables alike, as suits the values of a function on a grid.
      move[j] =
          size
              * (k < 2
                  ? 2 * k - 1 + 0.01 * random.nextDouble()
                  : random.nextDouble(positive ? 0 : -1, 1));
    }
    Interior.reflect(box, centre, 1, move, 1, x);
    Interior.move(box, centre, x, x);
    return x;
  }

  /**
   * Returns the k-th of a sequence that fills the box evenly. Each variable advances by its own
   * irrational share of its range, as in Kronecker's sequence.
   */
  public static double[] spread(Box box, double[] centre, int k) {
    double[] x = new double[centre.length];
    double reach = Math.pow(10, DECADES * fraction(k * Math.E) - 0.5);
    for (int j = 0; j < x.length; j++) {
      double share = fraction(Vectors.noise(j) + k * Math.sqrt(4.0 * j + 2));
      double lower = box.lower[j];
      double upper = box.upper[j];
      if (!(upper - lower < WIDE)) {
        double radius = reach * Math.max(1, Math.abs(centre[j]));
        lower = Math.max(lower, centre[j] - radius);
        upper = Math.min(upper, centre[j] + radius);
      }
      x[j] = lower + share * (upper - lower);
    }
    return x;
  }

  private static double fraction(double number) {
    return number - Math.floor(number);
  }
}
