#include "runtime.h"

#include <SuiteSparse_config.h>
#include <dlfcn.h>
#include <malloc.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>

extern "C" {
void openblas_set_num_threads(int);
int openblas_get_parallel();
void dgemm_();
void dpotrf_();
}

namespace stir {
namespace {

// Smaller blocks need not contain one whole, aligned huge page of 2 MiB.
constexpr size_t HUGE_BLOCK = size_t{4} << 20;
// From this size on, reading the kernel's memory figures costs nothing beside filling the block.
constexpr size_t CHECKED_BLOCK = size_t{64} << 20;
// Smaller analyses free too little to be worth a walk over the heap.
constexpr size_t TRIMMED_ENTRIES = 100000;
constexpr int OPENBLAS_ON_OPENMP = 2;  // An answer of openblas_get_parallel.

// The first number in the file that fits the format, or the fallback.
double scan(const char* path, const char* format, double fallback) {
  FILE* file = std::fopen(path, "re");
  if (!file) return fallback;
  char line[256];
  while (std::fgets(line, sizeof line, file) && std::sscanf(line, format, &fallback) != 1) {
  }
  std::fclose(file);
  return fallback;
}

// Linux grants more than it has and kills the process later, which would leave no message.
double availableBytes() {
  constexpr double UNLIMITED = 1e30;
  double machine = 1024 * (scan("/proc/meminfo", "MemAvailable: %lf", UNLIMITED) +
                           scan("/proc/meminfo", "SwapFree: %lf", 0));
  double container = scan("/sys/fs/cgroup/memory.max", "%lf", UNLIMITED) -
                     scan("/sys/fs/cgroup/memory.stat", "anon %lf", 0);
  return std::min(machine, container);
}

const void* libraryOf(void (*function)()) {
  Dl_info info;
  return dladdr(reinterpret_cast<void*>(function), &info) ? info.dli_fbase : nullptr;
}

// Calls METIS's function of this name, and then undoes what it did to SIGTERM.
int keepingSigterm(const char* name) {
  struct sigaction handler;
  sigaction(SIGTERM, nullptr, &handler);
  int result = reinterpret_cast<int (*)()>(dlsym(RTLD_NEXT, name))();
  sigaction(SIGTERM, &handler, nullptr);
  return result;
}

}  // namespace

std::mutex metisTurn;

bool initialize() {
#if SUITESPARSE_MAIN_VERSION >= 7
  SuiteSparse_config_malloc_func_set(allocateBlock);
#else
  SuiteSparse_config.malloc_func = allocateBlock;
#endif
  const void* openblas = libraryOf(reinterpret_cast<void (*)()>(openblas_get_parallel));
  return libraryOf(dgemm_) == openblas && libraryOf(dpotrf_) == openblas;
}

void useThreads(int threads) { openblas_set_num_threads(threads); }

void* allocateBlock(size_t bytes) {
  if (bytes >= CHECKED_BLOCK && bytes > availableBytes()) return nullptr;
  void* block = std::malloc(bytes);
  if (block && bytes >= HUGE_BLOCK) {
    uintptr_t address = reinterpret_cast<uintptr_t>(block);
    uintptr_t offset = address % sysconf(_SC_PAGESIZE);
    madvise(reinterpret_cast<void*>(address - offset), bytes + offset, MADV_HUGEPAGE);
  }
  return block;
}

void releaseFreedMemory([[maybe_unused]] size_t entries) {
#ifdef __GLIBC__
  if (entries >= TRIMMED_ENTRIES) malloc_trim(0);
#endif
}

}  // namespace stir

// The dynamic linker prefers these to the functions of the same names in the libraries below us.
extern "C" {

// An idle OpenBLAS thread spins for 2^this cycles before it sleeps. Its default takes a core
// from Java for tens of milliseconds after each call; about one still bridges two supernodes.
int openblas_thread_timeout() {
  const char* chosen = std::getenv("OPENBLAS_THREAD_TIMEOUT");
  return chosen ? std::atoi(chosen) : 22;
}

// Runs CHOLMOD's OpenMP loops on the calling thread. They ask for four threads whatever the machine
// has, which spin against OpenBLAS's, and even a team of one costs more than a small supernode.
// An OpenBLAS that itself runs on OpenMP needs its threads.
void GOMP_parallel(void (*body)(void*), void* data, unsigned threads, unsigned flags) {
  if (openblas_get_parallel() != stir::OPENBLAS_ON_OPENMP) return body(data);
  static const auto next =
      reinterpret_cast<decltype(&GOMP_parallel)>(dlsym(RTLD_NEXT, "GOMP_parallel"));
  next(body, data, threads, flags);
}

// CHOLMOD reads the clock around every BLAS call, for statistics that nobody here looks at.
double SuiteSparse_time() { return 0; }

// METIS takes SIGTERM over for its own errors, so that a real one would crash the process.
int gk_sigtrap() { return stir::keepingSigterm("gk_sigtrap"); }
int gk_siguntrap() { return stir::keepingSigterm("gk_siguntrap"); }
}
