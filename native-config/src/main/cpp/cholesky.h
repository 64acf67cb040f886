// Cholesky factors from CHOLMOD.
//
// cholmod_factorize permutes and transposes the matrix on every call. Here that is done once, for
// the pattern; each set of values is scattered straight to its place and handed to cholmod_rowfac,
// or to a Supernodal.
#pragma once

#include <cholmod.h>

#include <climits>

#include "supernodal.h"

namespace stir {

class Cholesky final : public Factorization {
 public:
  // How a lower triangle is given. These are CHOLMOD's numbers for it.
  enum Storage { BY_COLUMNS = -1, BY_ROWS = 1 };

  Cholesky(int n, const int* start, const int* index, Storage storage, Ordering ordering,
           bool indefinite);
  ~Cholesky() override;

  void analyze() override;
  void setValues(const double* lower) override;
  int tasks(int step) override { return supernodes ? supernodes->tasks(step) : 0; }
  void run(int step, int task) override { supernodes->run(step, task); }
  int factor() override;
  void setRightHandSide(const double* b) override;
  void solve() override;
  void getSolution(double* x) const override;

  // Returns a factor for a supernodal analysis, whose matrix the caller fills in.
  std::unique_ptr<Supernodal> withSupernodes(Supernodal::Fill fill) const {
    return std::make_unique<Supernodal>(*l, std::move(fill));
  }

  // Makes room for a set of values. It is not part of an analysis, which may serve only to learn
  // the cost.
  void prepare();

  // The k-th of the caller's values, after prepare.
  double& value(size_t k) { return given[place.empty() ? k : place[k]]; }

  // Replaces b by the solution, for a double or a Pair and a simplicial factor.
  template <class T>
  void solveInPlace(T* b) {
    if (ordering == Ordering::NATURAL) return Sweeps<T>::simplicial(*l, b);
    T* permuted = reinterpret_cast<T*>(work.data());
    for (int k = 0; k < n; k++) permuted[k] = b[order[k]];
    Sweeps<T>::simplicial(*l, permuted);
    for (int k = 0; k < n; k++) b[order[k]] = permuted[k];
  }

  const bool indefinite;
  int mostNegative = INT_MAX;  // An indefinite factorization breaks down beyond so many pivots.

 private:
  cholmod_sparse matrix(int xtype);
  void check() const;
  template <class Visit>
  void forEachEntry(Visit visit);
  void permutePattern();
  void placeInFactor();
  int factorSimplicial();

  const int n;
  const Ordering ordering;
  Storage storage;

  Vector<int> start, index;
  Vector<int> place;  // Where each of the caller's values goes; empty if they stay in order.
  Vector<double> values, work;
  const int* order = nullptr;
  double* given = nullptr;  // `values`, or those of the supernodes.
  std::unique_ptr<Supernodal> supernodes;
  double noShift[2] = {0, 0};
  cholmod_common common;
  cholmod_factor* l = nullptr;
};

}  // namespace stir
