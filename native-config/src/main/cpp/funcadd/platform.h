// All that the bridge needs beyond standard C++. It is in posix.cpp and windows.cpp.
#pragma once

#include <string>

#include "abi.h"

namespace stir::platform {

// Returns the same handle for the same file, or null with the reason in error. The path is UTF-8.
void* load(const char* path, std::string& error);
void* find(void* handle, const char* symbol);
void unload(void* handle);

// Whether the file is in the process. glibc never unloads a library with unique C++ symbols.
bool is_loaded(const char* path);

// Puts this thread in the "C" locale, and returns what restore_locale takes.
void* use_c_locale();
void restore_locale(void* previous);

// Sets the services that standard C lacks: descriptors, pipes and temporary names.
void offer_services(AmplExports& table);

}  // namespace stir::platform
