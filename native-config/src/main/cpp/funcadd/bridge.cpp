#include "bridge.h"

#include <algorithm>
#include <cfenv>
#include <cstring>
#include <exception>
#include <forward_list>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "platform.h"
#include "services.h"

// The memory that a function borrows until it returns.
struct TMInfo {
  std::forward_list<std::unique_ptr<char[]>> blocks;
};

namespace stir {
namespace {

struct Function {
  std::string name;
  rfunc code;
  int type;
  int arguments;
  void* info;
};

using Hooks = std::vector<std::pair<Exitfunc*, void*>>;

struct Library {
  void* handle = nullptr;
  int users = 0;
  std::vector<Function> functions;
  Hooks at_reset;
  Hooks at_exit;
  // Under ASL a string argument keeps its address, so a library may hold on to it.
  std::set<std::string, std::less<>> strings;
};

// A library has one set of globals however many solves open it, so it has one entry here.
std::map<void*, Library> libraries;
Library* running = nullptr;
std::string message;

// Gives a library's code the surroundings of a C program, and the JVM its own back.
class Visit {
 public:
  explicit Visit(Library* library) : locale_(platform::use_c_locale()) {
    std::fegetenv(&arithmetic_);
    running = library;
  }

  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;

  // Loading code built with -ffast-math makes the processor flush small numbers to zero.
  ~Visit() {
    running = nullptr;
    std::fflush(stdout);
    std::fesetenv(&arithmetic_);
    platform::restore_locale(locale_);
  }

 private:
  void* locale_;
  std::fenv_t arithmetic_;
};

// Runs a library's code. Returns false, and a message, if that throws.
template <typename Action>
bool visit(Library* library, Action action) {
  Visit surroundings(library);
  try {
    action();
    return true;
  } catch (const std::exception& e) {
    message = std::string("C++ exception: ") + e.what();
  } catch (...) {
    message = "C++ exception";
  }
  return false;
}

AmplExports new_table() {
  // Our unwinder is linked statically. It aborts on another's exception unless it has seen one.
  visit(nullptr, [] { throw std::exception(); });
  AmplExports table = common_services();
  table.Addfunc = [](const char* name, rfunc code, int type, int count, void* info, AmplExports*) {
    if (running && (type == FUNCADD_REAL_VALUED || type == FUNCADD_STRING_ARGS)) {
      running->functions.push_back({name, code, type, count, info});
    }
  };
  table.AtReset = [](AmplExports*, Exitfunc* hook, void* state) {
    if (running) running->at_reset.emplace_back(hook, state);
  };
  table.AtExit = [](AmplExports*, Exitfunc* hook, void* state) {
    if (running) running->at_exit.emplace_back(hook, state);
  };
  table.Tempmem = [](TMInfo* memory, size_t size) -> void* {
    return memory->blocks.emplace_front(new char[size]).get();
  };
  return table;
}

// One table outlives all libraries, since the system may keep a library after its last close.
AmplExports table = new_table();

void run_latest_first(Library& library, Hooks& hooks) {
  while (!hooks.empty()) {
    auto hook = hooks.back();
    hooks.pop_back();
    visit(&library, [&] { hook.first(hook.second); });
  }
}

void unload(void* handle) {
  visit(nullptr, [&] { platform::unload(handle); });
}

void discard(Library& library) {
  run_latest_first(library, library.at_reset);
  run_latest_first(library, library.at_exit);
  void* handle = library.handle;
  unload(handle);
  libraries.erase(handle);
}

bool enlist(Library& library) {
  void* entry = platform::find(library.handle, "funcadd_ASL");
  if (!entry) entry = platform::find(library.handle, "funcadd");
  if (!entry) {
    message = "it has no function funcadd_ASL";
    return false;
  }
  return visit(&library, [&] { reinterpret_cast<void (*)(AmplExports*)>(entry)(&table); });
}

Library& library_of(long long handle) { return *reinterpret_cast<Library*>(handle); }

const char* lasting_copy(Library& library, const char* text) {
  auto known = library.strings.find(text);
  return (known == library.strings.end() ? library.strings.emplace(text).first : known)->c_str();
}

}  // namespace

long long openLibrary(const signed char* path) {
  void* handle = nullptr;
  visit(nullptr, [&] { handle = platform::load(reinterpret_cast<const char*>(path), message); });
  if (!handle) return 0;
  Library& library = libraries[handle];
  library.handle = handle;
  if (library.users > 0) {
    unload(handle);
  } else if (!enlist(library)) {
    discard(library);
    return 0;
  }
  library.users++;
  return reinterpret_cast<long long>(&library);
}

void closeLibrary(long long library) {
  if (--library_of(library).users == 0) discard(library_of(library));
}

bool isLoaded(const signed char* path) {
  return platform::is_loaded(reinterpret_cast<const char*>(path));
}

int functionCount(long long library) {
  return static_cast<int>(library_of(library).functions.size());
}

void describe(long long library, int function, int* traits) {
  const Function& described = library_of(library).functions[function];
  traits[0] = described.type == FUNCADD_STRING_ARGS;
  traits[1] = described.arguments;
  message = described.name;
}

bool call(long long library, int function, int count, const int* places, const double* reals,
          const signed char* strings, const signed char* unused, int order, double* results) {
  Library& owner = library_of(library);
  bool failed = false;
  bool returned = visit(&owner, [&] {
    // The function gets copies, since nothing in its interface keeps it from writing to them.
    std::vector<int> at(places, places + count);
    int real_count = 0;
    for (int place : at) real_count += place >= 0;
    std::vector<double> ra(reals, reals + real_count);
    std::vector<char> dig(unused, unused + real_count);
    std::vector<const char*> sa(count - real_count);
    const char* next = reinterpret_cast<const char*>(strings);
    for (const char*& text : sa) {
      text = lasting_copy(owner, next);
      next += std::strlen(next) + 1;
    }
    TMInfo memory;
    arglist list{};
    list.n = count;
    list.nr = real_count;
    list.at = at.data();
    list.ra = ra.data();
    list.sa = sa.data();
    list.derivs = order > 0 ? results + 1 : nullptr;
    list.hes = order > 1 ? results + 1 + real_count : nullptr;
    list.dig = order > 0 && std::count(dig.begin(), dig.end(), 1) > 0 ? dig.data() : nullptr;
    list.funcinfo = owner.functions[function].info;
    list.AE = &table;
    list.TMI = &memory;
    results[0] = owner.functions[function].code(&list);
    failed = list.Errmsg != nullptr;
    if (failed) message = list.Errmsg;
  });
  return returned && !failed;
}

int messageLength() { return static_cast<int>(message.size()); }

void copyMessage(signed char* bytes) { std::copy(message.begin(), message.end(), bytes); }

}  // namespace stir
