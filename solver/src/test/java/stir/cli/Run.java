package stir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** One run of the command, with what it printed. */
record Run(int status, String out, String err) {
  static Run of(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Command(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), () -> false)
            .run(arguments, null);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  void assertFails(int expected, String... parts) {
    assertEquals(expected, status, out + err);
    assertEquals(1, err.lines().count(), err);
    assertTrue(
        err.startsWith("stir: ") && err.strip().chars().noneMatch(Character::isISOControl), err);
    assertContains(err, parts);
  }
}
