#include "narrow.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "supernode.h"
#include "triangular.h"

namespace stir {
namespace {

// The rows `from` to `to` below the source's triangle are columns of the target.
struct Update {
  const Supernode &source, &target;
  int from, to;
  const int* position;

  double* targetColumn(int j) const { return target.column(source.rows[j] - target.first); }
  const double* below(int k) const { return source.column(k) + source.width; }
};

// Two columns at a time. What that writes above the diagonal is never read.
template <int WIDTH>
void applyNarrow(const Update& update) {
  const int* rows = update.source.rows;
  const int depth = update.source.depth;
  const double* columns[WIDTH];
  for (int k = 0; k < WIDTH; k++) columns[k] = update.below(k);
  int j = update.from;
  for (; j + 1 < update.to; j += 2) {
    double *first = update.targetColumn(j), *second = update.targetColumn(j + 1);
    Pair factors[WIDTH];
    for (int k = 0; k < WIDTH; k++) factors[k] = Pair{columns[k][j], columns[k][j + 1]};
    for (int i = j; i < depth; i++) {
      Pair sum = columns[0][i] * factors[0];
      for (int k = 1; k < WIDTH; k++) sum += columns[k][i] * factors[k];
      const int place = update.position[rows[i]];
      const double one = first[place] - sum[0], other = second[place] - sum[1];
      first[place] = one;
      second[place] = other;
    }
  }
  if (j < update.to) {
    double* last = update.targetColumn(j);
    double factors[WIDTH];
    for (int k = 0; k < WIDTH; k++) factors[k] = columns[k][j];
    for (int i = j; i < depth; i++) {
      double sum = columns[0][i] * factors[0];
      for (int k = 1; k < WIDTH; k++) sum += columns[k][i] * factors[k];
      last[update.position[rows[i]]] -= sum;
    }
  }
}

// Takes off y the leading columns, from a row on, each times its entry in that row.
void subtractColumns(const Supernode& node, int columns, int row, double* y) {
  const int height = node.width + node.depth;
  int k = 0;
  for (; k + BLOCK <= columns; k += BLOCK) {
    const double* a = node.column(k) + row;
    const double factors[BLOCK] = {a[0], a[height], a[2 * height], a[3 * height]};
    subtractFour(height - row, a, height, factors, y);
  }
  for (; k < columns; k++) {
    subtractMultiple(height - row, node.column(k)[row], node.column(k) + row, y);
  }
}

void apply(const Update& update, double* sums) {
  const Supernode& source = update.source;
  if (withNarrowWidth(source.width, [&](auto width) { applyNarrow<width()>(update); })) return;
  for (int j = update.from; j < update.to; j++) {
    std::fill(sums + j, sums + source.depth, 0);
    subtractColumns(source, source.width, source.width + j, sums + j);
    double* column = update.targetColumn(j);
    for (int i = j; i < source.depth; i++) column[update.position[source.rows[i]]] += sums[i];
  }
}

bool factorPanel(const Supernode& node) {
  for (int j = 0; j < node.width; j++) {
    double* column = node.column(j);
    subtractColumns(node, j, j, column + j);
    if (!(column[j] > 0 && column[j] <= DBL_MAX)) return false;
    const double inverse = 1 / (column[j] = std::sqrt(column[j]));
    for (int i = j + 1; i < node.width + node.depth; i++) column[i] *= inverse;
  }
  return true;
}

}  // namespace

NarrowFactor::NarrowFactor(cholmod_factor& l)
    : l(l),
      owner(l.n),
      position(l.n),
      head(l.nsuper),
      next(l.nsuper),
      done(l.nsuper),
      sums(tallestSupernode(l)) {
  for (size_t s = 0; s < l.nsuper; s++) {
    const Supernode node(l, s);
    std::fill_n(&owner[node.first], node.width, s);
  }
}

int NarrowFactor::placeOf(int row, int column) const {
  const Supernode node(l, owner[column]);
  const int* rows = node.rows - node.width;
  const int height = node.width + node.depth;
  return node.offset + (column - node.first) * height +
         (std::lower_bound(rows, rows + height, row) - rows);
}

void NarrowFactor::enqueue(int s, int reached) {
  const Supernode node(l, s);
  if (reached < node.depth) {
    done[s] = reached;
    next[s] = std::exchange(head[owner[node.rows[reached]]], s);
  }
}

bool NarrowFactor::factor() {
  std::fill(head.begin(), head.end(), -1);
  for (size_t s = 0; s < l.nsuper; s++) {
    const Supernode target(l, s);
    for (int i = 0; i < target.width + target.depth; i++) {
      position[target.rows[i - target.width]] = i;
    }
    for (int d = head[s], following; d >= 0; d = following) {
      following = next[d];
      const Supernode source(l, d);
      int to = done[d] + 1;
      while (to < source.depth && source.rows[to] < target.first + target.width) to++;
      apply({source, target, done[d], to, position.data()}, sums.data());
      enqueue(d, to);
    }
    if (!factorPanel(target)) return false;
    enqueue(s, 0);
  }
  return true;
}

}  // namespace stir
