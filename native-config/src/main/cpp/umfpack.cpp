// LU factors from UMFPACK, with 64-bit indices: its 32-bit version stops at 2 GB.
#include <umfpack.h>

#include <cstdint>

#include "lu.h"

namespace stir {
namespace {

// METIS takes about a microsecond per entry of the matrix. Above this many flops per entry, as on
// 3-D grids, its better ordering repays that within a few factorizations.
constexpr double METIS_FLOPS_PER_ENTRY = 30000;

class Umfpack final : public Lu<int64_t> {
 public:
  Umfpack(int n, const int* rowStart, const int* columns) : Lu(n, rowStart, columns) {
    umfpack_dl_defaults(control);
    control[UMFPACK_IRSTEP] = 0;  // Newton's method does its own refinement.
  }

  ~Umfpack() override {
    umfpack_dl_free_numeric(&numeric);
    umfpack_dl_free_symbolic(&symbolic);
  }

  void analyze() override {
    if (index.empty()) return;
    // Without values UMFPACK counts the diagonal as zero and never takes its symmetric strategy.
    Vector<double> ones(index.size());
    std::fill(ones.begin(), ones.end(), 1);
    order(ones.data());
    // The general estimates are bounds over all choices of pivots, often ten times too high.
    bool symmetric = info[UMFPACK_STRATEGY_USED] == UMFPACK_STRATEGY_SYMMETRIC &&
                     info[UMFPACK_SYMMETRIC_LUNZ] > 0;
    flops = info[symmetric ? UMFPACK_SYMMETRIC_FLOPS : UMFPACK_FLOPS_ESTIMATE];
    nonzeros = symmetric ? info[UMFPACK_SYMMETRIC_LUNZ]
                         : info[UMFPACK_LNZ_ESTIMATE] + info[UMFPACK_UNZ_ESTIMATE] - n;
    wantsMetis = flops > METIS_FLOPS_PER_ENTRY * index.size();
  }

  void solve() override {
    check(umfpack_dl_wsolve(UMFPACK_At, nullptr, nullptr, nullptr, solution.data(), work.data(),
                            numeric, control, info, indexScratch.data(), scratch.data()));
    work.swap(solution);
  }

 private:
  void order(const double* entries) {
    void* ordered = nullptr;
    check(umfpack_dl_symbolic(n, n, start.data(), index.data(), entries, &ordered, control, info));
    umfpack_dl_free_symbolic(&symbolic);
    symbolic = ordered;
    releaseFreedMemory(index.size());
  }

  bool factorValues() override {
    // Left until now, because an analysis may serve only to learn the cost.
    if (wantsMetis) {
      std::lock_guard<std::mutex> turn(metisTurn);
      control[UMFPACK_ORDERING] = UMFPACK_ORDERING_METIS;
      order(values.data());
      wantsMetis = false;
    }
    solution.resize(n);
    scratch.resize(n);
    indexScratch.resize(n);
    umfpack_dl_free_numeric(&numeric);
    int status = umfpack_dl_numeric(start.data(), index.data(), values.data(), symbolic, &numeric,
                                    control, info);
    check(status);
    return status == UMFPACK_OK && info[UMFPACK_RCOND] > 0;
  }

  static void check(int status) {
    if (status == UMFPACK_ERROR_out_of_memory) throw OUT_OF_MEMORY;
    if (status < UMFPACK_OK) throw FAILED;
  }

  double control[UMFPACK_CONTROL];
  double info[UMFPACK_INFO];
  void* symbolic = nullptr;
  void* numeric = nullptr;
  bool wantsMetis = false;
  Vector<double> solution, scratch;
  Vector<int64_t> indexScratch;
};

}  // namespace

Factorization* newUmfpack(int n, const int* start, const int* columns) {
  return new Umfpack(n, start, columns);
}

}  // namespace stir
