# shellcheck shell=bash
# Class-data sharing: the classes that stir uses are parsed and verified once, at build time.

# train ROOT FOLDER LAUNCHER...: prints the classes that the example models load.
train() {
  local folder=$2 launcher=("${@:3}") model run=0
  rm -rf "$folder"
  mkdir -p "$folder"
  record() {
    run=$((run + 1))
    # Some examples fail on purpose, and their classes are wanted too.
    stir_options='' STIR_JAVA_OPTS="-Xshare:off -XX:DumpLoadedClassList=$run.classes" \
      "${launcher[@]}" "$@" >/dev/null 2>&1 </dev/null || true
  }
  while IFS= read -r model; do
    cp "${model%.nl}".* "$folder"
  done < <(find "$1/examples" -name target -prune -o -name '*.nl' -print)
  (
    cd "$folder" || exit
    shopt -s nullglob
    record -v
    for model in *.nl; do
      record "$model"
      if ((run == 2)); then record "$model" -AMPL max_iter=100 tol=1e-8; fi
    done
    # Only a large model with rows would choose CHOLMOD by itself.
    record control.nl linear_solver=direct
    record pricing.nl run_sens=yes
    # Newer JDKs number the classes of each run, and the numbers would collide.
    cat ./*.classes </dev/null | tr -d '\r' | sed 's/ id: [0-9]*$//' | awk '!seen[$0]++'
  )
}

# dump LIB CLASSES ARCHIVE ARGUMENTS...: writes the archive for the runtime and flags in LIB. The
# function `emulator`, if there is one, runs a foreign runtime.
dump() {
  local flags output
  # Before JDK 19 only G1 can write the archive's heap objects; any collector can use the rest.
  flags=$(grep -E '^-XX:.*(RAM|Compressed|Compact)|^-Xmx|^--' "$1/jvm.options" || true)
  # shellcheck disable=SC2046,SC2086
  if ! output=$($(declare -F emulator || true) "$1/runtime/bin/java${EXE-}" $flags -XX:+UseG1GC -Xshare:dump \
    "-XX:SharedClassListFile=$2" "-XX:SharedArchiveFile=$3" "${@:4}" 2>&1); then
    echo "$output" >&2
    return 1
  fi
}
