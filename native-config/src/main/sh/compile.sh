# shellcheck shell=bash
# shellcheck disable=SC2154 # The caller sets these:
#   cxx       the compiler, its warnings and its flags for the platform, as an array
#   platform  a classifier, such as linux-x86_64
#   cpp, jni  the folders of our C++ and of the generated code
#   java_home a JDK, for jni.h
# Compiles the two JNI libraries, for the checkout and for the release.

# jni_library NAME FOLDER ARGUMENT...
# JavaCPP's JNI_OnLoad is renamed away. It starts the Loader and Pointer classes, which functions of
# numbers and arrays do not need.
jni_library() {
  local name=$1 folder=$2 headers flags exported=''
  shift 2
  case $platform in
    windows-*) flags=(-s -o "$folder/$name.dll") exported='-DJNIEXPORT=__declspec(dllexport)' ;;
    macosx-*) flags=(-o "$folder/lib$name.dylib") ;;
    *)
      # shellcheck disable=SC2054
      flags=(-pthread -ffunction-sections -Wl,--gc-sections -ldl -o "$folder/lib$name.so")
      ;;
  esac
  headers=$(dirname "$java_home"/include/*/jni_md.h)
  mkdir -p "$folder"
  "${cxx[@]}" -std=c++17 -fPIC -O2 -w -I"$cpp"{,/funcadd} -I"$java_home/include" -I"$headers" \
    -ffunction-sections -DJNI_OnLoad{,_jnijavacpp}=unusedOnLoad \
    -DJNI_OnUnload{,_jnijavacpp}=unusedOnUnload \
    ${exported:+"$exported"} -c "$jni/$name.cpp" -o "$folder/jni.o"
  "${cxx[@]}" -std=c++17 -fPIC -shared "$folder/jni.o" "$@" "${flags[@]}"
  rm "$folder/jni.o"
}

# compile_solvers FOLDER ARGUMENT...: the arguments name SuiteSparse and the BLAS.
compile_solvers() {
  jni_library jnisuitesparse "$1/jnisuitesparse" -O3 -fopenmp-simd "$cpp"/*.cpp "${@:2}"
}

# compile_bridge FOLDER: it needs only the C library, and has no RPATH for a user's to inherit.
compile_bridge() {
  local system=("$cpp/funcadd/posix.cpp" -Xlinker --version-script -Xlinker "$cpp/exports.map")
  case $platform in
    windows-*) system=("$cpp/funcadd/windows.cpp") ;;
    macosx-*) system=("$cpp/funcadd/posix.cpp") ;;
  esac
  jni_library jnifuncadd "$1/jnifuncadd" -O1 \
    "$cpp"/funcadd/{bridge,format,services}.cpp "${system[@]}"
}

# index FOLDER: adds the lists by which a jar's files are found.
index() {
  local folder names
  for folder in "$1"/*; do
    names=$(ls "$folder")
    echo "$names" >"$folder/index"
  done
  chmod -R go-w "$1"
}
