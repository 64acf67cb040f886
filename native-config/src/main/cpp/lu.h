// What KLU and UMFPACK share. Both read columns, so they are given A' and solve with its transpose.
#pragma once

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "factorization.h"

namespace stir {

template <class Index>
class Lu : public Factorization {
 public:
  Lu(int n, const int* rowStart, const int* columns) : n(n), start(n + 1), index(rowStart[n]) {
    std::copy_n(rowStart, n + 1, start.data());
    std::copy_n(columns, index.size(), index.data());
  }

  // Scales each row to a largest entry of one. The libraries then scale our columns, and a few
  // large rows would otherwise decide that scaling, and with it the pivots.
  void setValues(const double* given) override {
    values.resize(index.size());
    rowScale.resize(n);
    work.resize(n);
    usable = true;
    for (int i = 0; i < n; i++) {
      double largest = 0;
      for (Index k = start[i]; k < start[i + 1]; k++) {
        largest = std::max(largest, std::abs(given[k]));
        usable &= std::isfinite(given[k]);
      }
      usable &= largest >= DBL_MIN;
      rowScale[i] = 1 / largest;
      for (Index k = start[i]; k < start[i + 1]; k++) values[k] = given[k] * rowScale[i];
    }
  }

  int factor() override { return usable && factorValues() ? 0 : BREAKDOWN; }

  void setRightHandSide(const double* b) override {
    for (int i = 0; i < n; i++) work[i] = b[i] * rowScale[i];
  }

  void getSolution(double* x) const override { std::copy_n(work.data(), n, x); }

 protected:
  // False if the matrix is singular.
  virtual bool factorValues() = 0;

  const int n;
  Vector<Index> start, index;
  Vector<double> values, work;

 private:
  Vector<double> rowScale;
  bool usable = false;
};

}  // namespace stir
