#include "cholesky.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stir {
namespace {

// Flops per entry of the factor above which supernodes pay; and in a band, where all are padded.
constexpr double SUPERNODAL_SWITCH = 4;
constexpr double BAND_SWITCH = 30;
// Supernodes are merged up to these widths while they hold at most these shares of zeros. On 2-D
// grids CHOLMOD's own limits pad more than they repay: these save an eighth of the memory. A band
// has no supernodes except merged ones, and keeps CHOLMOD's limits.
constexpr size_t MERGED_WIDTHS[] = {2, 8, 32};
constexpr double MERGED_ZEROS[] = {0.5, 0.05, 0.02};
// cholmod_rowfac carries on past a bad pivot, so pivots are checked after this many rows.
constexpr int ROWS_PER_CHECK = 1024;

}  // namespace

Cholesky::Cholesky(int n, const int* givenStart, const int* givenIndex, Storage storage,
                   Ordering ordering, bool indefinite)
    : indefinite(indefinite),
      n(n),
      ordering(ordering),
      storage(storage),
      start(n + 1),
      index(givenStart[n]) {
  std::copy_n(givenStart, n + 1, start.data());
  std::copy_n(givenIndex, index.size(), index.data());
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
  common.grow2 = 0;  // The factor is never updated, so its columns need no room to grow.
}

Cholesky::~Cholesky() {
  cholmod_free_factor(&l, &common);
  cholmod_finish(&common);
}

void Cholesky::analyze() {
  std::unique_lock<std::mutex> turn(metisTurn, std::defer_lock);
  if (ordering == Ordering::METIS) turn.lock();
  cholmod_sparse pattern = matrix(CHOLMOD_PATTERN);
  l = cholmod_analyze(&pattern, &common);
  check();
  if (!l) throw FAILED;
  order = static_cast<int*>(l->Perm);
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
  return !supernodes ? factorSimplicial() : supernodes->isDefinite() ? 0 : BREAKDOWN;
}

void Cholesky::setRightHandSide(const double* b) {
  for (int k = 0; k < n; k++) work[k] = b[order[k]];
}

void Cholesky::solve() {
  if (!supernodes) return Sweeps<double>::simplicial(*l, work.data());
  std::fill(work.begin() + n, work.end(), 0);
  supernodes->solve(work.data());
}

void Cholesky::getSolution(double* x) const {
  for (int k = 0; k < n; k++) x[order[k]] = work[k];
}

cholmod_sparse Cholesky::matrix(int xtype) {
  cholmod_sparse a{};
  a.nrow = a.ncol = n;
  a.nzmax = index.size();
  a.p = start.data();
  a.i = index.data();
  a.x = values.data();
  a.stype = storage;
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
  if (supernodal) {
    if (!given) placeInFactor();
    work.resize(supernodes->layout.slots());
    std::fill(supernodes->values.begin(), supernodes->values.end(), 0);
  } else {
    if (place.empty() && (ordering != Ordering::NATURAL || storage != BY_ROWS)) permutePattern();
    values.resize(index.size());
    given = values.data();
    work.resize(2 * size_t(n));
  }
}

// Visits each of the caller's entries, with its row and column in the lower triangle of P A P'.
template <class Visit>
void Cholesky::forEachEntry(Visit visit) {
  Vector<int> position(n);
  for (int k = 0; k < n; k++) position[order[k]] = k;
  for (int i = 0; i < n; i++) {
    for (int k = start[i]; k < start[i + 1]; k++) {
      const auto [low, high] = std::minmax(position[i], position[index[k]]);
      visit(k, high, low);
    }
  }
}

// A supernodal factor is computed where its matrix stands, which then needs no pattern of its own.
void Cholesky::placeInFactor() {
  if (!supernodes) supernodes = withSupernodes([](const Supernode&, const int*) {});
  order = supernodes->layout.order.data();
  cholmod_free_factor(&l, &common);
  const Vector<int> owners = supernodes->owners();
  forEachEntry([&](int k, int row, int column) {
    index[k] = supernodes->placeOf(row, column, owners[column]);
  });
  place.swap(index);
  given = supernodes->values.data();
}

// cholmod_rowfac takes the lower triangle by rows.
void Cholesky::permutePattern() {
  Vector<int> newStart(n + 2, 0), newIndex(index.size()), newPlace(index.size());
  forEachEntry([&](int, int row, int) { newStart[row + 2]++; });
  std::partial_sum(newStart.begin(), newStart.end(), newStart.begin());
  forEachEntry([&](int k, int row, int column) {
    newPlace[k] = newStart[row + 1]++;
    newIndex[newPlace[k]] = column;
  });
  start.swap(newStart);
  index.swap(newIndex);
  place.swap(newPlace);
  storage = BY_ROWS;
}

// Always L D L', which needs no square roots: a matrix is definite if D is positive.
int Cholesky::factorSimplicial() {
  cholmod_sparse a = matrix(CHOLMOD_REAL);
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
