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
 * Runs a controller in closed loop. The arguments are its .nl file, its .col file and a number of
 * steps. Prints the seconds that a Solver takes for them, and those of as many calls of Stir.solve.
 */
final class Controller {
  /** Only the last round counts, when the code is compiled. */
  private static final int ROUNDS = 3;

  private Controller() {}

  public static void main(String[] arguments) throws IOException {
    Path model = Path.of(arguments[0]);
    List<String> names = Files.readAllLines(Path.of(arguments[1]));
    int steps = Integer.parseInt(arguments[2]);
    String times = "";
    for (int round = 0; round < ROUNDS; round++) {
      long began = System.nanoTime();
      control(model, names.indexOf("y[0]"), names.indexOf("y[1]"), steps);
      long between = System.nanoTime();
      for (int step = 0; step < steps; step++) {
        checked(Stir.solve(model, Options.defaults()));
      }
      times = (between - began) / 1e9 + " " + (System.nanoTime() - between) / 1e9;
    }
    System.out.println(times);
  }

  /** The next state is the predicted one, plus a disturbance. */
  private static void control(Path model, int state, int predicted, int steps) throws IOException {
    try (Solver solver = Solver.of(model, Options.defaults())) {
      double[] lower = solver.bounds().lower();
      double[] upper = solver.bounds().upper();
      for (int step = 0; step < steps; step++) {
        Result plan = checked(solver.solve());
        lower[state] = plan.x()[predicted] + 0.1 * Math.sin(step);
        upper[state] = lower[state];
        solver.setBounds(Bounds.of(lower, upper));
        solver.setStart(plan.x(), plan.duals(), plan.reducedCosts());
      }
    }
  }

  private static Result checked(Result result) {
    if (!result.status().isSuccess()) {
      throw new IllegalStateException(result.message());
    }
    return result;
  }
}
