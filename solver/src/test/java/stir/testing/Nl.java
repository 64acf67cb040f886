package stir.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stir.Stir;
import stir.api.Options;
import stir.api.Result;
import stir.dag.Dag;
import stir.input.Adjustments;
import stir.input.NlProgram;
import stir.nl.NlException;
import stir.nl.NlReader;
import stir.parallel.Workers;
import stir.problem.Model;

/** Writes .nl text from infix formulas. Variables are named x0, x1, ... and rows r0, r1, .... */
public final class Nl {
  public static final double INF = Double.POSITIVE_INFINITY;

  private record Row(Formula body, double lower, double upper, int paired) {}

  private record Goal(Formula body, int sense) {}

  private final double[] lower;
  private final double[] upper;
  private final List<Row> rows = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private double[] start = new double[0];
  private double[] duals = new double[0];
  private final Set<Integer> lowerOnly = new HashSet<>();
  private final StringBuilder suffixes = new StringBuilder();
  private int integers;

  public Nl(int variables) {
    lower = new double[variables];
    upper = new double[variables];
    Arrays.fill(lower, -INF);
    Arrays.fill(upper, INF);
  }

  /** Returns the sum of the terms from one index up to, but without, another. */
  public static String sum(int from, int to, IntFunction<String> term) {
    return IntStream.range(from, to).mapToObj(term).collect(Collectors.joining(" + "));
  }

  /** Returns the formula a'x. */
  public static String linear(double[] a) {
    return sum(0, a.length, j -> a[j] == 0 ? "0" : a[j] + "*x" + j);
  }

  /** Returns the formula x'Hx / 2 + c'x. */
  public static String quadratic(double[][] h, double[] c) {
    StringBuilder text = new StringBuilder(linear(c));
    for (int i = 0; i < c.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (h[i][j] != 0) {
          text.append(" + " + (i == j ? h[i][j] / 2 : h[i][j]) + "*x" + i + "*x" + j);
        }
      }
    }
    return text.toString();
  }

  public Nl minimize(String formula) {
    goals.add(new Goal(new Formula(formula), 0));
    return this;
  }

  public Nl maximize(String formula) {
    goals.add(new Goal(new Formula(formula), 1));
    return this;
  }

  public Nl range(double low, String formula, double high) {
    rows.add(new Row(new Formula(formula), low, high, -1));
    return this;
  }

  public Nl equal(String formula, double value) {
    return range(value, formula, value);
  }

  /**
   * Adds Bratu's equation u'' + lambda exp(u) = 0 on the unit interval, with u = 0 at both ends.
   */
  public Nl bratu(double lambda) {
    int n = lower.length - 1;
    for (int i = 1; i < n; i++) {
      equal(
          "x"
              + (i - 1)
              + " - 2*x"
              + i
              + " + x"
              + (i + 1)
              + " + "
              + lambda / n / n
              + "*exp(x"
              + i
              + ")",
          0);
    }
    return bound(0, 0, 0).bound(n, 0, 0);
  }

  public Nl atLeast(String formula, double value) {
    return range(value, formula, INF);
  }

  public Nl atMost(String formula, double value) {
    return range(-INF, formula, value);
  }

  public Nl complement(String formula, int variable) {
    rows.add(new Row(new Formula(formula), -INF, INF, variable));
    return this;
  }

  /** Pairs a row with the lower bound alone, as Pyomo does for two inequalities. */
  public Nl complementAbove(String formula, int variable) {
    lowerOnly.add(variable);
    return complement(formula, variable);
  }

  public Nl bound(int j, double low, double high) {
    lower[j] = low;
    upper[j] = high;
    return this;
  }

  public Nl bounds(double low, double high) {
    Arrays.fill(lower, low);
    Arrays.fill(upper, high);
    return this;
  }

  public Nl start(double... values) {
    start = values.clone();
    return this;
  }

  public Nl startAll(double value) {
    start = new double[lower.length];
    Arrays.fill(start, value);
    return this;
  }

  public Nl duals(double... values) {
    duals = values.clone();
    return this;
  }

  public Nl integers(int count) {
    integers = count;
    return this;
  }

  /** Gives the variables a suffix. */
  public Nl suffix(String name, double... values) {
    suffixes.append(values("S4 ", values).replaceFirst("\n", " " + name + "\n"));
    return this;
  }

  public Result solve() {
    return solve(Options.defaults());
  }

  private interface Use<T> {
    T of(Path file) throws IOException, NlException;
  }

  /** Solves through a file, and checks what every result promises: a point within the bounds. */
  public Result solve(Options options) {
    Result result =
        through(
            file -> Stir.solve(file, options.threads() == 0 ? options.withThreads(1) : options));
    double[] x = result.x();
    for (int j = 0; j < x.length; j++) {
      assertTrue(
          lower[j] > upper[j] || (lower[j] <= x[j] && x[j] <= upper[j]), "x" + j + " = " + x[j]);
    }
    return result;
  }

  public Model program() {
    Workers serial = new Workers(1);
    return through(
        file ->
            new NlProgram(
                NlReader.read(file, serial), goals.size() - 1, new Adjustments(), serial));
  }

  /** Returns the graph of a minimization. */
  public Dag dag() {
    return through(file -> NlReader.read(file, new Workers(1)).dag(goals.size() - 1, 1, () -> {}));
  }

  private <T> T through(Use<T> use) {
    try {
      Path folder = Files.createTempDirectory("stir");
      try {
        return use.of(write(folder));
      } finally {
        for (String name : List.of("model.nl", "model.col", "model.row", "")) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (NlException e) {
      throw new AssertionError(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes model.nl with its names, and returns it. */
  public Path write(Path folder) throws IOException {
    Files.writeString(folder.resolve("model.col"), names("x", lower.length));
    Files.writeString(
        folder.resolve("model.row"), names("r", rows.size()) + names("f", goals.size()));
    return Files.writeString(folder.resolve("model.nl"), text());
  }

  private static String names(String letter, int count) {
    return IntStream.range(0, count).mapToObj(k -> letter + k + "\n").collect(Collectors.joining());
  }

  public String text() {
    StringBuilder text = new StringBuilder(header()).append(suffixes);
    for (int i = 0; i < rows.size(); i++) {
      text.append("C" + i + "\n" + rows.get(i).body.expression);
    }
    for (int i = 0; i < goals.size(); i++) {
      text.append("O" + i + " " + goals.get(i).sense + "\n" + goals.get(i).body.expression);
    }
    text.append(values("d", duals)).append(values("x", start)).append(rows.isEmpty() ? "" : "r\n");
    for (Row row : rows) {
      text.append(row.paired < 0 ? interval(row.lower, row.upper) : pair(row.paired));
    }
    text.append("b\n");
    for (int j = 0; j < lower.length; j++) {
      text.append(interval(lower[j], upper[j]));
    }
    text.append(columnCounts());
    for (int i = 0; i < rows.size(); i++) {
      text.append(coefficients("J" + i, rows.get(i).body));
    }
    for (int i = 0; i < goals.size(); i++) {
      text.append(coefficients("G" + i, goals.get(i).body));
    }
    return text.toString();
  }

  private String header() {
    int n = lower.length;
    long equalities = rows.stream().filter(row -> row.lower == row.upper).count();
    long ranges =
        rows.stream().filter(row -> Double.isFinite(row.upper - row.lower)).count() - equalities;
    return String.format(
        Locale.ROOT,
        "g3 1 1 0\n %d %d %d %d %d\n %d %d 0 %d 0 0\n 0 0\n %d %d %d\n 0 0 0 1\n 0 0 %d 0 0\n %d %d\n 0 0\n 0 0 0 0 0\n",
        n,
        rows.size(),
        goals.size(),
        ranges,
        equalities,
        rows.size(),
        goals.size(),
        rows.stream().filter(row -> row.paired >= 0).count(),
        n,
        n,
        n,
        integers,
        rows.stream().mapToInt(row -> row.body.coefficients.size()).sum(),
        goals.stream().mapToInt(goal -> goal.body.coefficients.size()).sum());
  }

  private String columnCounts() {
    if (rows.isEmpty() || lower.length == 0) {
      return "";
    }
    int[] counts = new int[lower.length];
    rows.forEach(row -> row.body.coefficients.keySet().forEach(j -> counts[j]++));
    StringBuilder text = new StringBuilder("k" + (counts.length - 1) + "\n");
    for (int j = 0, total = 0; j < counts.length - 1; j++) {
      total += counts[j];
      text.append(total).append('\n');
    }
    return text.toString();
  }

  private String pair(int j) {
    return "5 "
        + ((lower[j] > -INF ? 1 : 0) + (upper[j] < INF && !lowerOnly.contains(j) ? 2 : 0))
        + " "
        + (j + 1)
        + "\n";
  }

  private static String interval(double low, double high) {
    if (low == high) {
      return "4 " + low + "\n";
    }
    if (low == -INF) {
      return high == INF ? "3\n" : "1 " + high + "\n";
    }
    return high == INF ? "2 " + low + "\n" : "0 " + low + " " + high + "\n";
  }

  private static String values(String key, double[] values) {
    StringBuilder text = new StringBuilder(key + values.length + "\n");
    for (int k = 0; k < values.length; k++) {
      text.append(k + " " + values[k] + "\n");
    }
    return values.length == 0 ? "" : text.toString();
  }

  private static String coefficients(String key, Formula body) {
    StringBuilder text = new StringBuilder(key + " " + body.coefficients.size() + "\n");
    body.coefficients.forEach((j, value) -> text.append(j + " " + value + "\n"));
    return body.coefficients.isEmpty() ? "" : text.toString();
  }
}
