package stir.suitesparse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import stir.suitesparse.Cholmod.Ordering;

/** Prints one fact about SuiteSparse in a process of its own. */
final class Probe {
  private Probe() {}

  public static void main(String[] args) throws IOException {
    if (SuiteSparse.loadFailure().isPresent()) {
      System.out.println(SuiteSparse.loadFailure().get());
      return;
    }
    switch (args[0]) {
      case "libraries" ->
          Files.readAllLines(Path.of("/proc/self/maps")).stream()
              .filter(line -> line.matches(".*lib(\\w*blas|lapack|cholmod|klu|umfpack).*"))
              .forEach(System.out::println);
      case "exhaust" -> exhaust();
      case "leak" -> {
        solveRepeatedly(100);
        long before = status("VmRSS");
        solveRepeatedly(10_000);
        System.out.println(status("VmRSS") - before);
      }
      case "threads" -> {
        // The first factorization starts the thread of its cleaner.
        solve(Matrix.grid(2, 2, 7, true), Ordering.AMD);
        long before = status("Threads");
        solve(Matrix.grid(20, 3, 7, true), Ordering.AMD);
        System.out.println(status("Threads") - before);
      }
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  static double solve(Matrix a, Ordering ordering) {
    try (Cholmod cholmod = a.cholmod(ordering, false)) {
      cholmod.factor(a.values, Team.ALONE);
      cholmod.factor(a.values, Team.ALONE);
      return a.errorOf(cholmod::solve);
    }
  }

  static double solve(Matrix a, String library) {
    try (SparseLu lu = a.lu(library)) {
      lu.factor(a.values);
      lu.factor(a.values);
      return a.errorOf(lu::solve);
    }
  }

  private static void exhaust() {
    try {
      solve(Matrix.arrow(40_000), Ordering.NATURAL);
    } catch (SuiteSparseException e) {
      System.out.println(e.outOfMemory() + ": " + e.getMessage());
    }
  }

  private static void solveRepeatedly(int times) {
    Matrix band = Matrix.grid(100, 1, 4, true);
    Matrix full = Matrix.arrow(100);
    Matrix unsymmetric = Matrix.grid(100, 1, 4, false);
    for (int i = 0; i < times; i++) {
      solve(band, Ordering.AMD);
      solve(full, Ordering.NATURAL);
      solve(unsymmetric, "KLU");
      solve(unsymmetric, "UMFPACK");
    }
  }

  private static long status(String key) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith(key + ":"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
