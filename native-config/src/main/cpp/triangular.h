// Solves with triangular factors, in place and in the factor's own order.
//
// cholmod_solve2 keeps further vectors of length n, and makes four BLAS calls for each supernode,
// most of which are too small to repay a call.
#pragma once

#include <cholmod.h>

#include "supernode.h"

namespace stir {

// For a double or a Pair.
template <class T>
struct Sweeps {
  // With some supernodes of L, and of L'. `work` has room for the rows of the tallest.
  static void down(const Supernode* first, const Supernode* end, T* x, T* work);
  static void up(const Supernode* first, const Supernode* end, T* x, T* work);

  // L D L' x = b.
  static void simplicial(const cholmod_factor& l, T* x);
};

}  // namespace stir
