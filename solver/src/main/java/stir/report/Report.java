package stir.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import stir.api.Iteration;
import stir.explain.Scales;
import stir.problem.Model;
import stir.problem.SearchStep;
import stir.strategy.Answer;
import stir.verify.Numbers;

/** Follows a solve, and makes one HTML page of it. The page's size does not grow with the model. */
public final class Report {
  private final Trace iterations = new Trace();
  private final Trace search = new Trace();
  private int starts;

  /** Takes an iteration with its barrier parameter, or NaN. */
  public void add(Iteration step, double mu) {
    iterations.add(step.number(), step.infeasibility(), step.stationarity(), mu, step.objective());
    starts += step.kind().equals("start") ? 1 : 0;
  }

  public void add(SearchStep step) {
    search.add((double) step.nodes(), step.incumbent(), step.bound(), step.gap());
  }

  /**
   * Returns the page.
   *
   * @param model null if it was refused
   * @param seconds where the time went
   */
  public String page(
      String title, String subtitle, Model model, Answer answer, Map<String, Double> seconds)
      throws IOException {
    Html html = new Html();
    html.raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
        .raw("<meta name=\"viewport\" content=\"width=device-width\">\n")
        .raw("<meta http-equiv=\"Content-Security-Policy\"")
        .raw(" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
        .element("title", title)
        .raw("<style>\n" + style() + "</style></head><body>\n")
        .element("h1", title)
        .element("p class=\"faint\"", subtitle);
    addVerdict(html, answer);
    html.raw("<main>\n");
    addProgress(html, model != null && model.hasObjective());
    if (model != null && answer.x.length > 0) {
      Rankings.add(html, model, answer);
      Chart.histogram(html, "Variables by size", "magnitude, without zeros", answer.x);
      if (model.rowBounds().size() > 0) {
        double[] terms = new Scales(model, answer.x, false).constraints;
        Chart.histogram(html, "Constraints by size", "largest term", terms);
      }
    }
    addTime(html, seconds);
    return html.raw("</main></body></html>\n").toString();
  }

  private static String style() throws IOException {
    try (InputStream in = Report.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void addVerdict(Html html, Answer answer) {
    List<String> lines = answer.message.lines().toList();
    String mood = answer.status.isSuccess() ? "good" : answer.isSolution() ? "fair" : "bad";
    html.raw("<section class=\"" + mood + "\">")
        .element("h2", lines.get(0) + " (code " + answer.code() + ")")
        .element("p", lines.get(1))
        .raw("<ul>");
    lines.subList(2, lines.size()).forEach(line -> html.element("li", line));
    html.raw("</ul></section>\n");
  }

  private void addProgress(Html html, boolean optimizes) {
    if (iterations.hasLine()) {
      Chart.lines(
          html,
          starts > 1 ? "Convergence, over " + starts + " attempts" : "Convergence",
          "iteration",
          iterations.column(0),
          List.of("infeasibility", "stationarity", "mu"),
          List.of(iterations.column(1), iterations.column(2), iterations.column(3)),
          true);
    }
    if (iterations.hasLine() && optimizes) {
      plot(html, "Objective", "iteration", iterations, 4, false);
    }
    if (search.hasLine()) {
      Chart.lines(
          html,
          "Branch and bound",
          "nodes",
          search.column(0),
          List.of("incumbent", "bound"),
          List.of(search.column(1), search.column(2)),
          false);
      plot(html, "Gap", "nodes", search, 3, true);
    }
  }

  private static void plot(
      Html html, String title, String horizontal, Trace trace, int column, boolean logarithmic) {
    List<double[]> line = List.of(trace.column(column));
    Chart.lines(html, title, horizontal, trace.column(0), List.of(), line, logarithmic);
  }

  private static void addTime(Html html, Map<String, Double> seconds) {
    double total = seconds.values().stream().mapToDouble(part -> Math.max(0, part)).sum();
    html.raw("<figure>")
        .element("figcaption", "Where the time went: " + Numbers.general(total, 2) + " s")
        .raw("<table class=\"time\">");
    seconds.forEach(
        (name, part) ->
            html.raw("<tr>")
                .element("td", name)
                .element("td", Numbers.general(Math.max(0, Math.rint(1000 * part) / 1000), 4))
                .raw("<td><div style=\"width:" + Math.round(100 * Math.max(0, part) / total))
                .raw("%\"></div></td></tr>\n"));
    html.raw("</table></figure>\n");
  }
}
