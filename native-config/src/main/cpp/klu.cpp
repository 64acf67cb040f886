// LU factors from KLU, for matrices whose factors stay very sparse.
#include <klu.h>

#include "lu.h"

namespace stir {
namespace {

// Old pivots are kept until they lose three digits more than they did when they were chosen.
constexpr double TOLERATED_LOSS = 1e-3;
// Passes over the matrix after which the search for a zero-free diagonal, which is quadratic at
// worst, is left to the pivoting.
constexpr double MATCHING_PASSES = 100;
// KLU's default of 0.001 suits circuits; this bounds growth as UMFPACK's default does.
constexpr double PIVOT_TOLERANCE = 0.1;

class Klu final : public Lu<int> {
 public:
  Klu(int n, const int* rowStart, const int* columns) : Lu(n, rowStart, columns) {
    klu_defaults(&common);
    common.maxwork = MATCHING_PASSES;
    common.tol = PIVOT_TOLERANCE;
  }

  ~Klu() override {
    klu_free_numeric(&numeric, &common);
    klu_free_symbolic(&symbolic, &common);
  }

  void analyze() override {
    if (index.empty()) return;
    symbolic = klu_analyze(n, start.data(), index.data(), &common);
    check();
    flops = symbolic->est_flops;
    nonzeros = symbolic->lnz + symbolic->unz + symbolic->nzoff - n;
    releaseFreedMemory(index.size());
  }

  void solve() override {
    klu_tsolve(symbolic, numeric, n, 1, work.data(), &common);
    check();
  }

 private:
  bool factorValues() override {
    if (numeric &&
        klu_refactor(start.data(), index.data(), values.data(), symbolic, numeric, &common) &&
        measurePivots() && common.rgrowth >= TOLERATED_LOSS * chosenGrowth &&
        common.rcond >= TOLERATED_LOSS * chosenCondition) {
      return true;
    }
    klu_free_numeric(&numeric, &common);
    numeric = klu_factor(start.data(), index.data(), values.data(), symbolic, &common);
    check();
    if (!numeric || !measurePivots()) {
      klu_free_numeric(&numeric, &common);
      return false;
    }
    chosenGrowth = common.rgrowth;
    chosenCondition = common.rcond;
    return true;
  }

  // Sets the reciprocals of the growth and of the pivots' spread; false if a pivot is zero.
  bool measurePivots() {
    return klu_rcond(symbolic, numeric, &common) && common.rcond > 0 &&
           klu_rgrowth(start.data(), index.data(), values.data(), symbolic, numeric, &common);
  }

  void check() const {
    if (common.status == KLU_OUT_OF_MEMORY) throw OUT_OF_MEMORY;
    if (common.status == KLU_TOO_LARGE) throw TOO_LARGE;
    if (common.status < KLU_OK) throw FAILED;
  }

  klu_common common;
  klu_symbolic* symbolic = nullptr;
  klu_numeric* numeric = nullptr;
  double chosenGrowth = 0;
  double chosenCondition = 0;
};

}  // namespace

Factorization* newKlu(int n, const int* start, const int* columns) {
  return new Klu(n, start, columns);
}

}  // namespace stir
