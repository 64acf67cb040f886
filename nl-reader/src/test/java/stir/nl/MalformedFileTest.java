package stir.nl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stir.nl.NlFile.Form;
import stir.parallel.Workers;

class MalformedFileTest {
  /** Lines 11 to 14 are the objective, then come r, b, and the bounds in lines 17 and 18. */
  private static final String VALID = new NlFile(2).minimize("o2 v0 v1").bounds("2 1").text();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o2|o36|line 12: there is no operator 36",
        "v1|v2|line 14: there is no variable 2: the header allows 0 to 1",
        "v1|v-1|line 14: there is no variable -1: the header allows 0 to 1",
        "v1|v0.5|line 14: expected an integer below 2^31, found 0.5",
        "v1|n1,5|line 14: a number is missing or malformed",
        "v1|n1d|line 14: a number is missing or malformed",
        "v1|q1|line 14: expected an expression, found 'q'",
        "v1|o11;0|line 15: the operator needs an operand",
        "v1|o54;2000000000|line 15: the count 2000000000 is impossible in a file of",
        "v1|o64;3;n1;n2;n1;n1;n1;v0|line 19: the breakpoints do not ascend",
        "v1|h999:x|the file ends early: expected the rest of a string",
        "v1|f0 0|line 14: there is no imported function 0: the header declares none",
        "v1|v1;v1|line 15: expected the start of a segment, found 'v'",
        "v1|v1;O0 0;n1|line 15: objective 0 is defined twice",
        "2 1.0|2 NaN|line 17: a bound is not a number",
        "2 1.0|5 1 1|line 17: the bound type 5 is not valid here",
        "2 0 1|2000000000 0 1|line 2: the header claims 2000000000 variables, more than a file",
        "2 0 1|-2 0 1|line 2: the header claims -2",
        "2 0 1 0 0 0|2|line 2: the header lacks the number of constraints",
        "2 0 1|2 1 1|line 16: expected a line that starts with a number, found 'b'",
        "2 0 1|2 0 2|line 19: the file ends early: expected the segment O1",
      })
  void namesTheLineAndTheCause(String good, String bad, String expected) throws IOException {
    String message = failure("m.nl", VALID.replace(good, bad.replace(';', '\n')).getBytes(UTF_8));
    assertTrue(message.contains(expected), message);
  }

  @Test
  void refusesADefinedVariableThatUsesItself() throws IOException {
    byte[] bytes = new NlFile(1).define("o44 v1").minimize("v1").bytes(Form.TEXT);
    assertEquals(
        "line 13: defined variable 1 is used before its definition", failure("m.nl", bytes));
  }

  @ParameterizedTest
  @EnumSource
  void noticesACutAnywhere(Form form) throws IOException {
    byte[] bytes = Samples.everySegment().bytes(form);
    // A text file needs no last line end, so a cut within its last number cannot be seen.
    int complete = bytes.length - (form == Form.TEXT ? ".0\n".length() : 0);
    for (int length = 0; length < complete; length++) {
      String message = failure(length + ".nl", Arrays.copyOf(bytes, length));
      assertTrue(message.matches("(line|byte) \\d+: .+"), message);
    }
  }

  @Test
  void countsLinesThroughALargeFile() {
    int n = 400_000;
    String text = new NlFile(1).minimize("o54 " + n + " v0".repeat(n - 1) + " v1").text();
    byte[] bytes = text.replace("\n", "\r\n").getBytes(UTF_8);
    String message = assertThrows(NlException.class, () -> NlFile.read(bytes, 3)).getMessage();
    assertTrue(message.contains("line " + (13 + n) + ": there is no variable 1"), message);
  }

  @Test
  void refusesAnEndlessLine() throws IOException {
    byte[] bytes =
        VALID.replace("v1", "v1 #" + "x".repeat(2 * TextChunks.MAX_LINE)).getBytes(UTF_8);
    assertEquals("line 14: the line is longer than 4194304 bytes", failure("m.nl", bytes));
  }

  @Test
  void reportsACutGzipFile() throws IOException {
    byte[] packed = NlReaderTest.gzip(VALID.getBytes(UTF_8));
    assertEquals("the compressed file ends early", failure("m.nl.gz", Arrays.copyOf(packed, 30)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.mps|* a comment|an MPS file",
        "m.nl|NAME test~ROWS~ N cost|an MPS file",
        "m.LP|min: x|an LP-format file",
        "m.nl|Minimize~ x~Subject To~ x >= 1|an LP-format file",
        "m.mod|# a comment|the source of an AMPL model",
        "m.nl|var x >= 0;|the source of an AMPL model",
        "m.nl|good morning|not an .nl file",
        "m.nl|~~|the file is empty",
      })
  void saysWhatAnotherKindOfFileIs(String name, String text, String expected) throws IOException {
    String message = failure(name, text.replace('~', '\n').getBytes(UTF_8));
    assertTrue(message.contains(expected), message);
  }

  @Test
  void reportsMissingFilesAndFolders() {
    assertEquals("no such file", failure(folder.resolve("absent.nl")));
    assertEquals("this is a folder", failure(folder));
  }

  private String failure(String name, byte[] bytes) throws IOException {
    return failure(Files.write(folder.resolve(name), bytes));
  }

  private static String failure(Path file) {
    Workers workers = new Workers(1);
    String message =
        assertThrows(NlException.class, () -> NlReader.read(file, workers)).getMessage();
    assertTrue(message.startsWith(file + ": "), message);
    return message.substring(file.toString().length() + 2);
  }
}
