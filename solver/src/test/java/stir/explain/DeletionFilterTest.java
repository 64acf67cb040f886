package stir.explain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stir.explain.Subsets.Finding;
import stir.linear.matrix.Indices;

class DeletionFilterTest {
  private static final int[] CONFLICT = {3, 400, 401, 700};

  private final DeletionFilter filter = new DeletionFilter(false);
  private int tests;

  private Finding test(int[] members) {
    tests++;
    boolean all = Arrays.stream(CONFLICT).allMatch(c -> Arrays.binarySearch(members, c) >= 0);
    return all ? Finding.REFUTED : Finding.HOLD;
  }

  @Test
  void aFewMembersAmongManyTakeFewTests() {
    assertArrayEquals(CONFLICT, filter.pass(Indices.all(100_000), this::test));
    assertTrue(filter.allNeeded);
    assertTrue(tests < 200, tests + " tests");
  }

  @Test
  void theShortestBeginningEndsWithAMember() {
    assertEquals(701, filter.shortestBeginning(Indices.all(100_000), this::test).length);
    assertTrue(tests < 40, tests + " tests");
  }

  @Test
  void anUndecidedTestKeepsItsMemberAndWithdrawsTheClaim() {
    int[] kept =
        filter.pass(
            Indices.all(800),
            some -> Arrays.binarySearch(some, 9) < 0 ? Finding.UNKNOWN : test(some));
    assertArrayEquals(new int[] {3, 9, 400, 401, 700}, kept);
    assertFalse(filter.allNeeded);
  }

  @Test
  void aSpentBudgetLeavesAConflict() {
    int[] kept = filter.pass(Indices.all(800), some -> tests < 12 ? test(some) : null);
    assertEquals(Finding.REFUTED, test(kept));
    assertTrue(kept.length < 800 && !filter.allNeeded);
  }

  @Test
  void aProofIsNotGivenUpForASuspicion() {
    DeletionFilter lenient = new DeletionFilter(true);
    assertFalse(filter.accepts(Finding.NO_POINT));
    assertTrue(lenient.accepts(Finding.NO_POINT) && lenient.accepts(Finding.REFUTED));
    assertFalse(lenient.accepts(Finding.NO_POINT));
  }
}
