// Cholesky factors from CHOLMOD.
//
// cholmod_factorize permutes and transposes the matrix on every call. Here that is done once, for
// the pattern; each set of values is scattered straight to its place and handed to the routines
// underneath, cholmod_super_numeric and cholmod_rowfac, or to a NarrowFactor.
#pragma once

#include <cholmod.h>

#include <climits>

#include "factorization.h"
#include "narrow.h"
#include "triangular.h"

namespace stir {

class Cholesky final : public Factorization {
 public:
  Cholesky(int n, const int* rowStart, const int* columns, Ordering ordering, bool indefinite);
  ~Cholesky() override;

  void analyze() override;
  void setValues(const double* lower) override;
  int factor() override;
  void setRightHandSide(const double* b) override;
  void solve() override;
  void getSolution(double* x) const override;

  // Makes room for a set of values. It is not part of an analysis, which may serve only to learn
  // the cost.
  void prepare();

  // The k-th of the caller's values, after prepare.
  double& value(size_t k) { return given[place.empty() ? k : place[k]]; }

  // Replaces b by the solution, for a double or a Pair.
  template <class T>
  void solveInPlace(T* b) {
    T* permuted = reinterpret_cast<T*>(workFor(sizeof(T) / sizeof(double)));
    for (int k = 0; k < n; k++) permuted[k] = b[order()[k]];
    solveTriangles(*l, permuted, permuted + n);
    for (int k = 0; k < n; k++) b[order()[k]] = permuted[k];
  }

  const bool indefinite;
  int mostNegative = INT_MAX;  // An indefinite factorization breaks down beyond so many pivots.

 private:
  enum Triangle { LOWER = -1, UPPER = 1 };

  const int* order() const { return static_cast<int*>(l->Perm); }
  double* workFor(size_t rightHandSides);
  cholmod_sparse matrix(Triangle triangle, int xtype);
  void check() const;
  void permutePattern();
  void placeInFactor();
  int factorSupernodal();
  int factorSimplicial();

  const int n;
  const Ordering ordering;

  Vector<int> start, index;
  Vector<int> place;  // Where each of the caller's values goes; empty if they stay in order.
  Vector<double> values, work;
  double* given = nullptr;  // `values`, or those of a narrow factor.
  std::unique_ptr<NarrowFactor> narrow;
  int tallest = 0;
  double noShift[2] = {0, 0};
  cholmod_common common;
  cholmod_factor* l = nullptr;
};

}  // namespace stir
