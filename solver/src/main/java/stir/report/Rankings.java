package stir.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import stir.box.Box;
import stir.problem.Model;
import stir.strategy.Answer;
import stir.verify.Numbers;

/** The report's tables: the most violated constraints, and the active constraints and bounds. */
final class Rankings {
  private static final int LISTED = 12;

  /** An item is on its bound, and not beyond it, within this share of the bound or of 1. */
  private static final double ON_BOUND = 1e-6;

  private final Html html;
  private final String kind;
  private final IntFunction<String> names;
  private final Box bounds;
  private final double[] values;
  private final double[] multipliers;

  private Rankings(
      Html html,
      String kind,
      IntFunction<String> names,
      Box bounds,
      double[] values,
      double[] multipliers) {
    this.html = html;
    this.kind = kind;
    this.names = names;
    this.bounds = bounds;
    this.values = values;
    this.multipliers = multipliers.length > 0 ? multipliers : new double[values.length];
  }

  static void add(Html html, Model model, Answer answer) {
    double[] rows = new double[model.rowBounds().size()];
    model.rows(answer.x, rows);
    int n = answer.x.length;
    double[] ray = answer.conflict.multipliers();
    double[] duals = ray.length > 0 ? Arrays.copyOfRange(ray, n, ray.length) : answer.duals;
    double[] costs = ray.length > 0 ? Arrays.copyOf(ray, n) : answer.reducedCosts;
    String order = ray.length > 0 ? ", by multiplier in the conflict" : ", by multiplier";
    Rankings constraints =
        new Rankings(html, "Constraint", model::rowName, model.rowBounds(), rows, duals);
    Rankings variables =
        new Rankings(html, "Variable", model::variableName, model.box(), answer.x, costs);
    constraints.table("Most violated constraints", constraints::violation);
    constraints.table("Active inequalities" + order, k -> constraints.activity(k, false));
    variables.table("Active bounds" + order, k -> variables.activity(k, false));
    if (model.hasObjective()) {
      constraints.table("Equations" + order, k -> constraints.activity(k, true));
    }
  }

  private double margin(int k) {
    return ON_BOUND * Math.max(1, Math.abs(values[k]));
  }

  private double violation(int k) {
    double violation = Math.abs(bounds.excess(k, values[k]));
    return violation > margin(k) ? violation : Double.NaN;
  }

  private double activity(int k, boolean equality) {
    return bounds.isEquality(k) == equality && Math.abs(bounds.distance(k, values[k])) <= margin(k)
        ? Math.abs(multipliers[k])
        : Double.NaN;
  }

  /** Lists the items with the highest scores. One whose score is NaN does not belong. */
  private void table(String title, IntToDoubleFunction score) {
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(score::applyAsDouble)
            .thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> top = new PriorityQueue<>(order);
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(score.applyAsDouble(k))) {
        count++;
        top.add(k);
        if (top.size() > LISTED) {
          top.poll();
        }
      }
    }
    if (count == 0) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    while (!top.isEmpty()) {
      int k = top.poll();
      rows.add(
          0,
          List.of(
              names.apply(k),
              number(bounds.lower[k]),
              number(values[k]),
              number(bounds.upper[k]),
              number(multipliers[k])));
    }
    html.raw("<figure>")
        .element("figcaption", title + (count > LISTED ? ": " + LISTED + " of " + count : ""))
        .table(List.of(kind, "Lower", "Value", "Upper", "Multiplier"), rows)
        .raw("</figure>\n");
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.general(value, 5) : "";
  }
}
