// The dense work of a left-looking factorization.
//
// cholmod_super_numeric calls the BLAS several times for each pair of supernodes. On networks and
// trajectories most of them are too small for that, and these loops take a third as long.
#pragma once

#include "supernode.h"

namespace stir {

// No supernode is wider. A product of the BLAS takes at most so many rows at a time.
constexpr int PANEL = 128;

// What a finished supernode takes off a later one. Rows are counted below the source's triangle.
struct Update {
  const Supernode &source, &target;
  const int* position;  // Of each slot among the target's rows.
  int from, to;         // These rows are columns of the target.
  int firstRow, endRow;

  // `products` has room for PANEL^2 numbers.
  void apply(double* products) const;
};

// These factor an updated supernode, or only its triangle, and return whether it is definite.
bool factorPanel(const Supernode& node);
bool factorTriangle(const Supernode& node);

// Finishes some of the rows below a factored triangle.
void divideRows(const Supernode& node, int first, int end);

}  // namespace stir
