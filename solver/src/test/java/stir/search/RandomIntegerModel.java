package stir.search;

import static stir.testing.Nl.INF;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import stir.testing.Nl;

/**
 * A model with a continuous x0 and up to three integers, in random units. For given integers each
 * row leaves x0 an interval that is known in closed form, so enumeration needs no solver.
 */
final class RandomIntegerModel {
  /** A function of the integers, as a formula and as code. */
  private record Term(String text, ToDoubleFunction<double[]> value) {}

  /** A limit on t, which is x0 in its natural unit; NaN where the row cannot hold. */
  private record Limit(boolean upper, ToDoubleFunction<double[]> value) {}

  final Nl nl;

  /** The least objective, as minimized; infinite if there is no solution or no least one. */
  double best = INF;

  double[] solution;
  final double sense;

  /** The size of an ordinary difference of objectives. */
  final double unit;

  private final Random random;
  private final int count;
  private final boolean convex;
  private final double scale;
  private final String t;
  private final int[] lows;
  private final int[] highs;
  private final List<Limit> limits = new ArrayList<>();
  private final List<Term> conditions = new ArrayList<>();
  private final Term cost;
  private DoubleUnaryOperator shape;
  private double wish;

  RandomIntegerModel(long seed) {
    random = new Random(seed);
    random.nextLong();
    count = 1 + random.nextInt(3);
    convex = random.nextInt(3) > 0;
    scale = magnitude(6);
    unit = magnitude(9);
    sense = random.nextBoolean() ? 1 : -1;
    t = "(x0/" + scale + ")";
    nl = new Nl(1 + count).integers(count);
    lows = new int[count + 1];
    highs = new int[count + 1];
    for (int j = 1; j <= count; j++) {
      lows[j] = random.nextInt(3) == 0 ? -random.nextInt(4) : random.nextInt(2);
      highs[j] = lows[j] + 1 + random.nextInt(4);
      if (random.nextInt(6) == 0) {
        nl.range(lows[j] - 0.5, "x" + j, highs[j] + 0.25);
      } else {
        nl.bound(j, lows[j], highs[j]);
      }
    }
    double least = random.nextBoolean() ? 0 : random.nextBoolean() ? -INF : -number(1, 100);
    double most = random.nextBoolean() ? INF : number(10, 100) * (random.nextBoolean() ? 1 : 1e6);
    nl.bound(0, least * scale, most * scale);
    limits.add(new Limit(false, _n -> least));
    limits.add(new Limit(true, _n -> most));
    for (int rows = random.nextInt(4); rows > 0; rows--) {
      addRow(least);
    }
    if (random.nextInt(3) == 0) {
      Term term = term();
      double room = number(-1, 5);
      atMost(term.text, room);
      conditions.add(new Term("", n -> room - term.value.applyAsDouble(n)));
    }
    cost = sum(term(), term());
    String objective = sense * unit + "*(" + objective(least) + " + " + cost.text + ")";
    if (sense > 0) {
      nl.minimize(objective);
    } else {
      nl.maximize(objective);
    }
    if (random.nextBoolean()) {
      nl.start(number(-5, 40) * scale);
    }
    enumerate(new double[count + 1], 1);
  }

  private double magnitude(int decades) {
    return random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(-decades, decades));
  }

  private double number(double from, double to) {
    return random.nextDouble(from, to);
  }

  private void atMost(String body, double limit) {
    double factor = magnitude(6);
    if (random.nextBoolean()) {
      nl.atMost(factor + "*(" + body + ")", factor * limit);
    } else {
      nl.atLeast(-factor + "*(" + body + ")", -factor * limit);
    }
  }

  /** Returns the part in t, which is convex and least at the wish. */
  private String objective(double least) {
    double c = number(-3, 25);
    double w = number(0.1, 3);
    wish = c;
    switch (random.nextInt(least == 0 ? 5 : 3)) {
      case 0, 1 -> {
        shape = v -> w * (v - c) * (v - c);
        return w + "*(" + t + " - " + c + ")^2";
      }
      case 2 -> {
        shape = v -> Math.exp(0.3 * (v - c)) - 0.3 * v;
        return "exp(0.3*(" + t + " - " + c + ")) - 0.3*" + t;
      }
      case 3 -> {
        wish = Math.sqrt(w);
        shape = v -> v + w / v;
        return t + " + " + w + "/" + t;
      }
      default -> {
        wish = 0;
        shape = v -> w * v;
        return w + "*" + t;
      }
    }
  }

  private void addRow(double least) {
    Term term = random.nextInt(3) == 0 ? new Term("0", _n -> 0) : term();
    double b = number(0.5, 8);
    ToDoubleFunction<double[]> room = n -> b - term.value.applyAsDouble(n);
    double k = number(0.3, 3);
    double d = number(-5, 40);
    int p = 2 + 2 * random.nextInt(4);
    String body;
    switch (random.nextInt(least == 0 ? 7 : 5)) {
      case 0 -> {
        body = "exp(" + k + "*(" + t + " - " + d + "))";
        limits.add(new Limit(true, n -> d + Math.log(room.applyAsDouble(n)) / k));
      }
      case 1 -> {
        body = "exp(" + -k + "*(" + t + " - " + d / 4 + "))";
        limits.add(new Limit(false, n -> d / 4 - Math.log(room.applyAsDouble(n)) / k));
      }
      case 2 -> {
        body = "(" + t + "/" + 10 * k + ")^" + p;
        limits.add(new Limit(true, n -> 10 * k * Math.pow(room.applyAsDouble(n), 1.0 / p)));
        limits.add(new Limit(false, n -> -10 * k * Math.pow(room.applyAsDouble(n), 1.0 / p)));
      }
      case 3 -> {
        double slope = random.nextBoolean() ? k : k * Math.pow(10, -number(0, 6));
        body = slope + "*" + t;
        limits.add(new Limit(true, n -> room.applyAsDouble(n) / slope));
      }
      case 4 -> {
        body = -k + "*" + t + " + " + d / 2;
        limits.add(new Limit(false, n -> (d / 2 - room.applyAsDouble(n)) / k));
      }
      case 5 -> {
        body = k + "/" + t;
        limits.add(new Limit(false, n -> k / Math.max(0, room.applyAsDouble(n))));
      }
      default -> {
        body = "-log(" + t + ")";
        limits.add(new Limit(false, n -> Math.exp(-room.applyAsDouble(n))));
      }
    }
    atMost(body + " + " + term.text, b);
  }

  private static Term sum(Term a, Term b) {
    return new Term(
        a.text + " + " + b.text, n -> a.value.applyAsDouble(n) + b.value.applyAsDouble(n));
  }

  private Term term() {
    int i = 1 + random.nextInt(count);
    int j = 1 + random.nextInt(count);
    String a = "x" + i;
    String b = "x" + j;
    double w = number(0.2, 2);
    double c = number(-2, 3);
    return switch (random.nextInt(convex ? 4 : 10)) {
      case 0 -> new Term(c + "*" + a, n -> c * n[i]);
      case 1 -> new Term(w + "*(" + a + " - " + c + ")^2", n -> w * Math.pow(n[i] - c, 2));
      case 2 -> new Term("exp(" + c / 2 + "*" + a + ")", n -> Math.exp(c / 2 * n[i]));
      case 3 ->
          new Term("(" + a + " - " + w + "*" + b + ")^2/4", n -> Math.pow(n[i] - w * n[j], 2) / 4);
      case 4 -> new Term(c + "*" + a + "*" + b, n -> c * n[i] * n[j]);
      case 5 -> new Term(c + "/" + a, n -> n[i] == 0 ? Double.NaN : c / n[i]);
      case 6 -> new Term("2*sin(" + 2 * w + "*" + a + ")", n -> 2 * Math.sin(2 * w * n[i]));
      case 7 -> new Term(c + "*log(" + a + ")", n -> n[i] == 0 ? Double.NaN : c * Math.log(n[i]));
      case 8 -> new Term(c + "/(" + a + " - " + w + ")", n -> c / (n[i] - w));
      default -> new Term(c / 4 + "*" + a + "^3", n -> c / 4 * Math.pow(n[i], 3));
    };
  }

  private void enumerate(double[] n, int j) {
    if (j <= count) {
      for (n[j] = lows[j]; n[j] <= highs[j]; n[j]++) {
        enumerate(n, j + 1);
      }
      return;
    }
    double from = -INF;
    double to = INF;
    for (Limit limit : limits) {
      double end = limit.value.applyAsDouble(n);
      // The solution is to satisfy its rows in spite of rounding.
      double margin = Double.isFinite(end) ? 1e-11 * Math.abs(end) : 0;
      from = limit.upper ? from : Math.max(from, end + margin);
      to = limit.upper ? Math.min(to, end - margin) : to;
    }
    double v = Math.max(from, Math.min(to, wish));
    double value = unit * (shape.applyAsDouble(v) + cost.value.applyAsDouble(n));
    if (from <= to
        && conditions.stream().allMatch(term -> term.value.applyAsDouble(n) >= 0)
        && value < best) {
      best = value;
      solution = n.clone();
      solution[0] = v * scale;
    }
  }
}
