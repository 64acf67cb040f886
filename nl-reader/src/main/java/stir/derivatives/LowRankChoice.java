package stir.derivatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the intermediates whose share of the Hessian stays in low-rank form. It works from upper
 * bounds on the number of variables behind each, so that it takes only linear time.
 */
final class LowRankChoice {
  /** Up to this order a dense Hessian is cheap in any case. */
  private static final int SMALL_MODEL = 200;

  /** A term must save this many entries for each that its vectors have. */
  private static final int LEAST_GAIN = 8;

  /** A solver pays for a low-rank term with a solve and a dense vector: about 2n entries. */
  private static final int COST_PER_VARIABLE = 2;

  /** By intermediate. */
  final boolean[] lowRank;

  /** At least the number of entries in the assembled Hessian, low-rank vectors included. */
  final long entryBound;

  private final LocalHessian local;
  private final int n;
  private final Supports supports;
  private final int[] sizes;

  /**
   * By intermediate: the entries that it causes if assembled, and the variables of its partners.
   */
  private final double[] denseEntries;

  private final double[] partnerSizes;

  LowRankChoice(LocalHessian local, Intermediates intermediates) {
    this.local = local;
    n = intermediates.variableCount;
    supports = new Supports(intermediates);
    sizes = supports.sizes;
    lowRank = new boolean[sizes.length];
    denseEntries = new double[sizes.length];
    partnerSizes = new double[sizes.length];
    double all = measure();
    if (n > SMALL_MODEL) {
      choose(all);
      all = measure();
    }
    double vectors = 0;
    for (int u = 0; u < sizes.length; u++) {
      vectors += lowRank[u] ? rank(u) * Math.min(n, sizes[u] + partnerSizes[u]) : 0;
    }
    entryBound = (long) (assembled(Math.min(all, n * (bandwidth() + 1.0))) + vectors);
  }

  /** Returns the entries due to the intermediates that are not low-rank, repeats included. */
  private double measure() {
    Arrays.fill(denseEntries, 0);
    Arrays.fill(partnerSizes, 0);
    double all = 0;
    for (int u = 0; u < sizes.length; u++) {
      double own = local.curved[u] ? sizes[u] * (sizes[u] + 1.0) / 2 : 0;
      denseEntries[u] += own;
      all += lowRank[u] ? 0 : own;
      for (int k = local.start[n + u]; k < local.start[n + u + 1] - 1; k++) {
        int other = local.columns[k] - n;
        double size = other < 0 ? 1 : sizes[other];
        denseEntries[u] += size * sizes[u];
        partnerSizes[u] += size;
        if (other >= 0) {
          denseEntries[other] += size * sizes[u];
          partnerSizes[other] += sizes[u];
        }
        all += lowRank[u] || (other >= 0 && lowRank[other]) ? 0 : size * sizes[u];
      }
    }
    return all;
  }

  /** Takes the costliest intermediates first, and as many as minimize the total cost. */
  private void choose(double all) {
    List<Candidate> candidates = new ArrayList<>();
    for (int u = 0; u < sizes.length; u++) {
      if (sizes[u] > Supports.SHORT
          && denseEntries[u] > LEAST_GAIN * (sizes[u] + partnerSizes[u])) {
        candidates.add(new Candidate(u, denseEntries[u]));
      }
    }
    candidates.sort(null);
    double[] savedAlready = new double[sizes.length];
    double remaining = all;
    double rank = 0;
    double leastCost = assembled(all);
    int best = 0;
    for (int k = 0; k < candidates.size(); k++) {
      remaining = Math.max(0, remaining - saving(candidates.get(k).intermediate, savedAlready));
      lowRank[candidates.get(k).intermediate] = true;
      rank += rank(candidates.get(k).intermediate);
      double cost = assembled(remaining) + rank * (COST_PER_VARIABLE * (double) n + rank);
      if (cost < leastCost) {
        leastCost = cost;
        best = k + 1;
      }
    }
    for (Candidate candidate : candidates.subList(best, candidates.size())) {
      lowRank[candidate.intermediate] = false;
    }
  }

  /** Returns the entries that go when u joins the low-rank intermediates chosen so far. */
  private double saving(int u, double[] savedAlready) {
    double saving = denseEntries[u] - savedAlready[u];
    for (int k = local.start[n + u + 1] - 2; k >= local.start[n + u]; k--) {
      int other = local.columns[k] - n;
      if (other >= 0) {
        double entries = sizes[u] * (double) sizes[other];
        saving -= lowRank[other] ? entries : 0;
        savedAlready[other] += entries;
      }
    }
    return saving;
  }

  /** Returns how far from the diagonal the assembled entries of intermediates can lie. */
  private int bandwidth() {
    int width = 0;
    for (int u = 0; u < sizes.length; u++) {
      int end = local.start[n + u + 1] - (local.curved[u] ? 0 : 1);
      for (int k = local.start[n + u]; k < end && !lowRank[u]; k++) {
        int slot = local.columns[k];
        if (slot < n || !lowRank[slot - n]) {
          width = Math.max(width, supports.distance(n + u, slot));
        }
      }
    }
    return width;
  }

  private int rank(int u) {
    return partnerSizes[u] > 0 ? 2 : 1;
  }

  private double assembled(double fromIntermediates) {
    return Math.min(local.start[n] + fromIntermediates, n * (n + 1.0) / 2);
  }

  private record Candidate(int intermediate, double entries) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(other.entries, entries);
    }
  }
}
