// What SuiteSparsePreset parses. A handle is the address of a Factorization or a Condensed, which
// has the rest of each contract. An int that is returned is that method's result, or a Status.
#pragma once

#include <cstdint>

namespace stir {

// Sets SuiteSparse up. Returns false if its BLAS calls would not reach OpenBLAS.
bool initialize();
void useThreads(int threads);

// These return zero if there was no memory.
int64_t createCholmod(int n, const int* start, const int* columns, int ordering, bool indefinite);
int64_t createKlu(int n, const int* start, const int* columns);
int64_t createUmfpack(int n, const int* start, const int* columns);
int64_t createCondensed(int n, int order, const int* hessianStart, const int* hessianColumns, int m,
                        const int* start, const int* columns, int longest);
void destroy(int64_t handle);

int analyze(int64_t handle);
double flops(int64_t handle);
double nonzeros(int64_t handle);
bool supernodal(int64_t handle);

int setValues(int64_t handle, const double* values);
int tasks(int64_t handle, int step);
void run(int64_t handle, int step, int task);
int factor(int64_t handle);

void setRightHandSide(int64_t handle, const double* b);
int solve(int64_t handle);
void getSolution(int64_t handle, double* x);

int prepareCondensed(int64_t handle);
void loadCondensed(int64_t handle, int part, const double* h, const double* d, const double* j,
                   const double* e, double share);
void condense(int64_t handle, int part, const double* first, const double* second);
void expand(int64_t handle, int part, double* x, double* y);
void multiplyCondensed(int64_t handle, int part, const double* v, double* product, double* sizes);

}  // namespace stir
