package stir.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;
import stir.testing.Nl;

/**
 * Any options and any model end in a solve or a one-line error. Seeded mutations always run.
 * Jazzer, whose agent slows every later test, runs in the slow profile, and searches from the seeds
 * with JAZZER_FUZZ=1 in the environment.
 */
class CommandFuzzTest {
  private static final int MUTATIONS = 600;

  /** Far beyond any run here: it only turns a hang into a failure that shows its input. */
  private static final Duration HANG = Duration.ofSeconds(60);

  private static final String[] NUMBERS = {
    "0",
    "-0",
    "1",
    "-1",
    "0.5",
    "2",
    "1e-320",
    "1e-100",
    "1e-17",
    "1e17",
    "1e20",
    "-1e20",
    "1e155",
    "1e308",
    "-1e308",
    "Infinity",
    "-Infinity"
  };
  private static final int[] UNARY = {
    13, 14, 15, 16, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 49, 50, 51, 52, 53
  };
  private static final String[] WAYS = {
    "method=auto", "linear_solver=direct", "linear_solver=cg", "linear_solver=products"
  };

  @TempDir static Path folder;

  static Stream<byte[]> optionSeeds() {
    return Stream.of(
            "tol=1e-6 max_iter = 30\0-AMPL\0method='dogleg'",
            "print_level 5 mu_init=\"0.1\"\0-o\0out\0--\0wantsol=?",
            "max_time=inf\0-s\0linear_solver=ma27 threads=2")
        .map(text -> text.getBytes(UTF_8));
  }

  static Stream<byte[]> modelSeeds() {
    return Stream.of(
            new Nl(3).bounds(-2, 3).minimize("x0^2 - 2*x0*x1 + 3*x2^2 + 0.5*x1").start(1, 2, 0.5),
            new Nl(2).bound(0, 0, INF).maximize("log(x0) - exp(x1) - 2*abs(x0 - x1)").start(2, 1),
            new Nl(2).bounds(0, 9).equal("x0^2 + sin(x1)", 2).range(1, "x0/x1", 3).start(1, 1),
            new Nl(3)
                .bound(2, 1, 1)
                .minimize("exp(x0) + 2*x1^2")
                .atLeast("x0*x1 + x2", 4)
                .atMost("2*x0", 7)
                .equal("x0 - 3*x1", 0.5)
                .start(1, 2, 1)
                .duals(1, 0, 2),
            new Nl(3)
                .bound(0, 0, INF)
                .bound(1, -1, 1)
                .complement("x2", 0)
                .equal("x2 - exp(x0)", -2)
                .complement("2*x1 + x0", 1),
            new Nl(2)
                .bound(0, 0, 4)
                .minimize("(x0 - 2)^2 + cos(x1)")
                .complement("x1 - 0.5", 0)
                .start(1, 1))
        .map(model -> model.text().getBytes(ISO_8859_1));
  }

  @MethodSource("optionSeeds")
  @Tag("slow")
  @FuzzTest(maxDuration = "1m")
  void options(byte[] bytes) {
    parses(bytes);
  }

  @MethodSource("modelSeeds")
  @Tag("slow")
  @FuzzTest(maxDuration = "1m")
  void models(byte[] bytes) throws IOException {
    runs(bytes);
  }

  @Test
  void mutatedOptions() {
    Random random = new Random(1);
    byte[][] seeds = optionSeeds().toArray(byte[][]::new);
    long parsed =
        IntStream.range(0, MUTATIONS)
            .filter(k -> parses(changeByte(seeds[k % seeds.length], random)))
            .count();
    assertTrue(parsed > 0 && parsed < MUTATIONS, "both outcomes must be exercised");
  }

  @Test
  void mutatedModels() {
    Random random = new Random(1);
    byte[][] seeds = modelSeeds().toArray(byte[][]::new);
    int solves = 0;
    for (int k = 0; k < MUTATIONS; k++) {
      byte[] seed = seeds[k % seeds.length];
      byte[] bytes =
          random.nextInt(5) == 0 ? changeByte(seed, random) : changeMeaning(seed, random);
      solves +=
          assertTimeoutPreemptively(HANG, () -> runs(bytes), () -> new String(bytes, ISO_8859_1))
              ? 1
              : 0;
    }
    assertTrue(solves > MUTATIONS / 2 && solves < MUTATIONS, "both outcomes must be exercised");
  }

  private static byte[] changeByte(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    bytes[random.nextInt(bytes.length)] =
        random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    return bytes;
  }

  /** Puts in extreme numbers and other functions, which the reader accepts and the methods meet. */
  private static byte[] changeMeaning(byte[] seed, Random random) {
    String text =
        Pattern.compile("-?\\d+\\.\\d+")
            .matcher(new String(seed, ISO_8859_1))
            .replaceAll(
                number ->
                    random.nextInt(6) == 0
                        ? NUMBERS[random.nextInt(NUMBERS.length)]
                        : number.group());
    return Pattern.compile("(?m)^v\\d+$")
        .matcher(text)
        .replaceAll(
            variable ->
                (random.nextInt(6) == 0 ? "o" + UNARY[random.nextInt(UNARY.length)] + "\n" : "")
                    + variable.group())
        .getBytes(ISO_8859_1);
  }

  /** Takes the options variable and then the arguments, with a zero byte between them. */
  private static boolean parses(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.toLowerCase(Locale.ROOT).matches("(?s).*(option_file_name|optfile|--as=).*")) {
      // It would read whichever file the input names.
      return false;
    }
    String[] arguments = text.split("\0", -1);
    String variable = arguments[0];
    arguments[0] = "model";
    try {
      Settings settings = new CommandLine(Run.call(variable, arguments)).settings;
      for (Keyword keyword : Keyword.values()) {
        assertFalse(settings.show(keyword).isEmpty());
      }
      return true;
    } catch (UsageException e) {
      assertFalse(e.getMessage().isBlank());
      return false;
    }
  }

  private static boolean runs(byte[] bytes) throws IOException {
    Path sol = folder.resolve("model.sol");
    Files.deleteIfExists(sol);
    String way = WAYS[Math.floorMod(Arrays.hashCode(bytes), WAYS.length)];
    Run run;
    try {
      run =
          Run.of(
              Files.write(folder.resolve("model.nl"), bytes).toString(),
              "max_iter=150",
              "threads=1",
              "outlev=1",
              way);
    } catch (RuntimeException e) {
      throw new AssertionError(way + " on\n" + new String(bytes, ISO_8859_1), e);
    }
    assertEquals(run.status() == Command.OK, Files.exists(sol));
    if (run.status() != Command.OK) {
      run.assertFails(Command.BAD_INPUT);
      return false;
    }
    assertEquals("", run.err());
    assertContains(run.out(), " iteration");
    return true;
  }
}
