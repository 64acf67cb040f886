#include "bindings.h"

#include "condensed.h"

namespace stir {
namespace {

Analysed& analysed(int64_t handle) { return *reinterpret_cast<Analysed*>(handle); }
Factorization& at(int64_t handle) { return static_cast<Factorization&>(analysed(handle)); }
Condensed& condensed(int64_t handle) { return static_cast<Condensed&>(analysed(handle)); }

template <class Step>
int statusOf(Step step) {
  try {
    return step();
  } catch (Status status) {
    return status;
  } catch (const std::bad_alloc&) {
    return OUT_OF_MEMORY;
  }
}

// Zero if there was no memory.
template <class Create>
int64_t handleOf(Create create) {
  Analysed* created = nullptr;
  statusOf([&] { return created = create(), 0; });
  return reinterpret_cast<int64_t>(created);
}

}  // namespace

int64_t createCholmod(int n, const int* start, const int* columns, int ordering, bool indefinite) {
  return handleOf([&] {
    return new Cholesky(n, start, columns, Cholesky::BY_ROWS, Ordering(ordering), indefinite);
  });
}

int64_t createKlu(int n, const int* start, const int* columns) {
  return handleOf([&] { return newKlu(n, start, columns); });
}

int64_t createUmfpack(int n, const int* start, const int* columns) {
  return handleOf([&] { return newUmfpack(n, start, columns); });
}

int64_t createCondensed(int n, int order, const int* hessianStart, const int* hessianColumns, int m,
                        const int* start, const int* columns, int longest) {
  return handleOf([&] {
    return new Condensed(n, Pattern(order, hessianStart, hessianColumns),
                         Pattern(m, start, columns), longest);
  });
}

int analyze(int64_t handle) {
  return statusOf([&] { return analysed(handle).analyze(), 0; });
}

int setValues(int64_t handle, const double* values) {
  return statusOf([&] { return at(handle).setValues(values), 0; });
}

int tasks(int64_t handle, int step) { return analysed(handle).tasks(step); }
void run(int64_t handle, int step, int task) { analysed(handle).run(step, task); }

int factor(int64_t handle) {
  return statusOf([&] { return analysed(handle).factor(); });
}

int solve(int64_t handle) {
  return statusOf([&] { return at(handle).solve(), 0; });
}

void setRightHandSide(int64_t handle, const double* b) { at(handle).setRightHandSide(b); }
void getSolution(int64_t handle, double* x) { at(handle).getSolution(x); }
double flops(int64_t handle) { return analysed(handle).flops; }
double nonzeros(int64_t handle) { return analysed(handle).nonzeros; }
bool supernodal(int64_t handle) { return analysed(handle).supernodal; }
void destroy(int64_t handle) { delete &analysed(handle); }

int prepareCondensed(int64_t handle) {
  return statusOf([&] { return condensed(handle).prepare(); });
}

void loadCondensed(int64_t handle, int part, const double* h, const double* d, const double* j,
                   const double* e, double share) {
  condensed(handle).load(part, h, d, j, e, share);
}

void condense(int64_t handle, int part, const double* first, const double* second) {
  condensed(handle).condense(part, first, second);
}

void expand(int64_t handle, int part, double* x, double* y) {
  condensed(handle).expand(part, x, y);
}

void multiplyCondensed(int64_t handle, int part, const double* v, double* product, double* sizes) {
  condensed(handle).multiply(part, v, product, sizes);
}

}  // namespace stir
