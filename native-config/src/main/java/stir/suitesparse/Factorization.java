package stir.suitesparse;

import java.lang.ref.Reference;
import stir.jni.global.SuiteSparseBindings;

/** Factors and solves with a native square matrix. */
final class Factorization {
  final Handle handle;

  private final int n;
  private final int entries;
  private boolean factored;

  /** Takes over a new address, as a {@link Handle} does. */
  Factorization(String library, int n, int entries, long address) {
    this.n = n;
    this.entries = entries;
    handle = new Handle(library, n, entries, address);
  }

  /** Returns the number of negative pivots, where the library counts them, or -1 on breakdown. */
  int factor(double[] values, Team team) {
    Handle.requireLength(values, entries);
    factored = false;
    int result = 0;
    if (n > 0) {
      handle.check(SuiteSparseBindings.setValues(handle.address(), values), "factoring");
      result = handle.factor(team);
    }
    factored = result != Handle.BREAKDOWN;
    return result;
  }

  void solve(double[] x) {
    Handle.requireLength(x, n);
    if (!factored) {
      throw new IllegalStateException(handle.library + " holds no factor to solve with");
    }
    if (n == 0) {
      return;
    }
    try {
      SuiteSparseBindings.setRightHandSide(handle.address(), x);
      handle.check(SuiteSparseBindings.solve(handle.address()), "solving with");
      SuiteSparseBindings.getSolution(handle.address(), x);
    } finally {
      Reference.reachabilityFence(this);
    }
  }
}
