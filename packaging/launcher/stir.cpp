// stir.exe: what the script `stir` does elsewhere. The JVM runs in this process, so that whoever
// interrupts or ends stir.exe reaches the solver, and arguments never pass through a code page.
#include <jni.h>
#include <windows.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace {

using std::filesystem::path;
using Words = std::vector<std::string>;

[[noreturn]] void fail(const std::string& message) {
  std::fprintf(stderr, "stir: %s\n", message.c_str());
  std::exit(1);
}

path ownPath() {
  std::wstring name(32768, L'\0');
  name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
  return name;
}

// It lies beside the folder of stir.exe. Only pip install --user puts Scripts a level deeper.
path findLibrary(const path& self) {
  std::error_code unreadable;
  path folder = (is_symlink(self, unreadable) ? canonical(self, unreadable) : self).parent_path();
  if (folder.filename() == "stand-in") folder = folder.parent_path().parent_path();
  const path prefix = folder.parent_path();
  const bool ofUser =
      folder.filename() == "Scripts" && prefix.filename().wstring().rfind(L"Python", 0) == 0;
  for (const path& lib : {prefix / "lib" / "stir", prefix / "share" / "stir",
                          (ofUser ? prefix.parent_path() : prefix) / "share" / "stir"}) {
    if (exists(lib / "jvm.options", unreadable)) return lib;
  }
  fail("there is no lib\\stir or share\\stir in " + prefix.string() + "; install stir again");
}

Words wordsOf(const char* variable) {
  const char* value = std::getenv(variable);
  std::istringstream text(value ? value : "");
  Words words;
  for (std::string word; text >> word;) words.push_back(word);
  return words;
}

bool startsWith(const std::string& text, const char* start) { return text.rfind(start, 0) == 0; }

// Options meant for all Java programs may name a second collector, or an agent that our runtime
// cannot load. Only their limits are kept.
void addLimits(Words& options) {
  for (const char* variable : {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"}) {
    for (const std::string& word : wordsOf(variable)) {
      for (const char* limit : {"-Xmx", "-XX:MaxHeapSize=", "-XX:MaxRAM", "-XX:ActiveProcessor"}) {
        if (startsWith(word, limit)) options.push_back(word);
      }
    }
    _putenv_s(variable, "");
  }
}

Words jvmOptions(const path& lib) {
  Words options = {"-Djdk.module.main=stir", "-Dstir.native.dir=" + (lib / "native").string()};
  std::ifstream file(lib / "jvm.options");
  for (std::string line; std::getline(file, line);) {
    if (startsWith(line, "-")) options.push_back(line);
  }
  DWORD mode;
  if (!GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode)) {
    options.insert(options.end(), {"-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"});
  }
  addLimits(options);
  for (const std::string& word : wordsOf("STIR_JAVA_OPTS")) {
    // The JVM refuses two collectors, so the user's choice has to cancel ours.
    if (startsWith(word, "-XX:+Use") && word.substr(word.size() - 2) == "GC") {
      options.push_back("-XX:-UseSerialGC");
    }
    options.push_back(word);
  }
  return options;
}

JNIEnv* startJvm(const path& lib) {
  path bin = lib / "runtime" / "bin";
  path jvm = bin / "server" / "jvm.dll";
  SetDllDirectoryW(bin.c_str());
  HMODULE module = LoadLibraryW(jvm.c_str());
  if (!module) fail(jvm.string() + " cannot be loaded; install stir again");
  auto create = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(
      reinterpret_cast<void*>(GetProcAddress(module, "JNI_CreateJavaVM")));

  Words words = jvmOptions(lib);
  std::vector<JavaVMOption> options;
  for (std::string& word : words) options.push_back({word.data(), nullptr});
  JavaVMInitArgs arguments{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(),
                           false};
  JavaVM* machine;
  JNIEnv* env;
  if (!create || create(&machine, reinterpret_cast<void**>(&env), &arguments) != JNI_OK) {
    fail("the Java runtime did not start");
  }
  return env;
}

// Returns only if stir's classes are missing.
void runMain(JNIEnv* env, const std::vector<std::wstring>& arguments) {
  jclass main = env->FindClass("stir/cli/Main");
  if (!main) return;
  jsize count = static_cast<jsize>(arguments.size());
  jobjectArray array = env->NewObjectArray(count, env->FindClass("java/lang/String"), nullptr);
  for (jsize k = 0; k < count; k++) {
    const jchar* letters = reinterpret_cast<const jchar*>(arguments[k].data());
    jstring text = env->NewString(letters, static_cast<jsize>(arguments[k].size()));
    env->SetObjectArrayElement(array, k, text);
    env->DeleteLocalRef(text);
  }
  jmethodID method = env->GetStaticMethodID(main, "main", "([Ljava/lang/String;)V");
  env->CallStaticVoidMethod(main, method, array);
}

}  // namespace

int wmain(int count, wchar_t** given) {
  path self = ownPath();
  std::vector<std::wstring> arguments(given + 1, given + count);
  for (std::wstring role :
       {L"ipopt", L"ipopt_sens", L"k_aug", L"dot_sens", L"bonmin", L"pathampl"}) {
    if (_wcsicmp(self.stem().c_str(), role.c_str()) == 0) {
      arguments.insert(arguments.begin(), L"--as=" + role);
    }
  }
  if (!std::getenv("OPENBLAS_THREAD_TIMEOUT")) _putenv_s("OPENBLAS_THREAD_TIMEOUT", "22");
  path lib = findLibrary(self);
  runMain(startJvm(lib), arguments);
  fail("the classes in " + lib.string() + " cannot be loaded; install stir again");
}
