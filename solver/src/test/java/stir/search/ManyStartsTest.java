package stir.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertStatus;

import org.junit.jupiter.api.Test;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.testing.Nl;
import stir.testing.Notes;

class ManyStartsTest {
  /** The roots of the derivative are -3, 0 and 1; the minimum at -3 is the lower. */
  private static Nl quartic() {
    return new Nl(1).minimize("3*x0^4 + 8*x0^3 - 18*x0^2").start(1.2);
  }

  @Test
  void findsTheLowerMinimumWithoutBoundsAndListsBoth() {
    assertEquals(-7, quartic().solve().objective(), 1e-9);
    Notes notes = new Notes();
    Result result = quartic().solve(notes.options().withStarts(10));
    assertEquals(-135, assertStatus(Status.SOLVED, result).objective(), 1e-9);
    assertContains(notes.text(), "objective -135 at x0 = -3", "objective -7 at x0 = 1");
    assertContains(result.message(), "10 of 10 starts");
  }

  @Test
  void aLowerKinkIsBetterThanASmoothMinimum() {
    Nl model = new Nl(1).bounds(-9, 9).minimize("min(abs(x0 + 2), (x0 - 5)^2 + 1)").start(-1);
    assertEquals(0, model.solve(Options.defaults().withStarts(20)).objective(), 1e-6);
  }

  @Test
  void theLowerMinimumIsFoundInAnyUnit() {
    Nl model = new Nl(1).minimize("1e-14*(3*x0^4 + 8*x0^3 - 18*x0^2)").start(1.2);
    assertEquals(-3, model.solve(Options.defaults().withStarts(10)).x()[0], 1e-6);
  }

  @Test
  void theAnswerIsTheSameOnAnyThreads() {
    Options options = Options.defaults().withStarts(40);
    Result alone = quartic().solve(options.withThreads(1));
    Result shared = quartic().solve(options.withThreads(3));
    assertEquals(alone.message(), shared.message());
    assertArrayEquals(alone.x(), shared.x());
  }

  @Test
  void listsTheRootsOfASystemAndReturnsTheUsersOwn() {
    Notes notes = new Notes();
    Result result =
        new Nl(2)
            .equal("x0^2 + x1^2", 25)
            .equal("x0*x1", 12)
            .start(3.1, 3.9)
            .solve(notes.options().withStarts(30));
    assertArrayEquals(new double[] {3, 4}, result.x(), 1e-8);
    assertContains(notes.text(), "x0 = 3, x1 = 4", "x0 = 4,", "x0 = -3,", "x0 = -4,");
  }
}
