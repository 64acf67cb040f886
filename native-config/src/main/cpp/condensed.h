// Solves with an Arranged matrix, through the Cholesky factor of
// S = H + diag(d) + J' diag(1 / (e + delta)) J. Condensed.java has the contracts, and the order of
// the calls.
#pragma once

#include <memory>

#include "arranged.h"
#include "cholesky.h"

namespace stir {

class Condensed final : public Analysed {
 public:
  // What factor returns beside 0 and BREAKDOWN, if the long rows depend on the others.
  static constexpr int DEPENDENT = 1;

  Condensed(int n, Pattern hessian, Pattern jacobian, int longest);

  void analyze() override;
  // Makes room for the values, and returns the number of groups.
  int prepare();

  void load(int part, const double* h, const double* d, const double* j, const double* e,
            double share);
  int tasks(int step) override { return simplicial() ? 0 : supernodes->tasks(step); }
  void run(int step, int task) override { supernodes->run(step, task); }
  int factor() override;

  // A solve condenses for each group, then for the top, and expands likewise. These take two
  // vectors, or one if the second is null.
  void condense(int part, const double* first, const double* second);
  void expand(int part, double* x, double* y);

  void multiply(int part, const double* v, double* product, double* sizes) {
    matrix->multiply(part, v, product, sizes, work.data());
  }

 private:
  Cholesky* simplicial() const { return (useSigned ? signedFactor : definiteFactor).get(); }
  int firstLongRow() const { return matrix->firstRow.back(); }
  int longRows() const { return matrix->jacobian.count() - firstLongRow(); }
  // Whether the groups' sweeps go with their passes over the matrix.
  bool sweepsByGroups() const { return !simplicial() && longRows() == 0; }

  std::unique_ptr<Cholesky> ordered(Ordering chosen, bool indefinite) const;
  double delta(int row, double share) const;
  void fill(const Supernode& node, const int* position) const;
  int excessNegatives();
  int factorComplement();

  template <class T>
  void solveWithS(T* x);
  template <class T>
  void solveForLongRows(T* x, T* multipliers) const;
  template <class T, class Source>
  void condense(int part, Source rhs);
  template <class T, class Sink>
  void expand(int part, Sink put);

  const int n, longest;
  Pattern hessian, jacobian;  // As given, until they are arranged for good.
  Layout unchanged;
  std::unique_ptr<Arranged> matrix;

  Pattern pattern;  // That of S, where a simplicial factor needs it.
  Ordering ordering = Ordering::AMD;
  // A definite S has one of the first two. A border is signed from the start, in the second.
  std::unique_ptr<Supernodal> supernodes;
  std::unique_ptr<Cholesky> definiteFactor, signedFactor;
  bool useSigned = false;
  Vector<double> weights;  // 1 / (e + delta).
  Vector<double> shifted;  // d, as it is factored.

  // For the long rows A: S^-1 A', and the dense L D L' of A S^-1 A' + diag(e).
  Vector<double> responses;
  std::vector<double> complement;

  // Room for two Pairs in each slot, and one in each row.
  Vector<double> work;
};

}  // namespace stir
