package stir.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.Stir;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.input.Adjustments;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.Solution;
import stir.strategy.Answer;
import stir.strategy.ConflictMembers;
import stir.strategy.FileSolve;
import stir.testing.Nl;
import stir.verify.Tolerances;

class SolContentsTest {
  @TempDir Path folder;

  /** The start is feasible if the radius squared is 8 or more. */
  private static Nl disc(double radiusSquared) {
    return new Nl(2).start(2, 2).minimize("exp(x0) + x1^4").atLeast("-x0^2 - x1^2", -radiusSquared);
  }

  private String sol(Nl model, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(model.write(folder).toString(), "-AMPL"));
    arguments.addAll(List.of(options));
    assertEquals(0, Run.of(arguments.toArray(String[]::new)).status());
    return Files.readString(folder.resolve("model.sol"));
  }

  @Test
  void theCodeOfALimitSaysWhetherThePointIsFeasible() throws IOException {
    assertContains(sol(disc(9), "max_iter=0"), "objno 0 400");
    assertContains(sol(disc(1), "max_iter=0"), "objno 0 470");
    assertContains(sol(disc(1), "max_iter=0", "--as=ipopt"), "objno 0 400");
    assertContains(sol(disc(1), "max_iter=0", "--as=bonmin"), "objno 0 470");
    Result result = Stir.solve(disc(1).write(folder), Options.defaults().withMaxIterations(0));
    assertEquals(Status.ITERATION_LIMIT, result.status());
    assertEquals(470, result.code());
  }

  @Test
  void jumpsWordsComeOnceAndOnlyWithAFeasiblePoint() throws IOException {
    String feasible = sol(disc(9), "max_time=0");
    assertContains(feasible, "time limit, feasible solution", "objno 0 401");
    assertEquals(feasible.indexOf("time limit"), feasible.lastIndexOf("time limit"));
    String infeasible = sol(disc(1), "max_time=0");
    assertContains(infeasible, "time limit reached", "objno 0 471");
    assertFalse(infeasible.contains("feasible solution"));
  }

  @Test
  void aTextModelsMessageNeedsNoLineEnds() throws IOException {
    assertContains(sol(disc(9), "max_iter=1"), "limit reached; 1 iteration, objective");
  }

  /** Only then is the file the same in every run. */
  @Test
  void figuresComeOnRequest() throws IOException {
    assertFalse(sol(disc(9), "max_iter=2").contains("suffix 7"));
    assertContains(
        sol(disc(9), "max_iter=2", "--figures"), "\niterations\n0 2\n", "\nfeasible\n0 1\n");
  }

  @Test
  void aConflictWithoutAPointComesWithTheStart() throws IOException, NlException, UsageException {
    Path nl = new Nl(2).bounds(0, 1).start(0.5, 7).atLeast("x0 + x1", 3).write(folder);
    Options options = Options.defaults().withObjectiveNumber(2);
    try (FileSolve solve = new FileSolve(options, new Tolerances(), new Adjustments())) {
      NlModel file = solve.read(nl);
      Answer pointless = solve.solve();
      assertEquals(0, pointless.x.length);
      Answer answer =
          pointless.explained(
              List.of(), new ConflictMembers(new double[] {3, 3, 4}, new double[3], true));
      Solution solution =
          new SolContents(file, solve, answer, List.of())
              .toSolution(new CommandLine(Run.call(null, "model")));
      assertArrayEquals(new double[] {0.5, 1}, solution.primals());
      assertTrue(solution.suffixes().stream().anyMatch(suffix -> suffix.name().equals("iis")));
    }
  }
}
