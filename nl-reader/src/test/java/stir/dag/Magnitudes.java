package stir.dag;

import java.util.Random;

/** Numbers of all sizes. */
final class Magnitudes {
  private Magnitudes() {}

  /** Returns a small whole number, one near 1, or one from the whole range of doubles. */
  static double any(Random random) {
    double sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(5)) {
      case 0 -> random.nextInt(7) - 3;
      case 1 -> sign * random.nextDouble(800);
      case 2 -> sign * Math.pow(10, random.nextDouble(-323, 308));
      default -> sign * Math.pow(10, random.nextDouble(-12, 12));
    };
  }

  /** Returns a range that holds a number, often at one of its ends. */
  static Interval around(double value, Random random) {
    return new Interval(value - width(random), value + width(random));
  }

  private static double width(Random random) {
    return switch (random.nextInt(4)) {
      case 0, 1 -> 0;
      case 2 -> Math.abs(any(random));
      default -> Interval.INFINITY;
    };
  }
}
