// The values of a supernodal factor whose supernodes are too small for the BLAS.
//
// cholmod_super_numeric makes several calls for each pair of supernodes, and cholmod_rowfac finds
// the pattern of every row anew. On networks and trajectories these loops take a third as long.
#pragma once

#include <cholmod.h>

#include "factorization.h"

namespace stir {

class NarrowFactor {
 public:
  // Takes an analysed factor, which has room for its values.
  explicit NarrowFactor(cholmod_factor& l);

  // Where the factor's values hold an entry of the lower triangle.
  int placeOf(int row, int column) const;

  // Replaces the matrix, which is in the factor's place, by L. Returns whether it is definite.
  bool factor();

 private:
  void enqueue(int s, int reached);

  cholmod_factor& l;
  Vector<int> owner;     // The supernode of each column.
  Vector<int> position;  // Of each row, in the supernode that is being computed.

  // Each finished supernode waits in the list of the next one that it updates, having passed
  // `done` of the rows below its triangle.
  Vector<int> head, next, done;
  Vector<double> sums;
};

}  // namespace stir
