package stir.nl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.parallel.Workers;

class SolWriterTest {
  private static final double[] NONE = {};

  @TempDir Path folder;

  @Test
  void writesEveryPart() throws IOException {
    Suffix rc = new Suffix(SuffixKind.VARIABLE, "rc", new double[] {0, 0, 1.5});
    Solution solution =
        new Solution("done", 1, 402, new double[] {1, 1e-5, 2}, new double[] {-2}, List.of(rc));
    assertEquals(
        "done||Options|3|1|1|0|1|1|3|3|-2|1|1e-5|2|objno 1 402|suffix 4 1 3 0 0|rc|2 1.5",
        String.join("|", write(new NlFile(3).row("v0"), solution)));
  }

  @Test
  void echoesTheBoundToleranceAndPadsShortOptions() throws IOException {
    assertEquals(
        "no||Options|5|1|3|0|0|0|2|0|0.25|objno 0 500",
        String.join("|", write(new NlFile(2).options("3 1 3 0 0.25"), refusal("no"))));
    assertEquals(
        "no||Options|3|0|0|0|0|0|2|0|objno 0 500",
        String.join("|", write(new NlFile(2).options("0"), refusal("no"))));
  }

  @Test
  void keepsTheMessageFromBreakingTheFile() throws IOException {
    List<String> lines = write(new NlFile(1), refusal("größe\u001b\n\nOptions\tx\n"));
    assertEquals(List.of("gr??e?", " ", " Options x", "", "Options"), lines.subList(0, 5));
    assertEquals(List.of(" ", ""), write(new NlFile(1), refusal("")).subList(0, 2));
  }

  @Test
  void aLongLineIsBrokenAfterAMark() throws IOException {
    String item = "x[1] by 2, ";
    List<String> lines = write(new NlFile(1), refusal("found; " + item.repeat(37) + "y; 3 nodes"));
    assertEquals(
        List.of("found;", item.repeat(36).strip(), item + "y; 3 nodes", ""),
        lines.stream().limit(4).map(String::strip).toList());
  }

  @Test
  void onlyABinaryModelGetsATableOfWords() throws IOException {
    Suffix marks =
        new Suffix(SuffixKind.VARIABLE, "iis", new double[] {1}, new BitSet(), "0 non\n1 low");
    Solution solution = new Solution("no", 0, 200, NONE, NONE, List.of(marks));
    List<String> text = write(new NlFile(1), solution);
    assertEquals(List.of("suffix 0 1 4 0 0", "iis", "0 1"), text.subList(12, text.size()));
    List<String> binary = write(new NlFile(1).read(NlFile.Form.LITTLE_ENDIAN), solution);
    assertEquals(
        List.of("suffix 0 1 4 12 2", "iis", "0 non", "1 low", "0 1"),
        binary.subList(12, binary.size()));
  }

  @Test
  void writesManyNumbersInOrderAndExactly() throws IOException {
    int n = 70_001;
    double[] x = new Random(1).doubles(n, -1, 1).toArray();
    Suffix rc = new Suffix(SuffixKind.VARIABLE, "rc", x);
    List<String> lines = write(new NlFile(n), new Solution("ok", 0, 0, x, NONE, List.of(rc)));
    assertArrayEquals(
        x, lines.stream().skip(11).limit(n).mapToDouble(Double::parseDouble).toArray());
    assertEquals(2 * n + 14, lines.size());
    assertEquals(n - 1 + " " + lines.get(10 + n), lines.get(2 * n + 13));
  }

  @Test
  void leavesAnEarlierFileAndNoDraftAfterAFailure() throws IOException {
    Path sol = Files.writeString(folder.resolve("m.sol"), "earlier");
    Solution broken =
        new Solution("ok", 0, 0, NONE, NONE, List.of(new Suffix(SuffixKind.ROW, null, NONE)));
    assertThrows(NullPointerException.class, () -> write(new NlFile(1), broken));
    assertEquals("earlier", Files.readString(sol));
    assertArrayEquals(new String[] {"m.sol"}, folder.toFile().list());
  }

  @Test
  void failsCleanlyWhenAFolderIsInTheWay() throws IOException {
    Files.createDirectories(folder.resolve("m.sol/inner"));
    assertThrows(IOException.class, () -> write(new NlFile(1), refusal("no")));
    assertArrayEquals(new String[] {"m.sol"}, folder.toFile().list());
  }

  @Test
  void passesOnAFullDiskFromAnyThread() {
    IOException full = new IOException("No space left on device");
    OutputStream disk =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw full;
          }
        };
    try (Workers workers = new Workers(3)) {
      NumberLines lines = new NumberLines(disk, workers);
      assertSame(full, assertThrows(IOException.class, () -> lines.write(new double[99_999])));
    }
  }

  private static Solution refusal(String message) {
    return new Solution(message, -1, 500, NONE, NONE, List.of());
  }

  private List<String> write(NlFile file, Solution solution) throws IOException {
    return write(file.read(), solution);
  }

  private List<String> write(NlModel model, Solution solution) throws IOException {
    Path sol = folder.resolve("m.sol");
    try (Workers workers = new Workers(3)) {
      SolWriter.write(sol, model.header(), solution, workers);
    }
    return Files.readAllLines(sol);
  }
}
