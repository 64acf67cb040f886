package stir.explain;

import java.util.Arrays;
import java.util.function.Function;
import stir.explain.Subsets.Finding;

/**
 * Chinneck's deletion filter: it drops the members without which the rest still cannot hold. A
 * member that stays because the rest has a point is needed in every smaller conflict too, so one
 * pass is enough.
 */
final class DeletionFilter {
  /** What is known of the members that were last accepted as a conflict. */
  Finding finding = Finding.UNKNOWN;

  /** Whether the last pass has shown that every member it kept is needed. */
  boolean allNeeded;

  private final boolean takesUnproved;

  /** Takes whether a search without a point counts, as long as nothing is proved. */
  DeletionFilter(boolean takesUnproved) {
    this.takesUnproved = takesUnproved;
  }

  /** Returns whether a finding shows a conflict. Its members then take the place of the last. */
  boolean accepts(Finding next) {
    boolean accepted =
        next == Finding.REFUTED
            || (next == Finding.NO_POINT && takesUnproved && finding != Finding.REFUTED);
    finding = accepted ? next : finding;
    return accepted;
  }

  /**
   * Returns the shortest beginning of a list that is found to be a conflict, or the whole list. Its
   * length doubles and is then bisected, so that few tests are of long lists.
   *
   * @param test gives null once it cannot be afforded
   */
  int[] shortestBeginning(int[] members, Function<int[], Finding> test) {
    int tooShort = -1;
    int enough = members.length;
    while (enough - tooShort > 1) {
      int length = Math.min(2 * tooShort + 2, (tooShort + enough) / 2);
      Finding next = test.apply(Arrays.copyOf(members, length));
      if (next == null) {
        break;
      } else if (accepts(next)) {
        enough = length;
      } else {
        tooShort = length;
      }
    }
    return Arrays.copyOf(members, enough);
  }

  /** Drops members from the end first, in groups that grow while that succeeds. */
  int[] pass(int[] members, Function<int[], Finding> test) {
    int[] kept = members;
    allNeeded = true;
    for (int untried = kept.length, group = 1; untried > 0; ) {
      group = Math.min(group, untried);
      int[] rest = Arrays.copyOf(kept, kept.length - group);
      System.arraycopy(kept, untried, rest, untried - group, kept.length - untried);
      Finding next = test.apply(rest);
      if (next == null) {
        allNeeded = false;
        break;
      } else if (accepts(next)) {
        kept = rest;
        untried -= group;
        group *= 2;
      } else if (group > 1) {
        group = Math.max(1, group / 4);
      } else {
        allNeeded &= next == Finding.HOLD;
        untried--;
      }
    }
    return kept;
  }
}
