// What the sparse solvers have in common.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "runtime.h"

namespace stir {

// The outcomes other than success. Handle.java holds the same numbers.
enum Status { BREAKDOWN = -1, OUT_OF_MEMORY = -2, TOO_LARGE = -3, FAILED = -4 };

// Takes vectors from the same source as SuiteSparse's own blocks, and leaves them unwritten.
template <class T>
struct Allocator {
  using value_type = T;
  Allocator() = default;
  template <class U>
  Allocator(const Allocator<U>&) {}
  T* allocate(size_t count) {
    void* block = allocateBlock(count * sizeof(T));
    if (!block) throw OUT_OF_MEMORY;
    return static_cast<T*>(block);
  }
  void deallocate(T* block, size_t) { std::free(block); }
  template <class U>
  void construct(U*) {}
  bool operator==(const Allocator&) const { return true; }
  bool operator!=(const Allocator&) const { return false; }
};

template <class T>
using Vector = std::vector<T, Allocator<T>>;

// A matrix whose pattern is analysed once. Only the constructors and the methods that take a pass
// over the data see Java's arrays, which hold up the garbage collector while they are pinned; the
// long steps run without them. Failures are thrown as a Status.
class Analysed {
 public:
  virtual ~Analysed() = default;
  virtual void analyze() = 0;

  // A factorization of the values that were set runs the tasks of step 0, which may run at once,
  // then those of step 1, until a step has none. `factor` does the rest, and returns the number of
  // negative pivots, where that is known, or BREAKDOWN.
  virtual int tasks(int /*step*/) { return 0; }
  virtual void run(int /*step*/, int /*task*/) {}
  virtual int factor() = 0;

  double flops = 0;
  double nonzeros = 0;
  bool supernodal = false;
};

// A square matrix by rows.
class Factorization : public Analysed {
 public:
  virtual void setValues(const double* values) = 0;
  virtual void setRightHandSide(const double* b) = 0;
  virtual void solve() = 0;
  virtual void getSolution(double* x) const = 0;
};

// In the order of Cholmod.Ordering.
enum class Ordering { NATURAL, AMD, METIS };

Factorization* newKlu(int n, const int* start, const int* columns);
Factorization* newUmfpack(int n, const int* start, const int* columns);

}  // namespace stir
