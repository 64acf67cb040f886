#include "condensed.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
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

// Whether the envelope, which holds all fill, is hardly larger than a lower triangle by columns.
bool isBanded(const Pattern& lower) {
  std::vector<bool> met(lower.count());
  size_t envelope = 0;
  for (int c = 0; c < lower.count(); c++) {
    for (int k = lower.start[c]; k < lower.start[c + 1]; k++) {
      if (!met[lower.columns[k]]) envelope += lower.columns[k] + 1 - c;
      met[lower.columns[k]] = true;
    }
  }
  return envelope <= 2 * lower.columns.size();
}

}  // namespace

Condensed::Condensed(int n, Pattern h, Pattern j, int longest)
    : n(n),
      longest(longest),
      hessian(std::move(h)),
      jacobian(std::move(j)),
      unchanged(hessian.count()) {}

void Condensed::analyze() {
  const bool bordered = hessian.count() > n;
  pattern = Arranged(n, hessian, jacobian, longest, unchanged).condensedPattern();
  ordering = isBanded(pattern) ? Ordering::NATURAL : Ordering::AMD;
  definiteFactor = ordered(ordering, bordered);
  if (definiteFactor->flops > METIS_FLOPS_PER_ENTRY * pattern.columns.size()) {
    try {
      std::unique_ptr<Cholesky> dissected = ordered(Ordering::METIS, bordered);
      if (dissected->flops < definiteFactor->flops) {
        definiteFactor.swap(dissected);
        ordering = Ordering::METIS;
      }
    } catch (Status) {
      // The first ordering will do.
    }
  }
  flops = definiteFactor->flops;
  nonzeros = definiteFactor->nonzeros;
  supernodal = definiteFactor->supernodal;
  if (supernodal) pattern = {};
}

std::unique_ptr<Cholesky> Condensed::ordered(Ordering chosen, bool indefinite) const {
  auto result =
      std::make_unique<Cholesky>(pattern.count(), pattern.start.data(), pattern.columns.data(),
                                 Cholesky::BY_COLUMNS, chosen, indefinite);
  result->analyze();
  return result;
}

int Condensed::prepare() {
  if (supernodal && !supernodes) {
    supernodes = definiteFactor->withSupernodes(
        [this](const Supernode& node, const int* position) { fill(node, position); });
    definiteFactor.reset();
  }
  const Layout& layout = supernodes ? supernodes->layout : unchanged;
  if (!matrix) {
    matrix = std::make_unique<Arranged>(n, hessian, jacobian, longest, layout);
    hessian = {};
    jacobian = {};
    releaseFreedMemory(matrix->jacobian.columns.size());
  }
  weights.resize(firstLongRow());
  shifted.resize(layout.size());
  responses.resize(size_t(longRows()) * layout.slots());
  complement.resize(size_t(longRows()) * longRows());
  work.resize(4 * size_t(layout.slots()) + 2 * size_t(matrix->jacobian.count()));
  return layout.groups;
}

// delta is a share of what a row's variables yield to its multiplier.
double Condensed::delta(int row, double share) const {
  const Rows& rows = matrix->jacobian;
  double response = 0;
  for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
    response += rows.values[k] * rows.values[k] * work[rows.columns[k]];
  }
  return share * (response > LEAST_RESPONSE ? response : 1);
}

// Leaves in `work` what the variable of each slot yields.
void Condensed::load(int part, const double* h, const double* d, const double* j, const double* e,
                     double share) {
  matrix->load(part, h, d, j, e);
  const Layout& layout = matrix->layout;
  const Rows &curvatures = matrix->hessian, &rows = matrix->jacobian;
  for (int c = layout.start[part]; c < layout.start[part + 1]; c++) {
    shifted[c] = matrix->diagonal[c];
    work[c] = 1 / (1 + std::abs(curvatures.values[curvatures.start[c]]) + shifted[c]);
  }
  layout.forEachCopy(part, [&](int c, int copy) {
    work[copy] =
        1 / (1 + std::abs(h[curvatures.sources[curvatures.start[c]]]) + d[layout.order[c]]);
  });
  for (int r = matrix->firstRow[part]; r < matrix->firstRow[part + 1]; r++) {
    weights[r] = 1 / (matrix->rowDiagonal[r] + delta(r, share));
  }
  for (int r = firstLongRow(); r < rows.count() && part == layout.groups; r++) {
    complement[(r - firstLongRow()) * (longRows() + 1)] =
        matrix->rowDiagonal[r] + LONG_ROW_DELTA * delta(r, share);
    for (int k = rows.start[r]; k < rows.start[r + 1]; k++) {
      shifted[rows.columns[k]] += LONG_ROW_SHIFT / work[rows.columns[k]];
    }
  }
}

void Condensed::fill(const Supernode& node, const int* position) const {
  std::fill(node.values, node.column(node.width), 0);
  for (int j = 0; j < node.width; j++) {
    double* column = node.column(j);
    auto add = [=](int slot, double term) { column[position[slot]] += term; };
    const int c = node.first + j;
    column[j] = matrix->addColumn(c, weights.data(), PIVOT_GUARD, add) + shifted[c];
  }
}

// Each long row can make up for one negative eigenvalue of S. Only L D L' counts those, so it takes
// over when Cholesky fails, and hands back when it fails itself.
int Condensed::factor() {
  int excess = simplicial() ? excessNegatives() : supernodes->isDefinite() ? 0 : BREAKDOWN;
  const bool mayBeSigned = longRows() > 0 && matrix->layout.size() == n && flops <= SIGNED_FLOPS;
  if (excess < 0 && mayBeSigned && !useSigned) {
    if (pattern.start.empty()) pattern = matrix->condensedPattern();
    if (!signedFactor) signedFactor = ordered(supernodes ? Ordering::NATURAL : ordering, true);
    useSigned = true;
    excess = excessNegatives();
  }
  const int negatives = excess < 0 ? BREAKDOWN : factorComplement();
  if (excess >= 0 && negatives == excess) return 0;
  useSigned = false;
  return excess == 0 ? DEPENDENT : BREAKDOWN;
}

// Factors S without supernodes. Returns its negative eigenvalues beyond those of the border, or a
// negative number.
int Condensed::excessNegatives() {
  const Layout& layout = matrix->layout;
  Cholesky& factor = *simplicial();
  factor.prepare();
  double* sums = work.data();
  auto add = [&](int slot, double term) { sums[layout.columnOf(slot)] += term; };
  std::fill_n(sums, layout.size(), 0);
  int expected = 0;
  for (int c = 0; c < layout.size(); c++) {
    sums[c] = matrix->addColumn(c, weights.data(), PIVOT_GUARD, add) + shifted[c];
    expected += c >= n && sums[c] < 0;
    for (int k = pattern.start[c]; k < pattern.start[c + 1]; k++) {
      factor.value(k) = std::exchange(sums[pattern.columns[k]], 0);
    }
  }
  factor.mostNegative = expected + longRows();
  const int negatives = factor.factor();
  return negatives < 0 ? negatives : negatives - expected;
}

// Factors the complement as L D L', and returns how many pivots are negative.
int Condensed::factorComplement() {
  const Rows& rows = matrix->jacobian;
  const size_t size = longRows(), slots = matrix->layout.slots();
  int negatives = 0;
  for (size_t r = 0; r < size; r++) {
    double *response = &responses[r * slots], *row = &complement[r * size];
    std::fill_n(response, slots, 0);
    rows.add(firstLongRow() + r, 1.0, response);
    solveWithS(response);
    for (size_t c = 0; c <= r; c++) {
      const double* other = &complement[c * size];
      double entry = rows.dot(firstLongRow() + c, response) + (c == r ? row[r] : 0);
      for (size_t k = 0; k < c; k++) entry -= row[k] * other[k] * complement[k * size + k];
      row[c] = c == r ? entry : entry / other[c];
    }
    if (!(std::abs(row[r]) > 0)) return BREAKDOWN;
    negatives += row[r] < 0;
  }
  return negatives;
}

template <class T>
void Condensed::solveWithS(T* x) {
  if (!simplicial()) return supernodes->solve(x);
  matrix->layout.merge(x);
  simplicial()->solveInPlace(x);
  matrix->layout.spread(x);
}

// Takes the solution without the long rows, and their right-hand sides.
template <class T>
void Condensed::solveForLongRows(T* x, T* multipliers) const {
  const size_t size = longRows(), slots = matrix->layout.slots();
  for (size_t r = 0; r < size; r++) {
    multipliers[r] = matrix->jacobian.dot(firstLongRow() + r, x) - multipliers[r];
    for (size_t c = 0; c < r; c++) multipliers[r] -= complement[r * size + c] * multipliers[c];
  }
  for (size_t r = 0; r < size; r++) multipliers[r] /= complement[r * size + r];
  for (size_t r = size; r-- > 0;) {
    const T own = multipliers[r];
    for (size_t c = 0; c < r; c++) multipliers[c] -= complement[r * size + c] * own;
    for (size_t k = 0; k < slots; k++) x[k] -= responses[r * slots + k] * own;
  }
}

template <class T, class Source>
void Condensed::condense(int part, Source rhs) {
  const Layout& layout = matrix->layout;
  T *x = reinterpret_cast<T*>(work.data()), *ofRows = x + layout.slots();
  for (int c = layout.start[part]; c < layout.start[part + 1]; c++) {
    x[c] = c < n ? rhs(layout.order[c]) : T{};
  }
  layout.forEachCopy(part, [&](int, int copy) { x[copy] = T{}; });
  for (int r = matrix->firstRow[part]; r < matrix->firstRow[part + 1]; r++) {
    ofRows[r] = rhs(n + matrix->rowOrder[r]);
  }
  for (int r = matrix->firstRow[part]; r < matrix->firstRow[part + 1]; r++) {
    matrix->jacobian.add(r, weights[r] * ofRows[r], x);
  }
  if (sweepsByGroups()) {
    part < layout.groups ? supernodes->down(part, x) : supernodes->solveTop(x);
  } else if (part == layout.groups) {
    for (int r = firstLongRow(); r < matrix->jacobian.count(); r++) {
      ofRows[r] = rhs(n + matrix->rowOrder[r]);
    }
    solveWithS(x);
    solveForLongRows(x, ofRows + firstLongRow());
  }
}

template <class T, class Sink>
void Condensed::expand(int part, Sink put) {
  const Layout& layout = matrix->layout;
  T *x = reinterpret_cast<T*>(work.data()), *ofRows = x + layout.slots();
  if (sweepsByGroups() && part < layout.groups) supernodes->up(part, x);
  for (int r = matrix->firstRow[part]; r < matrix->firstRow[part + 1]; r++) {
    ofRows[r] = weights[r] * (matrix->jacobian.dot(r, x) - ofRows[r]);
  }
  if (part == layout.groups) matrix->collect(x, put);
}

void Condensed::condense(int part, const double* first, const double* second) {
  if (second) {
    condense<Pair>(part, [=](int k) { return Pair{first[k], second[k]}; });
  } else {
    condense<double>(part, [=](int k) { return first[k]; });
  }
}

void Condensed::expand(int part, double* x, double* y) {
  if (y) {
    expand<Pair>(part, [=](int k, Pair both) { x[k] = both[0], y[k] = both[1]; });
  } else {
    expand<double>(part, [=](int k, double entry) { x[k] = entry; });
  }
}

}  // namespace stir
