import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stir.Solver;
import stir.Stir;
import stir.api.Bounds;
import stir.api.Options;
import stir.api.Result;

/**
 * Runs a controller in closed loop. The arguments are its .nl file, its .col file, a number of
 * steps and the size of the disturbance. Prints the seconds that a Solver takes for the steps, and
 * those of as many calls of Stir.solve.
 */
final class Controller {
  /** Each figure is the least of so many rounds, the first of which run before the compiler has. */
  private static final int ROUNDS = 7;

  private Controller() {}

  public static void main(String[] arguments) throws IOException {
    Path model = Path.of(arguments[0]);
    List<String> names = Files.readAllLines(Path.of(arguments[1]));
    int steps = Integer.parseInt(arguments[2]);
    long again = Long.MAX_VALUE;
    long fresh = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long began = System.nanoTime();
      control(model, names, steps, Double.parseDouble(arguments[3]));
      long between = System.nanoTime();
      for (int step = 0; step < steps; step++) {
        checked(Stir.solve(model, Options.defaults()));
      }
      again = Math.min(again, between - began);
      fresh = Math.min(fresh, System.nanoTime() - between);
    }
    System.out.println(again / 1e9 + " " + fresh / 1e9);
  }

  /** State i at time k is y[i,k]. The next state is the predicted one, plus a disturbance. */
  private static void control(Path model, List<String> names, int steps, double disturbance)
      throws IOException {
    int[] states = places(names, 0);
    int[] predicted = places(names, 1);
    try (Solver solver = Solver.of(model, Options.defaults())) {
      double[] lower = solver.bounds().lower();
      double[] upper = solver.bounds().upper();
      for (int step = 0; step < steps; step++) {
        Result plan = checked(solver.solve());
        double[] x = plan.x();
        for (int i = 0; i < states.length; i++) {
          lower[states[i]] = x[predicted[i]] + disturbance * Math.sin(step);
          upper[states[i]] = lower[states[i]];
        }
        solver.setBounds(Bounds.of(lower, upper));
        solver.setStart(x, plan.duals(), plan.reducedCosts());
      }
    }
  }

  private static int[] places(List<String> names, int time) {
    return names.stream()
        .filter(name -> name.startsWith("y[") && name.endsWith("," + time + "]"))
        .sorted()
        .mapToInt(names::indexOf)
        .toArray();
  }

  private static Result checked(Result result) {
    if (!result.status().isSuccess()) {
      throw new IllegalStateException(result.message());
    }
    return result;
  }
}
