#include "condensed.h"

#include <algorithm>
#include <cfloat>
#include <climits>
#include <cmath>
#include <numeric>
#include <utility>

namespace stir {
namespace {

// METIS takes about a microsecond per entry of the matrix. From this many flops per entry, its
// better ordering repays that within a few factorizations.
constexpr double METIS_FLOPS_PER_ENTRY = 1e4;
// Multiplying out loses what is smaller than the rounding error of the products. This share of
// their diagonal keeps a semidefinite sum from turning indefinite.
constexpr double PIVOT_GUARD = 4 * DBL_EPSILON;
// A variable that only long rows hold would leave S singular, and gets this share of its curvature.
constexpr double LONG_ROW_SHIFT = 1e-12;
// The complement loses no digits to a small delta, so a long row gets this share of it.
constexpr double LONG_ROW_DELTA = 1e-8;
// Up to this many flops, an indefinite S is worth factoring without supernodes.
constexpr double SIGNED_FLOPS = 2e9;
// A row's response below this would make its weight overflow.
constexpr double LEAST_RESPONSE = 1e-290;

// Whether the envelope, which holds all fill, is hardly larger than the matrix.
bool isBanded(const Rows& lower) {
  size_t envelope = 0;
  for (int i = 0; i < lower.count(); i++) envelope += i + 1 - lower.columns[lower.start[i]];
  return envelope <= 2 * lower.columns.size();
}

}  // namespace

Rows::Rows(int count, const int* givenStart, const int* givenColumns)
    : start(count + 1), columns(givenStart[count]), values(columns.size()) {
  std::copy_n(givenStart, start.size(), start.data());
  std::copy_n(givenColumns, columns.size(), columns.data());
}

Condensed::Condensed(int n, Rows h, Rows j, int longest)
    : n(n),
      m(j.count()),
      order(h.count()),
      longest(longest),
      hessian(std::move(h)),
      jacobian(std::move(j)),
      diagonal(n),
      rowDiagonal(m),
      weights(m),
      shifted(n) {
  for (int i = 0; i < m; i++) {
    if (isLong(i)) longRows.push_back(i);
  }
  responses.resize(longRows.size() * order);
  complement.resize(longRows.size() * longRows.size());
  work.resize(2 * (order + longRows.size()));
}

void Condensed::analyze() {
  listUses();
  findPattern();
  ordering = isBanded(pattern) ? Ordering::NATURAL : Ordering::AMD;
  cholesky = ordered(ordering, order > n);
  if (cholesky->flops > METIS_FLOPS_PER_ENTRY * pattern.columns.size()) {
    try {
      std::unique_ptr<Cholesky> dissected = ordered(Ordering::METIS, order > n);
      if (dissected->flops < cholesky->flops) {
        cholesky.swap(dissected);
        ordering = Ordering::METIS;
      }
    } catch (Status) {
      // The first ordering will do.
    }
  }
  flops = cholesky->flops;
  nonzeros = cholesky->nonzeros;
  supernodal = cholesky->supernodal;
}

std::unique_ptr<Cholesky> Condensed::ordered(Ordering chosen, bool indefinite) const {
  auto result = std::make_unique<Cholesky>(order, pattern.start.data(), pattern.columns.data(),
                                           chosen, indefinite);
  result->analyze();
  return result;
}

void Condensed::listUses() {
  auto forEachEntry = [&](auto visit) {
    for (int i = 0; i < m; i++) {
      for (int k = jacobian.start[i]; k < jacobian.start[i + 1] && !isLong(i); k++) visit(i, k);
    }
  };
  useStart.resize(order + 2);
  std::fill(useStart.begin(), useStart.end(), 0);
  forEachEntry([&](int, int k) { useStart[jacobian.columns[k] + 2]++; });
  std::partial_sum(useStart.begin(), useStart.end(), useStart.begin());
  uses.resize(useStart.back());
  forEachEntry([&](int i, int k) { uses[useStart[jacobian.columns[k] + 1]++] = {i, k}; });
}

// The first visit counts the entries. They need no order within a row, except for the first.
void Condensed::findPattern() {
  std::vector<int> seenIn(order);
  auto forEachColumn = [&](int i, auto visit) {
    auto once = [&](int j) {
      if (std::exchange(seenIn[j], i + 1) != i + 1) visit(j);
    };
    for (int k = hessian.start[i]; k < hessian.start[i + 1]; k++) once(hessian.columns[k]);
    for (int p = useStart[i]; p < useStart[i + 1]; p++) {
      for (int k = jacobian.start[uses[p].row]; k < uses[p].position; k++)
        once(jacobian.columns[k]);
    }
  };
  size_t entries = 0;
  pattern.start.resize(order + 1);
  for (int i = 0; i < order; i++) {
    pattern.start[i] = entries;
    forEachColumn(i, [&](int) { entries++; });
    if (entries > INT_MAX) throw TOO_LARGE;
  }
  pattern.start[order] = entries;
  pattern.columns.resize(entries);
  std::fill(seenIn.begin(), seenIn.end(), 0);
  for (int i = 0; i < order; i++) {
    int *first = &pattern.columns[pattern.start[i]], *next = first;
    forEachColumn(i, [&](int j) { *next++ = j; });
    std::iter_swap(first, std::min_element(first, next));
  }
}

void Condensed::setValues(const double* h, const double* d, const double* j, const double* e) {
  std::copy_n(h, hessian.values.size(), hessian.values.data());
  std::copy_n(d, n, diagonal.data());
  std::copy_n(j, jacobian.values.size(), jacobian.values.data());
  std::copy_n(e, m, rowDiagonal.data());
}

// Each long row can make up for one negative eigenvalue of S. Only L D L' counts those, so it takes
// over when Cholesky fails, and hands back when it fails itself.
int Condensed::factor(double share) {
  weigh(share);
  int excess = excessNegatives();
  if (excess < 0 && !longRows.empty() && !cholesky->indefinite && flops <= SIGNED_FLOPS) {
    if (!spare) spare = ordered(ordering, true);
    cholesky.swap(spare);
    excess = excessNegatives();
  }
  const int negatives = excess < 0 ? BREAKDOWN : factorComplement();
  if (excess >= 0 && negatives == excess) return 0;
  if (spare && cholesky->indefinite) cholesky.swap(spare);
  return excess == 0 ? DEPENDENT : BREAKDOWN;
}

// Factors S. Returns its negative eigenvalues beyond those of the border, or a negative number.
int Condensed::excessNegatives() {
  int expected = 0;
  for (int i = n; i < order; i++) expected += hessian.values[hessian.start[i + 1] - 1] < 0;
  cholesky->prepare();
  assemble();
  cholesky->mostNegative = expected + longRows.size();
  const int negatives = cholesky->factor();
  return negatives < 0 ? negatives : negatives - expected;
}

// delta is a share of what a row's variables yield to its multiplier.
void Condensed::weigh(double share) {
  double* yields = work.data();
  for (int j = 0; j < n; j++) {
    yields[j] = 1 / (1 + std::abs(hessian.values[hessian.start[j + 1] - 1]) + diagonal[j]);
    shifted[j] = diagonal[j];
  }
  for (int i = 0, r = 0; i < m; i++) {
    double response = 0;
    for (int k = jacobian.start[i]; k < jacobian.start[i + 1]; k++) {
      response += jacobian.values[k] * jacobian.values[k] * yields[jacobian.columns[k]];
    }
    const double delta = share * (response > LEAST_RESPONSE ? response : 1);
    weights[i] = isLong(i) ? 0 : 1 / (rowDiagonal[i] + delta);
    if (isLong(i)) {
      complement[r++ * (longRows.size() + 1)] = rowDiagonal[i] + LONG_ROW_DELTA * delta;
      for (int k = jacobian.start[i]; k < jacobian.start[i + 1]; k++) {
        shifted[jacobian.columns[k]] += LONG_ROW_SHIFT / yields[jacobian.columns[k]];
      }
    }
  }
}

void Condensed::assemble() {
  double* __restrict sums = work.data();
  const int* columns = jacobian.columns.data();
  const double* values = jacobian.values.data();
  std::fill_n(sums, order, 0);
  for (int i = 0; i < order; i++) {
    for (int k = hessian.start[i]; k < hessian.start[i + 1]; k++) {
      sums[hessian.columns[k]] = hessian.values[k];
    }
    double squares = 0;
    for (int p = useStart[i]; p < useStart[i + 1]; p++) {
      const auto [row, own] = uses[p];
      const double factor = weights[row] * values[own];
      for (int k = jacobian.start[row]; k < own; k++) sums[columns[k]] += factor * values[k];
      squares += factor * values[own];
    }
    sums[i] += (1 + PIVOT_GUARD) * squares;
    if (i < n) sums[i] += shifted[i];
    for (int k = pattern.start[i]; k < pattern.start[i + 1]; k++) {
      cholesky->value(k) = std::exchange(sums[pattern.columns[k]], 0);
    }
  }
}

// Factors the complement as L D L', and returns how many pivots are negative.
int Condensed::factorComplement() {
  const size_t size = longRows.size();
  int negatives = 0;
  for (size_t r = 0; r < size; r++) {
    double *response = &responses[r * order], *row = &complement[r * size];
    std::fill_n(response, order, 0);
    jacobian.add(longRows[r], 1.0, response);
    cholesky->solveInPlace(response);
    for (size_t c = 0; c <= r; c++) {
      const double* other = &complement[c * size];
      double entry = jacobian.dot(longRows[c], response) + (c == r ? row[r] : 0);
      for (size_t k = 0; k < c; k++) entry -= row[k] * other[k] * complement[k * size + k];
      row[c] = c == r ? entry : entry / other[c];
    }
    if (!(std::abs(row[r]) > 0)) return BREAKDOWN;
    negatives += row[r] < 0;
  }
  return negatives;
}

template <class T, class Source>
void Condensed::condense(Source rhs) {
  T* x = reinterpret_cast<T*>(work.data());
  for (int j = 0; j < n; j++) x[j] = rhs(j);
  std::fill(x + n, x + order, T{});
  for (int i = 0; i < m; i++) jacobian.add(i, weights[i] * rhs(n + i), x);
  for (size_t r = 0; r < longRows.size(); r++) x[order + r] = rhs(n + longRows[r]);
}

template <class T>
void Condensed::solveCondensed() {
  T *x = reinterpret_cast<T*>(work.data()), *multipliers = x + order;
  cholesky->solveInPlace(x);
  const size_t size = longRows.size();
  for (size_t r = 0; r < size; r++) {
    multipliers[r] = jacobian.dot(longRows[r], x) - multipliers[r];
    for (size_t c = 0; c < r; c++) multipliers[r] -= complement[r * size + c] * multipliers[c];
  }
  for (size_t r = 0; r < size; r++) multipliers[r] /= complement[r * size + r];
  for (size_t r = size; r-- > 0;) {
    const T own = multipliers[r];
    for (size_t c = 0; c < r; c++) multipliers[c] -= complement[r * size + c] * own;
    for (int j = 0; j < n; j++) x[j] -= responses[r * order + j] * own;
  }
}

template <class T, class Source, class Sink>
void Condensed::expand(Source rhs, Sink put) {
  const T* x = reinterpret_cast<T*>(work.data());
  for (int j = 0; j < n; j++) put(j, x[j]);
  for (int i = 0; i < m; i++) put(n + i, weights[i] * (jacobian.dot(i, x) - rhs(n + i)));
  for (size_t r = 0; r < longRows.size(); r++) put(n + longRows[r], x[order + r]);
}

void Condensed::setRightHandSides(const double* first, const double* second) {
  paired = second != nullptr;
  if (paired) {
    condense<Pair>([=](int k) { return Pair{first[k], second[k]}; });
  } else {
    condense<double>([=](int k) { return first[k]; });
  }
}

void Condensed::solve() { paired ? solveCondensed<Pair>() : solveCondensed<double>(); }

void Condensed::getSolutions(const double* first, const double* second, double* x, double* y) {
  if (paired) {
    expand<Pair>(
        [=](int k) {
          return Pair{first[k], second[k]};
        },
        [=](int k, Pair both) { x[k] = both[0], y[k] = both[1]; });
  } else {
    expand<double>([=](int k) { return first[k]; }, [=](int k, double entry) { x[k] = entry; });
  }
}

template <bool SIZES>
void Condensed::multiplyBy(const double* __restrict v, double* __restrict product,
                           double* __restrict sizes) const {
  // Adds `own` times some entries to their columns, and returns their products with v.
  auto visit = [&](const Rows& rows, int from, int to, double own, double& size) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      const int j = rows.columns[k];
      const double inRow = rows.values[k] * v[j], inColumn = rows.values[k] * own;
      sum += inRow;
      product[j] += inColumn;
      if (SIZES) size += std::abs(inRow), sizes[j] += std::abs(inColumn);
    }
    return sum;
  };
  for (int i = 0; i < n; i++) {
    const int last = hessian.start[i + 1] - 1;
    const double curved = hessian.values[last] * v[i], held = diagonal[i] * v[i];
    double size = std::abs(curved) + std::abs(held);
    product[i] = visit(hessian, hessian.start[i], last, v[i], size) + curved + held;
    if (SIZES) sizes[i] = size;
  }
  for (int i = n; i < order; i++) {
    const int first = hessian.start[i], last = hessian.start[i + 1] - 1;
    double size = 0;
    const double own = -visit(hessian, first, last, 0, size) / hessian.values[last];
    for (int k = first; k < last; k++) {
      product[hessian.columns[k]] += hessian.values[k] * own;
      if (SIZES) sizes[hessian.columns[k]] += std::abs(hessian.values[k]) * size;
    }
  }
  for (int i = 0; i < m; i++) {
    const double yielded = rowDiagonal[i] * v[n + i];
    double size = std::abs(yielded);
    product[n + i] =
        visit(jacobian, jacobian.start[i], jacobian.start[i + 1], v[n + i], size) - yielded;
    if (SIZES) sizes[n + i] = size;
  }
}

void Condensed::multiply(const double* v, double* product, double* sizes) const {
  sizes ? multiplyBy<true>(v, product, sizes) : multiplyBy<false>(v, product, sizes);
}

}  // namespace stir
