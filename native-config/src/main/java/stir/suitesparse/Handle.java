package stir.suitesparse;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.IntConsumer;
import stir.jni.global.SuiteSparseBindings;

/** Owns one analysed native matrix, and has the checks that keep bad arguments away from it. */
final class Handle {
  // The statuses of factorization.h.
  static final int BREAKDOWN = -1;
  private static final int OUT_OF_MEMORY = -2;
  private static final int TOO_LARGE = -3;

  /** Frees a matrix that an error has kept its owner from closing. */
  private static final Cleaner CLEANER = Cleaner.create();

  final String library;
  private final int n;
  private final long entries;
  private final Cleaner.Cleanable release;
  private long address;

  /** Takes over a new address, which is zero if there was no memory for it, and analyses it. */
  Handle(String library, int n, long entries, long address) {
    this.library = library;
    this.n = n;
    this.entries = entries;
    this.address = address;
    release = CLEANER.register(this, new Release(address));
    int status = address == 0 ? OUT_OF_MEMORY : n == 0 ? 0 : SuiteSparseBindings.analyze(address);
    if (status != 0) {
      close();
    }
    check(status, "analysing");
  }

  /** Throws unless the library is loaded and each row has increasing columns within its range. */
  static void requirePattern(
      int n, int columnCount, int[] rowStart, int[] columns, boolean lowerTriangle) {
    SuiteSparse.require();
    if (n < 0 || rowStart.length <= n || rowStart[0] != 0) {
      throw new IllegalArgumentException("rowStart must hold n + 1 offsets from 0; n is " + n);
    }
    for (int i = 0; i < n; i++) {
      int end = rowStart[i + 1];
      boolean valid = rowStart[i] <= end && end <= columns.length;
      int last = -1;
      for (int k = rowStart[i]; valid && k < end; k++) {
        valid = columns[k] > last;
        last = columns[k];
      }
      if (!valid || (lowerTriangle ? last != i : last >= columnCount)) {
        String range = lowerTriangle ? "that end with the diagonal" : "below " + columnCount;
        throw new IllegalArgumentException("row " + i + " needs increasing columns " + range);
      }
    }
  }

  static void requireLength(double[] array, int length) {
    if (array.length < length) {
      throw new IllegalArgumentException(length + " numbers are needed, not " + array.length);
    }
  }

  long address() {
    if (address == 0) {
      throw new IllegalStateException("this " + library + " factorization is closed");
    }
    return address;
  }

  double flops() {
    return SuiteSparseBindings.flops(address());
  }

  long nonzeros() {
    return (long) SuiteSparseBindings.nonzeros(address());
  }

  boolean supernodal() {
    return SuiteSparseBindings.supernodal(address());
  }

  /** Factors the values that were set, and returns the checked status. */
  int factor(Team team) {
    long at = address();
    try {
      for (int step = 0, tasks; (tasks = SuiteSparseBindings.tasks(at, step)) > 0; step++) {
        team.run(tasks, new Step(at, step));
      }
      return check(SuiteSparseBindings.factor(at), "factoring");
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Returns a status, unless it is a failure of the library. */
  int check(int status, String activity) {
    if (status >= BREAKDOWN) {
      return status;
    }
    String event =
        switch (status) {
          case OUT_OF_MEMORY -> " ran out of memory ";
          case TOO_LARGE -> " would need a factor of more than 2^31 entries, found on ";
          default -> " failed ";
        };
    throw new SuiteSparseException(
        library + event + activity + " a matrix of order " + n + " with " + entries + " entries",
        status == OUT_OF_MEMORY || status == TOO_LARGE);
  }

  void close() {
    release.clean();
    address = 0;
  }

  private record Step(long address, int number) implements IntConsumer {
    @Override
    public void accept(int task) {
      SuiteSparseBindings.run(address, number, task);
    }
  }

  private record Release(long address) implements Runnable {
    @Override
    public void run() {
      if (address != 0) {
        SuiteSparseBindings.destroy(address);
      }
    }
  }
}
