import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import stir.Solver;
import stir.api.Bounds;
import stir.api.LinearSolver;
import stir.api.Options;
import stir.api.Result;

/**
 * Solves a file 10,000 times on CHOLMOD, with changing rows. After each thousand it compares with a
 * fresh solver, and prints the resident kilobytes of the process.
 */
final class Endurance {
  private Endurance() {}

  public static void main(String[] arguments) throws IOException {
    Path model = Path.of(arguments[0]);
    Options options = Options.defaults().withLinearSolver(LinearSolver.DIRECT);
    try (Solver solver = Solver.of(model, options)) {
      Bounds written = solver.rowBounds();
      Result last = solver.solve();
      for (int k = 1; k <= 10_000; k++) {
        double[] lower = written.lower();
        double[] upper = written.upper();
        lower[0] += 1e-3 * Math.sin(k);
        upper[0] += 1e-3 * Math.sin(k);
        Result next = solve(solver, Bounds.of(lower, upper), last);
        if (k % 1000 == 0) {
          try (Solver fresh = Solver.of(model, options)) {
            if (!Arrays.equals(next.x(), solve(fresh, Bounds.of(lower, upper), last).x())) {
              throw new IllegalStateException("solve " + k + " differs from a fresh one");
            }
          }
          String status = Files.readString(Path.of("/proc/self/status"));
          System.out.println(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
        }
        last = next;
      }
    }
  }

  private static Result solve(Solver solver, Bounds rows, Result start) {
    solver.setRowBounds(rows);
    solver.setStart(start.x(), start.duals(), start.reducedCosts());
    Result result = solver.solve();
    if (!result.status().isSuccess()) {
      throw new IllegalStateException(result.message());
    }
    return result;
  }
}
