#include "triangular.h"

#include <algorithm>

namespace stir {
namespace {

constexpr size_t PREFETCHED = 1024;
constexpr size_t ENTRIES_PER_LINE = 8;

// Takes the products of four columns with y off t.
void subtractFourDots(int count, const double* a, size_t stride, const double* y, double* t) {
  const double *b = a + stride, *c = b + stride, *d = c + stride;
  double sa = 0, sb = 0, sc = 0, sd = 0;
#pragma omp simd reduction(+ : sa, sb, sc, sd)
  for (int i = 0; i < count; i++) {
    sa += a[i] * y[i];
    sb += b[i] * y[i];
    sc += c[i] * y[i];
    sd += d[i] * y[i];
  }
  t[0] -= sa;
  t[1] -= sb;
  t[2] -= sc;
  t[3] -= sd;
}

// A Pair fills a vector register by itself.
void subtractFourDots(int count, const double* a, size_t stride, const Pair* y, Pair* t) {
  Pair sums[BLOCK] = {};
  for (int i = 0; i < count; i++) {
    for (int j = 0; j < BLOCK; j++) sums[j] += a[j * stride + i] * y[i];
  }
  for (int j = 0; j < BLOCK; j++) t[j] -= sums[j];
}

// Two running sums hide the latency of the additions.
template <class T>
T dot(int count, const double* a, const T* b) {
  T even{}, odd{};
  int i = 0;
  for (; i + 1 < count; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return i < count ? even + odd + a[i] * b[i] : even + odd;
}

// A narrow supernode does not repay gathering the rows below them.
template <int WIDTH, class T>
void forwardsNarrow(const Supernode& node, T* x) {
  const double* columns[WIDTH];
  T own[WIDTH];
  for (int j = 0; j < WIDTH; j++) {
    columns[j] = node.column(j);
    own[j] = x[node.first + j];
    for (int i = 0; i < j; i++) own[j] -= columns[i][j] * own[i];
    x[node.first + j] = own[j] *= 1 / columns[j][j];
  }
  for (int i = 0; i < node.depth; i++) {
    T sum = columns[0][WIDTH + i] * own[0];
    for (int j = 1; j < WIDTH; j++) sum += columns[j][WIDTH + i] * own[j];
    x[node.rows[i]] -= sum;
  }
}

template <int WIDTH, class T>
void backwardsNarrow(const Supernode& node, T* x) {
  const double* columns[WIDTH];
  T own[WIDTH];
  for (int j = 0; j < WIDTH; j++) {
    columns[j] = node.column(j);
    own[j] = x[node.first + j];
  }
  for (int i = node.depth - 1; i >= 0; i--) {
    const T below = x[node.rows[i]];
    for (int j = 0; j < WIDTH; j++) own[j] -= columns[j][WIDTH + i] * below;
  }
  for (int j = WIDTH - 1; j >= 0; j--) {
    for (int i = WIDTH - 1; i > j; i--) own[j] -= columns[j][i] * own[i];
    x[node.first + j] = own[j] *= 1 / columns[j][j];
  }
}

// `all` gets the entries of x that the supernode touches, in the order of its rows.
template <class T>
void gather(const Supernode& node, const T* x, T* all) {
  std::copy_n(x + node.first, node.width, all);
  for (int i = 0; i < node.depth; i++) all[node.width + i] = x[node.rows[i]];
}

template <class T>
void forwards(const Supernode& node, T* x, T* all) {
  if (withNarrowWidth(node.width, [&](auto width) { forwardsNarrow<width()>(node, x); })) return;
  const int height = node.width + node.depth;
  gather(node, x, all);
  for (int first = 0; first < node.width; first += BLOCK) {
    const int end = std::min(first + BLOCK, node.width);
    const bool whole = end - first == BLOCK;
    for (int j = first; j < end; j++) {
      const double* column = node.column(j);
      all[j] *= 1 / column[j];
      subtractMultiple((whole ? end : height) - j - 1, all[j], column + j + 1, all + j + 1);
    }
    if (whole) subtractFour(height - end, node.column(first) + end, height, all + first, all + end);
  }
  std::copy_n(all, node.width, x + node.first);
  for (int i = 0; i < node.depth; i++) x[node.rows[i]] = all[node.width + i];
}

template <class T>
void backwards(const Supernode& node, T* x, T* all) {
  if (withNarrowWidth(node.width, [&](auto width) { backwardsNarrow<width()>(node, x); })) return;
  const int height = node.width + node.depth;
  gather(node, x, all);
  for (int first = (node.width - 1) / BLOCK * BLOCK; first >= 0; first -= BLOCK) {
    const int end = std::min(first + BLOCK, node.width);
    const bool whole = end - first == BLOCK;
    if (whole) {
      subtractFourDots(height - end, node.column(first) + end, height, all + end, all + first);
    }
    for (int j = end - 1; j >= first; j--) {
      const double* column = node.column(j);
      all[j] -= dot((whole ? end : height) - j - 1, column + j + 1, all + j + 1);
      all[j] *= 1 / column[j];
    }
  }
  std::copy_n(all, node.width, x + node.first);
}

// The backward sweep runs against the processor's own prefetching, so it asks for the next lines.
void prefetchBefore(const Supernode& node, const double* first) {
  const size_t entries = std::min(size_t(node.width) * node.height(), PREFETCHED);
  const double* ahead = node.values - std::min<size_t>(PREFETCHED, node.values - first);
  for (size_t k = 0; k < entries; k += ENTRIES_PER_LINE) __builtin_prefetch(ahead + k);
}

}  // namespace

template <class T>
void Sweeps<T>::down(const Supernode* first, const Supernode* end, T* x, T* work) {
  for (const Supernode* node = first; node < end; node++) forwards(*node, x, work);
}

template <class T>
void Sweeps<T>::up(const Supernode* first, const Supernode* end, T* x, T* work) {
  for (const Supernode* node = end; node > first;) {
    prefetchBefore(*--node, first->values);
    backwards(*node, x, work);
  }
}

template <class T>
void Sweeps<T>::simplicial(const cholmod_factor& l, T* x) {
  const int n = l.n;
  const int* start = static_cast<int*>(l.p);
  const int* count = static_cast<int*>(l.nz);
  const int* rows = static_cast<int*>(l.i);
  const double* values = static_cast<double*>(l.x);
  for (int j = 0; j < n; j++) {
    const T xj = x[j];
    for (int k = start[j] + 1; k < start[j] + count[j]; k++) x[rows[k]] -= values[k] * xj;
  }
  for (int j = n - 1; j >= 0; j--) {
    T xj = x[j] / values[start[j]];
    for (int k = start[j] + count[j] - 1; k > start[j]; k--) xj -= values[k] * x[rows[k]];
    x[j] = xj;
  }
}

template struct Sweeps<double>;
template struct Sweeps<Pair>;

}  // namespace stir
