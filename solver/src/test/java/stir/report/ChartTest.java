package stir.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Property(tries = 300, seed = "3")
  void anAxisCoversItsValuesWithAFewTicks(
      @ForAll @IntRange(min = -200, max = 200) int exponent,
      @ForAll @DoubleRange(min = 0.01, max = 1000) double first,
      @ForAll @DoubleRange(min = 0.01, max = 1000) double second,
      @ForAll boolean logarithmic) {
    double[] values = {first * Math.pow(10, exponent), second * Math.pow(10, exponent)};
    Axis axis = new Axis(List.of(values, new double[] {Double.NaN}), logarithmic, false);
    for (double value : values) {
      assertEquals(0.5, axis.share(value), 0.5 + 1e-6);
    }
    assertEquals(5, axis.ticks().size(), 3);
  }

  @Test
  void aTraceStaysShortAndKeepsItsEnds() {
    Trace trace = new Trace();
    for (int k = 0; k <= 12_345; k++) {
      trace.add(k, -k);
    }
    double[] values = trace.column(1);
    assertTrue(values.length >= 200 && values.length <= 401, values.length + " points");
    assertEquals(0, values[0]);
    assertEquals(-12_345, values[values.length - 1]);
  }

  @Test
  void aValueThatCannotBeShownLeavesAGap() {
    Html html = new Html();
    List<double[]> line = List.of(new double[] {1, 10, 0, 100, Double.NaN});
    Chart.lines(html, "a < b", "step", new double[] {0, 1, 2, 3, 4}, List.of("<i>"), line, true);
    String markup = html.toString();
    assertContains(markup, "d=\"M72.0 208.0h0L179.5 109.0M394.5 10.0h0\"", "a &#60; b");
    assertFalse(markup.contains("<i>") || markup.contains("NaN"), markup);
  }

  @Test
  void aHistogramCountsDecadesWithoutZeros() {
    Html html = new Html();
    Chart.histogram(html, "Sizes", "magnitude", new double[] {0, 2, -3, 9, 1e-3, 1e99, 1e98});
    String bars = html.toString().replaceAll("(?s).*?class=\"bar.*?<title>(\\d+)|.+", "$1");
    assertEquals("132", bars);
  }
}
