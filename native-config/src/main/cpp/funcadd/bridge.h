// What FuncaddPreset parses. The caller holds one lock over each use, the message included.
#pragma once

namespace stir {

// Loads a library and lets it register its functions, unless it is open already. Returns its
// handle, or 0 and a message.
long long openLibrary(const signed char* path);

// The last close of a library runs its clean-up and unloads it.
void closeLibrary(long long library);

// Whether the file is in the process, as it may be even after its last close.
bool isLoaded(const signed char* path);

int functionCount(long long library);

// Sets whether a function takes strings and its count of arguments. The message is its name.
void describe(long long library, int function, int* traits);

// Calls a function. The strings follow each other, each with its NUL. Returns false, and a message,
// if the function failed.
bool call(long long library, int function, int count, const int* places, const double* reals,
          const signed char* strings, const signed char* unused, int order, double* results);

int messageLength();
void copyMessage(signed char* bytes);

}  // namespace stir
