#!/usr/bin/env bash
# build.sh TARGET JAVA_HOME PLATFORM SOURCE WARNINGS
# Compiles the JNI libraries for this machine, and gathers each with the libraries that it needs
# under TARGET/classes/stir/native/PLATFORM. SOURCE is "auto", "fetch" or "none". WARNINGS is -Werror
# or -Wno-error.
set -euo pipefail
target=$1 java_home=$2 platform=$3 source=$4 warnings=$5
main=$(cd "$(dirname "$0")/.." && pwd)
cpp=$main/cpp jni=$target/jni
work=$target/native
solvers=$work/lib/jnisuitesparse
out=$target/classes/stir/native
# shellcheck source=native-config/src/main/sh/libraries.sh
. "$main/sh/libraries.sh"
# shellcheck source=native-config/src/main/sh/compile.sh
. "$main/sh/compile.sh"

# An old-style RPATH, unlike a RUNPATH, also serves the libraries that ours needs, and outranks
# LD_LIBRARY_PATH. OpenBLAS comes first so that it answers every BLAS and LAPACK call.
build_on_linux() {
  cxx=("$CXX" -Wall -Wextra "$warnings" -static-libstdc++ -static-libgcc)
  # shellcheck disable=SC2016
  compile_solvers "$work/lib" -DSTIR_DISTRIBUTION "$cpp/distribution/overrides.cpp" \
    -Xlinker --version-script="$cpp/distribution/exports.map" \
    -Wl,--disable-new-dtags,-rpath,'$ORIGIN' -Wl,--no-as-needed "$openblas" "$@"
  gather libjnisuitesparse.so
}

# Homebrew's libraries name their own places, and stay there.
build_on_macos() {
  cxx=("$CXX" -Wall -Wextra "$warnings")
  compile_solvers "$work/lib" -framework Accelerate -Xlinker -rpath -Xlinker "$libraries" "$@"
}

needed_by() {
  LC_ALL=C readelf --dynamic "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'
}

# Copies what the library needs, recursively, and records where each file came from.
gather() {
  local name file
  for name in $(needed_by "$solvers/$1"); do
    if [[ -e $solvers/$name ]]; then continue; fi
    case $name in
      ld-* | libc.* | libm.so* | libdl.so* | librt.so* | libpthread.so*) continue ;;
      libblas.so* | liblapack.so* | libflexiblas.so*)
        # The system's file of this name may be the reference BLAS: an empty library stands in.
        "$CXX" -shared -s -x c /dev/null -Wl,-soname,"$name" -o "$solvers/$name"
        continue
        ;;
    esac
    for file in "$(dirname "$openblas")/$name" "$libraries/$name" "$("$CXX" -print-file-name="$name")"; do
      if [[ -e $file ]]; then break; fi
    done
    [[ -e $file ]] || fail "$1 needs $name, which was not found. Run: $(install_command)"
    install -m 755 "$file" "$solvers/$name"
    realpath "$file" >>"$work/origins"
    gather "$name"
  done
}

if [[ $source == none ]]; then
  rm -rf "$work" "$out"
  exit
fi
case $(uname) in
  Linux) build=build_on_linux && find_libraries "$target/packages" "$source" ;;
  Darwin) build=build_on_macos && find_homebrew ;;
  *) fail "SuiteSparse is bound on Linux and macOS. Elsewhere, run: mvn package -Dquick -Dsuitesparse=none" ;;
esac

inputs=$(cat "$main"/{cpp,cpp/*,sh}/*.* "$jni/inputs" "$headers/cholmod.h" | cksum &&
  ls -lL ${openblas:+"$openblas"} "$libraries"/libcholmod.*)
# What passed with -Werror serves any build.
for passed in "$work"/inputs{-Werror,"$warnings"}; do
  if [[ -d $out/$platform && -e $passed && $(<"$passed") == "$inputs" ]]; then exit; fi
done

rm -rf "$work" "$out"
"$build" -isystem "$headers" -L"$libraries" -lcholmod -lklu -lumfpack -lsuitesparseconfig
compile_bridge "$work/lib"
index "$work/lib"
mkdir -p "$out"
mv "$work/lib" "$out/$platform"
echo "$inputs" >"$work/inputs$warnings"
