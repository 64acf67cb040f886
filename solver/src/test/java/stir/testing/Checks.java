package stir.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import stir.api.Result;
import stir.api.Status;

/** Assertions that show the solver's own message when they fail. */
public final class Checks {
  private Checks() {}

  public static Result assertStatus(Status expected, Result result) {
    assertEquals(expected, result.status(), result.message());
    return result;
  }

  public static Result assertSolved(Result result) {
    return assertStatus(Status.SOLVED, result);
  }

  public static Result assertSolved(Result result, double accuracy, double... x) {
    assertArrayEquals(x, assertSolved(result).x(), accuracy, result.message());
    return result;
  }

  public static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
    }
  }
}
