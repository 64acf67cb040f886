#include "supernodal.h"

#include <numeric>

#include "panels.h"

namespace stir {
namespace {

// What a solve spends on a column beside its entries in the factor, counted in such entries.
constexpr double WORK_PER_COLUMN = 20;
// Updates with fewer multiplications are done before a second thread has woken.
constexpr double LEAST_SHARED_UPDATE = 3e6;
// A thinner slice of rows would slow the BLAS down.
constexpr int LEAST_SLICE = 96;

// CHOLMOD's supernodes.
struct Symbolic {
  explicit Symbolic(const cholmod_factor& l)
      : count(l.nsuper),
        first(static_cast<int*>(l.super)),
        rowStart(static_cast<int*>(l.pi)),
        rows(static_cast<int*>(l.s)) {}

  int width(int s) const { return first[s + 1] - first[s]; }
  int height(int s) const { return rowStart[s + 1] - rowStart[s]; }

  Vector<Branch> tree() const {
    Vector<int> owner(first[count]);
    Vector<Branch> branches(count);
    for (int s = count - 1; s >= 0; s--) {
      std::fill_n(&owner[first[s]], width(s), s);
      branches[s] = {height(s) > width(s) ? owner[rows[rowStart[s] + width(s)]] : -1, width(s),
                     width(s) * (height(s) - width(s) / 2 + WORK_PER_COLUMN)};
    }
    return branches;
  }

  const int count, *first, *rowStart, *rows;
};

// The first row of one of so many equal slices.
int slice(int rows, int k, int count) { return int64_t(rows) * k / count; }

}  // namespace

Supernodal::Supernodal(const cholmod_factor& symbolic, Fill fill)
    : layout(symbolic.n), fill(std::move(fill)) {
  arrange(symbolic);
  size_t entries = 0;
  workPerTask = PANEL * PANEL;
  for (const Supernode& node : nodes) {
    entries += size_t(node.width) * node.height();
    workPerTask = std::max(workPerTask, 2 * size_t(node.height()));
  }
  listSources();
  values.resize(entries);
  double* next = values.data();
  for (Supernode& node : nodes) {
    node.values = std::exchange(next, next + size_t(node.width) * node.height());
  }
  work.resize((MOST_TASKS + 1) * workPerTask);
  position.resize(layout.slots());
  plan();
}

// Sorts the supernodes by their parts, and cuts the wide ones into panels.
void Supernodal::arrange(const cholmod_factor& symbolic) {
  const Symbolic given(symbolic);
  Vector<int> parts, renumbered(symbolic.n);
  layout.groups = divideTree(given.tree(), parts);
  layout.start.assign(layout.groups + 2, 0);
  size_t panels = 0;
  for (int s = 0; s < given.count; s++) {
    layout.start[parts[s] + 1] += given.width(s);
    panels += (given.width(s) + PANEL - 1) / PANEL;
  }
  std::partial_sum(layout.start.begin(), layout.start.end(), layout.start.begin());
  std::vector<int> next = layout.start;
  for (int s = 0; s < given.count; s++) {
    for (int c = given.first[s]; c < given.first[s + 1]; c++) {
      layout.order[renumbered[c] = next[parts[s]]++] = static_cast<int*>(symbolic.Perm)[c];
    }
  }
  rows.resize(given.rowStart[given.count]);
  nodes.reserve(panels);
  int* own = rows.data();
  for (int part = 0; part <= layout.groups; part++) {
    firstNode.push_back(nodes.size());
    for (int s = 0; s < given.count; s++) {
      if (parts[s] != part) continue;
      for (int i = 0; i < given.height(s); i++) {
        own[i] = layout.slot(renumbered[given.rows[given.rowStart[s] + i]], part);
      }
      for (int k = 0, count = (given.width(s) + PANEL - 1) / PANEL; k < count; k++) {
        const int from = slice(given.width(s), k, count), to = slice(given.width(s), k + 1, count);
        nodes.push_back({own[from], to - from, given.height(s) - to, own + to, nullptr});
      }
      own += given.height(s);
    }
  }
  firstNode.push_back(nodes.size());
}

Vector<int> Supernodal::owners() const {
  Vector<int> owner(layout.slots());
  for (size_t s = 0; s < nodes.size(); s++) std::fill_n(&owner[nodes[s].first], nodes[s].width, s);
  layout.spread(owner.data());
  return owner;
}

void Supernodal::listSources() {
  const int count = nodes.size();
  const Vector<int> owner = owners();
  auto forEachUpdate = [&](auto visit) {
    for (int s = 0; s < count; s++) {
      for (int i = 0, last = -1; i < nodes[s].depth; i++) {
        const int target = owner[nodes[s].rows[i]];
        if (std::exchange(last, target) != target) visit(target, Source{s, i});
      }
    }
  };
  sourceStart.assign(count + 2, 0);
  forEachUpdate([&](int target, Source) { sourceStart[target + 2]++; });
  std::partial_sum(sourceStart.begin(), sourceStart.end(), sourceStart.begin());
  sources.resize(sourceStart.back());
  forEachUpdate([&](int target, Source source) { sources[sourceStart[target + 1]++] = source; });
}

// An estimate, for which the rows of a source are spread evenly over the target's.
double Supernodal::updateWork(int s) const {
  const Supernode& target = nodes[s];
  double sum = double(target.width) * target.width * target.depth;
  for (int k = sourceStart[s]; k < sourceStart[s + 1]; k++) {
    const double reached = nodes[sources[k].node].depth - sources[k].from;
    sum += nodes[sources[k].node].width * reached * reached * target.width / target.height();
  }
  return sum;
}

void Supernodal::plan() {
  if (layout.groups > 0) steps.push_back({GROUPS, layout.groups, 0, 0});
  const int end = nodes.size();
  int first = firstNode[layout.groups];
  for (int s = first; s < end; s++) {
    if (nodes[s].depth > 0 && updateWork(s) >= LEAST_SHARED_UPDATE) {
      const int slices = std::clamp(nodes[s].depth / LEAST_SLICE, 1, MOST_TASKS - 1);
      steps.push_back({OPEN, 1, first, s});
      steps.push_back({UPDATE, slices + 1, s, s});
      steps.push_back({DIVIDE, std::max(2, slices), s, s});
      first = s + 1;
    }
  }
  steps.push_back({RUN, 1, first, end});
}

int Supernodal::placeOf(int row, int column, int owner) const {
  const Supernode& node = nodes[owner];
  const int* first = node.rows - node.width;
  const int* found = std::partition_point(first, node.rows + node.depth,
                                          [&](int slot) { return layout.columnOf(slot) < row; });
  return node.column(column - node.first) - values.data() + (found - first);
}

int Supernodal::tasks(int step) {
  if (step == 0) failed = false;
  return size_t(step) < steps.size() && !failed ? steps[step].tasks : 0;
}

void Supernodal::run(int step, int task) {
  const auto [kind, count, first, end] = steps[step];
  if (kind == GROUPS) return factorRange(firstNode[task], firstNode[task + 1], task);
  factorRange(first, end, task);
  if (kind == RUN) return;
  const Supernode& node = nodes[end];
  if (kind == OPEN) {
    open(end);
  } else if (kind == DIVIDE) {
    divideRows(node, slice(node.depth, task, count), slice(node.depth, task + 1, count));
  } else if (task > 0) {
    update(end, node.width + slice(node.depth, task - 1, count - 1),
           node.width + slice(node.depth, task, count - 1), task);
  } else {
    update(end, 0, node.width, task);
    if (!factorTriangle(node)) failed = true;
  }
}

void Supernodal::open(int s) {
  const Supernode& node = nodes[s];
  const int* own = node.rows - node.width;
  const int copies = s < firstNode[layout.groups] ? 0 : layout.groups;
  for (int copy = 0; copy <= copies; copy++) {
    int* shifted = position.data() + copy * layout.topSize();
    for (int i = 0; i < node.height(); i++) shifted[own[i]] = i;
  }
  fill(node, position.data());
}

// Applies all earlier supernodes to some rows of an opened one.
void Supernodal::update(int s, int firstRow, int endRow, int task) {
  const Supernode& target = nodes[s];
  for (int k = sourceStart[s]; k < sourceStart[s + 1]; k++) {
    const Supernode& source = nodes[sources[k].node];
    const int from = sources[k].from;
    auto reaching = [&](int row) -> int {
      if (row == 0 || row == target.height()) return row == 0 ? from : source.depth;
      auto above = [&](int slot) { return position[slot] < row; };
      return std::partition_point(source.rows + from, source.rows + source.depth, above) -
             source.rows;
    };
    int to = from + 1;
    while (to < source.depth && position[source.rows[to]] < target.width) to++;
    Update{source, target, position.data(), from, to, reaching(firstRow), reaching(endRow)}.apply(
        scratch<double>(task));
  }
}

void Supernodal::factorRange(int first, int end, int task) {
  for (int s = first; s < end && !failed.load(std::memory_order_relaxed); s++) {
    open(s);
    update(s, 0, nodes[s].height(), task);
    if (!factorPanel(nodes[s])) failed = true;
  }
}

}  // namespace stir
