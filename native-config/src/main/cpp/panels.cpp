#include "panels.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

extern "C" {
void dgemm_(const char*, const char*, const int* m, const int* n, const int* k, const double* alpha,
            const double* a, const int* lda, const double* b, const int* ldb, const double* beta,
            double* c, const int* ldc);
void dtrsm_(const char*, const char*, const char*, const char*, const int* m, const int* n,
            const double* alpha, const double* a, const int* lda, double* b, const int* ldb);
void dpotrf_(const char*, const int* n, double* a, const int* lda, int* info);
}

namespace stir {
namespace {

// From so many multiplications on, a call of the BLAS pays: for a product, and for a panel.
constexpr double LEAST_PRODUCT = 2000;
constexpr double LEAST_PANEL = 20000;
constexpr double ZERO = 0, ONE = 1, MINUS_ONE = -1;

double* targetColumn(const Update& update, int j) {
  return update.target.column(update.position[update.source.rows[j]]);
}

const double* below(const Supernode& node, int k) { return node.column(k) + node.width; }

// Applies some columns of the source, to two of the target's at a time. What that writes above the
// diagonal is never read.
template <int WIDTH>
void applyNarrow(const Update& update, int firstColumn) {
  const int *rows = update.source.rows, *position = update.position;
  const int end = update.endRow;
  const double* columns[WIDTH];
  for (int k = 0; k < WIDTH; k++) columns[k] = below(update.source, firstColumn + k);
  int j = update.from;
  for (; j + 1 < update.to; j += 2) {
    double *first = targetColumn(update, j), *second = targetColumn(update, j + 1);
    Pair factors[WIDTH];
    for (int k = 0; k < WIDTH; k++) factors[k] = Pair{columns[k][j], columns[k][j + 1]};
    for (int i = std::max(j, update.firstRow); i < end; i++) {
      Pair sum = columns[0][i] * factors[0];
      for (int k = 1; k < WIDTH; k++) sum += columns[k][i] * factors[k];
      const int place = position[rows[i]];
      const double one = first[place] - sum[0], other = second[place] - sum[1];
      first[place] = one;
      second[place] = other;
    }
  }
  if (j < update.to) {
    double* last = targetColumn(update, j);
    double factors[WIDTH];
    for (int k = 0; k < WIDTH; k++) factors[k] = columns[k][j];
    for (int i = std::max(j, update.firstRow); i < end; i++) {
      double sum = columns[0][i] * factors[0];
      for (int k = 1; k < WIDTH; k++) sum += columns[k][i] * factors[k];
      last[position[rows[i]]] -= sum;
    }
  }
}

bool isUnbroken(const Update& update, int first, int end) {
  const int* rows = update.source.rows;
  return update.position[rows[end - 1]] - update.position[rows[first]] == end - 1 - first;
}

void applyWide(const Update& update, double* products) {
  const Supernode& source = update.source;
  const double* a = below(source, 0);
  const int columns = update.to - update.from, stride = source.height();
  if (isUnbroken(update, update.from, update.to) &&
      isUnbroken(update, update.firstRow, update.endRow)) {
    const int rows = update.endRow - update.firstRow, height = update.target.height();
    double* c = targetColumn(update, update.from) + update.position[source.rows[update.firstRow]];
    dgemm_("N", "T", &rows, &columns, &source.width, &MINUS_ONE, a + update.firstRow, &stride,
           a + update.from, &stride, &ONE, c, &height);
    return;
  }
  for (int first = update.firstRow; first < update.endRow; first += PANEL) {
    const int rows = std::min(PANEL, update.endRow - first);
    int places[PANEL];
    for (int i = 0; i < rows; i++) places[i] = update.position[source.rows[first + i]];
    dgemm_("N", "T", &rows, &columns, &source.width, &ONE, a + first, &stride, a + update.from,
           &stride, &ZERO, products, &rows);
    for (int j = 0; j < columns; j++) {
      double* column = targetColumn(update, update.from + j);
      for (int i = std::max(0, update.from + j - first); i < rows; i++) {
        column[places[i]] -= products[j * rows + i];
      }
    }
  }
}

// Takes off column j the earlier ones, each times its entry in row j.
void subtractColumns(const Supernode& node, int j) {
  const int height = node.height();
  double* y = node.column(j) + j;
  int k = 0;
  for (; k + BLOCK <= j; k += BLOCK) {
    const double* a = node.column(k) + j;
    const double factors[BLOCK] = {a[0], a[height], a[2 * height], a[3 * height]};
    subtractFour(height - j, a, height, factors, y);
  }
  for (; k < j; k++) subtractMultiple(height - j, node.column(k)[j], node.column(k) + j, y);
}

bool isPivot(double value) { return value > 0 && value <= DBL_MAX; }

}  // namespace

void Update::apply(double* products) const {
  const double multiplications = double(source.width) * (to - from) * (endRow - firstRow);
  if (source.width > BLOCK && multiplications >= LEAST_PRODUCT) return applyWide(*this, products);
  for (int k = 0; k < source.width; k += 2 * BLOCK) {
    withNarrowWidth(std::min(2 * BLOCK, source.width - k),
                    [&](auto width) { applyNarrow<width()>(*this, k); });
  }
}

bool factorPanel(const Supernode& node) {
  if (double(node.width) * node.width * node.height() >= LEAST_PANEL && node.width > 2 * BLOCK) {
    return factorTriangle(node) && (divideRows(node, 0, node.depth), true);
  }
  for (int j = 0; j < node.width; j++) {
    double* column = node.column(j);
    subtractColumns(node, j);
    if (!isPivot(column[j])) return false;
    const double inverse = 1 / (column[j] = std::sqrt(column[j]));
    for (int i = j + 1; i < node.height(); i++) column[i] *= inverse;
  }
  return true;
}

bool factorTriangle(const Supernode& node) {
  const int height = node.height();
  int info = 0;
  dpotrf_("L", &node.width, node.values, &height, &info);
  // OpenBLAS lets NaN and infinity pass.
  for (int j = 0; j < node.width && info == 0; j++) info = !isPivot(node.column(j)[j]);
  return info == 0;
}

void divideRows(const Supernode& node, int first, int end) {
  const int rows = end - first, height = node.height();
  if (rows == 0) return;
  dtrsm_("R", "L", "T", "N", &rows, &node.width, &ONE, node.values, &height,
         node.values + node.width + first, &height);
}

}  // namespace stir
