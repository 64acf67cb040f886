#include "layout.h"

#include <numeric>
#include <queue>

namespace stir {
namespace {

// Less work, in entries of a factor, is done before a second thread has woken.
constexpr double LEAST_SHARED_WORK = 2e5;
// The division is chosen as if for so many threads, and must leave at most this share of the time.
constexpr int THREADS = 4;
constexpr double WORTH_DIVIDING = 0.85;

// Moves the root of the heaviest subtree to the top, again and again, and keeps the best state.
std::vector<int> chooseTop(const Vector<Branch>& tree, const std::vector<double>& below) {
  const int count = tree.size();
  std::vector<int> child(count + 1, -1), sibling(count), top;
  double columns = 0;
  for (int s = 0; s < count; s++) {
    sibling[s] = std::exchange(child[tree[s].parent < 0 ? count : tree[s].parent], s);
    columns += tree[s].width;
  }
  std::priority_queue<std::pair<double, int>> subtrees;
  const double total = below[count];
  double best = WORTH_DIVIDING * total, serial = 0;
  int kept = -1;
  for (int opened = count; serial < best && columns >= 0;) {
    for (int s = child[opened]; s >= 0; s = sibling[s]) subtrees.emplace(below[s], s);
    if (subtrees.empty()) break;
    const double time = serial + std::max(subtrees.top().first, (total - serial) / THREADS);
    if (time < best) best = time, kept = top.size();
    if (subtrees.top().first <= (total - serial) / THREADS) break;
    opened = subtrees.top().second;
    subtrees.pop();
    top.push_back(opened);
    serial += tree[opened].work;
    // The copies of the top may at most double a vector.
    columns -= MOST_TASKS * tree[opened].width;
  }
  top.resize(kept < 0 ? count : kept);
  if (kept < 0) std::iota(top.begin(), top.end(), 0);
  return top;
}

}  // namespace

Layout::Layout(int n) : start{0, n}, order(n) { std::iota(order.begin(), order.end(), 0); }

int divideTree(const Vector<Branch>& tree, Vector<int>& parts) {
  const int count = tree.size();
  std::vector<double> below(count + 1);
  for (int s = 0; s < count; s++) {
    below[tree[s].parent < 0 ? count : tree[s].parent] += below[s] += tree[s].work;
  }
  parts.assign(count, 0);
  if (below[count] < LEAST_SHARED_WORK) return 0;

  std::vector<bool> inTop(count);
  for (int s : chooseTop(tree, below)) inTop[s] = true;
  std::vector<int> roots;
  for (int s = 0; s < count; s++) {
    if (!inTop[s] && (tree[s].parent < 0 || inTop[tree[s].parent])) roots.push_back(s);
  }
  std::stable_sort(roots.begin(), roots.end(), [&](int a, int b) { return below[a] > below[b]; });
  std::vector<double> loads(std::min<size_t>(MOST_TASKS, roots.size()));
  for (int s : roots) {
    parts[s] = std::min_element(loads.begin(), loads.end()) - loads.begin();
    loads[parts[s]] += below[s];
  }
  for (int s = count - 1; s >= 0; s--) {
    const int parent = tree[s].parent;
    parts[s] = inTop[s] ? loads.size() : parent < 0 || inTop[parent] ? parts[s] : parts[parent];
  }
  return loads.size();
}

}  // namespace stir
