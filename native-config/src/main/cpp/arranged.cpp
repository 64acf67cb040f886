#include "arranged.h"

#include <climits>
#include <cstdint>
#include <numeric>

namespace stir {
namespace {

// A product with sizes runs on Pairs of a number and its magnitude.
template <class T>
T lifted(double value) {
  if constexpr (std::is_same_v<T, Pair>) {
    return Pair{value, std::abs(value)};
  } else {
    return value;
  }
}

// Adds `own` times some entries to their columns in y, and returns their products with x.
template <class T>
T multiplyBothWays(const Rows& rows, int from, int to, T own, const T* x, T* y) {
  const int* columns = rows.columns.data();
  const double* values = rows.values.data();
  T sum{};
  for (int k = from; k < to; k++) {
    const T entry = lifted<T>(values[k]);
    sum += entry * x[columns[k]];
    y[columns[k]] += entry * own;
  }
  return sum;
}

}  // namespace

Pattern::Pattern(int count, const int* givenStart, const int* givenColumns)
    : start(count + 1), columns(givenStart[count]) {
  std::copy_n(givenStart, start.size(), start.data());
  std::copy_n(givenColumns, columns.size(), columns.data());
}

Arranged::Arranged(int n, const Pattern& h, const Pattern& j, int longest, const Layout& layout)
    : n(n), layout(layout), diagonal(h.count()), rowDiagonal(j.count()) {
  Vector<int> position(h.count());
  for (int c = 0; c < h.count(); c++) position[layout.order[c]] = c;
  arrangeHessian(h, position);
  orderRows(j, position, longest);
  arrangeJacobian(j, position);
  listUses();
  hessian.values.resize(h.columns.size());
  jacobian.values.resize(j.columns.size());
}

void Arranged::arrangeHessian(const Pattern& h, const Vector<int>& position) {
  auto forEachEntry = [&](auto visit) {
    for (int i = 0; i < h.count(); i++) visit(position[i], position[i], h.start[i + 1] - 1);
    for (int i = 0; i < h.count(); i++) {
      for (int k = h.start[i]; k < h.start[i + 1] - 1; k++) {
        const auto [low, high] = std::minmax(position[i], position[h.columns[k]]);
        visit(low, high, k);
      }
    }
  };
  Vector<int>& start = hessian.start;
  start.assign(h.count() + 2, 0);
  forEachEntry([&](int row, int, int) { start[row + 2]++; });
  std::partial_sum(start.begin(), start.end(), start.begin());
  hessian.columns.resize(h.columns.size());
  hessian.sources.resize(h.columns.size());
  forEachEntry([&](int row, int column, int k) {
    hessian.sources[start[row + 1]] = k;
    hessian.columns[start[row + 1]++] = column;
  });
  start.pop_back();
  for (int g = 0; g < layout.groups; g++) {
    for (int k = start[layout.start[g]]; k < start[layout.start[g + 1]]; k++) {
      hessian.columns[k] = layout.slot(hessian.columns[k], g);
    }
  }
}

// An empty row goes to the top.
void Arranged::orderRows(const Pattern& j, const Vector<int>& position, int longest) {
  const int order = layout.size();
  Vector<int> keys(j.count()), next(order + 3, 0);
  for (int i = 0; i < j.count(); i++) {
    keys[i] = order + (j.length(i) > longest);
    for (int k = j.start[i]; k < j.start[i + 1] && j.length(i) <= longest; k++) {
      keys[i] = std::min(keys[i], position[j.columns[k]]);
    }
    next[keys[i] + 1]++;
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  for (int part = 0; part <= layout.groups; part++) firstRow.push_back(next[layout.start[part]]);
  firstRow.push_back(next[order + 1]);
  rowOrder.resize(j.count());
  for (int i = 0; i < j.count(); i++) rowOrder[next[keys[i]]++] = i;
}

void Arranged::arrangeJacobian(const Pattern& j, const Vector<int>& position) {
  jacobian.start.resize(j.count() + 1);
  jacobian.columns.resize(j.columns.size());
  jacobian.sources.resize(j.columns.size());
  std::vector<int64_t> entries;
  int next = 0;
  for (int r = 0, part = 0; r < j.count(); r++) {
    while (part < layout.groups && r >= firstRow[part + 1]) part++;
    entries.clear();
    for (int k = j.start[rowOrder[r]]; k < j.start[rowOrder[r] + 1]; k++) {
      entries.push_back(int64_t(position[j.columns[k]]) << 32 | k);
    }
    if (!std::is_sorted(entries.begin(), entries.end())) std::sort(entries.begin(), entries.end());
    jacobian.start[r] = next;
    for (int64_t entry : entries) {
      jacobian.columns[next] = layout.slot(entry >> 32, part);
      jacobian.sources[next++] = entry & INT_MAX;
    }
  }
  jacobian.start.back() = next;
}

void Arranged::listUses() {
  auto forEachEntry = [&](auto visit) {
    for (int r = 0; r < firstRow.back(); r++) {
      for (int k = jacobian.start[r]; k < jacobian.start[r + 1]; k++) {
        visit(layout.columnOf(jacobian.columns[k]), Use{r, k});
      }
    }
  };
  useStart.assign(layout.size() + 2, 0);
  forEachEntry([&](int c, Use) { useStart[c + 2]++; });
  std::partial_sum(useStart.begin(), useStart.end(), useStart.begin());
  uses.resize(useStart.back());
  forEachEntry([&](int c, Use use) { uses[useStart[c + 1]++] = use; });
}

Pattern Arranged::condensedPattern() const {
  Pattern pattern;
  pattern.start.assign(layout.size() + 1, 0);
  pattern.columns.reserve(hessian.columns.size() + 2 * uses.size());
  Vector<int> seenIn(layout.size(), -1);
  for (int c = 0; c < layout.size(); c++) {
    auto once = [&](int slot) {
      const int row = layout.columnOf(slot);
      if (std::exchange(seenIn[row], c) != c) pattern.columns.push_back(row);
    };
    for (int k = hessian.start[c]; k < hessian.start[c + 1]; k++) once(hessian.columns[k]);
    for (int p = useStart[c]; p < useStart[c + 1]; p++) {
      for (int k = uses[p].position + 1; k < jacobian.start[uses[p].row + 1]; k++) {
        once(jacobian.columns[k]);
      }
    }
    if (pattern.columns.size() > INT_MAX) throw TOO_LARGE;
    pattern.start[c + 1] = pattern.columns.size();
  }
  return pattern;
}

void Arranged::load(int part, const double* h, const double* d, const double* j, const double* e) {
  const int endRow = part < layout.groups ? firstRow[part + 1] : jacobian.count();
  hessian.load(layout.start[part], layout.start[part + 1], h);
  jacobian.load(firstRow[part], endRow, j);
  for (int c = layout.start[part]; c < layout.start[part + 1]; c++) {
    diagonal[c] = c < n ? d[layout.order[c]] : 0;
  }
  for (int r = firstRow[part]; r < endRow; r++) rowDiagonal[r] = e[rowOrder[r]];
}

// A matrix with a border keeps the caller's order. This gives the border the values that zero its
// rows of the product.
template <class T>
void Arranged::eliminateBorder(T* x) const {
  std::fill(x + n, x + layout.size(), T{});
  for (int c = 0; c < n; c++) {
    for (int k = hessian.start[c + 1] - 1; hessian.columns[k] >= n; k--) {
      x[hessian.columns[k]] += lifted<T>(hessian.values[k]) * x[c];
    }
  }
  for (int c = n; c < layout.size(); c++) x[c] *= lifted<T>(-1 / hessian.values[hessian.start[c]]);
}

template <class T, class Sink>
void Arranged::multiplyBy(int part, const double* v, T* y, Sink put) const {
  T *ofRows = y + layout.slots(), *x = ofRows + jacobian.count();
  const int* order = layout.order.data();
  const int first = layout.start[part], end = std::min(n, layout.start[part + 1]);
  for (int c = first; c < end; c++) x[c] = lifted<T>(v[order[c]]);
  std::fill(y + first, y + layout.start[part + 1], T{});
  layout.forEachCopy(part,
                     [&](int c, int copy) { x[copy] = lifted<T>(v[order[c]]), y[copy] = T{}; });
  if (layout.size() > n) eliminateBorder(x);
  for (int c = first; c < end; c++) {
    const int k = hessian.start[c];
    const T sum = multiplyBothWays(hessian, k + 1, hessian.start[c + 1], x[c], x, y);
    y[c] += sum + (lifted<T>(hessian.values[k]) + lifted<T>(diagonal[c])) * x[c];
  }
  const bool top = part == layout.groups;
  const int endRow = top ? jacobian.count() : firstRow[part + 1];
  for (int r = firstRow[part]; r < endRow; r++) {
    const T own = lifted<T>(v[n + rowOrder[r]]);
    const T sum = multiplyBothWays(jacobian, jacobian.start[r], jacobian.start[r + 1], own, x, y);
    ofRows[r] = sum + lifted<T>(-rowDiagonal[r]) * own;
  }
  if (!top) return;
  layout.merge(y);
  collect(y, put);
}

void Arranged::multiply(int part, const double* v, double* product, double* sizes,
                        double* work) const {
  if (sizes) {
    multiplyBy(part, v, reinterpret_cast<Pair*>(work),
               [=](int k, Pair both) { product[k] = both[0], sizes[k] = both[1]; });
  } else {
    multiplyBy(part, v, work, [=](int k, double entry) { product[k] = entry; });
  }
}

}  // namespace stir
