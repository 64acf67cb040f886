package stir.report;

import java.util.ArrayList;
import java.util.List;
import stir.verify.Numbers;

/** The range of a chart's axis, and round numbers along it. A logarithmic one holds exponents. */
final class Axis {
  private static final int MOST_TICKS = 6;

  private final double low;
  private final double high;
  private final double step;
  private final boolean logarithmic;

  /** Covers the finite ones among some values; {@code whole} asks for ticks at whole numbers. */
  Axis(List<double[]> values, boolean logarithmic, boolean whole) {
    this.logarithmic = logarithmic;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[] line : values) {
      for (double value : line) {
        least = isShown(value) ? Math.min(least, place(value)) : least;
        most = isShown(value) ? Math.max(most, place(value)) : most;
      }
    }
    if (least > most) {
      least = most = 0;
    }
    double span = Math.max(most - least, 1e-9 * Math.abs(most));
    double rough = Math.max(whole || logarithmic || span == 0 ? 1 : 1e-300, span / MOST_TICKS);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
    low = step * Math.floor(least / step);
    high = Math.max(low + step, whole ? most : step * Math.ceil(most / step));
  }

  private double place(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  boolean isShown(double value) {
    return Math.abs(place(value)) < 1e300;
  }

  /** Returns how far along the axis a value is, from 0 to 1. */
  double share(double value) {
    return (place(value) - low) / (high - low);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    for (int k = 0; k * step <= (high - low) * (1 + 1e-6); k++) {
      double place = step * (Math.rint(low / step) + k);
      ticks.add(logarithmic ? Math.pow(10, place) : place);
    }
    return ticks;
  }

  String label(double tick) {
    boolean plain = !logarithmic || (step == 1 && Math.abs(place(tick)) < 3.5);
    return plain ? Numbers.general(tick, 11) : "1e" + Math.round(place(tick));
  }
}
