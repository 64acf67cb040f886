// Imported functions for the tests. This compiles against ASL's own header too.
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "funcadd.h"

namespace {

AmplExports* ae;

template <typename... Values>
real fail(arglist* al, const char* pattern, Values... values) {
  al->Errmsg = static_cast<char*>(al->AE->Tempmem(al->TMI, 400));
  al->AE->SnprintF(al->Errmsg, 400, pattern, values...);
  return 0;
}

real unary(arglist* al, real value, real slope, real curvature) {
  if (al->derivs) al->derivs[0] = slope;
  if (al->hes) al->hes[0] = curvature;
  return value;
}

// x^a y^b ..., for the arguments x, a, y, b, ... It has no derivatives by the exponents.
real monomial(arglist* al) {
  const real* r = al->ra;
  real value = 1;
  for (int j = 0; j < al->nr; j += 2) {
    if (al->derivs && !(al->dig && al->dig[j + 1])) return fail(al, "'an exponent varies");
    value *= std::pow(r[j], r[j + 1]);
  }
  for (int j = 0; al->derivs && j < al->nr; j += 2) {
    al->derivs[j] = value * r[j + 1] / r[j];
    for (int i = 0; al->hes && i <= j; i += 2) {
      al->hes[i + j * (j + 1) / 2] = al->derivs[j] * (r[i + 1] - (i == j)) / r[i];
    }
  }
  return value;
}

// heat(fluid, t, unit) is the fluid's capacity times log(t), in J or kJ.
real heat(arglist* al) {
  const char* fluid = al->sa[-al->at[0] - 1];
  real t = al->ra[al->at[1]];
  real c = *static_cast<real*>(al->funcinfo) * (std::strcmp(al->sa[-al->at[2] - 1], "J") ? 1 : 1e3);
  if (std::strcmp(fluid, "eau salée")) return fail(al, "no table for %s", fluid);
  if (t <= 0) return fail(al, "%.g K is\ntoo cold", t);
  return unary(al, c * std::log(t), c / t, -c / t / t);
}

// log(p), from a table that ends the process outside its range, as steam tables may.
real table(arglist* al) {
  real p = al->ra[0];
  if (p < 1e3) std::exit(1);
  return unary(al, std::log(p), 1 / p, -1 / p / p);
}

// exp(x) + (x - y)^4 without second derivatives. It ends the process if x exceeds 1.
real slopes(arglist* al) {
  real x = al->ra[0], d = x - al->ra[1];
  if (x > 1) std::exit(1);
  if (al->hes) return fail(al, "\"no Hessian");
  if (al->derivs) al->derivs[0] = std::exp(x) + 4 * d * d * d, al->derivs[1] = -4 * d * d * d;
  return std::exp(x) + d * d * d * d;
}

real thrower(arglist*) { throw std::runtime_error("no data file"); }

// (x - 1)^2, on more stack than a JVM's thread has by default.
real deep(arglist* al) {
  volatile char frame[4 << 20];
  for (size_t k = sizeof frame; k > 0; k -= 1024) frame[k - 1] = 1;
  real d = al->ra[0] - frame[1023];
  return unary(al, d * d, 2 * d, 2);
}

char journal[1000];

void record(void* line) {
  FILE* file = ae->Fopen(journal, "a");
  ae->FprintF(file, "%s\n", static_cast<char*>(line));
  ae->Fclose(file);
}

// logged(file, x) is exp(x). The file gets a line for each call, and for each event of its life.
real logged(arglist* al) {
  static char first[] = "first", reset[] = "reset", ending[] = "exit", overlap[] = "overlap";
  static std::atomic<int> inside;
  if (inside++) record(overlap);
  if (!*journal) {
    ae->SnprintF(journal, sizeof journal, "%s", al->sa[0]);
    record(first);
    ae->AtReset(ae, record, reset);
    ae->AtExit(ae, record, ending);
  }
  char line[40];
  ae->SprintF(line, "%.g", al->ra[0]);
  record(line);
  usleep(100);
  inside--;
  real value = std::exp(al->ra[0]);
  return unary(al, value, value, value);
}

int by_distance(const void* a, const void* b, void* centre) {
  int c = *static_cast<int*>(centre);
  return std::abs(*static_cast<const int*>(a) - c) - std::abs(*static_cast<const int*>(b) - c);
}

void show_services() {
  ae->PrintF("%.g %.g %.g %.g %.g %.g|", 0.1, 1 / 3.0, 1e4, 1e5, 1.5e-7, -HUGE_VAL);
  ae->PrintF("%5d|%-4s|%+.2f|%*ld|%c|%x|%%|%g\n", 42, "ab", 2.5, 3, 7L, 'z', 255u, 1 / 3.0);
  char cut[4];
  int length = ae->SnprintF(cut, sizeof cut, "%s", "abcdef");
  int items[] = {9, 1, 6, 3}, centre = 4;
  ae->Qsortv(items, 4, sizeof(int), by_distance, &centre);
  ae->PrintF("%s %d %d%d%d%d %g ", cut, length, items[0], items[1], items[2], items[3],
             ae->Strtod("2.5e1", nullptr));
  char* name = ae->Tempnam(".", "table");
  FILE* file = ae->Fopen(name, "w+");
  ae->Fputs("17", file);
  ae->Rewind(file);
  ae->Fscanf(file, "%d", &centre);
  ae->Fclose(file);
  unlink(name);
  std::free(name);
  ae->Addrandinit(
      ae, [](void*, unsigned long seed) { ae->PrintF("%lu ", seed); }, nullptr);
  ae->FprintF(ae->StdOut, "%d %s\n", centre, ae->Getenv("SHOW_SERVICES"));
}

}  // namespace

void funcadd(AmplExports* exports) {
  static real capacity = 4;
  constexpr int STRING_VALUED = 2;
  ae = exports;
  addfunc("monomial", monomial, FUNCADD_REAL_VALUED, -3, nullptr);
  addfunc("heat", heat, FUNCADD_STRING_ARGS, 3, &capacity);
  addfunc("table", table, FUNCADD_REAL_VALUED, 1, nullptr);
  addfunc("slopes", slopes, FUNCADD_REAL_VALUED, 2, nullptr);
  addfunc("thrower", thrower, FUNCADD_REAL_VALUED, 1, nullptr);
  addfunc("deep", deep, FUNCADD_REAL_VALUED, 1, nullptr);
  addfunc("logged", logged, FUNCADD_STRING_ARGS, 2, nullptr);
  addfunc("for_ampl", thrower, STRING_VALUED, 1, nullptr);
  if (ae->Getenv("SHOW_SERVICES")) show_services();
}
