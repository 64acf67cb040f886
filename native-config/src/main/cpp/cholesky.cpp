#include "cholesky.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stir {
namespace {

// Flops per entry of the factor above which supernodes pay; in a band, where they are all padded;
// and above which they pay for their calls to the BLAS.
constexpr double SUPERNODAL_SWITCH = 4;
constexpr double BAND_SWITCH = 30;
constexpr double BLAS_SWITCH = 150;
// Supernodes are merged up to these widths while they hold at most these shares of zeros. On 2-D
// grids CHOLMOD's own limits pad more than they repay: these save an eighth of the memory. A band
// has no supernodes except merged ones, and keeps CHOLMOD's limits.
constexpr size_t MERGED_WIDTHS[] = {2, 8, 32};
constexpr double MERGED_ZEROS[] = {0.5, 0.05, 0.02};
// cholmod_rowfac carries on past a bad pivot, so pivots are checked after this many rows.
constexpr int ROWS_PER_CHECK = 1024;

}  // namespace

Cholesky::Cholesky(int n, const int* rowStart, const int* columns, Ordering ordering,
                   bool indefinite)
    : indefinite(indefinite), n(n), ordering(ordering), start(n + 1), index(rowStart[n]) {
  std::copy_n(rowStart, n + 1, start.data());
  std::copy_n(columns, index.size(), index.data());
  cholmod_start(&common);
  common.print = 0;
  common.nmethods = 1;
  common.method[0].ordering = ordering == Ordering::NATURAL ? CHOLMOD_NATURAL
                              : ordering == Ordering::AMD   ? CHOLMOD_AMD
                                                            : CHOLMOD_METIS;
  common.postorder = ordering != Ordering::NATURAL;
  common.supernodal = indefinite ? CHOLMOD_SIMPLICIAL : CHOLMOD_AUTO;
  common.supernodal_switch = ordering == Ordering::NATURAL ? BAND_SWITCH : SUPERNODAL_SWITCH;
  if (ordering != Ordering::NATURAL) {
    std::copy_n(MERGED_WIDTHS, 3, common.nrelax);
    std::copy_n(MERGED_ZEROS, 3, common.zrelax);
  }
  common.quick_return_if_not_posdef = true;
  common.grow2 = 0;  // The factor is never updated, so its columns need no room to grow.
}

Cholesky::~Cholesky() {
  cholmod_free_factor(&l, &common);
  cholmod_finish(&common);
}

void Cholesky::analyze() {
  std::unique_lock<std::mutex> turn(metisTurn, std::defer_lock);
  if (ordering == Ordering::METIS) turn.lock();
  cholmod_sparse pattern = matrix(UPPER, CHOLMOD_PATTERN);
  l = cholmod_analyze(&pattern, &common);
  check();
  if (!l) throw FAILED;
  flops = common.fl;
  nonzeros = common.lnz;
  supernodal = l->is_super;
  cholmod_free_work(&common);
  releaseFreedMemory(index.size());
}

void Cholesky::setValues(const double* lower) {
  prepare();
  for (size_t k = 0; k < std::max(place.size(), values.size()); k++) value(k) = lower[k];
}

int Cholesky::factor() {
  if (narrow) return narrow->factor() ? 0 : BREAKDOWN;
  return supernodal ? factorSupernodal() : factorSimplicial();
}

void Cholesky::setRightHandSide(const double* b) {
  for (int k = 0; k < n; k++) work[k] = b[order()[k]];
}

void Cholesky::solve() { solveTriangles(*l, work.data(), work.data() + n); }

void Cholesky::getSolution(double* x) const {
  for (int k = 0; k < n; k++) x[order()[k]] = work[k];
}

double* Cholesky::workFor(size_t rightHandSides) {
  work.resize(std::max(work.size(), rightHandSides * (size_t(n) + tallest)));
  return work.data();
}

cholmod_sparse Cholesky::matrix(Triangle triangle, int xtype) {
  cholmod_sparse a{};
  a.nrow = a.ncol = n;
  a.nzmax = index.size();
  a.p = start.data();
  a.i = index.data();
  a.x = values.data();
  a.stype = triangle;
  a.itype = CHOLMOD_INT;
  a.xtype = xtype;
  a.dtype = CHOLMOD_DOUBLE;
  a.packed = true;
  return a;
}

void Cholesky::check() const {
  if (common.status == CHOLMOD_OUT_OF_MEMORY) throw OUT_OF_MEMORY;
  if (common.status == CHOLMOD_TOO_LARGE) throw TOO_LARGE;
  if (common.status < CHOLMOD_OK) throw FAILED;
}

void Cholesky::prepare() {
  if (work.empty()) {
    if (supernodal && flops < BLAS_SWITCH * nonzeros) {
      if (!narrow) placeInFactor();
    } else {
      if (place.empty() && (supernodal || ordering != Ordering::NATURAL)) permutePattern();
      values.resize(index.size());
      given = values.data();
    }
    tallest = supernodal ? tallestSupernode(*l) : 0;
    workFor(1);
  }
  if (narrow) std::fill_n(given, l->xsize, 0);
}

// A narrow factor is computed where its matrix stands, which then needs no pattern of its own.
void Cholesky::placeInFactor() {
  cholmod_change_factor(CHOLMOD_REAL, true, true, true, true, l, &common);
  check();
  auto made = std::make_unique<NarrowFactor>(*l);
  Vector<int> position(n);
  for (int k = 0; k < n; k++) position[order()[k]] = k;
  for (int i = 0; i < n; i++) {
    for (int k = start[i]; k < start[i + 1]; k++) {
      auto [low, high] = std::minmax(position[i], position[index[k]]);
      index[k] = made->placeOf(high, low);
    }
  }
  place.swap(index);
  given = static_cast<double*>(l->x);
  narrow.swap(made);
}

// Supernodes take the lower triangle of P A P' by columns, the row-wise method the upper one.
void Cholesky::permutePattern() {
  Vector<int> position(n), newStart(n + 2), newIndex(index.size()), newPlace(index.size());
  for (int k = 0; k < n; k++) position[order()[k]] = k;
  auto forEachEntry = [&](auto visit) {
    for (int i = 0; i < n; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        auto [low, high] = std::minmax(position[i], position[index[k]]);
        visit(k, supernodal ? high : low, supernodal ? low : high);
      }
    }
  };
  std::fill(newStart.begin(), newStart.end(), 0);
  forEachEntry([&](int, int, int column) { newStart[column + 2]++; });
  std::partial_sum(newStart.begin(), newStart.end(), newStart.begin());
  forEachEntry([&](int k, int row, int column) {
    newPlace[k] = newStart[column + 1]++;
    newIndex[newPlace[k]] = row;
  });
  start.swap(newStart);
  index.swap(newIndex);
  place.swap(newPlace);
}

int Cholesky::factorSupernodal() {
  cholmod_sparse a = matrix(LOWER, CHOLMOD_REAL);
  cholmod_super_numeric(&a, nullptr, noShift, l, &common);
  check();
  return common.status != CHOLMOD_NOT_POSDEF && hasFiniteDiagonal(*l) ? 0 : BREAKDOWN;
}

// Always L D L', which needs no square roots: a matrix is definite if D is positive.
int Cholesky::factorSimplicial() {
  cholmod_sparse a = matrix(UPPER, CHOLMOD_REAL);
  // cholmod_rowfac empties an old factor itself only when it is asked for all rows at once.
  if (l->nz) std::fill_n(static_cast<int*>(l->nz), n, 1);
  l->minor = n;
  int negative = 0;
  for (int first = 0, end; first < n; first = end) {
    end = first + std::min(ROWS_PER_CHECK, n - first);
    cholmod_rowfac(&a, nullptr, noShift, first, end, l, &common);
    check();
    for (int j = first; j < end; j++) {
      double pivot = static_cast<double*>(l->x)[static_cast<int*>(l->p)[j]];
      if (!std::isfinite(pivot) || pivot == 0 || (pivot < 0 && !indefinite)) return BREAKDOWN;
      negative += pivot < 0;
    }
    if (negative > mostNegative) return BREAKDOWN;
  }
  return negative;
}

}  // namespace stir
