// The matrix of a Newton step with rows,
//
//   [ H + diag(d)     J'     ]
//   [      J       -diag(e)  ],
//
// through the Cholesky factor of S = H + diag(d) + J' diag(1 / (e + delta)) J. Condensed.java has
// the contracts.
#pragma once

#include <memory>

#include "cholesky.h"

namespace stir {

// A sparse matrix by rows, with increasing columns.
struct Rows {
  Rows() = default;
  Rows(int count, const int* start, const int* columns);
  int count() const { return int(start.size()) - 1; }
  int length(int i) const { return start[i + 1] - start[i]; }

  template <class T>
  T dot(int i, const T* v) const {
    T sum{};
    for (int k = start[i]; k < start[i + 1]; k++) sum += values[k] * v[columns[k]];
    return sum;
  }

  template <class T>
  void add(int i, T factor, T* v) const {
    for (int k = start[i]; k < start[i + 1]; k++) v[columns[k]] += values[k] * factor;
  }

  Vector<int> start, columns;
  Vector<double> values;
};

class Condensed final : public Analysed {
 public:
  // What factor returns beside 0 and BREAKDOWN, if the long rows depend on the others.
  static constexpr int DEPENDENT = 1;

  Condensed(int n, Rows hessian, Rows jacobian, int longest);

  void analyze() override;
  void setValues(const double* h, const double* d, const double* j, const double* e);
  int factor(double share);

  // These take two right-hand sides, or one if the second is null.
  void setRightHandSides(const double* first, const double* second);
  void solve();
  void getSolutions(const double* first, const double* second, double* x, double* y);

  // Unless it is null, `sizes` gets the summed magnitudes of each entry's terms.
  void multiply(const double* v, double* product, double* sizes) const;

 private:
  // An entry of a short row of J.
  struct Use {
    int row, position;
  };

  bool isLong(int i) const { return jacobian.length(i) > longest; }
  void listUses();
  void findPattern();
  std::unique_ptr<Cholesky> ordered(Ordering chosen, bool indefinite) const;
  void weigh(double share);
  void assemble();
  int excessNegatives();
  int factorComplement();

  template <class T, class Source>
  void condense(Source rhs);
  template <class T>
  void solveCondensed();
  template <class T, class Source, class Sink>
  void expand(Source rhs, Sink put);
  template <bool SIZES>
  void multiplyBy(const double* v, double* product, double* sizes) const;

  const int n, m;
  const int order;  // That of S: n, and the Hessian's border.
  const int longest;
  Rows hessian, jacobian;
  Vector<double> diagonal, rowDiagonal;

  Vector<int> useStart;
  Vector<Use> uses;
  Rows pattern;  // The lower triangle of S, without values.
  std::unique_ptr<Cholesky> cholesky;
  std::unique_ptr<Cholesky> spare;  // Of L L' and L D L', the one that is not in use.
  Ordering ordering = Ordering::AMD;
  Vector<double> weights;  // 1 / (e + delta), and 0 for a long row.
  Vector<double> shifted;  // d, as it is factored.

  // For the long rows A: S^-1 A', and the dense L D L' of A S^-1 A' + diag(e).
  std::vector<int> longRows;
  Vector<double> responses;
  std::vector<double> complement;

  // Room for `order` Pairs, and one for each long row.
  Vector<double> work;
  bool paired = false;
};

}  // namespace stir
