package stir.report;

import java.util.List;

/** Draws one chart as inline SVG. */
final class Chart {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 250;
  private static final int LEFT = 72;
  private static final int RIGHT = WIDTH - 18;
  private static final int TOP = 10;
  private static final int BOTTOM = HEIGHT - 42;

  /** A histogram has a bar for each decade, and the outermost ones take all beyond. */
  private static final int DECADES = 20;

  private final Html html;
  private final Axis across;
  private final Axis up;

  private Chart(Html html, String title, String horizontal, Axis across, Axis up) {
    this.html = html;
    this.across = across;
    this.up = up;
    html.raw("<figure>").element("figcaption", title);
    html.raw("<svg role=\"img\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\">");
    html.element("title", title);
    for (double tick : up.ticks()) {
      html.raw("<path class=\"grid\" d=\"M" + LEFT + " " + y(tick) + "H" + RIGHT + "\"/>");
      label(LEFT - 6, y(tick) + 4, "end", up.label(tick));
    }
    for (double tick : across.ticks()) {
      label(x(tick), BOTTOM + 16, "middle", across.label(tick));
    }
    label((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", horizontal);
  }

  /** Draws a line for each name that has a value. A value that cannot be shown leaves a gap. */
  static void lines(
      Html html,
      String title,
      String horizontal,
      double[] places,
      List<String> names,
      List<double[]> lines,
      boolean logarithmic) {
    Axis across = new Axis(List.of(places), false, true);
    Chart chart = new Chart(html, title, horizontal, across, new Axis(lines, logarithmic, false));
    Html legend = new Html();
    // The first line lies on top.
    for (int k = lines.size() - 1; k >= 0; k--) {
      String path = chart.path(places, lines.get(k));
      if (!path.isEmpty()) {
        html.raw("<path class=\"line c" + k + "\" d=\"" + path + "\"/>");
      }
      if (!path.isEmpty() && k < names.size()) {
        legend.element("span class=\"c" + k + "\"", names.get(k));
      }
    }
    html.raw("</svg><p class=\"legend\">" + legend + "</p></figure>\n");
  }

  /** Draws how many of some magnitudes lie in each decade. Zeros are left out. */
  static void histogram(Html html, String title, String horizontal, double[] values) {
    double[] counts = new double[2 * DECADES];
    int first = DECADES - 1;
    int last = DECADES;
    for (double value : values) {
      double decade = Math.floor(Math.log10(Math.abs(value)));
      if (Double.isFinite(decade)) {
        int bar = (int) Math.max(0, Math.min(counts.length - 1, decade + DECADES));
        counts[bar]++;
        first = Math.min(first, bar);
        last = Math.max(last, bar);
      }
    }
    Axis across = new Axis(List.of(new double[] {edge(first), edge(last + 1)}), true, false);
    // A few outliers among a million must show, and a count of 1 needs a height.
    Axis up = new Axis(List.of(counts, new double[] {0.5, 10}), true, false);
    Chart chart = new Chart(html, title, horizontal, across, up);
    for (int bar = first; bar <= last; bar++) {
      if (counts[bar] > 0) {
        String sides = "V" + chart.y(counts[bar]) + "H" + (chart.x(edge(bar + 1)) - 1);
        html.raw("<path class=\"bar c0\" d=\"M" + (chart.x(edge(bar)) + 1) + " " + BOTTOM + sides);
        html.raw("V" + BOTTOM + "Z\">").element("title", Long.toString((long) counts[bar]));
        html.raw("</path>");
      }
    }
    html.raw("</svg></figure>\n");
  }

  private static double edge(int bar) {
    return Math.pow(10, bar - DECADES);
  }

  private String path(double[] places, double[] values) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (int k = 0; k < values.length; k++) {
      if (up.isShown(values[k])) {
        path.append(joined ? 'L' : 'M').append(x(places[k])).append(' ').append(y(values[k]));
        // A point without neighbours becomes a dot.
        path.append(joined ? "" : "h0");
      }
      joined = up.isShown(values[k]);
    }
    return path.toString();
  }

  private double x(double value) {
    return Math.round(2 * (LEFT + (RIGHT - LEFT) * across.share(value))) / 2.0;
  }

  private double y(double value) {
    return Math.round(2 * (BOTTOM - (BOTTOM - TOP) * up.share(value))) / 2.0;
  }

  private void label(double x, double y, String anchor, String text) {
    html.element("text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\"", text);
  }
}
