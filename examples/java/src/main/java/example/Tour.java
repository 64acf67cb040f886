package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import stir.Solver;
import stir.Stir;
import stir.api.Bounds;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.api.Result;

/** Calls each part of the library once. The arguments are .nl files to solve. */
public final class Tour {
  private Tour() {}

  public static void main(String[] arguments) throws IOException {
    Options options = Options.defaults().withMaxSeconds(60);

    double[] start = {-1.2, 1};
    Bounds box = Bounds.of(new double[] {-2, -2}, new double[] {0.5, 2});
    print("valley", Stir.minimize(new Rosenbrock(), start, box, options));

    Bounds positive = Bounds.each(2, 0, Double.POSITIVE_INFINITY);
    print("crossing", Stir.findRoot(new Crossing(), new double[] {1, 1}, positive, options));

    Rope rope = new Rope(999);
    Bounds floor = Bounds.each(rope.points(), -0.25, 0);
    Options talkative = options.withListener(new Notes());
    print("rope", Stir.minimize(rope, new double[rope.points()], floor, talkative));

    AtomicBoolean enough = new AtomicBoolean();
    Options impatient =
        options
            .withListener(iteration -> enough.set(iteration.number() >= 3))
            .withCancellation(enough::get);
    print("cancelled", Stir.minimize(new Rosenbrock(), start, box, impatient));

    solveAgain(options);

    for (String file : arguments) {
      print("file", Stir.solve(Path.of(file), options));
    }
  }

  /** Solves a problem with rows, and again from its answer with another bound. */
  private static void solveAgain(Options options) {
    double[] start = {1, 5, 5, 1};
    double[] upper = {Double.POSITIVE_INFINITY, 40};
    Bounds rows = Bounds.of(new double[] {25, 40}, upper);
    try (Solver solver =
        Solver.of(new HockSchittkowski71(), start, Bounds.each(4, 1, 5), rows, options)) {
      System.out.println("wrong derivatives: " + solver.checkDerivatives());
      Result first = solver.solve();
      print("rows", first);

      solver.setRowBounds(Bounds.of(new double[] {26, 40}, upper));
      solver.setStart(first.x(), first.duals(), first.reducedCosts());
      print("again", solver.solve());
    }
  }

  private static void print(String name, Result result) {
    double[] x = result.x();
    System.out.printf(
        Locale.ROOT,
        "%s: %s, objective %.4f, first variable %.4f%n",
        name,
        result.status(),
        result.objective(),
        x.length > 0 ? x[0] : Double.NaN);
  }

  /** Prints the solver's choices, and not its iterations. */
  private static final class Notes implements Listener {
    @Override
    public void iteration(Iteration iteration) {}

    @Override
    public void note(String text) {
      System.out.println("  " + text);
    }
  }
}
