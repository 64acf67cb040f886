// The order of a factor's columns: groups of subtrees that can be worked on at once, then the top
// of the elimination tree.
//
// A group meets only its own columns and the top's. A vector therefore has a slot for each column,
// and further slots that are each group's private copy of the top. The groups follow from the
// pattern alone, so results do not depend on who works on them.
#pragma once

#include <algorithm>
#include <utility>

#include "factorization.h"

namespace stir {

// The most tasks into which any work is divided.
constexpr int MOST_TASKS = 8;

struct Layout {
  // Keeps the order, and has no groups.
  explicit Layout(int n);

  int size() const { return start.back(); }
  int topSize() const { return size() - start[groups]; }
  int slots() const { return size() + groups * topSize(); }

  // A part is a group, or with the number `groups` the top.
  int slot(int column, int part) const {
    return column < start[groups] || part == groups ? column : column + (part + 1) * topSize();
  }
  int columnOf(int slot) const {
    return slot < size() ? slot : start[groups] + (slot - size()) % topSize();
  }

  // Visits each column of the top with a group's slot for it; nothing for the top itself.
  template <class Visit>
  void forEachCopy(int part, Visit visit) const {
    const int end = part < groups ? size() : 0, shift = (part + 1) * topSize();
    for (int c = start[groups]; c < end; c++) visit(c, c + shift);
  }

  // Moves what the groups have added to their copies into the top.
  template <class T>
  void merge(T* x) const {
    for (int g = 0; g < groups; g++) {
      forEachCopy(g, [&](int c, int copy) { x[c] += std::exchange(x[copy], T{}); });
    }
  }

  template <class T>
  void spread(T* x) const {
    for (int g = 0; g < groups; g++) forEachCopy(g, [&](int c, int copy) { x[copy] = x[c]; });
  }

  int groups = 0;
  std::vector<int> start;  // The first column of each part, and the end.
  Vector<int> order;       // The caller's number for each column.
};

// A supernode in the elimination tree. Parents follow their children, and a root's is -1.
struct Branch {
  int parent, width;
  double work;
};

// Sets the part of each supernode, and returns the number of groups. The heaviest group is first.
int divideTree(const Vector<Branch>& tree, Vector<int>& parts);

}  // namespace stir
