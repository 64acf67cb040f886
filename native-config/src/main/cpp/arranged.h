// The matrix of a Newton step with rows,
//
//   [ H + diag(d)     J'     ]
//   [      J       -diag(e)  ],
//
// in the Layout of the factor of S = H + diag(d) + J' W J. The variables of a short row of J lie on
// one path of the elimination tree, so the row belongs to the part of its first. Passes over the
// matrix take the groups in any order or at once, and then the top.
#pragma once

#include <cmath>

#include "layout.h"
#include "supernode.h"

namespace stir {

// A sparse pattern by rows.
struct Pattern {
  Pattern() = default;
  Pattern(int count, const int* start, const int* columns);
  int count() const { return int(start.size()) - 1; }
  int length(int i) const { return start[i + 1] - start[i]; }

  Vector<int> start, columns;
};

// A sparse matrix whose columns are slots.
struct Rows : Pattern {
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

  void load(int first, int end, const double* given) {
    for (int k = start[first]; k < start[end]; k++) values[k] = given[sources[k]];
  }

  Vector<int> sources;  // Where each entry is among the caller's.
  Vector<double> values;
};

class Arranged {
 public:
  // Takes the caller's patterns: H as a lower triangle, which may have a border beyond n.
  Arranged(int n, const Pattern& h, const Pattern& j, int longest, const Layout& layout);

  // The lower triangle of S by columns, each of which begins with its diagonal.
  Pattern condensedPattern() const;

  void load(int part, const double* h, const double* d, const double* j, const double* e);

  // Calls add(slot, term) for the terms of a column of S, and returns its diagonal without d.
  template <class Add>
  double addColumn(int c, const double* weights, double guard, Add add) const {
    const int* columns = jacobian.columns.data();
    const double* values = jacobian.values.data();
    for (int k = hessian.start[c] + 1; k < hessian.start[c + 1]; k++) {
      add(hessian.columns[k], hessian.values[k]);
    }
    double squares = 0;
    for (int p = useStart[c]; p < useStart[c + 1]; p++) {
      const auto [row, own] = uses[p];
      const double factor = weights[row] * values[own];
      for (int k = own + 1, end = jacobian.start[row + 1]; k < end; k++) {
        add(columns[k], factor * values[k]);
      }
      squares += factor * values[own];
    }
    return hessian.values[hessian.start[c]] + (1 + guard) * squares;
  }

  // Writes a vector of slots and then rows in the caller's order. One thread does that for all
  // parts, whose entries alternate there: two would keep taking the same cache lines from each
  // other.
  template <class T, class Sink>
  void collect(const T* x, Sink put) const {
    for (int c = 0; c < n; c++) put(layout.order[c], x[c]);
    const T* ofRows = x + layout.slots();
    for (int r = 0; r < jacobian.count(); r++) put(n + rowOrder[r], ofRows[r]);
  }

  // Unless it is null, `sizes` gets the summed magnitudes of each entry's terms. `work` has room
  // for two Pairs in each slot, and one in each row.
  void multiply(int part, const double* v, double* product, double* sizes, double* work) const;

  const int n;
  const Layout& layout;
  Rows hessian;               // The upper triangle; each row begins with its diagonal.
  Rows jacobian;              // The short rows by their first slots, and then the long ones.
  std::vector<int> firstRow;  // Of each part, and of the long rows.
  Vector<int> rowOrder;       // The caller's number for each row.
  Vector<double> diagonal, rowDiagonal;

 private:
  // An entry of a short row of J.
  struct Use {
    int row, position;
  };

  void arrangeHessian(const Pattern& h, const Vector<int>& position);
  void orderRows(const Pattern& j, const Vector<int>& position, int longest);
  void arrangeJacobian(const Pattern& j, const Vector<int>& position);
  void listUses();
  template <class T>
  void eliminateBorder(T* x) const;
  template <class T, class Sink>
  void multiplyBy(int part, const double* v, T* y, Sink put) const;

  Vector<int> useStart;
  Vector<Use> uses;
};

}  // namespace stir
