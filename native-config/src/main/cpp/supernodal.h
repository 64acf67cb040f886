// A Cholesky factor with the supernodes of CHOLMOD's analysis, in a Layout. It starts no threads:
// its work comes in tasks, which the caller may run at once.
#pragma once

#include <cholmod.h>

#include <atomic>
#include <functional>

#include "layout.h"
#include "triangular.h"

namespace stir {

class Supernodal {
 public:
  // Writes a supernode's columns of the matrix, given the position of each slot among its rows.
  using Fill = std::function<void(const Supernode&, const int* position)>;

  Supernodal(const cholmod_factor& symbolic, Fill fill);

  // The supernode of each slot, and where `values` holds an entry in a column of that supernode.
  Vector<int> owners() const;
  int placeOf(int row, int column, int owner) const;

  // A factorization runs the tasks of step 0, then those of step 1, until a step has none.
  int tasks(int step);
  void run(int step, int task);
  bool isDefinite() const { return !failed; }

  // A solve sweeps down each group, then solves for the top, then sweeps up each group. It takes
  // a vector of slots whose copies of the top hold only what is to be added to it.
  template <class T>
  void down(int part, T* x) {
    Sweeps<T>::down(firstOf(part), firstOf(part + 1), x, scratch<T>(part));
  }
  template <class T>
  void solveTop(T* x) {
    layout.merge(x);
    down(layout.groups, x);
    up(layout.groups, x);
    layout.spread(x);
  }
  template <class T>
  void up(int part, T* x) {
    Sweeps<T>::up(firstOf(part), firstOf(part + 1), x, scratch<T>(part));
  }
  template <class T>
  void solve(T* x) {
    for (int g = 0; g < layout.groups; g++) down(g, x);
    solveTop(x);
    for (int g = 0; g < layout.groups; g++) up(g, x);
  }

  Layout layout;
  Vector<double> values;

 private:
  // A supernode that updates another, and the first of its further rows that is a column there.
  struct Source {
    int node, from;
  };

  // GROUPS factors the groups, and RUN the supernodes from `first` to `end`. A large one of the top
  // is left for OPEN to fill, and is then shared by rows in UPDATE and DIVIDE.
  enum Kind { GROUPS, RUN, OPEN, UPDATE, DIVIDE };
  struct Step {
    Kind kind;
    int tasks, first, end;
  };

  void arrange(const cholmod_factor& symbolic);
  void listSources();
  void plan();
  double updateWork(int s) const;
  void open(int s);
  void update(int s, int firstRow, int endRow, int task);
  void factorRange(int first, int end, int task);

  const Supernode* firstOf(int part) const { return nodes.data() + firstNode[part]; }
  template <class T>
  T* scratch(int task) {
    return reinterpret_cast<T*>(work.data() + task * workPerTask);
  }

  const Fill fill;
  Vector<Supernode> nodes;
  std::vector<int> firstNode;  // Of each part, and the end.
  Vector<int> rows, position, sourceStart;
  Vector<Source> sources;
  std::vector<Step> steps;
  Vector<double> work;
  size_t workPerTask = 0;
  std::atomic<bool> failed{false};
};

}  // namespace stir
