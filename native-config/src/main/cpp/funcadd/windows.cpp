#include <locale.h>
#include <stdio.h>
#include <windows.h>

#include <filesystem>
#include <system_error>

#include "platform.h"

namespace stir::platform {
namespace {

struct Locale {
  int scope;
  std::string name;
};

}  // namespace

// A library's own folder is searched for those that it needs.
void* load(const char* path, std::string& error) {
  HMODULE handle =
      LoadLibraryExW(std::filesystem::u8path(path).c_str(), nullptr, LOAD_WITH_ALTERED_SEARCH_PATH);
  if (!handle) error = std::system_category().message(static_cast<int>(GetLastError()));
  return handle;
}

void* find(void* handle, const char* symbol) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(handle), symbol));
}

void unload(void* handle) { FreeLibrary(static_cast<HMODULE>(handle)); }

bool is_loaded(const char* path) {
  return GetModuleHandleW(std::filesystem::u8path(path).c_str()) != nullptr;
}

void* use_c_locale() {
  int scope = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
  Locale* previous = new Locale{scope, setlocale(LC_ALL, nullptr)};
  setlocale(LC_ALL, "C");
  return previous;
}

void restore_locale(void* previous) {
  Locale* locale = static_cast<Locale*>(previous);
  setlocale(LC_ALL, locale->name.c_str());
  _configthreadlocale(locale->scope);
  delete locale;
}

void offer_services(AmplExports& table) {
  table.Fdopen = _fdopen;
  table.Fileno = _fileno;
  table.Popen = _popen;
  table.Pclose = _pclose;
  table.Tempnam = _tempnam;
  table.Tmpnam = tmpnam;
}

}  // namespace stir::platform
