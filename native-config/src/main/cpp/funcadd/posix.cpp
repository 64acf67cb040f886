#include <dlfcn.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "platform.h"

namespace stir::platform {
namespace {

// The file is created, so that nobody else can take its name.
char* temporary_name(const char* folder, const char* prefix) {
  const char* places[] = {getenv("TMPDIR"), folder, P_tmpdir};
  for (const char* place : places) {
    if (!place || !*place) continue;
    std::string name = std::string(place) + "/" + (prefix ? prefix : "") + "XXXXXX";
    int file = mkstemp(name.data());
    if (file >= 0) {
      close(file);
      return strdup(name.c_str());
    }
  }
  return nullptr;
}

// The caller's buffer has only L_tmpnam bytes, too few for an arbitrary TMPDIR.
char* short_temporary_name(char* buffer) {
  static constexpr char PATTERN[] = "/tmp/stirXXXXXX";
  static_assert(sizeof PATTERN <= L_tmpnam);
  static char own[sizeof PATTERN];
  char* name = strcpy(buffer ? buffer : own, PATTERN);
  int file = mkstemp(name);
  if (file < 0) return nullptr;
  close(file);
  return name;
}

}  // namespace

// Local binding keeps apart libraries that each bring an ASL of their own.
void* load(const char* path, std::string& error) {
  void* handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (!handle) error = dlerror();
  return handle;
}

void* find(void* handle, const char* symbol) { return dlsym(handle, symbol); }

void unload(void* handle) { dlclose(handle); }

bool is_loaded(const char* path) {
  void* handle = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_NOLOAD);
  if (handle) dlclose(handle);
  return handle;
}

void* use_c_locale() {
  static locale_t plain = newlocale(LC_ALL_MASK, "C", locale_t{});
  return uselocale(plain);
}

void restore_locale(void* previous) { uselocale(static_cast<locale_t>(previous)); }

void offer_services(AmplExports& table) {
  table.Fdopen = fdopen;
  table.Fileno = fileno;
  table.Popen = popen;
  table.Pclose = pclose;
  table.Tempnam = temporary_name;
  table.Tmpnam = short_temporary_name;
}

}  // namespace stir::platform
