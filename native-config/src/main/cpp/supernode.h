// A supernode, and the loops over its columns.
#pragma once

#include <cstddef>
#include <type_traits>

namespace stir {

// So many columns are taken in one pass.
constexpr int BLOCK = 4;

// An entry of two vectors. Solves are bound by reading the factor, so the second is nearly free.
using Pair = double __attribute__((vector_size(2 * sizeof(double))));

// A dense block of columns: a triangle of order `width` on top of `depth` further rows.
struct Supernode {
  int height() const { return width + depth; }
  double* column(int j) const { return values + size_t(j) * height(); }

  int first, width, depth;
  const int* rows;  // The slots of the further rows, which follow those of the triangle.
  double* values;
};

// Most supernodes are so narrow that loops over their columns are best unrolled. For those this
// calls `visit` with the width as a constant, and returns true.
template <int WIDTH = 1, class Visit>
bool withNarrowWidth(int width, Visit visit) {
  if (width == WIDTH) return visit(std::integral_constant<int, WIDTH>()), true;
  if constexpr (WIDTH < 2 * BLOCK) return withNarrowWidth<WIDTH + 1>(width, visit);
  return false;
}

// Takes the multiples t of four columns off y, which is then read and written only once.
template <class T>
void subtractFour(int count, const double* a, size_t stride, const T* t, T* __restrict y) {
  const double *b = a + stride, *c = b + stride, *d = c + stride;
  const T ta = t[0], tb = t[1], tc = t[2], td = t[3];
  for (int i = 0; i < count; i++) y[i] -= (ta * a[i] + tb * b[i]) + (tc * c[i] + td * d[i]);
}

template <class T>
void subtractMultiple(int count, T factor, const double* a, T* __restrict y) {
  for (int i = 0; i < count; i++) y[i] -= factor * a[i];
}

}  // namespace stir
