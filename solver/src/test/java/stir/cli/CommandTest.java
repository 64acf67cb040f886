package stir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.testing.Nl;

class CommandTest {
  @TempDir Path folder;

  private String model() throws IOException {
    return new Nl(3)
        .bound(2, 1, 5)
        .minimize("x0^2 + x1^2 + 3*x2")
        .atLeast("x0 + x1", 4)
        .write(folder)
        .toString();
  }

  private Path sol() {
    return folder.resolve("model.sol");
  }

  @Test
  void aRunByHandPrintsTheLogAndTheVariables() throws IOException {
    Run run = Run.of(model(), "tol=1e-9");
    assertEquals(new Run(0, run.out(), ""), run);
    assertContains(
        run.out(),
        "Option: tol=1e-9",
        "Stationarity",
        "Seconds",
        "\nx2 ",
        "optimal solution found",
        " iteration");
    assertTrue(run.out().lines().noneMatch(line -> line.matches("\\d.*")), run.out());
    assertTrue(Files.exists(sol()));
  }

  @Test
  void theSolutionFileHoldsDualsValuesAndMultipliers() throws IOException {
    assertEquals(
        new Run(0, "", ""),
        Run.of(model().replaceAll("\\.nl$", ""), "-AMPL", "outlev=0", "wantsol=0"));
    List<String> lines = Files.readAllLines(sol());
    int end = lines.indexOf("objno 0 0");
    assertArrayEquals(
        new double[] {4, 2, 2, 1},
        lines.subList(end - 4, end).stream().mapToDouble(Double::parseDouble).toArray(),
        1e-6);
    for (String suffix : List.of("rc", "ipopt_zL_out")) {
      String entry =
          lines.stream()
              .skip(lines.indexOf(suffix))
              .filter(line -> line.startsWith("2 "))
              .findFirst()
              .orElseThrow();
      assertEquals(3, Double.parseDouble(entry.substring(2)), 1e-6);
    }
  }

  @Test
  void wantsolAndTheFlagsDecideWhatIsWritten() throws IOException {
    assertContains(Run.of(model(), "wantsol=4", "outlev=0").out(), "dual", "r0");
    assertEquals("", Run.of(model(), "wantsol=8", "outlev=0").out());
    assertEquals(0, Run.of("-o", folder.resolve("other.sol").toString(), model()).status());
    assertTrue(Files.exists(folder.resolve("other.sol")) && !Files.exists(sol()));
    assertFalse(Run.of("-s", "-e", model(), "wantsol=0").out().contains("Option:"));
    assertTrue(Files.exists(sol()));
  }

  @Test
  void aRefusalIsAResultAndNotAnError() throws IOException {
    Run run = Run.of(new Nl(1).minimize("x0^2").write(folder).toString(), "-AMPL", "objno=2");
    assertEquals(0, run.status());
    assertContains(run.out(), "objno=2");
    assertContains(Files.readString(sol()), "objno=2", "objno 0 510");
  }

  @Test
  void helpNeedsNoModel() {
    assertTrue(Run.of("-v").out().matches("stir \\d+\\.\\d+\\.\\d+\\s*"));
    for (Keyword keyword : Keyword.values()) {
      for (String flag : List.of("-=", "-?", "--help")) {
        assertContains(Run.of(flag).out(), keyword.word() + " ");
      }
    }
  }

  @Test
  void badInputGetsOneLineAndLosesNothing() throws IOException {
    Files.writeString(sol(), "earlier");
    Run.of().assertFails(1, "no model");
    Run.of("-x").assertFails(1, "-x");
    Run.of(model(), "-o").assertFails(1, "-o");
    Run.of("a\0b").assertFails(1, "file name");
    Run.of(model(), "t\033[2Jol=1").assertFails(1, "unknown option");
    Run.of(folder.resolve("absent").toString()).assertFails(1, "absent");
    Run.of(model(), "-o", folder.resolve("absent/out.sol").toString()).assertFails(2, "out.sol");
    Path nl = Path.of(model());
    Files.writeString(nl, Files.readString(nl).replaceFirst("o5", "o999"));
    Run.of(nl.toString()).assertFails(1, "model.nl", "999");
    assertEquals("earlier", Files.readString(sol()));
  }

  @Test
  void aClosedOutputDoesNotLoseTheSolution() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        0,
        new Command(
                new PrintStream(closed, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                () -> false)
            .run(Run.call(null, model())));
    assertContains(err.toString(UTF_8), "standard output");
    assertContains(Files.readString(sol()), "objno 0 0");
  }

  @Test
  void theUserSaysWhichBoundsAreNone() throws IOException {
    String model = new Nl(1).bounds(-500, 1000).minimize("-x0").write(folder).toString();
    assertContains(Run.of(model).out(), "objective -1000");
    assertContains(Run.of(model, "nlp_upper_bound_inf=1000").out(), "unbounded");
    assertContains(
        Run.of(model, "obj_scaling_factor=-1", "nlp_lower_bound_inf=-100").out(), "unbounded");
  }

  /** CasADi clears the flag for suffixes, and takes the last lines for the values. */
  @Test
  void anAttachedOutputFollowsTheHeader() throws IOException {
    String text = new Nl(1).minimize("(x0 - 3)^2").text();
    Path model = folder.resolve("model.nl");
    Path out = folder.resolve("out");
    Files.writeString(model, text.replace("\n 0 0 0 1\n", "\n 0 0 0 0\n"));
    Run.of("-o" + out, model.toString());
    List<String> lines = Files.readAllLines(out);
    assertEquals(3, Double.parseDouble(lines.get(lines.size() - 1)), 1e-9);
    Files.writeString(model, text);
    Run.of("-o" + out, model.toString());
    assertContains(Files.readString(out), "objno 0 0");
  }

  @Test
  void ipoptsFileIsReadLastAndKeepsItsFirstValue() throws IOException {
    Path file = Files.writeString(folder.resolve("my.opt"), "max_iter 1\nmax_iter 50\n");
    Run.of("--as=ipopt", model(), "option_file_name=" + file, "max_iter=60");
    assertContains(Files.readString(sol()), "objno 0 400");
    assertContains(
        Run.of("--as=ipopt", model(), "option_file_name=none.opt").out(),
        "none.opt does not exist");
    assertContains(Files.readString(sol()), "objno 0 0");
  }

  @Test
  void aValueMayHoldAnEqualsSignAndABlank() throws IOException {
    Path log = folder.resolve("a=1 b.txt");
    assertEquals(0, Run.of(model(), "output_file=" + log).status());
    assertTrue(Files.exists(log));
  }

  /** SCIP writes its own operators for powers, and leaves out the J segments of nonlinear rows. */
  @Test
  void scipsFilesAreRead() throws IOException {
    String header =
        "g3 1 1 0\n 2 1 1 0 0\n 1 1\n 0 0\n 2 2 2\n 0 0 0 1\n 0 0 0 0 0\n 2 2\n 0 0\n 0 0 0 0 0\n";
    String row = "C0\no0\no77\no77\nv0\no76\nv1\nn2\n";
    String rest = "O0 1\no78\nn2\nv0\nr\n1 16\nb\n3\n3\nG0 2\n0 0\n1 0\n";
    Path model = Files.writeString(folder.resolve("model.nl"), header + row + rest);
    assertContains(Run.of(model.toString()).out(), "optimal solution found", "objective 4,");
  }

  @Test
  void aLinearRowWithoutItsSegmentIsRefused() throws IOException {
    String text = Files.readString(Path.of(model())).replaceFirst("J0 2\n.*\n.*\n", "");
    String linear = text.replaceFirst("(?s)^([^\n]*\n[^\n]*\n) \\d+", "$1 0");
    Run.of(Files.writeString(folder.resolve("cut.nl"), linear).toString())
        .assertFails(1, "entries in J segments");
  }

  @Test
  void otherSolversFlagsForHelpAreKnown() {
    assertContains(Run.of("-i?").out(), "-i");
    assertContains(Run.of("--as=ipopt", "--print-options").out(), "max_iter");
  }

  @Test
  void limitedMemoryFindsTheSameMinimumAndClaimsLess() throws IOException {
    assertContains(
        Run.of(model(), "hessian_approximation=limited-memory").out(),
        "optimal solution found",
        "objective 11,",
        "a saddle point is not ruled out");
  }
}
