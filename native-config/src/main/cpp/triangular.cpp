#include "triangular.h"

#include <cmath>

namespace stir {
namespace {

// A dense block of columns: a triangle of order `width` on top of `depth` further rows.
struct Supernode {
  Supernode(const cholmod_factor& l, size_t s) {
    const int* super = static_cast<int*>(l.super);
    const int* rowStart = static_cast<int*>(l.pi);
    first = super[s];
    width = super[s + 1] - first;
    depth = rowStart[s + 1] - rowStart[s] - width;
    rows = static_cast<int*>(l.s) + rowStart[s] + width;
    values = static_cast<double*>(l.x) + static_cast<int*>(l.px)[s];
  }

  const double* column(int j) const { return values + size_t(j) * (width + depth); }

  int first, width, depth;
  const int* rows;
  const double* values;
};

void subtractMultiple(int count, double factor, const double* __restrict a, double* __restrict y) {
  for (int i = 0; i < count; i++) y[i] -= factor * a[i];
}

double dot(int count, const double* a, const double* b) {
  double sum = 0;
#pragma omp simd reduction(+ : sum)
  for (int i = 0; i < count; i++) sum += a[i] * b[i];
  return sum;
}

}  // namespace

void solveSimplicial(const cholmod_factor& l, double* x) {
  const int n = l.n;
  const int* start = static_cast<int*>(l.p);
  const int* count = static_cast<int*>(l.nz);
  const int* rows = static_cast<int*>(l.i);
  const double* values = static_cast<double*>(l.x);
  for (int j = 0; j < n; j++) {
    const double xj = x[j];
    for (int k = start[j] + 1; k < start[j] + count[j]; k++) x[rows[k]] -= values[k] * xj;
  }
  for (int j = n - 1; j >= 0; j--) {
    double xj = x[j] / values[start[j]];
    for (int k = start[j] + count[j] - 1; k > start[j]; k--) xj -= values[k] * x[rows[k]];
    x[j] = xj;
  }
}

void solveSupernodal(const cholmod_factor& l, double* x, double* below) {
  for (size_t s = 0; s < l.nsuper; s++) {
    const Supernode node(l, s);
    double* top = x + node.first;
    for (int i = 0; i < node.depth; i++) below[i] = x[node.rows[i]];
    for (int j = 0; j < node.width; j++) {
      const double* column = node.column(j);
      top[j] /= column[j];
      subtractMultiple(node.width - j - 1, top[j], column + j + 1, top + j + 1);
      subtractMultiple(node.depth, top[j], column + node.width, below);
    }
    for (int i = 0; i < node.depth; i++) x[node.rows[i]] = below[i];
  }
  for (size_t s = l.nsuper; s-- > 0;) {
    const Supernode node(l, s);
    double* top = x + node.first;
    for (int i = 0; i < node.depth; i++) below[i] = x[node.rows[i]];
    for (int j = 0; j < node.width; j++) {
      top[j] -= dot(node.depth, node.column(j) + node.width, below);
    }
    for (int j = node.width - 1; j >= 0; j--) {
      const double* column = node.column(j);
      top[j] = (top[j] - dot(node.width - j - 1, column + j + 1, top + j + 1)) / column[j];
    }
  }
}

bool hasFiniteDiagonal(const cholmod_factor& supernodal) {
  for (size_t s = 0; s < supernodal.nsuper; s++) {
    const Supernode node(supernodal, s);
    for (int j = 0; j < node.width; j++) {
      if (!std::isfinite(node.column(j)[j])) return false;
    }
  }
  return true;
}

}  // namespace stir
